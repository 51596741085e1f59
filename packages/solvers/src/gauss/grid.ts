// Starts for Newton's method on a long arc, from a grid of the heights at both ends.

import { byMiss, type Guess, type Miss, type Trial } from './refine.js';
import { FINE_HEIGHTS } from './starts.js';

interface Node extends Trial {
  /** The miss on each axis of the sky. */
  readonly offset?: readonly number[];
}

// A zero this far outside a triangle, as a share of it, still counts: the miss is not linear.
const OVERHANG = 0.25;

/** Where the miss passes through zero, and `count` each of the points and the hollows that miss least. */
export function gridStarts(at: (from: number, to: number) => Guess, missAt: Miss, count: number): Guess[] {
  const grid = FINE_HEIGHTS.map((from) =>
    FINE_HEIGHTS.map((to): Node => {
      const guess = at(from, to);
      const offset = missAt(guess);
      return { guess, offset, miss: offset ? Math.hypot(...offset) : Infinity };
    }),
  );
  const hollows = grid.flatMap((row, j) =>
    row.filter(({ miss }, k) =>
      [row[k - 1], row[k + 1], grid[j - 1]?.[k], grid[j + 1]?.[k]].every((next) => !(next?.miss < miss)),
    ),
  );
  const best = [grid.flat(), hollows].flatMap((trials) => byMiss(trials).slice(0, count));
  const zeros = grid.slice(1).flatMap((row, j) =>
    row.slice(1).flatMap((corner, k) => {
      const [a, b, c, d] = [grid[j][k], grid[j][k + 1], corner, row[k]];
      const zero = zeroIn([a, b, c]) ?? zeroIn([a, c, d]) ?? zeroIn([a, b, d]) ?? zeroIn([b, c, d]);
      return zero ? [zero] : [];
    }),
  );
  return [...[...new Set(best)].map(({ guess }) => guess), ...zeros];
}

/** Where the miss, interpolated linearly over a triangle, is zero, if that is in it. */
function zeroIn(corners: readonly Node[]): Guess | undefined {
  const offsets = corners.map(({ offset }) => offset);
  if (!offsets.every((offset) => offset !== undefined)) return undefined;
  const areas = [0, 1, 2].map((n) => {
    const [p, q] = [offsets[(n + 1) % 3], offsets[(n + 2) % 3]];
    return p[0] * q[1] - p[1] * q[0];
  });
  const weights = areas.map((area) => area / (areas[0] + areas[1] + areas[2]));
  if (!weights.every((weight) => weight >= -OVERHANG)) return undefined;
  const mean = (axis: number): number =>
    corners.reduce((sum, { guess }, n) => sum + weights[n] * guess[axis], 0);
  return [mean(0), mean(1)];
}
