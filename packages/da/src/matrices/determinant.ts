import { AlgebraSizeError, DomainError } from '../errors.js';
import type { Real } from '../scalar/real.js';
import type { Scalar } from '../scalar/scalar.js';
import { balance, powersOfTwo } from './balance.js';
import { checkSquare, degreeSizes, lifterFor, type MatrixRows } from './entries.js';

/** The block of this many smallest pivots is never divided by. It costs n·2ⁿ⁻¹ products. */
const UNDIVIDED_ROWS = 8;
const MAX_UNDIVIDED_ROWS = 14;

const timesPowerOfTwo = <T extends Scalar<T>>(value: T, exponent: number): T =>
  powersOfTwo(exponent).reduce((product, factor) => product.mul(factor), value);

/** Clears the constant parts below the diagonal, with complete pivoting. Returns the sign of the exchanges. */
function triangulateConstants<T extends Scalar<T>>(a: T[][]): number {
  let sign = 1;
  for (let k = 0; k < a.length; k++) {
    let [row, column] = [k, k];
    for (let i = k; i < a.length; i++) {
      for (let j = k; j < a.length; j++)
        if (Math.abs(a[i][j].value) > Math.abs(a[row][column].value)) [row, column] = [i, j];
    }
    if (a[row][column].value === 0) break;
    if ((row === k) !== (column === k)) sign = -sign;
    [a[k], a[row]] = [a[row], a[k]];
    for (const entries of a) [entries[k], entries[column]] = [entries[column], entries[k]];
    for (let i = k + 1; i < a.length; i++) {
      // A number, not a polynomial: the reciprocal of a small pivot has huge coefficients that would have to cancel.
      const multiplier = a[i][k].value / a[k][k].value;
      if (multiplier === 0) continue;
      a[i] = a[i].map((entry, j) => entry.sub(a[k][j].mul(multiplier)));
      a[i][k] = a[i][k].sub(a[i][k].value);
    }
  }
  return sign;
}

/** Laplace's expansion, with each minor of the first rows found once. A minor is known by its set of columns. */
function expandByMinors<T extends Scalar<T>>(a: readonly T[][]): T {
  let minors = new Map(a[0].map((entry, j) => [1 << j, entry]));
  for (const row of a.slice(1)) {
    const larger = new Map<number, T>();
    for (const [columns, minor] of minors) {
      for (let j = a.length - 1, isOdd = false; j >= 0; j--) {
        if (columns & (1 << j)) isOdd = !isOdd;
        else {
          const term = minor.mul(row[j]);
          const sum = larger.get(columns | (1 << j)) ?? term.constant(0);
          larger.set(columns | (1 << j), isOdd ? sum.sub(term) : sum.add(term));
        }
      }
    }
    minors = larger;
  }
  return [...minors.values()][0];
}

/** The determinant of a matrix whose constant part is triangular, with its zero pivots last. */
function triangularDeterminant<T extends Scalar<T>>(matrix: T[][]): T {
  let a = matrix;
  let product = a[0][0].constant(1);
  while (a.length > UNDIVIDED_ROWS && a[0][0].value !== 0) {
    const [[pivot, ...top], ...below] = a;
    product = product.mul(pivot);
    a = below.map(([first, ...rest]) => {
      const multiplier = first.div(pivot);
      return rest.map((entry, j) => entry.sub(multiplier.mul(top[j])));
    });
  }
  // A block with no constant part has no term below the degree of its size.
  if (a[0][0].value === 0 && a.length > product.order) return product.constant(0);
  if (a.length > MAX_UNDIVIDED_ROWS) {
    const problem = `the constant part lacks ${a.length} in rank; the limit is ${MAX_UNDIVIDED_ROWS}`;
    throw new AlgebraSizeError('determinant', a.length, problem);
  }
  return product.mul(expandByMinors(a));
}

/** The determinant of a square matrix of numbers. Read it with `.value`. */
export function determinant(matrix: MatrixRows<never>): Real;
/**
 * The determinant of a square matrix of polynomials or floats, in any units. The constant part may be singular.
 * @throws {@link AlgebraSizeError} over 200 rows, or if the rank of the constant part falls short by over 14 and the
 * order is high enough for the determinant to have terms.
 */
export function determinant<T extends Scalar<T>>(matrix: MatrixRows<T>): T;
export function determinant<T extends Scalar<T>>(matrix: MatrixRows<T>): T {
  checkSquare('determinant', matrix);
  const lift = lifterFor<T>('determinant', matrix.flat());
  const entries = matrix.map((row) => Array.from(row, lift));
  const units = balance(
    entries.map((row) => row.map((entry) => Math.min(Math.max(...degreeSizes(entry)), Number.MAX_VALUE))),
  );
  if (!units) return lift(0);
  const { rows, columns } = units;
  const a = entries.map((row, i) => row.map((entry, j) => timesPowerOfTwo(entry, rows[i] + columns[j])));
  const sign = triangulateConstants(a);
  const exponent = [...rows, ...columns].reduce((sum, each) => sum - each, 0);
  const result = timesPowerOfTwo(triangularDeterminant(a).mul(sign), exponent);
  if (!Number.isFinite(result.value)) throw new DomainError('determinant', result.value, 'it overflows');
  return result;
}
