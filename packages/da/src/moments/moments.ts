import { checkFinite, checkKeys, checkLength, expected, oneEach } from '../checks.js';
import { DomainError } from '../errors.js';
import type { Taylor } from '../taylor/taylor.js';
import { dot } from '../matrices/products.js';
import { RECURRENCES, toOrthonormal, type InputDistribution } from './orthonormal.js';
import { thirdAndFourth } from './shape.js';

/** How the inputs δ are spread: one kind for all, or one each. They are independent, with mean 0. */
export type InputDistributions = InputDistribution | readonly InputDistribution[];

/** How wide the inputs are. */
export interface MomentOptions {
  /**
   * The standard deviation of a Gaussian δ, or the half-width of a uniform one: one number for all, or one each.
   * 1 by default. If δ = ±1 stands for ±3σ, give 1/3.
   */
  readonly scale?: number | readonly number[];
}

/**
 * The moments of one polynomial, in its own unit. They are exact: no power of it is truncated.
 *
 * Skewness and kurtosis are worked out when first asked for. They throw a `DomainError` for a constant, and an
 * `AlgebraSizeError` if the variables and degree in use allow over 20,000 terms, or over 2²⁰ in the square.
 */
export interface Moments {
  /** In the polynomial's unit. */
  readonly mean: number;
  /** In the square of that unit. */
  readonly variance: number;
  /** The third central moment ÷ σ³. */
  skewness(): number;
  /** The fourth central moment ÷ σ⁴. It is not the excess: a Gaussian has 3. */
  kurtosis(): number;
}

/** The moments of a map's outputs. See {@link Moments} for their meaning and limits. */
export interface MapMoments {
  /** Of each output, in its own unit. */
  readonly mean: number[];
  /** Of each pair of outputs, about the mean. */
  readonly covariance: number[][];
  /** The skewness of each output. */
  skewness(): number[];
  /** The kurtosis of each output. It is not the excess: a Gaussian has 3. */
  kurtosis(): number[];
}

function readInputs(inputs: InputDistributions, variables: number): InputDistribution[] {
  if (Array.isArray(inputs)) checkLength('moments', 'distributions, one a variable', inputs, variables);
  const kinds = Array.isArray(inputs) ? Array.from(inputs) : new Array(variables).fill(inputs);
  for (const kind of kinds) {
    if (!Object.hasOwn(RECURRENCES, kind)) throw expected('moments', "'gaussian' or 'uniform'", kind);
  }
  return kinds;
}

function readScales(options: MomentOptions, variables: number): readonly number[] {
  checkKeys('moments', 'the options', options, ['scale']);
  const scales = oneEach('moments', 'scale', options.scale ?? 1, variables);
  for (const scale of scales) {
    if (checkFinite('moments', scale) < 0) throw expected('moments', 'a scale of 0 or more', scale);
  }
  return scales;
}

function refuseOverflow(operation: string, moment: number): number {
  if (Number.isFinite(moment)) return moment;
  throw new DomainError(operation, moment, 'a moment overflows');
}

export function mapMoments(
  outputs: readonly Taylor[],
  inputs: InputDistributions,
  options: MomentOptions = {},
): MapMoments {
  const { monomials, variables, size } = outputs[0].algebra;
  const distributions = readInputs(inputs, variables);
  const weights = monomials.valuesAt(readScales(options, variables), new Float64Array(size));
  // The constant part is kept out of every sum, so a large one costs no digits.
  const varyingPart = ({ coefficients }: Taylor): Float64Array =>
    weights.map((weight, m) => (m === 0 || coefficients[m] === 0 ? 0 : weight * coefficients[m]));
  const expansions = outputs.map((output) => toOrthonormal(monomials, varyingPart(output), distributions));
  const shifts = expansions.map(([shift]) => shift);
  const deviations = expansions.map((expansion) => expansion.subarray(1));

  const shapeOf = (operation: string, i: number): [skewness: number, kurtosis: number] => {
    // Not from the variance, which may underflow.
    const sigma = deviations[i].reduce((length, entry) => Math.hypot(length, entry), 0);
    if (sigma === 0) throw new DomainError(operation, i, `output ${i} does not vary, so it has none`);
    const standardised = varyingPart(outputs[i]).map((entry, m) => (m === 0 ? -shifts[i] : entry) / sigma);
    return thirdAndFourth(operation, monomials, standardised, distributions);
  };
  let shapes: [number, number][] | undefined;
  const higher = (operation: string, which: number): number[] =>
    (shapes ??= outputs.map((_, i) => shapeOf(operation, i))).map((shape) =>
      refuseOverflow(operation, shape[which]),
    );
  return {
    mean: outputs.map(({ value }, i) => refuseOverflow('moments', value + shifts[i])),
    covariance: deviations.map((a) => deviations.map((b) => refuseOverflow('moments', dot(a, b)))),
    skewness: () => higher('skewness', 0),
    kurtosis: () => higher('kurtosis', 1),
  };
}

export function polynomialMoments(
  polynomial: Taylor,
  inputs: InputDistributions,
  options?: MomentOptions,
): Moments {
  const { mean, covariance, skewness, kurtosis } = mapMoments([polynomial], inputs, options);
  return {
    mean: mean[0],
    variance: covariance[0][0],
    skewness: () => skewness()[0],
    kurtosis: () => kurtosis()[0],
  };
}
