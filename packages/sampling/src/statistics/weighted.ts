import { stateToArray, type State } from '@iod/astro';
import type { WeightedOrbit } from '@iod/solvers';
import { requireOption } from '@iod/solvers/internal';

/** The mean and spread of weighted points. */
export interface WeightedMoments {
  /** In the units of the values; for states, km and km/s. */
  readonly mean: number[];
  /** About the mean. */
  readonly covariance: number[][];
  /** The square roots of the covariance's diagonal. */
  readonly sigma: number[];
  /** How many equally weighted points would be as good: (Σw)² / Σw². */
  readonly effectiveCount: number;
}

/** The weights divided by their sum. Throws `SolveError` unless that is positive and none is negative. */
export function sharesOf(weights: readonly number[]): number[] {
  const bad = weights.findIndex((weight) => !(Number.isFinite(weight) && weight >= 0));
  requireOption(bad < 0, `Weight ${bad + 1}`, 'zero or a positive number', weights[bad]);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  requireOption(total > 0 && total < Infinity, 'The sum of the weights', 'a positive number', total);
  return weights.map((weight) => weight / total);
}

export function checkPoints(points: readonly (readonly number[])[]): void {
  const size = points[0]?.length;
  const bad = points.findIndex(
    (point) => !(size > 0 && point?.length === size && point.every(Number.isFinite)),
  );
  requireOption(bad < 0, `Point ${bad + 1}`, 'finite, and as long as the first', points[bad]);
}

export function momentsOfPoints(
  points: readonly (readonly number[])[],
  shares: readonly number[],
): WeightedMoments {
  // Summing offsets from the first keeps the digits of a narrow spread about a large value.
  const mean = points[0].map(
    (first, k) => first + points.reduce((sum, x, n) => sum + shares[n] * (x[k] - first), 0),
  );
  const covariance = mean.map((a, i) =>
    mean.map((b, j) => points.reduce((sum, x, n) => sum + shares[n] * ((x[i] - a) * (x[j] - b)), 0)),
  );
  const effectiveCount = 1 / shares.reduce((sum, share) => sum + share * share, 0);
  return { mean, covariance, sigma: covariance.map((row, n) => Math.sqrt(row[n])), effectiveCount };
}

/** Each value stands at the middle of its weight, and quantiles between values are interpolated. */
export function quantilesOfValues(
  values: readonly number[],
  shares: readonly number[],
  probabilities: readonly number[],
): number[] {
  const order = [...values.keys()].filter((n) => shares[n] > 0).sort((a, b) => values[a] - values[b]);
  let sum = 0;
  const middles = order.map((n) => (sum += shares[n]) - shares[n] / 2);
  return probabilities.map((probability) => {
    const next = middles.findIndex((middle) => middle > probability);
    if (next <= 0) return values[order.at(next) as number];
    const [low, high] = [values[order[next - 1]], values[order[next]]];
    return low + ((high - low) * (probability - middles[next - 1])) / (middles[next] - middles[next - 1]);
  });
}

export function orbitShares(orbits: readonly WeightedOrbit[]): number[] {
  requireOption(
    Array.isArray(orbits) && orbits.length > 0,
    'orbits',
    'a list of one or more { state, weight }',
    orbits,
  );
  return sharesOf(orbits.map((orbit) => orbit?.weight));
}

/** The weighted moments of any function of the state, by default x, y, z, vx, vy, vz. Weights need not add up to 1. */
export function momentsOf(
  orbits: readonly WeightedOrbit[],
  valuesOf: (state: State) => readonly number[] = stateToArray,
): WeightedMoments {
  const shares = orbitShares(orbits);
  const points = orbits.map(({ state }) => valuesOf(state));
  checkPoints(points);
  return momentsOfPoints(points, shares);
}

/** The values of a function of the state below which these shares of the weight lie. */
export function quantilesOf(
  orbits: readonly WeightedOrbit[],
  valueOf: (state: State) => number,
  probabilities: readonly number[],
): number[] {
  const isValid = Array.isArray(probabilities) && probabilities.every((p) => p >= 0 && p <= 1);
  requireOption(isValid, 'probabilities', 'a list of numbers from 0 to 1', probabilities);
  const shares = orbitShares(orbits);
  const values = orbits.map(({ state }) => valueOf(state));
  checkPoints(values.map((value) => [value]));
  return quantilesOfValues(values, shares, probabilities);
}

/** The interval of a function of the state that holds this share of the weight, with equal tails. */
export function intervalOf(
  orbits: readonly WeightedOrbit[],
  valueOf: (state: State) => number,
  confidence = 0.95,
): [low: number, high: number] {
  requireOption(confidence > 0 && confidence < 1, 'confidence', 'above 0 and below 1', confidence);
  const [low, high] = quantilesOf(orbits, valueOf, [(1 - confidence) / 2, (1 + confidence) / 2]);
  return [low, high];
}
