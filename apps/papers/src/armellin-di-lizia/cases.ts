// The paper's two test cases: their orbits (its Table 1), sensors and tracks.

import {
  ARCSECOND,
  convertAnomaly,
  createTrack,
  DEGREE,
  Epoch,
  fromKeplerian,
  observerOf,
  predictMeasurements,
  propagateKepler,
  Site,
  type Dynamics,
  type MeasurementKind,
  type Noise,
  type SiteCoordinates,
  type Track,
} from '@iod/astro';
import type { TaylorMap } from '@iod/da';
import {
  OrbitDensity,
  solveGauss,
  solveLambert,
  type OrbitDensityOptions,
  type OrbitSet,
} from '@iod/solvers';

export type CaseName = 'A' | 'B';

/** The orders of the maps that the paper compares. */
export type Order = 1 | 6;

interface TestCase {
  /** Table 1's epoch, a Julian date that we read as UTC. */
  readonly julianDate: readonly [number, number];
  /** a (km), e, and then i, Ω, ω and the mean anomaly (degrees). */
  readonly elements: readonly number[];
  readonly site: SiteCoordinates;
  /** From Table 1's epoch to the solution's, s. The paper gives none: it is fitted to the printed covariance. */
  readonly delay: number;
  /** Of the observations, in seconds after the solution's epoch. */
  readonly times: readonly number[];
  /** In the order of the paper's tables. */
  readonly kinds: readonly MeasurementKind[];
  readonly noise: Noise;
  readonly solve: typeof solveGauss;
}

export const CASES: Readonly<Record<CaseName, TestCase>> = {
  A: {
    julianDate: [2457163, 0.2824],
    elements: [42143.781, 0.000226, 0.0356, 26.278, 42.052, 72.455],
    site: { id: 'Teide', latitudeDeg: 28.301, longitudeDeg: -16.5118, heightM: 2393 },
    delay: 194_556,
    times: [-720, 0, 720],
    kinds: ['ra', 'dec'],
    noise: { angle: 0.5 * ARCSECOND, raMeasure: 'coordinate' },
    solve: solveGauss,
  },
  B: {
    julianDate: [2457155, 0.9737],
    elements: [7353.5, 0.00264, 74.0295, 179.64, 359.079, 99.458],
    site: { id: 'Chilbolton', latitudeDeg: 51.145, longitudeDeg: -1.4384, heightM: 84 },
    delay: 1_417_433,
    times: [0, 120],
    kinds: ['range', 'ra', 'dec'],
    noise: { angle: 0.25 * DEGREE, range: 0.025, raMeasure: 'coordinate' },
    solve: solveLambert,
  },
};

/** Geometric directions, with no light time or aberration. */
export const GEOMETRY = { corrections: 'none' } as const;

export function epochOf(name: CaseName): Epoch {
  return Epoch.fromJulianDate(CASES[name].julianDate).plus(CASES[name].delay);
}

/** Exact observations of Table 1's orbit in two-body motion. */
export function trackOf(name: CaseName): Track {
  const { elements, delay, times, kinds } = CASES[name];
  const [a, e, ...degrees] = elements;
  const [i, raan, argp, meanAnomaly] = degrees.map((angle) => angle * DEGREE);
  const nu = convertAnomaly(meanAnomaly, { from: 'mean', to: 'true', e });
  const start = fromKeplerian({ a, e, i, raan, argp, nu });
  const site = new Site(CASES[name].site);
  const observations = times.map((seconds) => {
    const place = { epoch: epochOf(name).plus(seconds), site };
    const state = propagateKepler(start, delay + seconds);
    return { ...place, ...predictMeasurements(state, observerOf(place, GEOMETRY), kinds) };
  });
  return createTrack(name, observations);
}

/** The orbit set of the paper's ideal sensor, which has white noise and no bias. */
export function solveCase(name: CaseName, dynamics: Dynamics = 'kepler'): OrbitSet {
  const { solve, noise } = CASES[name];
  const options = { ...GEOMETRY, noise, dynamics, biases: 'none', epoch: epochOf(name) } as const;
  return solve(trackOf(name), options).distribution;
}

/** The paper's method: one polynomial, by default of order 6 and in modified equinoctial elements. */
export function densityOf(set: OrbitSet, options: OrbitDensityOptions = {}): OrbitDensity {
  return new OrbitDensity(set, { coordinates: 'equinoctial', order: 6, split: false, ...options });
}

/** The exact mean and covariance of that polynomial, which are free of the scatter of samples. */
export function momentsOf(set: OrbitSet, order: Order): { mean: number[]; covariance: number[][] } {
  const [{ map }] = densityOf(set, { order }).mapped.map.patches;
  const { mean, covariance } = (map as TaylorMap).moments('gaussian', { scale: 1 / set.reach });
  return { mean, covariance };
}
