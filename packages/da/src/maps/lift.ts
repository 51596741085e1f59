/** From a root found in floats to its expansion in the parameters of the equation. */
import { checkFinite, checkKeys, checkLength, expected } from '../checks.js';
import { DomainError } from '../errors.js';
import { Scalar } from '../scalar/scalar.js';
import type { Algebra } from '../taylor/algebra.js';
import { checkMember, Taylor } from '../taylor/taylor.js';
import { invertLinear } from '../matrices/linear-inverse.js';
import { combine } from '../matrices/products.js';

/** A correction this small, against what the conditioning lets round-off reach, ends the iteration. */
const ROUND_OFF = 1e-14;
/** Corrections that no longer fall are the residual's own noise, if they are this small against the solution. */
const NOISE = 1e-8;
/** A start that Newton's steps move by this share of itself, or of 1 if that is more, was no root. */
const MAX_DRIFT = 1e-3;
/** Steps beyond the order, which polish a root or a Jacobian that was only close. */
const SPARE_STEPS = 30;

/**
 * Lifts a simple root to a polynomial. Each Newton step doubles the number of right degrees, so this takes as
 * many as the order needs, and none for floats.
 * @param start The converged float root as a constant, such as `parameter.constant(root)`.
 * @param newtonStep x − f(x) ÷ f′(x).
 * @throws {@link DomainError} if the steps carry a polynomial's constant part well away from `start`.
 */
export function liftRoot<T extends Scalar<T>>(start: T, newtonStep: (x: T) => T): T {
  if (!(start instanceof Scalar))
    throw expected('liftRoot', 'the root as a constant Taylor or a Real', start);
  if (typeof newtonStep !== 'function') throw expected('liftRoot', "a function, Newton's step", newtonStep);
  let root = start;
  for (let rightDegrees = 1; rightDegrees <= start.order; rightDegrees *= 2) root = newtonStep(root);
  if (!(root instanceof Scalar))
    throw expected('liftRoot', "Newton's step to return a value like its own", root);
  if (
    root instanceof Taylor &&
    Math.abs(root.value - start.value) > MAX_DRIFT * Math.max(1, Math.abs(start.value))
  ) {
    const problem = `${start.value} is not a root: Newton's steps move it to ${root.value}`;
    throw new DomainError('liftRoot', start.value, problem);
  }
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
 * @throws {@link DomainError} if the iteration does not settle, as when `root` is far from a simple root.
 */
export function liftRoots(
  root: readonly number[],
  residual: (unknowns: Taylor[]) => readonly Taylor[],
  options: LiftOptions,
): Taylor[] {
  if (typeof options?.algebra?.constant !== 'function')
    throw expected('liftRoots', 'options with an algebra', options);
  checkKeys('liftRoots', 'the options', options, ['algebra', 'jacobian']);
  if (typeof residual !== 'function') throw expected('liftRoots', 'a function', residual);
  const { algebra, jacobian } = options;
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
  let previous = root.map(() => Infinity);
  for (let step = 0; step <= algebra.order + SPARE_STEPS; step++) {
    const corrections = combine(inverse, values);
    unknowns = unknowns.map((unknown, k) => unknown.sub(corrections[k]));
    if (step >= algebra.order) {
      // An unknown that is identically zero is judged against the round-off that the others put into it.
      const sizes = unknowns.map(size);
      const terms = matrix.map((row) => row.reduce((sum, entry, k) => sum + Math.abs(entry) * sizes[k], 0));
      const reach = inverse.map((row) => row.reduce((sum, entry, i) => sum + Math.abs(entry) * terms[i], 0));
      const changes = corrections.map(size);
      const isSettled = (change: number, k: number): boolean =>
        change <= ROUND_OFF * reach[k] || (change >= previous[k] && change <= NOISE * sizes[k]);
      if (changes.every(isSettled)) return unknowns;
      previous = changes.map((change, k) => Math.min(change, previous[k]));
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
