import type { PositionFix, State } from '@iod/astro';
import type { Scalar } from '@iod/da';
import { advance, SHORTEST_PERIOD } from '../solving/method.js';
import { transfer, type LambertDirection } from './lambert.js';
import type { LambertBranch } from './time-equation.js';

/** One of the ways from a position to another. */
export interface Path {
  readonly direction: LambertDirection;
  readonly revolutions: number;
  readonly branch?: LambertBranch;
}

// A fall from far away can swing past 180° in under half the shortest period, but not in under this share of it.
const QUICKEST_LONG_WAY = 0.4;

/** The paths that clear the Earth in this time, the direct one first, and where the list was cut short. */
export function pathsWithin(seconds: number, maxRevolutions: number): { paths: Path[]; stoppedAt?: number } {
  const possible = Math.floor(seconds / SHORTEST_PERIOD);
  const paths: Path[] = [{ direction: 'short-way', revolutions: 0 }];
  if (seconds > QUICKEST_LONG_WAY * SHORTEST_PERIOD) paths.push({ direction: 'long-way', revolutions: 0 });
  for (let revolutions = 1; revolutions <= Math.min(possible, maxRevolutions); revolutions++) {
    for (const direction of ['short-way', 'long-way'] as const) {
      for (const branch of ['low-energy', 'high-energy'] as const)
        paths.push({ direction, revolutions, branch });
    }
  }
  return { paths, stoppedAt: possible > maxRevolutions ? maxRevolutions : undefined };
}

/**
 * The state `elapsed` seconds after the first fix's time tag, on the orbit that joins two fixes whose tags are
 * `span` seconds apart. Undefined if the path has none.
 */
export function stateBetween<T extends Scalar<T>>(
  [from, to]: readonly PositionFix<T>[],
  path: Path,
  span: number,
  elapsed: number,
): State<T> | undefined {
  const timeOfFlight = from.lightTime.sub(to.lightTime).add(span);
  if (!(timeOfFlight.value > 0)) return undefined;
  const { direction, revolutions, branch } = path;
  const velocities = transfer({
    from: from.position,
    to: to.position,
    timeOfFlight,
    direction,
    revolutions,
    branch,
  });
  if (typeof velocities === 'string') return undefined;
  const { departure } = velocities;
  if (!departure.every(({ value }) => Number.isFinite(value))) return undefined;
  return advance({ position: from.position, velocity: departure }, from.lightTime.add(elapsed));
}
