// A short pass fixes a direction and its rate, and leaves the range and the range rate nearly free.

import { EARTH_MU, EARTH_RADIUS, type State, type Vec3 } from '@iod/astro';
import type { FitProblem, TimedState } from '@iod/fit/internal';
import { difference, isLasting, orUndefined, times } from '@iod/solvers/internal';

const [NEAREST, FARTHEST, RANGES] = [150, 100_000, 90];
const RATES = 8;
// Above the best fit's χ². The grid is coarse, so its nodes are not on the floor of the valley.
const WORST_RISE = 200;

/** Lasting orbits on a grid of ranges and range rates that look like `fit` from the site, and fit nearly as well. */
export function familyOf(fit: TimedState, problem: FitProblem): TimedState[] {
  const { sightings } = problem.parts;
  const { seconds, observer } = sightings[sightings.length >> 1];
  const site = observer.receiver;
  const { position, velocity } = problem.stateAt(fit, seconds);
  const offset = difference(position, site.position);
  const distance = Math.hypot(...offset);
  const sight = offset.map((x) => x / distance);
  const motion = difference(velocity, site.velocity);
  const [closing, siteClosing] = times([motion, site.velocity], sight);
  const turning = motion.map((x, n) => (x - closing * sight[n]) / distance);
  const vector = (component: (n: number) => number): Vec3 => [component(0), component(1), component(2)];

  const states = Array.from({ length: RANGES }, (_, step): State[] => {
    const range = NEAREST * (FARTHEST / NEAREST) ** (step / (RANGES - 1));
    const place = vector((n) => site.position[n] + range * sight[n]);
    const level = vector((n) => site.velocity[n] - siteClosing * sight[n] + range * turning[n]);
    const spare = (2 * EARTH_MU) / Math.max(EARTH_RADIUS, Math.hypot(...place)) - Math.hypot(...level) ** 2;
    if (spare <= 0) return [];
    return Array.from({ length: 2 * RATES - 1 }, (_, k) => {
      const rate = (Math.sqrt(spare) * (k + 1 - RATES)) / RATES;
      return { position: place, velocity: vector((n) => level[n] + rate * sight[n]) };
    });
  });
  const worst = problem.chiSquare(fit) + WORST_RISE;
  return states
    .flat()
    .filter(isLasting)
    .map((state) => ({ state, seconds }))
    .filter((orbit) => (orUndefined(() => problem.chiSquare(orbit)) ?? Infinity) <= worst);
}
