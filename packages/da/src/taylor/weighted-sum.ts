import { checkFinite, checkLength, expected } from '../checks.js';
import { Real } from '../scalar/real.js';
import type { Scalar } from '../scalar/scalar.js';
import { combineInto } from './linear.js';
import { checkMember, Taylor } from './taylor.js';

const NAME = 'weightedSum';

/** offset + Σ weightₖ·valueₖ. It makes no intermediate results, so it is quicker than `mul` and `add`. */
export function weightedSum<T extends Scalar<T>>(
  values: readonly T[],
  weights: readonly number[],
  offset = 0,
): T {
  const first: unknown = values?.[0];
  if (first === undefined) throw expected(NAME, 'one or more values', values);
  checkLength(NAME, 'weights', weights, values.length);
  if (first instanceof Real) {
    let sum = offset;
    for (let k = 0; k < values.length; k++) sum += weights[k] * values[k].value;
    return values[0].constant(sum);
  }
  if (!(first instanceof Taylor))
    return values.reduce((sum, value, k) => sum.add(value.mul(weights[k])), values[0].constant(offset));
  const { algebra } = first;
  const { arithmetic } = algebra;
  const sum = arithmetic.space.zeros();
  sum[0] = checkFinite(NAME, offset);
  for (let k = 0; k < values.length; k++)
    combineInto(1, sum, checkFinite(NAME, weights[k]), checkMember(NAME, algebra, values[k]).coefficients);
  return new Taylor(algebra, arithmetic.adopt(NAME, sum)) as unknown as T;
}
