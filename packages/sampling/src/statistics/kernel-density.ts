import { SolveError } from '@iod/solvers';
import { checkKeys, requireOption, requirePositive, sumOfSquares, type Rows } from '@iod/solvers/internal';
import { triangleOf } from '../posterior/triangle.js';
import { checkPoints, momentsOfPoints, quantilesOfValues, sharesOf } from './weighted.js';

/** How a `KernelDensity` weighs and smooths. */
export interface KernelOptions {
  /** One for each point. They need not add up to 1. By default all are equal. */
  readonly weights?: readonly number[];
  /** The kernel's sigma, as a share of the points' own in every direction. By default Silverman's rule. */
  readonly bandwidth?: number;
}

/** The interquartile range of a standard normal variable. */
const NORMAL_QUARTILES = 1.349;
/** A coordinate that differs by less than this share from a combination of the others is one. */
const FLAT = 1e-11;

/**
 * A Gaussian kernel estimate of the density of weighted points (Tao et al., equations 24 to 27). The points are
 * whitened first, so that the kernel lies along a thin ridge and does not smear it.
 */
export class KernelDensity {
  /** The numbers in one point. */
  readonly dimension: number;
  /** The kernel's sigma, as a share of the points' own. */
  readonly bandwidth: number;
  /** The weighted mean of the points. */
  readonly mean: readonly number[];
  /** The weighted standard deviation of each coordinate of the points. */
  readonly sigma: readonly number[];
  readonly #root: Rows;
  readonly #whitened: Rows;
  readonly #logShares: readonly number[];
  readonly #logScale: number;

  /**
   * @param points Numbers, or lists of as many numbers each.
   * @throws `SolveError` if they have no spread in some direction, and so no density.
   */
  constructor(points: readonly number[] | Rows, options: KernelOptions = {}) {
    checkKeys(options, ['weights', 'bandwidth']);
    requireOption(Array.isArray(points) && points.length > 1, 'points', 'a list of two or more', points);
    const rows = points.map((point) => (typeof point === 'number' ? [point] : point));
    checkPoints(rows);
    const { weights = rows.map(() => 1) } = options;
    requireOption(
      weights?.length === rows.length,
      'The number of weights',
      `${rows.length}`,
      weights?.length,
    );
    const shares = sharesOf(weights);
    const { mean, sigma, effectiveCount } = momentsOfPoints(rows, shares);
    [this.dimension, this.mean, this.sigma] = [mean.length, mean, sigma];
    // From the points and not their covariance, which would square a condition number of 1e6 or more.
    this.#root = triangleOf(
      mean.map((centre, k) => rows.map((x, n) => Math.sqrt(shares[n]) * (x[k] - centre))),
    );
    const flat = this.#root.findIndex((row, k) => !(row[k] > FLAT * sigma[k]));
    if (flat >= 0)
      throw new SolveError(
        'invalid-option',
        `The points have no density: coordinate ${flat + 1} has no spread of its own`,
      );
    this.#whitened = rows.map((point) => this.#whiten(point));
    this.bandwidth = options.bandwidth ?? silverman(this.#whitened, shares, effectiveCount);
    requirePositive('bandwidth', this.bandwidth);
    this.#logShares = shares.map(Math.log);
    this.#logScale = this.#root.reduce(
      (sum, row, k) => sum + Math.log(Math.sqrt(2 * Math.PI) * this.bandwidth * row[k]),
      0,
    );
  }

  /** The density at a point, in the inverse of the product of its coordinates' units. */
  density(point: number | readonly number[]): number {
    return Math.exp(this.logDensity(point));
  }

  /** Its natural logarithm, which stays finite far from the points. */
  logDensity(point: number | readonly number[]): number {
    const given = typeof point === 'number' ? [point] : point;
    const isValid = given?.length === this.dimension && given.every(Number.isFinite);
    requireOption(isValid, 'The point', `${this.dimension} finite numbers`, point);
    const at = this.#whiten(given);
    const steepness = 0.5 / this.bandwidth ** 2;
    let [top, sum] = [-Infinity, 0];
    this.#whitened.forEach((centre, n) => {
      let term = this.#logShares[n];
      for (let k = 0; k < at.length; k++) term -= steepness * (at[k] - centre[k]) ** 2;
      if (term > top) [top, sum] = [term, 1 + sum * Math.exp(top - term)];
      else if (term > top - 40) sum += Math.exp(term - top);
    });
    return top + Math.log(sum) - this.#logScale;
  }

  #whiten(point: readonly number[]): number[] {
    const white: number[] = [];
    this.#root.forEach((row, k) => {
      const explained = white.reduce((sum, x, n) => sum + x * this.#root[n][k], 0);
      white.push((point[k] - this.mean[k] - explained) / row[k]);
    });
    return white;
  }
}

/** The best bandwidth for a normal density, narrowed where the quartiles show that long tails inflate the sigma. */
function silverman(whitened: Rows, shares: readonly number[], effectiveCount: number): number {
  const spreads = whitened[0].map((_, k) => {
    const [low, high] = quantilesOfValues(
      whitened.map((point) => point[k]),
      shares,
      [0.25, 0.75],
    );
    return Math.min(1, (high - low) / NORMAL_QUARTILES) || 1;
  });
  const { length } = spreads;
  return (
    Math.sqrt(sumOfSquares(spreads) / length) * (4 / ((length + 2) * effectiveCount)) ** (1 / (length + 4))
  );
}
