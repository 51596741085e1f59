import { CholeskyDecomposition, Matrix, solve } from 'ml-matrix';
import seedrandom from 'seedrandom';
import type { Rows } from './matrices.js';

const HALTON_BASES = [2, 3, 5, 7, 11, 13];
const tables = new Map<number, Rows>();

/** A source of six independent standard-normal variables. */
export function seededNormals(seed: number): () => number[] {
  const random = seedrandom(String(seed));
  return () => boxMuller(HALTON_BASES.map(() => 1 - random()));
}

/** Evenly spread points of the six-dimensional standard normal, whose mean and covariance are exact. */
export function evenNormals(count: number): Rows {
  const points = tables.get(count) ?? whitenedHalton(count);
  tables.set(count, points);
  return points;
}

function whitenedHalton(count: number): Rows {
  const half = Array.from({ length: count / 2 }, (_, n) =>
    boxMuller(HALTON_BASES.map((base) => radicalInverse(n + 1, base))),
  );
  const points = new Matrix(half);
  const root = new CholeskyDecomposition(points.transpose().mmul(points).div(half.length));
  const whitened = solve(root.lowerTriangularMatrix, points.transpose()).transpose().to2DArray();
  return whitened.flatMap((point) => [point, point.map((x) => -x)]);
}

export function boxMuller(uniform: number[]): number[] {
  return [0, 2, 4].flatMap((pair) => {
    const radius = Math.sqrt(-2 * Math.log(uniform[pair]));
    const angle = 2 * Math.PI * uniform[pair + 1];
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
}

export function radicalInverse(index: number, base: number): number {
  let sum = 0;
  for (let weight = 1 / base; index > 0; index = Math.floor(index / base), weight /= base) {
    sum += weight * (index % base);
  }
  return sum;
}
