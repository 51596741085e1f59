import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { checkKeys, checkLength, checkPoint, expected, oneEach } from '../checks.js';
import { ArgumentError } from '../errors.js';
import { invertLinear } from '../matrices/linear-inverse.js';
import { combine, times, type Rows } from '../matrices/products.js';
import type { Taylor } from '../taylor/taylor.js';
import type { RandomSource } from './random.js';

/** The probability density of a map's inputs. Write one, or use {@link gaussianDensity} or {@link uniformDensity}. */
export interface InputDensity {
  /** The natural logarithm of the density, `-Infinity` where that is zero. The density must integrate to 1. */
  logDensity(x: readonly number[]): number;
  /** One draw. Without it, samples come from a Markov chain that starts at δ = 0, and are slightly correlated. */
  draw?(random: RandomSource): readonly number[];
  /** The density itself, not its logarithm, in polynomials. Only the full method needs it. */
  expand?(x: readonly Taylor[]): Taylor;
}

/** A normal distribution, by either `sigma` or `covariance`. */
export interface GaussianOptions {
  /** Zeros by default. It is needed if `sigma` is one number, to tell how many inputs there are. */
  readonly mean?: readonly number[];
  /** The standard deviations of independent inputs: one for all, or one each. */
  readonly sigma?: number | readonly number[];
  /** Symmetric and positive definite, in any units. */
  readonly covariance?: Rows;
}

const SYMMETRY_TOLERANCE = 1e-9;

export function diagonal(entries: readonly number[]): number[][] {
  return entries.map((entry, i) => entries.map((_, j) => (i === j ? entry : 0)));
}

/** The lower triangular L for which L Lᵀ is the covariance. */
function factorOf({ mean, sigma, covariance }: GaussianOptions): number[][] {
  const operation = 'gaussianDensity';
  if (sigma !== undefined && covariance === undefined) {
    const count = mean?.length ?? (typeof sigma === 'number' ? 0 : sigma?.length);
    if (!(count > 0)) throw expected(operation, 'a mean, or a sigma for each input', sigma);
    const sigmas = Array.from(oneEach(operation, 'sigma', sigma, count));
    for (const each of sigmas)
      if (!(Number.isFinite(each) && each > 0)) throw expected(operation, 'a positive sigma', each);
    return diagonal(sigmas);
  }
  if (sigma !== undefined || !Array.isArray(covariance) || covariance.length === 0)
    throw expected(operation, 'either a sigma or a covariance matrix', covariance);
  const rows: Rows = covariance;
  for (const row of rows) checkPoint(operation, row, rows.length);
  const sigmas = rows.map((row, i) => Math.sqrt(row[i]));
  const correlation = rows.map((row, i) => Array.from(row, (entry, j) => entry / sigmas[i] / sigmas[j]));
  const isSymmetric = correlation.every((row, i) =>
    row.every((entry, j) => Math.abs(entry - correlation[j][i]) <= SYMMETRY_TOLERANCE),
  );
  const mirrored = correlation.map((row, i) => row.map((entry, j) => (j > i ? correlation[j][i] : entry)));
  const root = isSymmetric ? new CholeskyDecomposition(new Matrix(mirrored)) : undefined;
  if (!root?.isPositiveDefinite())
    throw new ArgumentError(operation, covariance, 'the covariance is not symmetric and positive definite');
  return root.lowerTriangularMatrix.mulColumnVector(sigmas).to2DArray();
}

/** The density of normal inputs, correlated or not. */
export function gaussianDensity(options: GaussianOptions): Required<InputDensity> {
  checkKeys('gaussianDensity', 'the options', options, ['mean', 'sigma', 'covariance']);
  const factor = factorOf(options);
  const given = options.mean ?? factor.map(() => 0);
  checkPoint('gaussianDensity', given, factor.length);
  const mean = Array.from(given);
  const whitening = invertLinear('gaussianDensity', 'the covariance', factor);
  const logPeak = factor.reduce((sum, row, i) => sum - Math.log(Math.sqrt(2 * Math.PI) * row[i]), 0);
  return {
    logDensity(x) {
      checkLength('gaussianDensity', 'inputs', x, mean.length);
      const offset = mean.map((middle, v) => x[v] - middle);
      return times(whitening, offset).reduce((sum, z) => sum - (z * z) / 2, logPeak);
    },
    draw(random) {
      const normals = mean.map(() => random.normal());
      return times(factor, normals).map((offset, v) => mean[v] + offset);
    },
    expand(x) {
      checkLength('gaussianDensity', 'inputs', x, mean.length);
      const offset = mean.map((middle, v) => x[v].sub(middle));
      return combine(whitening, offset)
        .reduce((sum, z) => sum.sub(z.square().div(2)), x[0].constant(logPeak))
        .exp();
    },
  };
}

/** The density of inputs that are uniform in a box, given as each one's low and high end. */
export function uniformDensity(
  ranges: readonly (readonly [low: number, high: number])[],
): Required<InputDensity> {
  if (!Array.isArray(ranges) || ranges.length === 0)
    throw expected('uniformDensity', 'a [low, high] for each input', ranges);
  const sides = Array.from(ranges, (range: readonly number[]) => {
    checkPoint('uniformDensity', range, 2);
    const [low, high] = range;
    if (high > low && high - low < Infinity) return { low, high };
    throw new ArgumentError('uniformDensity', range, `the range from ${low} to ${high} is empty or too wide`);
  });
  const logHeight = sides.reduce((sum, { low, high }) => sum - Math.log(high - low), 0);
  return {
    logDensity(x) {
      checkLength('uniformDensity', 'inputs', x, sides.length);
      return sides.every(({ low, high }, v) => x[v] >= low && x[v] <= high) ? logHeight : -Infinity;
    },
    draw: (random) => sides.map(({ low, high }) => low + (high - low) * random.uniform()),
    expand: (x) => x[0].constant(Math.exp(logHeight)),
  };
}
