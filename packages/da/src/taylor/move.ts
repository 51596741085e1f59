import { checkInteger, checkLength } from '../checks.js';
import { ArgumentError } from '../errors.js';
import type { Monomials } from '../kernels/monomials.js';
import type { Coefficients } from './polynomial.js';
import { embedding } from './sparse.js';

/** Adds a polynomial to `out` in another layout. Variable v becomes `variables[v]`; `null` gives it no place. */
export function moveCoefficients(
  from: Monomials,
  coefficients: Coefficients,
  to: Monomials,
  out: number[],
  variables: readonly (number | null)[] = Array.from({ length: from.variables }, (_, v) =>
    v < to.variables ? v : null,
  ),
): void {
  checkLength('moveTo', 'places, one a variable', variables, from.variables);
  const targets = Array.from(variables, (v) =>
    v === null ? -1 : checkInteger('moveTo', 'a variable', v, 0, to.variables - 1),
  );
  embedding(from, to, targets).forEach((index, m) => {
    if (coefficients[m] === 0) return;
    if (index >= 0) return void (out[index] += coefficients[m]);
    const lost = from.exponentsOf(m).findIndex((exponent, v) => exponent > 0 && targets[v] < 0);
    throw new ArgumentError(
      'moveTo',
      lost,
      `variable ${lost} is in use and has no place in the other algebra`,
    );
  });
}
