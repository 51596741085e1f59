import { ladderI, ladderJ, ladderK, ladderY } from './bessel-ladders.js';
import { type Wide, wideDifference, wideProduct, wideQuotient } from './rounding.js';
import { fromDerivatives, undefinedSeries } from './univariate.js';

/** The largest |n| of a Bessel function. */
export const MAX_BESSEL_INDEX = 1000;

/** Wide arithmetic works between 1e-280 and 1e280. */
const WIDE_DECADES = 280;

interface BesselKind {
  ladder: (x: number, top: number) => number[];
  /** −1 for J and Y, 1 for I and K: f₋ₙ = signⁿ fₙ. */
  sign: 1 | -1;
  /** 2 fₙ′ = slope · (fₙ₋₁ + sign · fₙ₊₁). */
  slope: 1 | -1;
  domain: 'real' | 'positive';
}

const J: BesselKind = { ladder: ladderJ, sign: -1, slope: 1, domain: 'real' };
const Y: BesselKind = { ladder: ladderY, sign: -1, slope: 1, domain: 'positive' };
const I: BesselKind = { ladder: ladderI, sign: 1, slope: 1, domain: 'real' };
const K: BesselKind = { ladder: ladderK, sign: 1, slope: -1, domain: 'positive' };

/** The sign that turns the rung |m| at |x| into the function of index m at x. */
function reflection(kind: BesselKind, m: number, x: number): number {
  return m % 2 === 0 ? 1 : (m < 0 ? kind.sign : 1) * (x < 0 ? -1 : 1);
}

/** Derivatives from the functions of indices n − order … n + order. Each pass loses one index at each end. */
function differentiate<T>(row: T[], derivative: (below: T, above: T) => T): T[] {
  const order = (row.length - 1) / 2;
  const derivatives = [row[order]];
  for (let k = 1; k <= order; k++) {
    for (let j = 0; j <= 2 * (order - k); j++) row[j] = derivative(row[j], row[j + 2]);
    derivatives.push(row[order - k]);
  }
  return derivatives;
}

/** Rebuilds the rungs `bottom` … `top` of J or Y from two of them, so that the recurrence holds to 32 digits. */
function widen(kind: BesselKind, ladder: number[], x: number, [bottom, top]: [number, number]): Wide[] {
  const wide = ladder.map((value): Wide => [value, 0]);
  const step = kind === J ? -1 : 1;
  for (let m = kind === J ? top - 1 : bottom + 1; m > bottom && m < top; m += step) {
    wide[m + step] = wideDifference(wideQuotient(wideProduct(wide[m], 2 * m), x), wide[m - step]);
  }
  return wide;
}

function besselSeries(kind: BesselKind, n: number, x: number, order: number): number[] {
  const inDomain = Number.isFinite(x) && (kind.domain === 'real' || x > 0);
  if (!Number.isInteger(n) || Math.abs(n) > MAX_BESSEL_INDEX || !inDomain) return undefinedSeries(order);

  const [index, size] = [Math.abs(n), Math.abs(x)];
  const top = index + order;
  const ladder = kind.ladder(size, top);
  const value = reflection(kind, n, x) * ladder[index];
  if (order === 0) return [value];

  const indices = Array.from({ length: 2 * order + 1 }, (_, j) => n - order + j);
  // Around the turning point |x| = |n|, J and Y vary so slowly with the index that repeated differences cancel.
  const cancels = kind.sign < 0 && size > index / 8 && size < 4 * index;
  if (cancels && Math.abs(Math.log10(Math.abs(ladder[top]))) < WIDE_DECADES) {
    const wide = widen(kind, ladder, size, [Math.max(index - order, 0), top]);
    const row = indices.map((m) => wideProduct(wide[Math.abs(m)], reflection(kind, m, x)));
    const derivatives = differentiate(row, (below, above) => wideProduct(wideDifference(below, above), 0.5));
    return fromDerivatives(derivatives.map(([high], k) => (k === 0 ? value : high)));
  }
  const row = indices.map((m) => reflection(kind, m, x) * ladder[Math.abs(m)]);
  return fromDerivatives(
    differentiate(row, (below, above) => (kind.slope * (below + kind.sign * above)) / 2),
  );
}

/** Taylor coefficients of the Bessel function Jₙ at any x, for integers |n| ≤ 1000 (NaN otherwise). */
export function besselJSeries(n: number, x: number, order: number): number[] {
  return besselSeries(J, n, x, order);
}

/** Taylor coefficients of the Bessel function Yₙ at x > 0, for integers |n| ≤ 1000 (NaN otherwise). */
export function besselYSeries(n: number, x: number, order: number): number[] {
  return besselSeries(Y, n, x, order);
}

/** Taylor coefficients of the modified Bessel function Iₙ at any x, for integers |n| ≤ 1000 (NaN otherwise). */
export function besselISeries(n: number, x: number, order: number): number[] {
  return besselSeries(I, n, x, order);
}

/** Taylor coefficients of the modified Bessel function Kₙ at x > 0, for integers |n| ≤ 1000 (NaN otherwise). */
export function besselKSeries(n: number, x: number, order: number): number[] {
  return besselSeries(K, n, x, order);
}
