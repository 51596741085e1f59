import { EARTH_RADIUS, toEquinoctial, type State } from '@iod/astro';
import { evenNormals } from '../numerics/normal-points.js';
import { orUndefined } from '../numerics/or-undefined.js';
import type { OrbitSet } from '../orbit-set/orbit-set.js';

const POINTS = 256;
/** km. No orbit lasts a revolution below this height. */
export const REENTRY_HEIGHT = 100;

/** km, above the equator's radius. */
export function perigeeHeight(state: State): number {
  const elements = orUndefined(() => toEquinoctial(state));
  return (elements ? elements.p / (1 + Math.hypot(elements.f, elements.g)) : 0) - EARTH_RADIUS;
}

/** The share of the set that has its perigee under this height, km. */
export function shareBelow(set: OrbitSet, height: number): number {
  const states = evenNormals(POINTS).flatMap((z) => set.evaluate(z.map((x) => x / set.reach)) ?? []);
  return states.filter((state) => perigeeHeight(state) < height).length / states.length;
}

/** About the orbit with the lowest perigee, of those this many sigmas from the estimate. */
export function lowestOrbit(set: OrbitSet, sigmas: number): State {
  return evenNormals(POINTS)
    .flatMap((z) => set.evaluate(z.map((x) => (0.999 * x * sigmas) / set.reach / Math.hypot(...z))) ?? [])
    .reduce((low, state) => (perigeeHeight(state) < perigeeHeight(low) ? state : low), set.state);
}
