/** Polynomials as lists of terms, and as text. */
import { checkFinite, checkInteger, checkLength, expected } from '../checks.js';
import type { Monomials } from '../kernels/monomials.js';
import type { Coefficients } from './polynomial.js';

/** A term: the exponent of each variable, and the coefficient. */
export type Term = readonly [exponents: readonly number[], coefficient: number];

/** The index of a monomial, or −1 if its degree is above the order. */
export function findMonomial(operation: string, monomials: Monomials, exponents: ArrayLike<number>): number {
  checkLength(operation, 'exponents, one a variable', exponents, monomials.variables);
  let degree = 0;
  for (let v = 0; v < exponents.length; v++)
    degree += checkInteger(operation, 'an exponent', exponents[v], 0);
  return degree > monomials.order ? -1 : monomials.indexOf(exponents);
}

/** Adds terms to `coefficients`. Those above the order are dropped, as in any other operation. */
export function addTerms(monomials: Monomials, coefficients: number[], terms: Iterable<Term>): void {
  if (typeof terms?.[Symbol.iterator] !== 'function') throw expected('fromTerms', 'a list of terms', terms);
  for (const term of terms) {
    checkLength('fromTerms', 'items in a term, [exponents, coefficient]', term, 2);
    const index = findMonomial('fromTerms', monomials, term[0]);
    checkFinite('fromTerms', term[1]);
    if (index >= 0) coefficients[index] += term[1];
  }
}

export function listTerms(monomials: Monomials, coefficients: Coefficients): Term[] {
  const terms: Term[] = [];
  coefficients.forEach(
    (coefficient, m) => coefficient !== 0 && terms.push([monomials.exponentsOf(m), coefficient]),
  );
  return terms;
}

/** Such as `2 - 3*d0*d1^2`, where `d0` is the first variable. */
export function formatTerms(terms: readonly Term[]): string {
  const parts = terms.map(([exponents, coefficient], n) => {
    const factors = exponents.flatMap((power, v) =>
      power === 0 ? [] : [power === 1 ? `d${v}` : `d${v}^${power}`],
    );
    if (Math.abs(coefficient) !== 1 || factors.length === 0) factors.unshift(String(Math.abs(coefficient)));
    const sign = coefficient < 0 ? (n === 0 ? '-' : ' - ') : n === 0 ? '' : ' + ';
    return sign + factors.join('*');
  });
  return parts.join('') || '0';
}
