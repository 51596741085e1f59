// The m-th Taylor coefficient of cₖ at x is (−1)ᵐ b(k, m) / n!, with n = k + 2m and
//   b(k, m) = Σⱼ C(j + m, m) (−x)ʲ n! / (n + 2j)!.
// These reduced coefficients are 1 at x = 0, so they stay in range at any order.
import { productError } from './rounding.js';
import { undefinedSeries } from './univariate.js';

/** The largest k of a Stumpff function: cₖ(0) = 1 / k! underflows beyond it. */
export const MAX_STUMPFF_INDEX = 170;

/** Up to here the alternating power series loses less than a digit. */
const SERIES_LIMIT = 4;
/** Up to here the rounding of √|x| costs the closed forms less than a digit. */
const CLOSED_FORM_LIMIT = 400;
/** Terms of c₂ or c₃ that reach full precision within the series limit. */
const HORNER_TERMS = 11;
/** Steps that a downward recurrence takes to forget its start; each gains a factor of four or more. */
const SPARE_STEPS = 40;

const INVERSE_FACTORIALS = new Float64Array(2 * HORNER_TERMS + 2);
for (let n = 0, factorial = 1; n < INVERSE_FACTORIALS.length; factorial *= ++n) {
  INVERSE_FACTORIALS[n] = 1 / factorial;
}

/** c₂ or c₃ alone, which is what Kepler and Lambert iterations ask for. */
function keplerValue(k: 2 | 3, x: number): number {
  if (Math.abs(x) <= SERIES_LIMIT) {
    let sum = 0;
    for (let n = k + 2 * (HORNER_TERMS - 1); n >= k; n -= 2) sum = INVERSE_FACTORIALS[n] - x * sum;
    return sum;
  }
  const root = Math.sqrt(Math.abs(x));
  if (k === 3) return (root - (x > 0 ? Math.sin(root) : Math.sinh(root))) / (root * x);
  const half = x > 0 ? Math.sin(root / 2) : Math.sinh(root / 2);
  return (2 * half * half) / Math.abs(x);
}

/** Sums b(k, m) term by term. For very negative x, overflow ends the loop. */
function reducedBySeries(k: number, m: number, x: number): number {
  let sum = 1;
  let term = 1;
  for (let j = 1; Math.abs(term) > 1e-18 * Math.abs(sum); j++) {
    const n = k + 2 * (m + j);
    term *= -x * ((j + m) / (j * n * (n - 1)));
    sum += term;
  }
  return sum;
}

/** b(0, m) for m = 0 … top: scaled spherical Bessel functions of √x, which oscillate while m < √x. */
function reducedCosine(x: number, top: number): number[] {
  const root = Math.sqrt(x);
  // The rounding of the root would shift the phase.
  const shift = x < 1e300 ? (x - root * root - productError(root, root)) / (2 * root) : 0;
  const [sin, cos] = [Math.sin(root), Math.cos(root)];
  const [sinShift, cosShift] = [Math.sin(shift), Math.cos(shift)];
  const reduced = [cos * cosShift - sin * sinShift, (sin * cosShift + cos * sinShift) / root];

  const lastUpward = Math.min(top, Math.floor(root));
  for (let m = 1; m < lastUpward; m++) reduced.push(((reduced[m] - reduced[m - 1]) * (4 * m * m - 1)) / x);
  if (lastUpward === top) return reduced;

  const ratios = new Float64Array(top + SPARE_STEPS + 2);
  for (let m = top + SPARE_STEPS; m > lastUpward; m--) {
    ratios[m] = 1 / (1 - (x * ratios[m + 1]) / (4 * m * m - 1));
  }
  for (let m = lastUpward + 1; m <= top; m++) reduced.push(reduced[m - 1] * ratios[m]);
  return reduced;
}

/**
 * b(k, ·) from b(k − 2, ·). In reduced form cₖ₋₂ = 1 / (k − 2)! − x cₖ reads
 * b(k, m − 1) = b(k − 2, m) + x b(k, m) / (n (n − 1)) with b(k, −1) = 1, which is stable upwards while n² < x.
 */
function raiseIndex(lower: number[], k: number, x: number): number[] {
  const factor = (m: number): number => x / ((k + 2 * m) * (k + 2 * m - 1));
  const reduced = new Array<number>(lower.length).fill(0);
  let firstDownward = 0;
  for (let m = 0; m < lower.length && factor(m) > 1; firstDownward = ++m) {
    reduced[m] = ((m === 0 ? 1 : reduced[m - 1]) - lower[m]) / factor(m);
  }
  for (let m = lower.length - 1; m > firstDownward; m--) reduced[m - 1] = lower[m] + factor(m) * reduced[m];
  return reduced;
}

function reducedByRecurrence(k: number, x: number, order: number): number[] {
  const root = Math.sqrt(x);
  const onlyUpward = k + 2 * order < root;
  const top = onlyUpward ? order + 1 : Math.ceil(Math.max(order, root) + k / 2) + SPARE_STEPS;
  // b(1, m) = b(0, m + 1)
  let reduced = reducedCosine(x, top).slice(k % 2);
  for (let index = (k % 2) + 2; index <= k; index += 2) reduced = raiseIndex(reduced, index, x);
  return reduced;
}

function generalSeries(k: number, x: number, order: number): number[] {
  if (!Number.isInteger(k) || k < 0 || k > MAX_STUMPFF_INDEX || !Number.isFinite(x)) {
    return undefinedSeries(order);
  }
  const reduced = x > SERIES_LIMIT ? reducedByRecurrence(k, x, order) : undefined;
  const series: number[] = [];
  // n! is held as two factors, since it can overflow while the coefficient is still in range.
  const factorial = [1, 1];
  for (let m = 0, n = 1; m <= order; m++) {
    for (; n <= k + 2 * m; n++) factorial[n % 2] *= n;
    const size = (reduced ? reduced[m] : reducedBySeries(k, m, x)) / factorial[0] / factorial[1];
    series.push(m % 2 === 0 ? size : -size);
  }
  return series;
}

/**
 * Taylor coefficients at x of the Stumpff function cₖ(x) = Σⱼ (−x)ʲ / (k + 2j)!, for integers k from 0 to 170
 * (NaN otherwise). They overflow with cosh √−x, below about x = −5e5.
 */
export function stumpffSeries(k: number, x: number, order: number): number[] {
  if ((k !== 2 && k !== 3) || !(Math.abs(x) <= CLOSED_FORM_LIMIT)) return generalSeries(k, x, order);
  const value = keplerValue(k, x);
  // The half-angle form also keeps the digits of c₂ near its double zeros, where Lambert's problem changes revolution.
  return order === 0 ? [value] : [value, ...generalSeries(k, x, order).slice(1)];
}
