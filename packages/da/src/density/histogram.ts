import { checkInteger, checkKeys, checkPoint } from '../checks.js';
import { ArgumentError } from '../errors.js';

/** How to bin one output. */
export interface BinOptions {
  /** From 1 to 2,000, of equal width. 50 by default. */
  readonly bins?: number;
  /** By default from the lowest sample to the highest. Samples beyond it are in no bin. */
  readonly range?: readonly [low: number, high: number];
}

/** The distribution of one output. A bin holds its low edge, and the last holds both. */
export interface Marginal {
  /** One more than there are bins. */
  readonly edges: number[];
  /** How many draws fall in each bin. */
  readonly counts: number[];
  /** Each bin's share of all the draws, over its width. */
  readonly densities: number[];
}

/** The joint distribution of two outputs. `counts[i][j]` is for bin i of x and bin j of y. */
export interface Histogram2d {
  /** The ends of the bins of x, in its own unit: one more than the bins. */
  readonly xEdges: number[];
  /** The same for y. */
  readonly yEdges: number[];
  /** How many draws fall in each pair of bins. */
  readonly counts: number[][];
  /** Each bin's share of all the draws, over its area. */
  readonly densities: number[][];
}

interface Axis {
  readonly bins: number;
  readonly width: number;
  readonly edges: number[];
  /** −1 for a value in no bin. */
  binOf(value: number): number;
}

const MAX_BINS = 2000;

function rangeOf(values: Float64Array): [number, number] {
  if (values.length === 0) return [0, 1];
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  const padding = low < high ? 0 : Math.abs(low) / 2 || 0.5;
  return [low - padding, high + padding];
}

function axisOf(operation: string, values: Float64Array, options: BinOptions): Axis {
  checkKeys(operation, 'the options', options, ['bins', 'range']);
  const { bins = 50, range = rangeOf(values) } = options;
  checkInteger(operation, 'bins', bins, 1, MAX_BINS);
  checkPoint(operation, range, 2);
  const [low, high] = range;
  if (!(high > low)) throw new ArgumentError(operation, range, `the range from ${low} to ${high} is empty`);
  const width = (high - low) / bins;
  return {
    bins,
    width,
    edges: Array.from({ length: bins + 1 }, (_, n) => (n === bins ? high : low + n * width)),
    binOf: (x) => (x < low || x > high ? -1 : Math.min(bins - 1, Math.floor((x - low) / width))),
  };
}

export function marginalOf(values: Float64Array, draws: number, options: BinOptions): Marginal {
  const { bins, width, edges, binOf } = axisOf('marginal', values, options);
  const counts = new Array<number>(bins).fill(0);
  for (const value of values) {
    const bin = binOf(value);
    if (bin >= 0) counts[bin]++;
  }
  return { edges, counts, densities: counts.map((count) => count && count / draws / width) };
}

export function histogramOf(
  [xs, ys]: readonly Float64Array[],
  draws: number,
  options: readonly BinOptions[],
): Histogram2d {
  const [x, y] = [xs, ys].map((values, n) => axisOf('histogram2d', values, options[n]));
  const counts = Array.from({ length: x.bins }, () => new Array<number>(y.bins).fill(0));
  xs.forEach((value, n) => {
    const [i, j] = [x.binOf(value), y.binOf(ys[n])];
    if (i >= 0 && j >= 0) counts[i][j]++;
  });
  const densities = counts.map((row) => row.map((count) => count && count / draws / x.width / y.width));
  return { xEdges: x.edges, yEdges: y.edges, counts, densities };
}
