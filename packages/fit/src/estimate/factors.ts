import { decompose, sumOfSquares, type Rows } from '@iod/solvers/internal';
import { Matrix, QrDecomposition } from 'ml-matrix';

/**
 * A Jacobian as Σ strengthₖ · imageₖ · axisₖᵀ, in unknowns divided by their units: its singular value decomposition,
 * through QR. The strongest comes first.
 */
export interface Factors {
  /** Orthonormal, each as long as the residuals. */
  readonly images: Rows;
  readonly strengths: readonly number[];
  /** Steps in the unknowns, in their own units. Divided by the units they are orthonormal. */
  readonly axes: Rows;
}

// A strength below this share of the greatest is round-off.
const ROUND_OFF = 1e-15;

/** There must be at least as many rows as columns. */
export function factorsOf(columns: Rows, units: readonly number[]): Factors {
  const scaled = new Matrix(columns[0].length, columns.length);
  columns.forEach((column, k) => column.forEach((value, row) => scaled.set(row, k, value * units[k])));
  const qr = new QrDecomposition(scaled);
  const { leftSingularVectors, diagonal, rightSingularVectors } = decompose(qr.upperTriangularMatrix);
  const floor = ROUND_OFF * Math.sqrt(sumOfSquares(diagonal)) || Number.MIN_VALUE;
  return {
    images: qr.orthogonalMatrix.mmul(leftSingularVectors).transpose().to2DArray(),
    strengths: diagonal.map((strength) => Math.max(strength, floor)),
    axes: rightSingularVectors
      .transpose()
      .mulRowVector([...units])
      .to2DArray(),
  };
}

/** Σ weightₖ · vectorₖ. */
export function combination(vectors: Rows, weights: readonly number[]): number[] {
  const sum = vectors[0].map(() => 0);
  vectors.forEach((vector, k) => vector.forEach((value, n) => (sum[n] += weights[k] * value)));
  return sum;
}

/** What one sigma along each axis adds to the unknowns. The covariance is the sum of their outer products. */
export function sigmaAxes({ axes, strengths }: Factors): number[][] {
  return axes.map((axis, k) => axis.map((value) => value / strengths[k]));
}

/** Σ vector·vectorᵀ. */
export function outerSum(vectors: Rows): number[][] {
  return vectors[0].map((_, i) =>
    vectors[0].map((_, j) => vectors.reduce((sum, vector) => sum + vector[i] * vector[j], 0)),
  );
}
