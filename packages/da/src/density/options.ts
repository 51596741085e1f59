import { checkKeys, checkLength, expected } from '../checks.js';
import type { Taylor } from '../taylor/taylor.js';
import type { InputPlacement } from './placed-input.js';

/**
 * `'partial'` divides the exact input density by the polynomial of the Jacobian's determinant. `'full'` expands
 * the whole quotient as one polynomial, which cannot follow a tail: it serves only near a patch's centre.
 */
export type DensityMethod = 'partial' | 'full';

/** How to map a density. */
export interface DensityOptions extends InputPlacement {
  /** `'partial'` by default. */
  readonly method?: DensityMethod;
  /** For each output, its period if it is an angle, and otherwise 0. Values a period apart have one density. */
  readonly periods?: readonly number[];
  /**
   * The function that the map expands, of the whole domain's δ. If given, it replaces the polynomials in patches
   * that did not converge and well beyond the domain. It is called at order 1, and may throw `DomainError`.
   */
  readonly exact?: (delta: Taylor[]) => readonly Taylor[];
}

export function checkDensityOptions(operation: string, options: DensityOptions, variables: number): void {
  checkKeys(operation, 'the options', options, ['centre', 'scale', 'method', 'periods', 'exact']);
  const { method = 'partial', periods, exact } = options;
  if (method !== 'partial' && method !== 'full')
    throw expected(operation, "the method 'partial' or 'full'", method);
  if (exact !== undefined && typeof exact !== 'function')
    throw expected(operation, 'exact to be a function', exact);
  if (periods === undefined) return;
  checkLength(operation, 'periods, one an output', periods, variables);
  for (const period of periods)
    if (!(Number.isFinite(period) && period >= 0)) throw expected(operation, 'a period of 0 or more', period);
}
