import { EARTH_MU, EARTH_RADIUS, type State } from '@iod/astro';

/** The sharp edges of a prior, which no polynomial could follow. @hidden */
export interface OrbitLimits {
  /** Whether orbits that escape are left out. */
  readonly bound: boolean;
  /** The least distance of perigee from the Earth's centre, km. */
  readonly perigee?: number;
}

// km. Under the polar radius, so that no object that was seen is left out.
const GROUND = EARTH_RADIUS - 25;

/** The least semi-major axis of a closed orbit within the limits, km. Neither its perigee nor half its radius exceeds it. */
export function leastSemiMajorAxis({ perigee = 0 }: OrbitLimits): number {
  return Math.max(perigee, GROUND / 2);
}

/** How far a state is within the limits, as a share of the orbit's size. Negative outside them. @hidden */
export function marginWithin({ bound, perigee }: OrbitLimits, { position: r, velocity: v }: State): number {
  const radius = Math.sqrt(r[0] ** 2 + r[1] ** 2 + r[2] ** 2);
  const squaredSpeed = v[0] ** 2 + v[1] ** 2 + v[2] ** 2;
  const binding = 1 - (squaredSpeed * radius) / (2 * EARTH_MU);
  const margin = Math.min(1 - GROUND / radius, bound ? binding : Infinity);
  if (perigee === undefined) return margin;
  const p = (radius ** 2 * squaredSpeed - (r[0] * v[0] + r[1] * v[1] + r[2] * v[2]) ** 2) / EARTH_MU;
  const e = Math.sqrt(Math.max(0, 1 - (2 * p * binding) / radius));
  return Math.min(margin, (p / (1 + e) - perigee) / radius);
}
