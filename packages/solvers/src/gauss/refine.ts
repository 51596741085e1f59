// Newton's method on the two outer ranges. On a short arc their ratio is well determined and their size barely,
// so the unknowns are the mean and the half-difference of their logarithms, in which the valley is straight.

import type { Ranges } from './starts.js';

/** The logarithms' mean and half-difference. */
export type Guess = readonly [size: number, tilt: number];
/** By how much an orbit misses the middle sighting, rad on the sky. Undefined if there is no orbit. */
export type Miss = (guess: Guess) => readonly number[] | undefined;

/** A guess that was tried, and the length of its miss. */
export interface Trial {
  readonly guess: Guess;
  readonly miss: number;
}

/** Where Newton's method went. */
export interface Descent {
  readonly trials: readonly Trial[];
  readonly root?: Guess;
  /** The sign of the Jacobian's determinant at the root. Neighbouring roots have opposite signs. */
  readonly orientation?: number;
}

const MAX_ITERATIONS = 25;
const MAX_HALVINGS = 6;
const DIFFERENCE_STEP = 1e-5;
const LONGEST_STEP = 1;
// rad. The first is round-off; the second is still a millionth of the best astrometry.
const EXACT = 1e-15;
const CONVERGED = 1e-11;
// From 1 km to beyond the Earth's sphere of influence.
const [NEAREST, FARTHEST] = [Math.log(1), Math.log(3e6)];

export function guessOf([first, last]: Ranges): Guess {
  return [Math.log(first * last) / 2, Math.log(last / first) / 2];
}

export function rangesOf([size, tilt]: Guess): Ranges {
  return [Math.exp(size - tilt), Math.exp(size + tilt)];
}

/** Whether two guesses are this close, as a share of each range. */
export function isNear(a: Guess, b: Guess, share: number): boolean {
  return Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) < share;
}

/** The trials that have an orbit, the closest first. */
export function byMiss(trials: readonly Trial[]): Trial[] {
  return trials.filter(({ miss }) => miss < Infinity).sort((a, b) => a.miss - b.miss);
}

/** Descends from a guess towards a root, and gives up on coming near one of the `known` roots. */
export function refine(missAt: Miss, start: Guess, known: readonly Guess[] = []): Descent {
  const trials: Trial[] = [];
  let [guess, miss] = [start, missAt(start)];
  let orientation = 0;
  while (miss) {
    const length = Math.hypot(...miss);
    const hasStalled = length < CONVERGED && length > (trials.at(-1)?.miss ?? Infinity) / 4;
    trials.push({ guess, miss: length });
    if (known.some((root) => isNear(root, guess, 1e-4))) return { trials };
    if (hasStalled || trials.length > MAX_ITERATIONS || (length < EXACT && orientation !== 0)) break;
    const step = newtonStep(missAt, guess, miss);
    orientation = step.orientation;
    if (!step.next) break;
    [guess, miss] = step.next;
  }
  const best = trials.reduce((a, b) => (b.miss < a.miss ? b : a), { guess, miss: Infinity });
  return best.miss < CONVERGED ? { trials, root: best.guess, orientation } : { trials };
}

function newtonStep(
  missAt: Miss,
  [size, tilt]: Guess,
  [x, y]: readonly number[],
): { orientation: number; next?: [Guess, readonly number[]] } {
  const [larger, tilted] = [missAt([size + DIFFERENCE_STEP, tilt]), missAt([size, tilt + DIFFERENCE_STEP])];
  if (!larger || !tilted) return { orientation: 0 };
  const [a, c, b, d] = [larger[0] - x, larger[1] - y, tilted[0] - x, tilted[1] - y].map(
    (change) => change / DIFFERENCE_STEP,
  );
  const determinant = a * d - b * c;
  const orientation = Math.sign(determinant);
  const correction = ([u, v]: readonly number[]): number[] => [
    (b * v - d * u) / determinant,
    (c * u - a * v) / determinant,
  ];
  const clipped = (step: number): number => Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, step || 0));
  const full = correction([x, y]);

  for (let halvings = 0; halvings < MAX_HALVINGS; halvings++) {
    // The size gives way first, and the tilt follows the floor of the valley.
    const sizeStep = clipped(full[0]) / 2 ** halvings;
    const floor = -(b * (x + a * sizeStep) + d * (y + c * sizeStep)) / (b * b + d * d);
    const guess: Guess = [size + sizeStep, tilt + clipped(floor) / 2 ** Math.max(0, halvings - 2)];
    const miss = guess[0] > NEAREST && guess[0] < FARTHEST ? missAt(guess) : undefined;
    if (!miss) continue;
    // The miss alone would creep along a curved valley, so a shorter next correction counts as progress too.
    const isCloser = Math.hypot(...correction(miss)) < 0.9 * Math.hypot(...full);
    if (isCloser || Math.hypot(...miss) < 0.99 * Math.hypot(x, y))
      return { orientation, next: [guess, miss] };
  }
  return { orientation };
}
