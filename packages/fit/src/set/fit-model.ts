// The fit as a function of six standard-normal variables: the inverse of its projection z(x).

import { stateFromArray, stateToArray, type State } from '@iod/astro';
import { TaylorMap, type Taylor } from '@iod/da';
import type { OrbitModel } from '@iod/solvers';
import {
  affine,
  difference,
  follow,
  inverseOf,
  matrixOf,
  orUndefined,
  sixVariables,
  times,
  unitsOf,
  varied,
  type Rows,
} from '@iod/solvers/internal';
import { combination } from '../estimate/factors.js';
import { levenbergMarquardt } from '../estimate/levenberg-marquardt.js';
import type { SettledFit } from '../noise/settle.js';
import type { Linearisation } from '../problem/problem.js';
import type { Projection } from './projection.js';
import { squareRootOf, transposed } from './spread.js';

/** A fit's model, with what the verdict on it needs. */
export interface FitModel extends OrbitModel {
  /** The state at the fit's own time, at these variables. */
  solveAtFit(variables: readonly number[]): State | undefined;
  /** `expand`, with z(x) itself taken to at most this order. Its inverse still has every degree. */
  expandTo(order: number, variables: readonly Taylor[]): State<Taylor> | undefined;
}

// A root of z(x) = z is sought to the first of these, in sigmas, and round-off may stop it at the second.
const ROOT = { tolerance: 1e-6, maxIterations: 30 };
const WORST_ROOT = 0.02;

/** z = L·variables, where L Lᵀ is the covariance of z: more than 1 for what the weights do not allow for. */
export function fitModel(fit: SettledFit, projection: Projection): FitModel {
  const { problem, seconds } = fit;
  const { settings, considered, strays } = problem.parts;
  const toEpoch = (state: State<Taylor>): State<Taylor> =>
    follow({ state, seconds, motion: settings.motion }, [0])[0];
  const nearby = (centre: State, steps: readonly Taylor[]): State<Taylor> =>
    stateFromArray(affine(transposed(projection.axes), steps, stateToArray(centre)));

  const linear = stateToArray(toEpoch(nearby(fit.state, sixVariables(1).identity())));
  const state = stateFromArray(linear.map(({ value }) => value));
  const response = linear.map((component) => component.gradient());
  const fromState = strays.length > 0 ? inverseOf(matrixOf(response)).to2DArray() : [];
  const sources = [
    ...projection.axes.map((_, k) => [0, 0, 0, 0, 0, 0].with(k, fit.widening)),
    ...considered.map((column) => projection.ofError(column)),
    ...strays.map((stray) => times(fromState, stray)),
  ];
  const toZ = squareRootOf(sources, response, unitsOf(state));
  const fromZ = inverseOf(matrixOf(toZ)).to2DArray();

  const solveAtFit = (variables: readonly number[]): State | undefined =>
    variables.every((x) => x === 0) ? fit.state : rootOf(projection, fit.state, times(toZ, variables));
  const expandTo = (order: number, variables: readonly Taylor[]): State<Taylor> | undefined => {
    const centre = variables.map(({ value }) => value);
    // Only a map that bends gently is cut short. A straight step then lands so near the root that the series does the rest.
    const isNear = order < Infinity && Math.hypot(...centre) <= settings.reach;
    const z = times(toZ, centre);
    const root = isNear
      ? stateFromArray(stepFrom(fit.state, combination(projection.axes, z)))
      : solveAtFit(centre);
    if (!root) return undefined;
    const { algebra } = variables[0];
    const steps = sixVariables(Math.min(order, algebra.order)).identity();
    const forward = new TaylorMap(projection.of(nearby(root, steps))).moveTo(algebra);
    const misses = forward.components.map(({ value }, n) =>
      isNear && centre.some(Boolean) ? z[n] - value : 0,
    );
    const changes = affine(
      toZ,
      variables.map((x) => x.sub(x.value)),
      misses,
    );
    return toEpoch(nearby(root, forward.invert().compose(changes).components));
  };
  return {
    epoch: settings.epoch,
    dynamics: settings.dynamics,
    state,
    jacobian: matrixOf(response).mmul(matrixOf(toZ)).to2DArray(),
    solveAtFit,
    solve(variables) {
      const root = solveAtFit(variables);
      return root && orUndefined(() => problem.stateAt({ state: root, seconds }));
    },
    expandTo,
    expand: (variables) => expandTo(Infinity, variables),
    variablesOf: (other) =>
      orUndefined(() => times(fromZ, projection.at(problem.stateAt({ state: other, seconds: 0 }, seconds)))),
  };
}

/** The state at which the projection is `z`, downhill from the estimate. */
function rootOf(projection: Projection, estimate: State, z: readonly number[]): State | undefined {
  const linearise = (unknowns: readonly number[]): Linearisation => {
    const reached = projection.of(varied(stateFromArray(unknowns)));
    const columns: Rows = transposed(reached.map((component) => component.gradient()));
    return {
      residuals: difference(
        z,
        reached.map(({ value }) => value),
      ),
      columns,
    };
  };
  const units = unitsOf(estimate);
  const step = combination(projection.axes, z);
  // A long straight step may pass through the site.
  const share = Math.min(1, 0.05 / Math.hypot(...step.map((x, n) => x / units[n])));
  const descent = levenbergMarquardt(linearise, stepFrom(estimate, step, share), units, ROOT);
  return descent && descent.cost < WORST_ROOT ** 2 ? stateFromArray(descent.unknowns) : undefined;
}

function stepFrom(state: State, step: readonly number[], share = 1): number[] {
  return stateToArray(state).map((x, n) => x + share * step[n]);
}
