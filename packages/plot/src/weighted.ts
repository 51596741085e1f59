// Summaries of weighted samples. `shares` are weights that add up to 1.

import { bisectLeft, cumsum, range, sum } from 'd3-array';
import { contours } from 'd3-contour';
import type { Point } from './figure.js';
import type { Domain } from './ticks.js';

// Contours are traced on a square of this many nodes a side, which reaches this many sigmas from the mean.
const NODES = 61;
const REACH = 5;
const STEP = (2 * REACH) / (NODES - 1);
// The least sigma across a ridge, as a share of that along it.
const THINNEST = 1e-9;

/** How many equally weighted samples would be as good. */
export function effectiveCount(shares: readonly number[]): number {
  return 1 / sum(shares, (share) => share * share);
}

/** The index of the value that each share of the weight reaches, counting from the least. */
export function ranksAt(values: readonly number[], shares: readonly number[], wanted: number[]): number[] {
  const order = range(values.length)
    .filter((n) => shares[n] > 0)
    .sort((a, b) => values[a] - values[b]);
  const totals = cumsum(order, (n) => shares[n]);
  return wanted.map((share) => order[bisectLeft(totals, share, 0, order.length - 1)]);
}

/** The outline of a histogram over the domain, as a density. */
export function stepsOf(
  values: readonly number[],
  shares: readonly number[],
  [low, high]: Domain,
  bins: number,
): Point[] {
  const width = (high - low) / bins;
  const heights = new Array<number>(bins).fill(0);
  values.forEach((value, n) => {
    if (value >= low && value <= high)
      heights[Math.min(bins - 1, Math.floor((value - low) / width))] += shares[n] / width;
  });
  return heights.flatMap((height, n) => [n, n + 1].map((edge): Point => [low + edge * width, height]));
}

/**
 * For each level, the rings round the densest region that holds that share of the weight. The points are whitened
 * before they are smoothed, so a thin ridge stays thin.
 */
export function regionsOf(
  points: readonly Point[],
  shares: readonly number[],
  levels: readonly number[],
): Point[][][] {
  const { whitened, restore } = whiten(points, shares);
  const bandwidth = Math.max(STEP, effectiveCount(shares) ** (-1 / 6));
  // Smoothing adds its variance to the points' own, and this takes it off again.
  const shrink = 1 / Math.hypot(1, bandwidth);
  const masses = smoothed(whitened, shares, bandwidth, shrink);
  const downwards = masses.toSorted((a, b) => b - a);
  const totals = cumsum(downwards);
  const tracer = contours().size([NODES, NODES]);
  // d3 puts a node at the middle of its cell.
  const place = (node: number): number => (node - 0.5) * STEP - REACH;
  return levels.map((level) => {
    const least = downwards[bisectLeft(totals, level, 0, totals.length - 1)];
    const rings = tracer.contour(masses, Math.max(least, 1e-6 * downwards[0])).coordinates.flat();
    return rings.map((ring) => ring.map(([u, v]) => restore(place(u), place(v))));
  });
}

/** The points in coordinates of zero mean and unit covariance, and the way back. */
function whiten(
  points: readonly Point[],
  shares: readonly number[],
): { whitened: Point[]; restore(u: number, v: number): Point } {
  const meanOf = (values: number[]): number => sum(values, (value, n) => value * shares[n]);
  const standardise = (values: number[], floor = 0): { mean: number; sigma: number; scores: number[] } => {
    const mean = values[0] + meanOf(values.map((value) => value - values[0]));
    const sigma = Math.max(floor, Math.sqrt(meanOf(values.map((value) => (value - mean) ** 2))));
    return { mean, sigma, scores: values.map((value) => (sigma > 0 ? (value - mean) / sigma : 0)) };
  };
  const [x, y] = [0, 1].map((axis) => standardise(points.map((point) => point[axis])));
  const correlation = meanOf(x.scores.map((score, n) => score * y.scores[n]));
  const across = standardise(
    y.scores.map((score, n) => score - correlation * x.scores[n]),
    THINNEST,
  );
  return {
    whitened: x.scores.map((score, n) => [score, across.scores[n]]),
    restore: (u, v) => [x.mean + x.sigma * u, y.mean + y.sigma * (correlation * u + across.sigma * v)],
  };
}

/** The weight at each node, by rows, under a Gaussian kernel. */
function smoothed(
  points: readonly Point[],
  shares: readonly number[],
  bandwidth: number,
  shrink: number,
): number[] {
  const sigma = (shrink * bandwidth) / STEP;
  const kernelAt = (value: number): [node: number, weight: number][] => {
    const centre = (shrink * value + REACH) / STEP;
    const nodes = range(Math.max(0, Math.ceil(centre - 4 * sigma)), Math.min(NODES, centre + 4 * sigma));
    return nodes.map((node) => [
      node,
      Math.exp(-0.5 * ((node - centre) / sigma) ** 2) / (sigma * Math.sqrt(2 * Math.PI)),
    ]);
  };
  const masses = new Array<number>(NODES * NODES).fill(0);
  points.forEach(([u, v], n) => {
    const columns = kernelAt(u);
    for (const [row, up] of kernelAt(v))
      for (const [column, along] of columns) masses[row * NODES + column] += shares[n] * up * along;
  });
  return masses;
}
