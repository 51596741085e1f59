import { decompose, matrixOf, type Rows } from '@iod/solvers/internal';

export function transposed(rows: Rows): number[][] {
  return rows[0].map((_, k) => rows.map((row) => row[k]));
}

/**
 * L, for which L Lᵀ is the sum of the sources' outer products. Any rotation of L serves as well, and we take the one
 * whose first variable moves the state most: nearly all the splitting then falls on that one.
 * @param response The derivatives of the state by the sources' coordinates.
 */
export function squareRootOf(sources: Rows, response: Rows, units: readonly number[]): number[][] {
  const { rightSingularVectors, diagonal } = decompose(matrixOf(sources));
  const root = rightSingularVectors.mulRowVector(diagonal);
  const relative = matrixOf(response)
    .mmul(root)
    .divColumnVector([...units]);
  return root.mmul(decompose(relative).rightSingularVectors).to2DArray();
}
