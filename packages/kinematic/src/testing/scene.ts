import {
  DEGREE,
  EARTH_RADIUS,
  Epoch,
  observerOf,
  propagateKepler,
  Site,
  type Noise,
  type State,
} from '@iod/astro';
import { observePass, type SimulatedSensor, type SimulatedTrack } from '@iod/simulate';
import { radarNoise } from '../index.js';

/** Table I of Zhang et al. (2020). */
export const RADAR = { carrierHz: 3e9, bandwidthHz: 5e6, integrationS: 10, snrDb: 25 };
/** With the paper's (39a). */
export const NOISE: Noise = { angle: 2e-3, range: 2e-3, ...radarNoise(RADAR) };
export const SITE = new Site({ id: 'RADAR', latitudeDeg: 20, longitudeDeg: 35, heightM: 300 });
export const TOP = Epoch.parse('2025-03-01T12:00:00');
export const SIX = ['az', 'el', 'range', 'rangeRate', 'rangeAccel', 'rangeJerk'] as const;

/** At `TOP`, a circular orbit 750 km up that goes north, α east of the site. */
export function northbound(alphaDeg: number): State {
  const { horizon, receiver } = observerOf({ epoch: TOP, site: SITE });
  const up = receiver.position.map((x) => x / Math.hypot(...receiver.position));
  const [east, radius, alpha] = [horizon[0], EARTH_RADIUS + 750, alphaDeg * DEGREE];
  const north = [0, 1, 2].map(
    (n) => up[(n + 1) % 3] * east[(n + 2) % 3] - up[(n + 2) % 3] * east[(n + 1) % 3],
  );
  const [x, y, z] = up.map((u, n) => radius * (u * Math.cos(alpha) + east[n] * Math.sin(alpha)));
  const [vx, vy, vz] = north.map((u) => u * Math.sqrt(398600.4418 / radius));
  return { position: [x, y, z], velocity: [vx, vy, vz] };
}

/** A track of that orbit from `seconds` after the top, under J2 and with light time. */
export function trackOf(
  alphaDeg: number,
  {
    seconds = 0,
    samples = 1,
    seed = 0,
    ...sensor
  }: Partial<SimulatedSensor> & { seconds?: number; samples?: number; seed?: number } = {},
): SimulatedTrack {
  const state = propagateKepler(northbound(alphaDeg), seconds);
  const pass = { id: 'pass', target: 'object', epoch: TOP.plus(seconds), state, samples };
  return observePass(pass, {
    sensor: { kind: 'coherent-radar', site: SITE, noise: NOISE, step: 10, ...sensor },
    seed,
  });
}

export function distance(a: readonly number[], b: readonly number[]): number {
  return Math.hypot(...a.map((x, n) => x - b[n]));
}
