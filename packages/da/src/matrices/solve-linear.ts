import { checkLength } from '../checks.js';
import { DomainError } from '../errors.js';
import { invertLinear } from './linear-inverse.js';
import { combine } from './products.js';
import type { Real } from '../scalar/real.js';
import type { Scalar } from '../scalar/scalar.js';
import { checkSquare, lifterFor, type MatrixRows } from './entries.js';

/** Sweeps beyond the one that each degree needs, which win back what the inverse lost to round-off. */
const REFINING_SWEEPS = 2;

/** Solves matrix · x = right in numbers. Read the result with `.value`. */
export function solveLinear(matrix: MatrixRows<never>, right: readonly number[]): Real[];
/** The same for several right sides, one a column. */
export function solveLinear(matrix: MatrixRows<never>, right: MatrixRows<never>): Real[][];
/**
 * Solves matrix · x = right for polynomials or floats, in any units and with at most 200 rows.
 * `right` is a vector, or a matrix with a column for each system: the identity gives the inverse.
 * @throws {@link SingularMapError} if the constant part is singular, since x then has no expansion.
 */
export function solveLinear<T extends Scalar<T>>(matrix: MatrixRows<T>, right: MatrixRows<T>): T[][];
/** Solves matrix · x = right for one vector. */
export function solveLinear<T extends Scalar<T>>(matrix: MatrixRows<T>, right: readonly (T | number)[]): T[];
export function solveLinear<T extends Scalar<T>>(
  matrix: MatrixRows<T>,
  right: MatrixRows<T> | readonly (T | number)[],
): T[] | T[][] {
  checkSquare('solveLinear', matrix);
  checkLength('solveLinear', 'rows on the right side', right, matrix.length);
  const isVector = !Array.isArray(right[0]);
  const sides = Array.from<unknown, unknown>(right, (row) => (isVector ? [row] : row)) as MatrixRows<T>;
  for (const row of sides)
    checkLength('solveLinear', 'entries in each row on the right', row, sides[0].length);
  const lift = lifterFor<T>('solveLinear', [...matrix, ...sides].flat());
  const a = matrix.map((row) => Array.from(row, lift));
  const columns = sides[0].map((_, k) => sides.map((row) => lift(row[k])));
  const constants = a.map((row) => row.map(({ value }) => value));
  const inverse = invertLinear('solveLinear', 'the constant part', constants);

  // Only floats are pivoted on. Each correction by their inverse makes one more degree right.
  const solutions = columns.map((b) => {
    let x = combine(inverse, b);
    for (let sweep = 0; sweep < b[0].order + REFINING_SWEEPS; sweep++) {
      const residual = combine(a, x).map((entry, i) => b[i].sub(entry));
      x = combine(inverse, residual).map((correction, i) => x[i].add(correction));
    }
    const lost = x.find(({ value }) => !Number.isFinite(value));
    if (lost) throw new DomainError('solveLinear', lost.value, 'the solution overflows');
    return x;
  });
  return isVector ? solutions[0] : a.map((_, i) => solutions.map((x) => x[i]));
}
