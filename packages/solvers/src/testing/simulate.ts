import {
  createTrack,
  DEGREE,
  earthPole,
  Epoch,
  FrameTransform,
  fromKeplerian,
  j2Acceleration,
  measurementSigma,
  observerOf,
  predictMeasurements,
  propagateKepler,
  Propagator,
  Site,
  stateFromArray,
  stateToArray,
  twoBodyAcceleration,
  type Corrections,
  type Dynamics,
  type KeplerianElements,
  type MeasurementKind,
  type Noise,
  type State,
} from '@iod/astro';
import { measuredGravity } from '@iod/astro/internal';
import seedrandom from 'seedrandom';

export const START = Epoch.parse('2024-03-05T21:00:00Z');
export const OPTICAL = ['ra', 'dec'] as const;
export const RADAR = ['az', 'el', 'range'] as const;

export const ORBITS = {
  leo: { a: 7150, e: 0.002, i: 1.72, raan: 0.7, argp: 0.3, nu: 0.2 },
  meo: { a: 26560, e: 0.01, i: 0.96, raan: 6.28, argp: 1, nu: 5.8 },
  geo: { a: 42164, e: 0.0002, i: 0.05, raan: 1.2, argp: 2, nu: 1 },
  gto: { a: 24400, e: 0.73, i: 0.12, raan: 3, argp: 3.1, nu: 2.2 },
  equatorial: { a: 8060, e: 0, i: 0, raan: 0, argp: 0, nu: 0 },
  retrograde: { a: 9000, e: 0.05, i: Math.PI, raan: 0, argp: 1, nu: 2 },
  hyperbolic: { a: -20000, e: 1.5, i: 0.6, raan: 2, argp: 1, nu: 0.3 },
} satisfies Record<string, KeplerianElements>;

export interface Scene {
  orbit: KeplerianElements;
  kinds: readonly MeasurementKind[];
  /** After START, s. */
  times: readonly number[];
  /** Without it the measurements are exact. */
  noise?: Noise;
  seed?: number;
  dynamics?: Dynamics;
  corrections?: Corrections;
  /** Added to every measurement of a kind. */
  offsets?: Partial<Record<MeasurementKind, number>>;
  /** By which the time tags are late, s. */
  clockError?: number;
  ut1MinusUtc?: number;
  isBistatic?: boolean;
}

export function evenTimes(span: number, count: number, from = 0) {
  return Array.from({ length: count }, (_, n) => from + (span * n) / (count - 1));
}

export function normals(seed: number) {
  const random = seedrandom(`simulate ${seed}`);
  return () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

/** A track from a site near the ground below the object (a new one whenever it sets), and the true state at START. */
export function simulate(scene: Scene) {
  const { orbit, kinds, times, noise, seed = 0, corrections, clockError = 0, ut1MinusUtc = 0 } = scene;
  const truth = fromKeplerian(orbit);
  const propagator = new Propagator(scene.dynamics ?? 'kepler', START);
  const move = (state: State, from: number, to: number) =>
    scene.dynamics === 'j2' ? underJ2(state, to - from) : propagator.propagate(state, to, { from });
  let [now, state] = [0, truth];
  const normal = normals(seed);
  const overhead = Math.min(times[times.length - 1] / 2, 200);
  let site = siteNear('first', propagateKepler(truth, overhead), overhead, 1);
  const transmitter = scene.isBistatic ? siteNear('sender', truth, 0, -0.5) : undefined;
  const earthOrientation = { ut1MinusUtc };
  const gravity = measuredGravity(scene.dynamics ?? 'kepler');
  const observations = times.map((seconds) => {
    [now, state] = [seconds, move(state, now, seconds)];
    const { el } = predictMeasurements(state, observerOf({ epoch: START.plus(seconds), site }), ['el']);
    if (el < 0) site = siteNear(`at ${seconds}`, state, seconds, 1);
    const observer = observerOf(
      { epoch: START.plus(seconds), site, transmitter },
      { corrections, earthOrientation, gravity },
    );
    const exact = { epoch: START.plus(seconds + clockError), site, transmitter };
    const values = predictMeasurements(state, observer, kinds);
    const measured = kinds.map((kind) => {
      const error = noise ? normal() * measurementSigma({ ...exact, ...values }, kind, noise) : 0;
      return [kind, values[kind] + error + (scene.offsets?.[kind] ?? 0)];
    });
    return { ...exact, ...Object.fromEntries(measured) };
  });
  return { track: createTrack('simulated', observations), truth };
}

function siteNear(id: string, state: State, seconds: number, side: number) {
  const [x, y, z] = new FrameTransform({ from: 'GCRF', to: 'ITRF', epoch: START.plus(seconds) }).state(
    state,
  ).position;
  const aside = side * (Math.hypot(x, y, z) > 12_000 ? 25 : 6);
  const latitudeDeg = Math.max(
    -90,
    Math.min(90, Math.atan2(z, Math.hypot(x, y)) / DEGREE - (z > 0 ? aside : -aside)),
  );
  return new Site({ id, latitudeDeg, longitudeDeg: Math.atan2(y, x) / DEGREE + aside, heightM: 500 });
}

/** By Yoshida's fourth-order composition of velocity Verlet, which the solvers do not use. */
function underJ2(state: State, seconds: number) {
  const pole = earthPole(START);
  const gravity = (vector: number[]) => {
    const { position } = stateFromArray(vector);
    const oblate = j2Acceleration(position, pole);
    return twoBodyAcceleration(position).map((central, n) => central + oblate[n]);
  };
  const vector = stateToArray(state);
  const steps = Math.ceil((seconds / 3) * (6000 / Math.hypot(...state.position)) ** 1.5);
  const outer = 1 / (2 - Math.cbrt(2));
  for (let count = 0; count < steps; count++) {
    for (const step of [outer, 1 - 2 * outer, outer].map((share) => (share * seconds) / steps)) {
      gravity(vector).forEach((a, n) => (vector[n] += step * (vector[n + 3] += (a * step) / 2)));
      gravity(vector).forEach((a, n) => (vector[n + 3] += (a * step) / 2));
    }
  }
  return stateFromArray(vector);
}
