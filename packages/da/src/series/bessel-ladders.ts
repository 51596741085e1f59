// A ladder holds the Bessel functions of indices 0 … top (and perhaps more) at one x.
// Y and K grow with the index, so their recurrences run upwards; J and I decay, so their ratios run downwards.
import { EULER_GAMMA } from './zeta.js';

/** From here Hankel's expansions reach full precision before they diverge. */
const HANKEL_LIMIT = 25;
/** Below this, K₀ and K₁ equal their leading terms. */
const TINY = 1e-10;
/** The part of e^±x that a ladder takes at its start. The rest comes last, so that no rung leaves the range early. */
const EXPONENT_LIMIT = 600;
/** Beyond this, I overflows and K underflows at every supported index. */
const MODIFIED_LIMIT = 1300;

/** The ratios fₘ / fₘ₋₁ for m = first … last of J (sign −1) or I (sign 1). They are rough near `last`. */
function ratios(x: number, sign: 1 | -1, first: number, last: number): number[] {
  const result = new Array<number>(last + 1).fill(0);
  let ratio = 0;
  for (let m = last; m >= first; m--) {
    // At a zero of Jₘ₋₁, any denominator of rounding size gives the right products.
    ratio = x / (2 * m + sign * x * ratio || m * Number.EPSILON);
    result[m] = ratio;
  }
  return result;
}

/** Extends a ladder by its ratios. */
function climbRatios(ladder: number[], ratio: number[]): number[] {
  for (let m = ladder.length; m < ratio.length; m++) ladder.push(ladder[m - 1] * ratio[m]);
  return ladder;
}

/** Extends a ladder by fₘ₊₁ = 2m fₘ / x + sign · fₘ₋₁. After overflow it stays infinite. */
function climbRecurrence(ladder: number[], x: number, sign: 1 | -1, top: number): number[] {
  for (let m = 1; m < top; m++) {
    ladder.push(Number.isFinite(ladder[m]) ? ((2 * m) / x) * ladder[m] + sign * ladder[m - 1] : ladder[m]);
  }
  return ladder;
}

/** An index from which the ratios of J have settled by `top`: the decay past m = x is on the scale of ∛x. */
function settlingIndex(x: number, top: number): number {
  return Math.ceil(Math.max(top, x) + 12 * Math.cbrt(x)) + 8;
}

/** J and Y of index 0 or 1 at large x, by Hankel's expansions. */
function hankel(index: 0 | 1, x: number): { j: number; y: number } {
  const sums = [1, 0];
  for (let k = 1, term = 1; Math.abs(term) > 1e-18; k++) {
    term *= ((k % 2 === 0 ? -1 : 1) * (4 * index - (2 * k - 1) ** 2)) / (8 * k) / x;
    sums[k % 2] += term;
  }
  const [p, q] = sums;
  // √2 times the cosine and sine of x − π/4 − index · π/2, without rounding that angle.
  const [plus, minus] = [Math.sin(x) + Math.cos(x), Math.sin(x) - Math.cos(x)];
  const [cos, sin] = index === 0 ? [plus, minus] : [minus, -plus];
  const size = Math.sqrt(Math.PI) * Math.sqrt(x);
  return { j: (p * cos - q * sin) / size, y: (p * sin + q * cos) / size };
}

/** The ladder of J for x ≥ 0. */
export function ladderJ(x: number, top: number): number[] {
  if (x >= HANKEL_LIMIT) {
    const ladder = climbRecurrence([hankel(0, x).j, hankel(1, x).j], x, -1, Math.min(top, Math.floor(x)));
    return top <= x ? ladder : climbRatios(ladder, ratios(x, -1, ladder.length, settlingIndex(x, top)));
  }
  // Miller's algorithm, normalised by 1 = J₀ + 2J₂ + 2J₄ + ….
  const ladder = climbRatios([1], ratios(x, -1, 1, settlingIndex(x, top)));
  let sum = 1;
  for (let m = 2; m < ladder.length; m += 2) sum += 2 * ladder[m];
  return ladder.map((value) => value / sum);
}

/** log(x / 2) + γ, the logarithmic factor of Y and K. */
function logarithmicFactor(x: number): number {
  return Math.log(x) + (EULER_GAMMA - Math.LN2);
}

/** The ladder of Y for x > 0. */
export function ladderY(x: number, top: number): number[] {
  if (x >= HANKEL_LIMIT) return climbRecurrence([hankel(0, x).y, hankel(1, x).y], x, -1, top);
  // Neumann's expansion of Y₀ in the J₂ₖ, and its derivative for Y₁ = −Y₀′.
  const j = ladderJ(x, 1);
  let y0 = logarithmicFactor(x) * j[0];
  let y1 = logarithmicFactor(x) * j[1] - j[0] / x;
  for (let k = 1; 2 * k + 1 < j.length; k++) {
    const weight = (k % 2 === 0 ? 1 : -1) / k;
    y0 -= 2 * weight * j[2 * k];
    y1 += weight * (j[2 * k - 1] - j[2 * k + 1]);
  }
  return climbRecurrence([(2 / Math.PI) * y0, (2 / Math.PI) * y1], x, -1, top);
}

/** The ladder of I for x ≥ 0, by Miller's algorithm, normalised by eˣ = I₀ + 2I₁ + 2I₂ + …. */
export function ladderI(x: number, top: number): number[] {
  if (x > MODIFIED_LIMIT) return new Array<number>(top + 1).fill(Infinity);
  const early = Math.min(x, EXPONENT_LIMIT);
  const ratio = ratios(x, 1, 1, Math.ceil(Math.sqrt(top * top + 80 * x)) + 16);
  const tail = ratio.reduceRight((sum, value, m) => (m === 0 ? sum : value * (1 + sum)), 0);
  const late = Math.exp(x - early);
  return climbRatios([Math.exp(early) / (1 + 2 * tail)], ratio).map((value) => value * late);
}

/** eˣ K₀ and eˣ K₁, by the trapezoidal rule on ∫ exp(−x (cosh t − 1)) cosh(νt) dt. */
function scaledK(x: number): number[] {
  if (x < TINY) return [-logarithmicFactor(x) * Math.exp(x), Math.exp(x) / x];
  const step = 0.6 / Math.sqrt(x + 7);
  let [k0, k1] = [0.5, 0.5];
  for (let node = 1, term = 1; term > 1e-18 * k1; node++) {
    const excess = 2 * Math.sinh((node * step) / 2) ** 2;
    const weight = Math.exp(-x * excess);
    term = weight * (1 + excess);
    k0 += weight;
    k1 += term;
  }
  return [step * k0, step * k1];
}

/** The ladder of K for x > 0. */
export function ladderK(x: number, top: number): number[] {
  if (x > MODIFIED_LIMIT) return new Array<number>(top + 1).fill(0);
  const early = Math.min(x, EXPONENT_LIMIT);
  const start = scaledK(x).map((value) => value * Math.exp(-early));
  const late = Math.exp(early - x);
  return climbRecurrence(start, x, 1, top).map((value) => value * late);
}
