import {
  createTrack,
  DEGREE,
  Epoch,
  FrameTransform,
  fromKeplerian,
  measurementSigma,
  observerOf,
  predictMeasurements,
  Propagator,
  Site,
  type Dynamics,
  type KeplerianElements,
  type MeasurementKind,
  type Noise,
  type State,
} from '@iod/astro';
import { measuredGravity } from '@iod/astro/internal';
import { seededNormals } from '@iod/solvers/internal';

export const START = Epoch.parse('2024-03-05T21:00:00Z');

export const ORBITS = {
  leo: { a: 7150, e: 0.002, i: 1.72, raan: 0.7, argp: 0.3, nu: 0.2 },
  meo: { a: 26560, e: 0.01, i: 0.96, raan: 6.28, argp: 1, nu: 5.8 },
  geo: { a: 42164, e: 0.0002, i: 0.05, raan: 1.2, argp: 2, nu: 1 },
  gto: { a: 24400, e: 0.73, i: 0.12, raan: 3, argp: 3.1, nu: 2.2 },
  hyperbolic: { a: -20000, e: 1.5, i: 0.6, raan: 2, argp: 1, nu: 0.3 },
} satisfies Record<string, KeplerianElements>;

/** Observations from one site, near the ground below the object. */
export interface Pass {
  /** After START, s. */
  from?: number;
  span: number;
  count: number;
  /** The observations take these in turn. */
  kinds: readonly (readonly MeasurementKind[])[];
  /** Which side of the ground track the site is on, and how far. */
  side?: number;
  isBistatic?: boolean;
}

export function siteBelow(id: string, state: State, epoch: Epoch, side = 1) {
  const [x, y, z] = new FrameTransform({ from: 'GCRF', to: 'ITRF', epoch }).state(state).position;
  const aside = side * (Math.hypot(x, y, z) > 12_000 ? 25 : 5);
  const latitudeDeg = Math.atan2(z, Math.hypot(x, y)) / DEGREE - (z > 0 ? aside : -aside);
  return new Site({ id, latitudeDeg, longitudeDeg: Math.atan2(y, x) / DEGREE + aside, heightM: 500 });
}

/** A noisy track, and the true state at START. */
export function observe(
  orbit: KeplerianElements,
  passes: readonly Pass[],
  noise: Noise,
  seed = 0,
  dynamics: Dynamics = 'j2',
) {
  const truth = fromKeplerian(orbit);
  const trajectory = new Propagator(dynamics, START).trajectory(truth, { relativeTolerance: 1e-10 });
  const draw = seededNormals(seed);
  const observations = passes.flatMap(({ from = 0, span, count, kinds, side = 1, isBistatic }, pass) => {
    const middle = START.plus(from + span / 2);
    const site = siteBelow(`site ${pass}`, trajectory(middle), middle, side);
    const transmitter = isBistatic ? siteBelow('sender', trajectory(middle), middle, -side / 2) : undefined;
    return Array.from({ length: count }, (_, n) => {
      const place = { epoch: START.plus(from + (span * n) / Math.max(1, count - 1)), site, transmitter };
      const own = kinds[n % kinds.length];
      const observer = observerOf(place, { gravity: measuredGravity(dynamics) });
      const exact = predictMeasurements(trajectory(place.epoch), observer, own);
      const normals = draw();
      const noisy = own.map((kind, k) => [
        kind,
        exact[kind] + normals[k] * measurementSigma({ ...place, ...exact }, kind, noise),
      ]);
      return { ...place, ...Object.fromEntries(noisy) };
    });
  });
  return { track: createTrack('simulated', observations), truth };
}
