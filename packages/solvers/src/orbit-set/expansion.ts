import {
  eccentricityVector,
  inverseSemiMajorAxis,
  OrbitError,
  planeAngles,
  stateToArray,
  TrackError,
  type State,
} from '@iod/astro';
import { wrapAngle } from '@iod/astro/internal';
import { DomainError, splitDomain, type SplitMap, type Taylor } from '@iod/da';
import { sixVariables } from '../numerics/algebras.js';
import type { OrbitModel } from './model.js';
import type { SetSettings, StateTolerance } from './options.js';

/** Outputs computed from a state (GCRF, km and km/s). */
export type StateFormula = (state: State<Taylor>) => readonly Taylor[];

/** The default tolerance, as a share of a standard deviation. */
export const TOLERANCE_SHARE = 1e-3;
const LOOSEST_SHARE = 0.02;
const FINEST_DEFAULT = { position: 1e-3, velocity: 1e-6 };

/** The tolerance that the state's polynomials are held to. */
export function stateTolerance({ jacobian }: OrbitModel, given?: StateTolerance): StateTolerance {
  const of = (part: keyof StateTolerance, rows: typeof jacobian): number => {
    const sigma = Math.hypot(...rows.flat());
    const wanted = given?.[part] ?? Math.max(TOLERANCE_SHARE * sigma, FINEST_DEFAULT[part]);
    return Math.min(wanted, LOOSEST_SHARE * sigma) || wanted;
  };
  return { position: of('position', jacobian.slice(0, 3)), velocity: of('velocity', jacobian.slice(3)) };
}

/** A formula of the model's state as a function of δ. It throws `DomainError` where there is no orbit. */
export function expanderOf(
  model: Pick<OrbitModel, 'expand'>,
  reach: number,
  formula: StateFormula,
): (delta: readonly Taylor[]) => readonly Taylor[] {
  return (delta) => {
    const variables = delta.map((x) => x.mul(reach));
    const fault = (reason: string): DomainError =>
      new DomainError(
        'OrbitSet',
        variables.map(({ value }) => value),
        reason,
      );
    try {
      const state = model.expand(variables);
      if (!state) throw fault('no orbit has these measurements');
      return formula(state);
    } catch (error) {
      throw error instanceof OrbitError || error instanceof TrackError ? fault(error.message) : error;
    }
  };
}

/** A formula of the model's state, as split polynomials of δ. */
export function expandOver(
  model: OrbitModel,
  settings: SetSettings,
  formula: StateFormula,
  tolerance: number | readonly number[],
): SplitMap {
  const { region, order, limits } = settings;
  const expand = model.expanderOver?.(settings);
  const onPatch = expanderOf(expand ? { expand } : model, region.reach, formula);
  return splitDomain(sixVariables(order), onPatch, {
    tolerance,
    ball: region.ball,
    verify: 'quick',
    ...limits,
  });
}

/** The state as split polynomials of δ, held to its own tolerance and to any on the elements. */
export function expandState(model: OrbitModel, settings: SetSettings, tolerance: StateTolerance): SplitMap {
  const { position, velocity } = tolerance;
  const own = [position, position, position, velocity, velocity, velocity];
  if (!settings.elementTolerance) return expandOver(model, settings, stateToArray, own);
  const { a, e, i, raan, u } = settings.elementTolerance;
  const centre = planeAngles(model.state);
  const withElements: StateFormula = (state) => {
    const plane = planeAngles(state);
    const angles = [plane.i, wrapAngle(plane.raan, centre.raan), wrapAngle(plane.u, centre.u)];
    return [
      ...stateToArray(state),
      inverseSemiMajorAxis(state).reciprocal(),
      ...eccentricityVector(state),
      ...angles,
    ];
  };
  return expandOver(model, settings, withElements, [...own, a, e, e, e, i, raan, u]).transform((outputs) =>
    outputs.slice(0, 6),
  );
}

/**
 * Whether the model has an orbit at both ends of the axis along which the position varies most.
 * If not, no splitting will cover the region.
 */
export function spansRegion(model: OrbitModel, { region }: SetSettings): boolean {
  if (model.spansRegion) return true;
  const [x, y, z] = model.jacobian;
  const lengths = x.map((_, v) => Math.hypot(x[v], y[v], z[v]));
  const axis = Math.max(0, lengths.indexOf(Math.max(...lengths)));
  return [-1, 1].every((side) => model.solve(lengths.map((_, v) => (v === axis ? side * region.reach : 0))));
}
