import { stateFromArray, stateToArray, toEquinoctial, toKeplerian, type State } from '@iod/astro';
import { wrapAngle } from '@iod/astro/internal';
import { requireChoice } from '../errors.js';
import { sixVariables } from '../numerics/algebras.js';
import { affine } from '../numerics/matrices.js';
import { TOLERANCE_SHARE, type StateFormula } from './expansion.js';
import type { OrbitModel } from './model.js';

/** The elements that an orbit set converts to by name. */
export type ElementSystem = 'equinoctial' | 'keplerian';

/** Of p, f, g, h, k, L, only the last is an angle. */
export const EQUINOCTIAL_PERIODS: readonly number[] = [0, 0, 0, 0, 0, 2 * Math.PI];

/** The elements of a state. Every patch takes its angles next to the estimate's, so that none jumps by a turn. */
export function elementFormula(system: ElementSystem, estimate: State): StateFormula {
  requireChoice('The element system', system, ['equinoctial', 'keplerian']);
  if (system === 'equinoctial') {
    const centre = toEquinoctial(estimate);
    return (state) => {
      const { p, f, g, h, k, L } = toEquinoctial(state, undefined, centre.form);
      return [p, f, g, h, k, wrapAngle(L, centre.L)];
    };
  }
  const centre = toKeplerian(estimate);
  return (state) => {
    const elements = toKeplerian(state);
    const angles = (['raan', 'argp', 'nu'] as const).map((name) => wrapAngle(elements[name], centre[name]));
    return [elements.a, elements.e, elements.i, ...angles];
  };
}

/** A share of each output's standard deviation. It is never below round-off. */
export function defaultTolerances({ state, jacobian }: OrbitModel, formula: StateFormula): number[] {
  const linear = affine(jacobian, sixVariables(2).identity(), stateToArray(state));
  return formula(stateFromArray(linear)).map((output) => {
    const spread = Math.hypot(...output.gradient(), output.norms()[2]);
    return Math.max(TOLERANCE_SHARE * spread, 1e-13 * Math.abs(output.value), Number.MIN_VALUE);
  });
}

/** The outputs at the estimate, and a share of each one's linear standard deviation. */
export function linearTolerances(
  { state, jacobian }: OrbitModel,
  formula: StateFormula,
  share = TOLERANCE_SHARE,
): { centre: number[]; tolerances: number[] } {
  const outputs = formula(stateFromArray(affine(jacobian, sixVariables(1).identity(), stateToArray(state))));
  return {
    centre: outputs.map(({ value }) => value),
    tolerances: outputs.map((output) =>
      Math.max(share * Math.hypot(...output.gradient()), 1e-13 * Math.abs(output.value), Number.MIN_VALUE),
    ),
  };
}
