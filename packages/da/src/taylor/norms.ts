/** The size of each degree, and what it says about the degrees that were cut off. */
import { expected } from '../checks.js';
import type { Monomials } from '../kernels/monomials.js';
import type { Coefficients } from './polynomial.js';

/** How the coefficients of a degree are measured: the sum of magnitudes, the Euclidean norm or the largest. */
export type Norm = 'sum' | 'euclidean' | 'max';

/** A degree this much smaller than the largest is round-off, and would ruin a fit through the logarithms. */
const NOISE_FLOOR = 64 * Number.EPSILON;

const ACCUMULATE: Record<Norm, (size: number, coefficient: number) => number> = {
  sum: (size, coefficient) => size + Math.abs(coefficient),
  euclidean: Math.hypot,
  max: (size, coefficient) => Math.max(size, Math.abs(coefficient)),
};

export function degreeNorms({ start, order }: Monomials, coefficients: Coefficients, norm: Norm): number[] {
  if (!Object.hasOwn(ACCUMULATE, norm)) throw expected('norms', "'sum', 'euclidean' or 'max'", norm);
  const accumulate = ACCUMULATE[norm];
  const sizes: number[] = [];
  for (let d = 0; d <= order; d++) {
    let size = 0;
    for (let m = start[d]; m < start[d + 1]; m++) size = accumulate(size, coefficients[m]);
    sizes.push(size);
  }
  return sizes;
}

/** The degrees from 1 up that stand clear of round-off. */
function significantDegrees(sizes: readonly number[]): number[] {
  const floor = NOISE_FLOOR * Math.max(...sizes.slice(1));
  return sizes.flatMap((size, degree) => (degree > 0 && size > floor ? [degree] : []));
}

/** The least-squares line through the logarithms of the sizes, read at degree `at`. */
function extrapolateLine(sizes: readonly number[], degrees: readonly number[], at: number): number {
  const meanDegree = degrees.reduce((sum, d) => sum + d, 0) / degrees.length;
  let [meanLog, covariance, variance] = [0, 0, 0];
  for (const d of degrees) {
    const log = Math.log(sizes[d]);
    meanLog += log / degrees.length;
    covariance += (d - meanDegree) * log;
    variance += (d - meanDegree) ** 2;
  }
  return Math.exp(meanLog + (covariance / variance) * (at - meanDegree));
}

/**
 * The likely size of the first degree that was cut off.
 *
 * A line through all degrees is too hopeful when a large linear part hides a slowly falling tail, so the tail
 * is also extrapolated alone. That uses degrees two apart, since odd and even ones may differ widely.
 */
export function estimateNextDegree(sizes: readonly number[]): number {
  const order = sizes.length - 1;
  const degrees = significantDegrees(sizes);
  const top = degrees.at(-1);
  // Two empty degrees in a row, or nothing above a linear part, are taken to end the series.
  if (top === undefined || top < order - 1 || (top === 1 && order > 1)) return 0;
  if (degrees.length === 1) return sizes[top];
  const line = extrapolateLine(sizes, degrees, order + 1);
  const lower = degrees.findLast((d) => d <= top - 2) ?? degrees[0];
  const ratio = Math.min(1, (sizes[top] / sizes[lower]) ** (1 / (top - lower)));
  const tails = degrees.filter((d) => d >= order - 1).map((d) => sizes[d] * ratio ** (order + 1 - d));
  return Math.max(line, ...tails);
}

/**
 * The half-width of the box in which the first degree that was cut off has the size `tolerance`.
 *
 * In small units of δ, such as metres in an orbit, the top degrees fall below the noise floor though they are right.
 * So δ is stretched until the degrees in sight are level, for as long as that brings more of them into sight.
 */
export function radiusFor(sizes: readonly number[], tolerance: number): number {
  let [stretched, logStretch, seen] = [sizes, 0, 0];
  while (estimateNextDegree(stretched) === 0) {
    const degrees = significantDegrees(stretched);
    const top = degrees.at(-1) ?? 0;
    const first = degrees.length > 1 ? degrees[0] : 0;
    if (top <= seen || !(stretched[first] > stretched[top])) return Infinity;
    logStretch += (Math.log(stretched[first]) - Math.log(stretched[top])) / (top - first);
    stretched = sizes.map((size, degree) => Math.exp(Math.log(size) + degree * logStretch));
    seen = top;
  }
  return Math.exp(logStretch) * (tolerance / estimateNextDegree(stretched)) ** (1 / sizes.length);
}
