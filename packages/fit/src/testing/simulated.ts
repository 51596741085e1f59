import {
  ARCSECOND,
  DEGREE,
  Epoch,
  fromKeplerian,
  FrameTransform,
  measurementSigma,
  observerOf,
  predictMeasurements,
  Propagator,
  Site,
  type Dynamics,
  type MeasurementKind,
  type Noise,
  type State,
  type Track,
} from '@iod/astro';
import { seededNormals } from '@iod/solvers/internal';

export const EPOCH = Epoch.parse('2025-03-01T04:00:00Z');
export const LOW = fromKeplerian({ a: 7300, e: 0.01, i: 60 * DEGREE, raan: 1, argp: 0.3, nu: 0.4 });
export const HIGH = fromKeplerian({ a: 42_164, e: 0.001, i: 5 * DEGREE, raan: 1, argp: 0.3, nu: 0.4 });
export const RADAR = { angle: 0.02 * DEGREE, range: 0.02, rangeRate: 2e-4 };
export const TELESCOPE = { angle: 2 * ARCSECOND };

/** A site a few degrees to the side of the point under an orbit at a time. */
export function siteUnder(truth: State, seconds = 0, id = 'A', aside = 5): Site {
  const state = new Propagator('j2', EPOCH).propagate(truth, seconds);
  const [x, y, z] = new FrameTransform({ from: 'GCRF', to: 'ITRF', epoch: EPOCH.plus(seconds) }).state(
    state,
  ).position;
  const latitudeDeg = Math.atan2(z, Math.hypot(x, y)) / DEGREE + aside;
  return new Site({ id, latitudeDeg, longitudeDeg: Math.atan2(y, x) / DEGREE - aside, heightM: 0 });
}

export function every(step: number, count: number, from = 0): number[] {
  return Array.from({ length: count }, (_, n) => from + n * step);
}

interface Campaign {
  readonly truth?: State;
  readonly site?: Site;
  readonly times?: readonly number[];
  readonly kinds: readonly MeasurementKind[];
  /** Without it the measurements are exact. */
  readonly noise?: Noise;
  readonly seed?: number;
  readonly dynamics?: Dynamics;
}

/** A track of an orbit whose state holds at `EPOCH`. */
export function observe({
  truth = LOW,
  site = siteUnder(truth, 90),
  times = every(15, 13),
  kinds,
  noise,
  seed = 1,
  dynamics = 'j2',
}: Campaign): Track {
  const draw = seededNormals(seed);
  const observations = new Propagator(dynamics, EPOCH).statesAt(truth, times).map((state, n) => {
    const place = { epoch: EPOCH.plus(times[n]), site };
    const exact = { ...place, ...predictMeasurements(state, observerOf(place, { gravity: 'j2' }), kinds) };
    const normals = draw();
    const noisy = kinds.map((kind, k) => [
      kind,
      exact[kind] + (noise ? normals[k] * measurementSigma(exact, kind, noise) : 0),
    ]);
    return { ...place, ...Object.fromEntries(noisy) };
  });
  return { id: 'simulated', observations };
}

export function joined(...tracks: Track[]): Track {
  return { id: 'joined', observations: tracks.flatMap(({ observations }) => observations) };
}
