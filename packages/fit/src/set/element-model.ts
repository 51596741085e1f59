// Many revolutions fix an orbit so well that its set is a Gaussian in equinoctial elements. That spares expanding
// the whole arc, and the object's strays from the mean orbit are not carried round it as if they were errors of it.

import {
  fromEquinoctial,
  realState,
  stateValue,
  stateFromArray,
  stateToArray,
  toEquinoctial,
  wrapAngle,
  type State,
} from '@iod/astro';
import { real, type Scalar } from '@iod/da';
import {
  affine,
  difference,
  inverseOf,
  matrixOf,
  orUndefined,
  sixVariables,
  times,
  type OrbitModel,
} from '@iod/solvers';

/** The model that is linear in equinoctial elements, and has this one's estimate and derivatives. */
export function elementModel({ epoch, dynamics, state, jacobian }: OrbitModel): OrbitModel {
  const { form, L: longitude } = toEquinoctial(state);
  const elementsOf = <T extends Scalar<T>>(other: State<T>): T[] => {
    const { p, f, g, h, k, L } = toEquinoctial(other, undefined, form);
    return [p, f, g, h, k, wrapAngle(L, longitude)];
  };
  const linear = elementsOf(
    stateFromArray(affine(jacobian, sixVariables(1).identity(), stateToArray(state))),
  );
  const [centre, slopes] = [linear.map(({ value }) => value), linear.map((element) => element.gradient())];
  const toVariables = inverseOf(matrixOf(slopes).divColumnVector(centre.map((p, n) => (n ? 1 : p))))
    .divRowVector(centre.map((p, n) => (n ? 1 : p)))
    .to2DArray();
  const stateOf = <T extends Scalar<T>>(variables: readonly T[]): State<T> => {
    const [p, f, g, h, k, L] = affine(slopes, variables, centre);
    return fromEquinoctial({ p, f, g, h, k, L, form });
  };
  return {
    epoch,
    dynamics,
    state,
    jacobian,
    solve: (variables) => orUndefined(() => stateValue(stateOf(variables.map(real)))),
    expand: stateOf,
    variablesOf: (other) =>
      orUndefined(() =>
        times(
          toVariables,
          difference(
            elementsOf(realState(other)).map(({ value }) => value),
            centre,
          ),
        ),
      ),
  };
}
