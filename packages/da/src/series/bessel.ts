import { ladderI, ladderJ, ladderK, ladderY } from './bessel-ladders.js';
import { fromDerivatives, undefinedSeries } from './univariate.js';

/** The largest |n| of a Bessel function. */
export const MAX_BESSEL_INDEX = 1000;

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

function besselSeries(kind: BesselKind, n: number, x: number, order: number): number[] {
  const inDomain = Number.isFinite(x) && (kind.domain === 'real' || x > 0);
  if (!Number.isInteger(n) || Math.abs(n) > MAX_BESSEL_INDEX || !inDomain) return undefinedSeries(order);

  const ladder = kind.ladder(Math.abs(x), Math.abs(n) + order);
  const row: number[] = [];
  for (let m = n - order; m <= n + order; m++) {
    const oddSign = (m < 0 ? kind.sign : 1) * (x < 0 ? -1 : 1);
    row.push((m % 2 === 0 ? 1 : oddSign) * ladder[Math.abs(m)]);
  }
  // Each pass differentiates the whole row, which loses one index at each end.
  const derivatives = [row[order]];
  for (let k = 1; k <= order; k++) {
    for (let j = 0; j <= 2 * (order - k); j++) row[j] = (kind.slope * (row[j] + kind.sign * row[j + 2])) / 2;
    derivatives.push(row[order - k]);
  }
  return fromDerivatives(derivatives);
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
