/** The inverse of a matrix of floats, whatever units its rows and columns are in. */
import { LuDecomposition, Matrix } from 'ml-matrix';
import { SingularMapError } from '../errors.js';

type Rows = readonly (readonly number[])[];

/** Past this condition number fewer than two digits of the inverse are right. */
const MAX_CONDITION = 1e14;
const MAX_SWEEPS = 64;

/** Powers of two for the rows and the columns that bring the largest entry of each near 1. */
function equilibrate(matrix: Rows): { scaled: number[][]; rows: number[]; columns: number[] } {
  const scaled = matrix.map((row) => row.slice());
  const [rows, columns] = [matrix.map(() => 1), matrix.map(() => 1)];
  const step = (largest: number): number =>
    largest === 0 || (largest > 1 / 16 && largest < 16) ? 1 : 2 ** -Math.round(Math.log2(largest) / 2);
  for (let sweep = 0, changed = true; changed && sweep < MAX_SWEEPS; sweep++) {
    changed = false;
    for (let k = 0; k < scaled.length; k++) {
      const rowStep = step(scaled[k].reduce((largest, entry) => Math.max(largest, Math.abs(entry)), 0));
      for (let j = 0; j < scaled.length; j++) scaled[k][j] *= rowStep;
      const columnStep = step(scaled.reduce((largest, row) => Math.max(largest, Math.abs(row[k])), 0));
      for (const row of scaled) row[k] *= columnStep;
      rows[k] *= rowStep;
      columns[k] *= columnStep;
      changed ||= rowStep !== 1 || columnStep !== 1;
    }
  }
  return { scaled, rows, columns };
}

const timesMagnitudes = (matrix: Rows, vector: readonly number[]): number[] =>
  matrix.map((row) => row.reduce((sum, entry, j) => sum + Math.abs(entry) * vector[j], 0));

/**
 * The condition number in the best units is the spectral radius of |A⁻¹|·|A|. Each step of the power method
 * bounds it from above, and we stop at the first bound that is low enough.
 */
function conditionInBestUnits(matrix: Rows, inverse: Rows): number {
  let vector = matrix.map(() => 1);
  let bound = Infinity;
  for (let sweep = 0; sweep < MAX_SWEEPS && !(bound < MAX_CONDITION); sweep++) {
    const next = timesMagnitudes(inverse, timesMagnitudes(matrix, vector));
    bound = Math.max(...next.map((entry, i) => entry / vector[i]));
    const largest = Math.max(...next);
    vector = next.map((entry) => entry / largest);
  }
  return Number.isNaN(bound) ? Infinity : bound;
}

/** `subject` names the matrix in the error, such as "the linear part". */
export function invertLinear(operation: string, subject: string, matrix: Rows): number[][] {
  const { scaled, rows, columns } = equilibrate(matrix);
  const lu = new LuDecomposition(scaled);
  const inverse = lu.isSingular() ? undefined : lu.solve(Matrix.eye(scaled.length)).to2DArray();
  const condition = inverse ? conditionInBestUnits(scaled, inverse) : Infinity;
  if (!inverse || condition >= MAX_CONDITION) {
    const problem = `${subject} is singular: its condition number is ${condition.toPrecision(2)} in the best units`;
    throw new SingularMapError(operation, condition, problem);
  }
  return inverse.map((row, i) => row.map((entry, j) => columns[i] * entry * rows[j]));
}
