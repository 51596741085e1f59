import { checkFinite, expected } from '../checks.js';
import type { Algebra } from './algebra.js';
import { checkMember, Taylor } from './taylor.js';

/** Polynomials of one algebra, with numbers as its constants. Unless given, it is that of the first polynomial. */
export function liftAll(
  operation: string,
  values: readonly (Taylor | number)[],
  algebra?: Algebra,
): Taylor[] {
  const isList = Array.isArray(values) && values.length > 0;
  const home = isList && (algebra ?? values.find((value) => value instanceof Taylor)?.algebra);
  if (!home) throw expected(operation, 'an array of one or more Taylor', values);
  const lifted: Taylor[] = [];
  for (const value of values)
    lifted.push(
      typeof value === 'number'
        ? home.constant(checkFinite(operation, value))
        : checkMember(operation, home, value),
    );
  return lifted;
}
