import {
  ARCSECOND,
  DEGREE,
  Epoch,
  observerOf,
  predictMeasurements,
  Propagator,
  Site,
  type State,
} from '@iod/astro';
import { seededNormals } from '@iod/solvers/internal';

export const EPOCH = Epoch.parse('2024-03-01T22:00:00Z');
export const SITE = new Site({ id: 'A', latitudeDeg: 35, longitudeDeg: 20, heightM: 500 });
export const IDEAL = {
  noise: { angle: ARCSECOND },
  biases: 'none',
  corrections: 'none',
  dynamics: 'kepler',
} as const;

/** An object this far from the centre (km), near the site's zenith, moving level at a multiple of circular speed. */
export function overhead(radius: number, speed = 1): State {
  const [east, north, up] = observerOf({ epoch: EPOCH, site: SITE }).horizon;
  const [tilt, heading] = [4 * DEGREE, 30 * DEGREE];
  const size = speed * Math.sqrt(398600.4418 / radius);
  const mix = (a, b, c) =>
    [0, 1, 2].map((k) => a * east[k] + b * north[k] + c * up[k]) as [number, number, number];
  const across = size * Math.sin(heading);
  return {
    position: mix(0, -radius * Math.sin(tilt), radius * Math.cos(tilt)),
    velocity: mix(size * Math.cos(heading), across * Math.cos(tilt), across * Math.sin(tilt)),
  };
}

export function evenTimes(count: number, step: number) {
  return Array.from({ length: count }, (_, n) => n * step);
}

/** A track with seeded noise. `sigmas` names the kinds that are measured. */
export function arcOf(truth: State, times: number[], settings = {}) {
  const {
    sigmas = { ra: ARCSECOND, dec: ARCSECOND },
    sites = [SITE],
    seed = 0,
    dynamics = 'kepler',
    corrections = 'none',
  } = settings;
  const draw = seededNormals(seed);
  const states = new Propagator(dynamics, EPOCH).statesAt(truth, times);
  const observations = times.map((seconds, n) => {
    const place = { epoch: EPOCH.plus(seconds), site: sites[n % sites.length] };
    const kinds = Object.keys(sigmas);
    const exact = predictMeasurements(states[n], observerOf(place, { corrections }), kinds);
    const noise = draw();
    const values = kinds.map((kind, k) => [
      kind,
      exact[kind] + (sigmas[kind] * noise[k]) / (kind === 'ra' ? Math.cos(exact.dec) : 1),
    ]);
    return { ...place, ...Object.fromEntries(values) };
  });
  return { id: 'arc', observations };
}

export function holds([low, high]: readonly (number | null)[], value: number) {
  return (low ?? -Infinity) <= value && value <= (high ?? Infinity);
}

export function radialVelocity({ position, velocity }: State) {
  return position.reduce((sum, x, n) => sum + x * velocity[n], 0) / Math.hypot(...position);
}
