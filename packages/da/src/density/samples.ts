import { checkInteger, checkLength } from '../checks.js';
import { ArgumentError } from '../errors.js';
import { countPoints } from '../maps/evaluate-many.js';
import type { MapMoments } from '../moments/moments.js';
import { dot } from '../matrices/products.js';
import { histogramOf, marginalOf, type BinOptions, type Histogram2d, type Marginal } from './histogram.js';

/** Equally weighted draws. In each array the points lie one after another. */
export interface SampleData {
  /** The numbers in one point. */
  readonly dimension: number;
  /** The inputs that were drawn. */
  readonly inputs: Float64Array;
  /** What they map to. */
  readonly outputs: Float64Array;
  /** The natural logarithm of the mapped density at each. */
  readonly logDensities: Float64Array;
  /** How many more inputs were drawn, and left out because the function has no value there. */
  readonly lost: number;
}

/** Draws from a mapped density, and their statistics. */
export class Samples implements SampleData {
  readonly dimension: number;
  readonly inputs: Float64Array;
  readonly outputs: Float64Array;
  readonly logDensities: Float64Array;
  readonly lost: number;
  /** The number of points. */
  readonly count: number;

  constructor({ dimension, inputs, outputs, logDensities, lost }: SampleData) {
    this.dimension = checkInteger('Samples', 'dimension', dimension, 1);
    this.count = countPoints('Samples', outputs, dimension);
    checkLength('Samples', 'inputs, as many as outputs', inputs, outputs.length);
    checkLength('Samples', 'log densities, one a point', logDensities, this.count);
    this.inputs = inputs;
    this.outputs = outputs;
    this.logDensities = logDensities;
    this.lost = checkInteger('Samples', 'lost', lost, 0);
  }

  /** The inputs of one point. */
  input(index: number): number[] {
    return this.#row('input', this.inputs, index);
  }

  /** The outputs of one point. */
  output(index: number): number[] {
    return this.#row('output', this.outputs, index);
  }

  /** One output of every point. */
  column(output: number): Float64Array {
    const { count, dimension, outputs } = this;
    checkInteger('column', 'the output', output, 0, dimension - 1);
    const values = new Float64Array(count);
    for (let n = 0; n < count; n++) values[n] = outputs[n * dimension + output];
    return values;
  }

  /** The sample mean, covariance (over count − 1), skewness and kurtosis of the outputs. */
  moments(): MapMoments {
    const { count, dimension } = this;
    if (count < 2) throw new ArgumentError('moments', count, `they need 2 samples or more, not ${count}`);
    const columns = Array.from({ length: dimension }, (_, i) => this.column(i));
    // Summing offsets from the first keeps the digits of a narrow spread about a large value.
    const mean = columns.map((xs) => xs[0] + xs.reduce((sum, x) => sum + (x - xs[0]), 0) / count);
    const offsets = columns.map((xs, i) => xs.map((x) => x - mean[i]));
    const covariance = offsets.map((xs) => offsets.map((ys) => dot(xs, ys) / (count - 1)));
    const standardised = (power: number): number[] =>
      offsets.map((xs) => {
        const sigma = Math.sqrt(dot(xs, xs) / count);
        return sigma && xs.reduce((sum, x) => sum + (x / sigma) ** power, 0) / count;
      });
    return { mean, covariance, skewness: () => standardised(3), kurtosis: () => standardised(4) };
  }

  /** The histogram of one output. */
  marginal(output: number, options: BinOptions = {}): Marginal {
    return marginalOf(this.column(output), this.count + this.lost, options);
  }

  /** The histogram of two outputs, x and y. */
  histogram2d(x: number, y: number, xBins: BinOptions = {}, yBins: BinOptions = {}): Histogram2d {
    return histogramOf([this.column(x), this.column(y)], this.count + this.lost, [xBins, yBins]);
  }

  #row(operation: string, points: Float64Array, index: number): number[] {
    checkInteger(operation, 'the index', index, 0, this.count - 1);
    return Array.from(points.subarray(index * this.dimension, (index + 1) * this.dimension));
  }
}
