import { fromDerivatives, fromLogarithmicSlope, integral, undefinedSeries } from './univariate.js';
import { BERNOULLI, EULER_GAMMA, hurwitzZeta } from './zeta.js';

/** The largest n of a polygamma function ψ⁽ⁿ⁾. */
export const MAX_POLYGAMMA_INDEX = 100;

/** Stirling's series serves from here. Below it, products give the factorials exactly. */
const STIRLING_LIMIT = 24;
/** Γ overflows before this. */
const OVERFLOW_LIMIT = 172;

/** log Γ(2 + z) = (1 − γ) z + Σₖ ζ(k, 2) (−z)ᵏ / k: the coefficients of z, z², … for |z| ≤ ½. */
const LOG_GAMMA_AT_TWO = Array.from({ length: 28 }, (_, j) =>
  j === 0 ? 1 - EULER_GAMMA : ((j % 2 === 0 ? -1 : 1) * hurwitzZeta(j + 1, 2)) / (j + 1),
);

/** Whether x is a number other than the poles 0, −1, −2, …. */
function inDomain(x: number): boolean {
  return x > 0 || (Number.isFinite(x) && !Number.isInteger(x));
}

function logGammaNearTwo(offset: number): number {
  let sum = 0;
  for (let j = LOG_GAMMA_AT_TWO.length - 1; j >= 0; j--) sum = (sum + LOG_GAMMA_AT_TWO[j]) * offset;
  return sum;
}

/** log Γ(x) − (x − ½) log x + x − log √(2π). */
function stirlingCorrection(x: number): number {
  let sum = 0;
  for (let j = 6; j > 0; j--) sum = sum / (x * x) + BERNOULLI[j - 1] / (2 * j * (2 * j - 1));
  return sum / x;
}

/** sin(πx), reduced before multiplying so that it is accurate next to the integers. */
function sinPi(x: number): number {
  const nearest = Math.round(x);
  return (nearest % 2 === 0 ? 1 : -1) * Math.sin(Math.PI * (x - nearest));
}

function gamma(x: number): number {
  if (x < -0.5) return -Math.PI / (x * sinPi(x)) / gamma(-x);
  if (x > OVERFLOW_LIMIT) return Infinity;
  if (x >= STIRLING_LIMIT) {
    const halfPower = x ** ((x - 0.5) / 2);
    return Math.sqrt(2 * Math.PI) * Math.exp(stirlingCorrection(x)) * halfPower * Math.exp(-x) * halfPower;
  }
  const nearest = Math.round(x);
  let value = Math.exp(logGammaNearTwo(x - nearest));
  for (let j = nearest - 2; j > 0; j--) value *= x - j;
  for (let j = 1 - nearest; j >= 0; j--) value /= x + j;
  return value;
}

function logGamma(x: number): number {
  if (x < -0.5) return Math.log(Math.PI / Math.abs(x * sinPi(x))) - logGamma(-x);
  // These branches keep the relative accuracy at the zeros, 1 and 2.
  if (x < 0.5) return logGammaNearTwo(x) - Math.log1p(x) - Math.log(Math.abs(x));
  if (x < 1.5) return logGammaNearTwo(x - 1) - Math.log(x);
  if (x < 2.5) return logGammaNearTwo(x - 2);
  if (x < STIRLING_LIMIT) return Math.log(gamma(x));
  return (x - 0.5) * (Math.log(x) - 1) + (Math.log(2 * Math.PI) - 1) / 2 + stirlingCorrection(x);
}

/**
 * The means of logᵏ u under the density uˣ⁻¹ e⁻ᵘ / Γ(x), which are Γ⁽ᵏ⁾(x) / Γ(x), for x > 2.
 * With u = x eʷ the density is a smooth bump at w = 0, on which the trapezoidal rule converges geometrically.
 */
function logMoments(x: number, order: number): number[] {
  const step = 0.4 / Math.sqrt(x + order + 4);
  const centre = Math.log(x);
  const sums = new Array<number>(order + 1).fill(0);
  for (const direction of [1, -1]) {
    for (let node = direction / 2; ; node += direction) {
      const w = node * step;
      const weight = Math.exp(x * (w - Math.expm1(w)));
      let term = weight;
      for (let k = 0; k <= order; k++, term *= centre + w) sums[k] += term;
      // The weight falls at least as e⁻²ʷ, so at the latest its underflow ends the loop.
      if (weight === 0 || (weight < 1e-20 && Math.abs(term) < 1e-20 * Math.abs(sums[order]))) break;
    }
  }
  return sums.map((sum) => sum / sums[0]);
}

/** Taylor coefficients of Γ at x; NaN at the poles 0, −1, −2, …. Γ overflows beyond x = 171.6. */
export function gammaSeries(x: number, order: number): number[] {
  if (!inDomain(x)) return undefinedSeries(order);
  const value = gamma(x);
  if (order === 0 || !Number.isFinite(value)) return new Array<number>(order + 1).fill(value);
  if (x <= 2) return fromLogarithmicSlope(value, polygammaSeries(0, x, order - 1));
  // Away from the poles, exponentiating the series of log Γ cancels badly at high order.
  return fromDerivatives(logMoments(x, order)).map((coefficient) => value * coefficient);
}

/** Taylor coefficients of log |Γ| at x; NaN at the poles 0, −1, −2, …. */
export function logGammaSeries(x: number, order: number): number[] {
  if (!inDomain(x)) return undefinedSeries(order);
  return integral(logGamma(x), order === 0 ? [] : polygammaSeries(0, x, order - 1));
}

/**
 * Taylor coefficients at x of ψ⁽ⁿ⁾, the (n + 1)-th derivative of log Γ, for integers n from 0 (digamma) to 100.
 * NaN for other n and at the poles 0, −1, −2, ….
 */
export function polygammaSeries(n: number, x: number, order: number): number[] {
  if (!Number.isInteger(n) || n < 0 || n > MAX_POLYGAMMA_INDEX || !inDomain(x)) return undefinedSeries(order);
  const poleDistance = x > 0 ? x : Math.abs(x - Math.round(x));
  const series: number[] = [];
  for (let k = 0; k <= order; k++) {
    // ψ⁽ˢ⁻¹⁾(x) = (−1)ˢ (s − 1)! ζ(s, x)
    const s = n + k + 1;
    let factor = s % 2 === 0 ? 1 : -1;
    for (let j = k + 1; j < s; j++) factor *= j;
    const unit = s === 1 ? 1 : poleDistance;
    const halfPower = unit ** (-s / 2);
    series.push(factor * halfPower * hurwitzZeta(s, x, unit) * halfPower);
  }
  return series;
}
