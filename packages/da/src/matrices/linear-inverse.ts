/** The inverse of a matrix of floats, whatever units its rows and columns are in. */
import { LuDecomposition, Matrix } from 'ml-matrix';
import { SingularMapError } from '../errors.js';
import { balance, powersOfTwo } from './balance.js';
import type { Rows } from './products.js';

/** Past this condition number fewer than two digits of the inverse are right. */
const MAX_CONDITION = 1e14;
const MAX_SWEEPS = 64;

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
  const singular = (condition: number): SingularMapError => {
    const problem = `${subject} is singular: its condition number is ${condition.toPrecision(2)} in the best units`;
    return new SingularMapError(operation, condition, problem);
  };
  const units = balance(matrix.map((row) => row.map(Math.abs)));
  if (!units) throw singular(Infinity);
  const scale = (entry: number, i: number, j: number): number =>
    powersOfTwo(units.rows[i] + units.columns[j]).reduce((product, factor) => product * factor, entry);
  const balanced = matrix.map((row, i) => row.map((entry, j) => scale(entry, i, j)));
  const lu = new LuDecomposition(balanced);
  if (lu.isSingular()) throw singular(Infinity);
  const inverse = lu.solve(Matrix.eye(balanced.length)).to2DArray();
  const condition = conditionInBestUnits(balanced, inverse);
  if (condition >= MAX_CONDITION) throw singular(condition);
  return inverse.map((row, j) => row.map((entry, i) => scale(entry, i, j)));
}
