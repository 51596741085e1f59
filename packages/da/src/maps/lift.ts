/** From a root found in floats to its expansion in the parameters of the equation. */
import { checkFinite, checkLength, expected } from '../checks.js';
import { DomainError } from '../errors.js';
import type { Scalar } from '../scalar/scalar.js';
import type { Algebra } from '../taylor/algebra.js';
import { checkMember, type Taylor } from '../taylor/taylor.js';
import { invertLinear } from '../matrices/linear-inverse.js';

/** A last correction this small, against the solution, shows that the expansion has settled. */
const SETTLED = 1e-8;
/** Steps beyond the order, which polish a root or a Jacobian that was only close. */
const SPARE_STEPS = 30;

/**
 * Lifts a simple root to a polynomial. Each Newton step doubles the number of right degrees, so this takes as
 * many as the order needs, and none for floats.
 * @param start The converged float root as a constant, such as `parameter.constant(root)`.
 * @param newtonStep x − f(x) ÷ f′(x).
 */
export function liftRoot<T extends Scalar<T>>(start: T, newtonStep: (x: T) => T): T {
  let root = start;
  for (let rightDegrees = 1; rightDegrees <= start.order; rightDegrees *= 2) root = newtonStep(root);
  return root;
}

/** What `liftRoots` needs besides the equations. */
export interface LiftOptions {
  /** The algebra of the equations' parameters. */
  readonly algebra: Algebra;
  /** ∂residual/∂unknowns at the root, a row an equation. Left out, it costs an evaluation an unknown. */
  readonly jacobian?: readonly (readonly number[])[];
}

/**
 * Lifts the float root of a system to polynomials, with no derivative written by hand and no spare variables.
 * It takes one evaluation of `residual` a degree.
 * @throws {@link DomainError} if the iteration does not settle, as when `root` is not a root.
 */
export function liftRoots(
  root: readonly number[],
  residual: (unknowns: Taylor[]) => readonly Taylor[],
  { algebra, jacobian }: LiftOptions,
): Taylor[] {
  if (!Array.isArray(root) || root.length === 0)
    throw expected('liftRoots', 'an array of one or more numbers', root);
  const evaluate = (unknowns: Taylor[]): Taylor[] => {
    const values = residual(unknowns.slice());
    checkLength('liftRoots', 'residuals, one an unknown', values, root.length);
    return values.map((value) => checkMember('liftRoots', algebra, value));
  };
  let unknowns = root.map((value) => algebra.constant(checkFinite('liftRoots', value)));
  if (algebra.order === 0) return unknowns;
  let values = evaluate(unknowns);
  const matrix = jacobian ?? probeJacobian(unknowns, values, evaluate);
  checkLength('liftRoots', 'rows in the Jacobian', matrix, root.length);
  for (const row of matrix) checkLength('liftRoots', 'columns in the Jacobian', row, root.length);
  const inverse = invertLinear('liftRoots', 'the Jacobian', matrix);

  const size = (polynomial: Taylor): number => Math.max(...polynomial.norms('max'));
  for (let step = 0; step <= algebra.order + SPARE_STEPS; step++) {
    const corrections = inverse.map((row) =>
      values.map((value, i) => value.mul(row[i])).reduce((a, b) => a.add(b)),
    );
    unknowns = unknowns.map((unknown, k) => unknown.sub(corrections[k]));
    if (step >= algebra.order) {
      // An unknown that is identically zero is judged against the round-off that the others put into it.
      const sizes = unknowns.map(size);
      const terms = matrix.map((row) => row.reduce((sum, entry, k) => sum + Math.abs(entry) * sizes[k], 0));
      const reach = inverse.map((row) => row.reduce((sum, entry, i) => sum + Math.abs(entry) * terms[i], 0));
      if (corrections.every((correction, k) => size(correction) <= SETTLED * reach[k])) return unknowns;
    }
    values = evaluate(unknowns);
  }
  throw new DomainError(
    'liftRoots',
    root,
    `the expansion does not settle about [${root.join(', ')}]; is that a simple root?`,
  );
}

/** Moving one unknown along δ₀ changes the residuals' slope in δ₀ by exactly a column of the Jacobian. */
function probeJacobian(
  unknowns: Taylor[],
  values: Taylor[],
  evaluate: (unknowns: Taylor[]) => Taylor[],
): number[][] {
  const columns = unknowns.map((unknown, k) => {
    const length = Math.max(Math.abs(unknown.value), 1);
    const moved = evaluate(unknowns.with(k, unknown.algebra.variable(0, unknown.value, length)));
    return moved.map((value, i) => (value.coefficients[1] - values[i].coefficients[1]) / length);
  });
  return values.map((_, i) => columns.map((column) => column[i]));
}
