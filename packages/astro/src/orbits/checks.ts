import { DomainError, type Scalar } from '@iod/da';
import { OrbitError } from '../errors.js';

/**
 * The error for a value outside a formula's domain. Polynomials get the algebra's own,
 * so that domain splitting fails one patch and goes on.
 */
export function outOfDomain<T extends Scalar<T>>(culprit: T, operation: string, expected: string): Error {
  const problem = `needs ${expected}, not ${culprit.value}`;
  if (culprit.order > 0) return new DomainError(operation, culprit.value, problem);
  return new OrbitError(`${operation} ${problem}`);
}

export function checkPositive<T extends Scalar<T>>(quantity: T, operation: string, name: string): T {
  if (quantity.value > 0 && quantity.value < Infinity) return quantity;
  throw outOfDomain(quantity, operation, `a positive, finite ${name}`);
}

export function checkMu(mu: number): void {
  if (!(mu > 0 && mu < Infinity))
    throw new OrbitError(`The gravitational parameter must be positive and finite, not ${mu}`);
}
