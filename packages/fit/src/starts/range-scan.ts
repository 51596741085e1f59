// Starts from two positions on the first and last lines of sight, joined by a two-body arc.

import { positionAlongSight, positionFromRange, realVector, stateValue, type Vec3 } from '@iod/astro';
import { orUndefined, rangeToHeight, rayOf, transfer, type Sighting } from '@iod/solvers/internal';
import type { FitProblem, TimedState } from '../problem/problem.js';
import { directedSightings } from './laplace.js';

/** A first guess, and how well it fits. */
export interface Start extends TimedState {
  /** Of the problem that it was made for, in two-body motion. */
  readonly chiSquare: number;
}

// km. Each is about 1.6 times the last.
const HEIGHTS = [
  150, 250, 400, 600, 900, 1400, 2200, 3500, 5500, 8500, 13_000, 20_200, 27_000, 35_800, 50_000, 80_000,
  150_000, 380_000,
];

/**
 * Orbits through the first and last lines of sight at assumed heights from 150 to 380,000 km, the lowest first.
 * Their states hold at the problem's `middle`. There are none without angles at two times.
 * @param heights Others to assume, km.
 * @param climb The last distance over that at which the height would be the same.
 */
export function rangeScan(problem: FitProblem, climb = 1, heights: readonly number[] = HEIGHTS): Start[] {
  const sightings = directedSightings(problem);
  if (sightings.length < 2) return [];
  const ends = [sightings[0], sightings[sightings.length - 1]];
  const rays = ends.map(rayOf);
  const twoBody = problem.twoBody();
  return heights.flatMap((height) => {
    const positionAt = (end: number, factor: number): Vec3 =>
      positionAlongSight(rays[end].sight, rangeToHeight(rays[end], height) * factor, ends[end].observer)
        .position;
    return startThrough(twoBody, ends, () => [
      positionAt(0, 1 / Math.sqrt(climb)),
      positionAt(1, Math.sqrt(climb)),
    ]);
  });
}

/** The orbit through the first and last observations that have both angles and a range, if there are two. */
export function rangedStart(problem: FitProblem): Start[] {
  const fixes = directedSightings(problem).filter(({ observation }) => observation.range !== undefined);
  if (fixes.length < 2) return [];
  const ends = [fixes[0], fixes[fixes.length - 1]];
  return startThrough(problem.twoBody(), ends, () =>
    ends.map(({ observation, observer }) => positionFromRange(observation, observer).position),
  );
}

function startThrough(
  problem: FitProblem,
  [first, last]: readonly Sighting[],
  positions: () => Vec3[],
): Start[] {
  const timeOfFlight = last.seconds - first.seconds;
  if (timeOfFlight <= 0) return [];
  const start = orUndefined(() => {
    const [from, to] = positions().map(realVector);
    const arc = transfer({ from, to, timeOfFlight });
    if (typeof arc === 'string') return undefined;
    const departure = {
      state: stateValue({ position: from, velocity: arc.departure }),
      seconds: first.seconds,
    };
    const orbit = { state: problem.stateAt(departure, problem.middle), seconds: problem.middle };
    return { ...orbit, chiSquare: problem.chiSquare(orbit) };
  });
  return start && start.chiSquare < Infinity ? [start] : [];
}
