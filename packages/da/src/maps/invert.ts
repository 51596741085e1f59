import { checkInteger, checkLength } from '../checks.js';
import { ArgumentError } from '../errors.js';
import type { Algebra } from '../taylor/algebra.js';
import { gradientOf } from '../taylor/evaluate.js';
import { Taylor } from '../taylor/taylor.js';
import { Horner } from './compose.js';
import { invertLinear } from '../matrices/linear-inverse.js';

/** What the deviations of the equations are: free, each standing in its unknown's variable, or zero. */
export type Deviations = 'free' | 'zero';

/**
 * Solves f(u, p) − f(0) = deviations for the unknown δ, and returns every δ, the parameters as themselves.
 *
 * With A the linear part in the unknowns, degree d of the solution is −A⁻¹ times degree d of f at the solution
 * so far. So f at the solution is right to round-off in each degree, however badly A is scaled.
 */
export function solveImplicit(
  operation: string,
  algebra: Algebra,
  equations: readonly Taylor[],
  unknowns: readonly number[],
  deviations: Deviations,
): Taylor[] {
  const { arithmetic, monomials, variables, order } = algebra;
  const { space } = arithmetic;
  const { start } = monomials;
  checkLength(operation, 'unknowns, one a component', unknowns, equations.length);
  for (const v of unknowns) checkInteger(operation, 'an unknown', v, 0, variables - 1);
  if (new Set(unknowns).size < unknowns.length)
    throw new ArgumentError(operation, unknowns, 'an unknown is named twice');
  const gradients = equations.map(({ coefficients }) => gradientOf(monomials, coefficients));
  const inverse = invertLinear(
    operation,
    'the linear part',
    gradients.map((row) => Array.from(unknowns, (v) => row[v])),
  );

  return space.withStack(() => {
    const solution = Array.from({ length: variables }, () => space.push());
    const residuals = equations.map(() => space.push());
    const horner = new Horner(space, solution);
    const { heap } = space.kernels;
    solution.forEach((slot, v) => {
      space.fill(slot, 0);
      if (!unknowns.includes(v)) heap[slot + 1 + v] = 1;
    });
    for (let d = 1; d <= order; d++) {
      equations.forEach(({ coefficients }, i) => {
        horner.run(coefficients, residuals[i], d, d);
        if (d === 1 && deviations === 'free') heap[residuals[i] + 1 + unknowns[i]] -= 1;
      });
      const [first, count] = [start[d], start[d + 1] - start[d]];
      for (let k = 0; k < unknowns.length; k++) {
        const out = solution[unknowns[k]] + first;
        for (let i = 0; i < residuals.length; i++)
          space.kernels.combine(count, out, 1, out, -inverse[k][i], residuals[i] + first);
      }
    }
    return solution.map((slot) => new Taylor(algebra, arithmetic.collect(operation, slot)));
  });
}
