import {
  createTrack,
  DEGREE,
  Epoch,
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
} from '@iod/astro';
import { seededNormals } from '@iod/solvers/internal';

const START = Epoch.parse('2024-03-05T21:00:00Z');
export const OPTICAL = ['ra', 'dec'] as const;
export const RADAR = ['az', 'el', 'range'] as const;

interface Scene {
  /** At the first time. */
  truth: State;
  kinds: readonly MeasurementKind[];
  /** From 0, s. */
  times: readonly number[];
  /** Without it the measurements are exact. */
  noise?: Noise;
  seed?: number;
  dynamics?: Dynamics;
  /** By default one site serves, this many degrees from the point below the middle of the arc. */
  aside?: number;
  hasManySites?: boolean;
}

export function observe({
  truth,
  kinds,
  times,
  noise,
  seed = 0,
  dynamics = 'kepler',
  aside = 7,
  hasManySites,
}: Scene) {
  const states = new Propagator(dynamics, START).statesAt(truth, times);
  const siteAt = (n: number) => {
    const toEarth = new FrameTransform({ from: 'GCRF', to: 'ITRF', epoch: START.plus(times[n]) });
    const [x, y, z] = toEarth.state(states[n]).position;
    const [latitudeDeg, longitudeDeg] = [Math.atan2(z, Math.hypot(x, y)), Math.atan2(y, x)].map(
      (angle) => angle / DEGREE - aside,
    );
    return new Site({ id: `site ${n}`, latitudeDeg, longitudeDeg, heightM: 500 });
  };
  const draw = seededNormals(seed);
  const observations = times.map((seconds, n) => {
    const when = { epoch: START.plus(seconds), site: siteAt(hasManySites ? n : times.length >> 1) };
    const values = predictMeasurements(states[n], observerOf(when), kinds);
    const errors = draw();
    const measured = kinds.map((kind, k) => [
      kind,
      values[kind] + (noise ? errors[k] * measurementSigma({ ...when, ...values }, kind, noise) : 0),
    ]);
    return { ...when, ...Object.fromEntries(measured) };
  });
  return createTrack('simulated', observations);
}
