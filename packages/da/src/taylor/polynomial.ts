import { DomainError } from '../errors.js';
import type { Monomials } from '../kernels/monomials.js';
import { NO_TICKET } from '../kernels/workspace.js';

/** Coefficients in the layout of `Monomials`. Never changed once they belong to a polynomial. */
export type Coefficients = readonly number[];

/** A set of variables, one bit each. Those from 30 on share the last bit. */
export type VariableMask = number;

export const MASK_BITS = 30;

export const maskOf = (variable: number): VariableMask => 1 << Math.min(variable, MASK_BITS);

/** The data behind a `Taylor`: finite coefficients, and what is known of where they are zero. */
export class Polynomial {
  readonly coefficients: Coefficients;
  /** No variable outside this set occurs. */
  readonly mask: VariableMask;
  /** If the terms are few: rising indices, outside which every coefficient is zero. */
  readonly support: readonly number[] | undefined;
  /** Where the workspace may still hold a copy. */
  ticket: number;

  constructor(
    coefficients: Coefficients,
    mask: VariableMask,
    support?: readonly number[],
    ticket = NO_TICKET,
  ) {
    this.coefficients = coefficients;
    this.mask = mask;
    this.support = support;
    this.ticket = ticket;
  }
}

/** The most terms that are worth listing. In a small algebra no list pays for itself. */
export const sparseLimit = (size: number): number => (size < 64 ? 0 : size >> 3);

/** Finds the variables in use and the terms, looking only at `candidates` if they are given. */
export function inspect(
  monomials: Monomials,
  coefficients: Coefficients,
  candidates?: readonly number[],
): Polynomial {
  const { size, parent, last, variables } = monomials;
  const limit = sparseLimit(size);
  const everyVariable = 2 * maskOf(variables - 1) - 1;
  // Most results are dense, and their first terms show it.
  const leading = Math.max(limit, variables) + 1;
  let nonZero = 1;
  while (nonZero <= leading && nonZero < size && coefficients[nonZero] !== 0) nonZero++;
  if (nonZero > leading) return new Polynomial(coefficients, everyVariable);

  const support: number[] = [];
  let mask = 0;
  for (let k = 0, end = candidates?.length ?? size; k < end; k++) {
    const index = candidates ? candidates[k] : k;
    if (coefficients[index] === 0) continue;
    if (support.length <= limit) support.push(index);
    else if (mask === everyVariable) break;
    for (let m = index; m > 0 && mask !== everyVariable; m = parent[m]) mask |= maskOf(last[m]);
  }
  return new Polynomial(coefficients, mask, limit > 0 && support.length <= limit ? support : undefined);
}

/** Refuses coefficients that are not all finite. Their `sum`, where a loop had it for free, spares a pass. */
export function checkCoefficients(operation: string, coefficients: Coefficients, sum = NaN): void {
  if (sum - sum === 0) return;
  for (let i = 0; i < coefficients.length; i++) {
    const value = coefficients[i];
    if (value - value !== 0) throw new DomainError(operation, value, `a coefficient overflows to ${value}`);
  }
}
