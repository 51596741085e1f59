/** Operations that treat each term on its own. */
import { checkFinite, checkInteger } from '../checks.js';
import { DomainError } from '../errors.js';
import type { Taylor } from './taylor.js';

export function keepDegrees(polynomial: Taylor, highest: number, lowest: number): Taylor {
  const { algebra, coefficients } = polynomial;
  const { start, order } = algebra.monomials;
  const end = start[Math.min(checkInteger('truncate', 'the degree', highest, 0), order) + 1];
  const first =
    start[
      Math.min(
        checkInteger('truncate', 'the lowest degree, which comes second,', lowest, 0, highest),
        order + 1,
      )
    ];
  return algebra.build('truncate', (out) => {
    for (let m = first; m < end; m++) out[m] = coefficients[m];
  });
}

export function lowerExponents(polynomial: Taylor, variable: number, power: number): Taylor {
  const { algebra } = polynomial;
  checkInteger('divideByVariable', 'the variable', variable, 0, algebra.variables - 1);
  checkInteger('divideByVariable', 'the power', power, 0);
  return algebra.fromTerms(
    polynomial.terms().map(([exponents, coefficient]) => {
      if (exponents[variable] >= power)
        return [exponents.with(variable, exponents[variable] - power), coefficient];
      const problem = `the term [${exponents.join(', ')}] has no factor d${variable}^${power}`;
      throw new DomainError('divideByVariable', exponents, problem);
    }),
  );
}

export function multiplyCoefficients(polynomial: Taylor, other: Taylor): Taylor {
  const { algebra, coefficients } = polynomial;
  return algebra.build('multiplyTerms', (out) =>
    other.coefficients.forEach((factor, m) => (out[m] = coefficients[m] * factor)),
  );
}

export function reduceConstant(polynomial: Taylor, divisor: number): Taylor {
  const { algebra, coefficients } = polynomial;
  if (checkFinite('mod', divisor) === 0) throw new DomainError('mod', divisor, 'the divisor is 0');
  return algebra.build('mod', (out) =>
    coefficients.forEach((coefficient, m) => (out[m] = m === 0 ? coefficient % divisor : coefficient)),
  );
}
