import { weightedSum, type Scalar } from '@iod/da';
import { Matrix, SingularValueDecomposition } from 'ml-matrix';

/** A matrix, by rows. */
export type Rows = readonly (readonly number[])[];

/** The 6×6 identity. */
export const AXES: Rows = Matrix.eye(6).to2DArray();

// A singular value below this share of the largest is round-off.
const ROUND_OFF = 1e-15;

export function matrixOf(rows: Rows): Matrix {
  return new Matrix(rows as number[][]);
}

export function times(rows: Rows, vector: readonly number[]): number[] {
  return rows.map((row) => inner(row, vector));
}

/** rows · vector + offset. */
export function affine<T extends Scalar<T>>(
  rows: Rows,
  vector: readonly T[],
  offset: readonly number[],
): T[] {
  return rows.map((row, n) => weightedSum(vector, row, offset[n]));
}

export function difference(a: readonly number[], b: readonly number[]): number[] {
  return a.map((value, n) => value - b[n]);
}

/** The dot product, over the length of the first. */
export function inner(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let n = 0; n < a.length; n++) sum += a[n] * b[n];
  return sum;
}

export function sumOfSquares(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value * value, 0);
}

export function decompose(matrix: Matrix): SingularValueDecomposition {
  return new SingularValueDecomposition(matrix, { autoTranspose: true });
}

/** The inverse of a square matrix in any units. Where it is singular the result is huge, but finite. */
export function inverseOf(matrix: Matrix): Matrix {
  const sizes = matrix
    .transpose()
    .to2DArray()
    .map((column) => Math.hypot(...column) || 1);
  const { leftSingularVectors, diagonal, rightSingularVectors } = decompose(
    matrix.clone().divRowVector(sizes),
  );
  return rightSingularVectors
    .divRowVector(diagonal.map((value) => Math.max(value, ROUND_OFF * diagonal[0])))
    .mmul(leftSingularVectors.transpose())
    .divColumnVector(sizes);
}

/** The mean of (point − centre)(point − centre)ᵀ. The centre is by default the points' mean. */
export function scatter(points: Rows, centre?: readonly number[]): Matrix {
  const offsets = matrixOf(points);
  offsets.subRowVector(centre ? [...centre] : offsets.mean('column'));
  return offsets.transpose().mmul(offsets).div(points.length);
}
