/** Checks vectors and matrices in which numbers may stand beside values of one kind. */
import { checkFinite, checkLength, expected } from '../checks.js';
import { AlgebraSizeError } from '../errors.js';
import { real } from '../scalar/real.js';
import { Scalar } from '../scalar/scalar.js';
import { checkMember, Taylor } from '../taylor/taylor.js';

/** A matrix as its rows. Numbers may stand for constants. */
export type MatrixRows<T> = readonly (readonly (T | number)[])[];

const MAX_ROWS = 200;

/** A function that checks an entry and makes it a value of the kind that `entries` hold: `Real` if none. */
export function lifterFor<T extends Scalar<T>>(
  operation: string,
  entries: readonly (T | number)[],
): (entry: T | number) => T {
  const sample = (entries.find((entry) => entry instanceof Scalar) ?? real(0)) as T;
  return (entry) => {
    if (typeof entry === 'number') return sample.constant(checkFinite(operation, entry));
    if (sample instanceof Taylor) checkMember(operation, sample.algebra, entry);
    else if (entry?.constructor !== sample.constructor)
      throw expected(operation, `a number or a ${sample.constructor.name}`, entry);
    checkFinite(operation, entry.value);
    return entry;
  };
}

export function checkSquare(operation: string, matrix: MatrixRows<unknown>): void {
  if (!Array.isArray(matrix) || matrix.length === 0)
    throw expected(operation, 'an array of one or more rows', matrix);
  if (matrix.length > MAX_ROWS)
    throw new AlgebraSizeError(operation, matrix.length, `${matrix.length} rows; the limit is ${MAX_ROWS}`);
  for (const [i, row] of matrix.entries())
    checkLength(operation, `entries in row ${i} of a square matrix`, row, matrix.length);
}

/** The size of each degree. A float has one. */
export function degreeSizes<T>(value: Scalar<T>): number[] {
  return value instanceof Taylor ? value.norms() : [Math.abs(value.value)];
}
