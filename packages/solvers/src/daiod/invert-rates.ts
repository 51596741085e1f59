// Equations 24 to 31: expand the two range rates in the two ranges, invert that map, and evaluate it at the miss.

import { Algebra, TaylorMap } from '@iod/da';
import type { Ranges } from '../gauss/starts.js';
import { orUndefined } from '../numerics/or-undefined.js';
import { RATES, type TwoSightings } from './two-sightings.js';

/** Ranges that give both range rates. */
export interface RangeRoot {
  readonly ranges: Ranges;
  /** The sign of the Jacobian's determinant. Neighbouring roots have opposite signs. */
  readonly orientation: number;
}

const MAX_ITERATIONS = 20;
// As a share of the range. The error after such a step is its fifth power.
const LAST_STEP = 1e-4;
// km: from the antenna to beyond the Earth's sphere of influence.
const [NEAREST, FARTHEST] = [1, 3e6];

let twoRanges: Algebra | undefined;

/** The root that repeated map inversion reaches from these ranges, if any. */
export function invertRates(
  problem: TwoSightings,
  values: readonly number[],
  start: Ranges,
): RangeRoot | undefined {
  twoRanges ??= new Algebra({ variables: 2, order: 4 });
  const family = problem.family(values);
  let ranges = start;
  for (let count = 0; count < MAX_ITERATIONS; count++) {
    // Each δ is a share of its range.
    const rates = family(twoRanges.identity(ranges, ranges))?.rates;
    const inverse = rates && orUndefined(() => new TaylorMap(rates).invert());
    if (!rates || !inverse) return undefined;
    const miss = rates.map((rate, n) => values[RATES[n]] - rate.value);
    const step = orUndefined(() => inverse.evaluate(miss));
    if (!step) return undefined;
    ranges = [ranges[0] * (1 + step[0]), ranges[1] * (1 + step[1])];
    if (!ranges.every((range) => range > NEAREST && range < FARTHEST)) return undefined;
    if (Math.hypot(...step) < LAST_STEP) {
      const [[a, b], [c, d]] = rates.map((rate) => rate.gradient());
      return { ranges, orientation: Math.sign(a * d - b * c) };
    }
  }
  return undefined;
}
