import { stateToArray, stateValue, type State } from '@iod/astro';
import { real, type Scalar } from '@iod/da';
import {
  follow,
  orUndefined,
  sixVariables,
  stateAt,
  type MeasuredModel,
  type Motion,
  type Settings,
  type Sighting,
} from '@iod/solvers/internal';
import { ORIGIN, type Branch } from './branch.js';

/** A branch, moved to the epoch of the answer. One that falls on the way moves in two-body motion, and is open. */
export function orbitModelOf(branch: Branch, chosen: Sighting, settings: Settings): MeasuredModel {
  const { seconds, index, kinds } = chosen;
  const motion: Motion | undefined = branch.allowsForForces ? settings.motion : undefined;
  const atEpoch = <T extends Scalar<T>>(variables: readonly T[]): State<T> => {
    const state = branch.stateAt(variables);
    return seconds === 0 ? state : follow({ state, seconds, motion }, [0])[0];
  };
  const linear = atEpoch(sixVariables(1).identity(ORIGIN));
  const names = kinds.map((kind) => ({ index, kind }));
  return {
    epoch: settings.epoch,
    dynamics: settings.dynamics,
    state: stateValue(linear),
    jacobian: stateToArray(linear).map((component) => component.gradient()),
    isIncomplete: branch.regime === 'open' || !branch.allowsForForces,
    // Only there are the measurements an affine function of the variables.
    measurements: branch.regime === 'regular' ? { names, valuesAt: branch.valuesAt } : undefined,
    miss: 0,
    orbit: { state: branch.state, seconds, motion },
    revolutions: 0,
    allowsForForces: branch.allowsForForces,
    solve: (variables) => orUndefined(() => stateValue(atEpoch(variables.map(real)))),
    expand: atEpoch,
    variablesOf: (state) =>
      orUndefined(() => branch.variablesOf(stateAt({ state, seconds: 0, motion }, seconds))),
  };
}
