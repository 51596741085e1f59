import type { Scalar } from '../scalar/scalar.js';
import type { MatrixRows } from './entries.js';

export type Rows = readonly (readonly number[])[];

/** The dot product over the length of `a`. */
export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let m = 0; m < a.length; m++) sum += a[m] * b[m];
  return sum;
}

/** rows · vector. */
export function times(rows: Rows, vector: ArrayLike<number>): number[] {
  return rows.map((row) => {
    let sum = 0;
    for (let k = 0; k < row.length; k++) sum += row[k] * vector[k];
    return sum;
  });
}

/** rows · vector, for polynomials or floats. */
export function combine<T extends Scalar<T>>(rows: MatrixRows<NoInfer<T>>, vector: readonly T[]): T[] {
  return rows.map((row) => vector.map((x, k) => x.mul(row[k])).reduce((sum, term) => sum.add(term)));
}
