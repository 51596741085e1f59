// Many revolutions fix an orbit so well that its set is a Gaussian in equinoctial elements. That spares expanding
// the whole arc, and the object's strays from the mean orbit are not carried round it as if they were errors of it.

import {
  fromEquinoctial,
  realState,
  stateValue,
  stateFromArray,
  stateToArray,
  toEquinoctial,
  type State,
} from '@iod/astro';
import { wrapAngle } from '@iod/astro/internal';
import { real, type Scalar } from '@iod/da';
import type { OrbitModel } from '@iod/solvers';
import {
  affine,
  difference,
  inverseOf,
  matrixOf,
  orUndefined,
  sixVariables,
  times,
} from '@iod/solvers/internal';

/** 1 − e². */
function shapeOf<T extends Scalar<T>>(f: T, g: T): T {
  return f.square().add(g.square()).neg().add(1);
}

/** The model that is linear in equinoctial elements, and has this one's estimate and derivatives. */
export function elementModel({ epoch, dynamics, state, jacobian }: OrbitModel): OrbitModel {
  const { form, L: longitude } = toEquinoctial(state);
  const elementsOf = <T extends Scalar<T>>(other: State<T>): T[] => {
    const { p, f, g, h, k, L } = toEquinoctial(other, undefined, form);
    // The revolutions fix the period, so it is the axis that is normal, and p bends with the eccentricity.
    return [p.div(shapeOf(f, g)), f, g, h, k, wrapAngle(L, longitude)];
  };
  const linear = elementsOf(
    stateFromArray(affine(jacobian, sixVariables(1).identity(), stateToArray(state))),
  );
  const [centre, slopes] = [linear.map(({ value }) => value), linear.map((element) => element.gradient())];
  const toVariables = inverseOf(matrixOf(slopes).divColumnVector(centre.map((a, n) => (n ? 1 : a))))
    .divRowVector(centre.map((a, n) => (n ? 1 : a)))
    .to2DArray();
  const stateOf = <T extends Scalar<T>>(variables: readonly T[]): State<T> => {
    const [a, f, g, h, k, L] = affine(slopes, variables, centre);
    return fromEquinoctial({ p: a.mul(shapeOf(f, g)), f, g, h, k, L, form });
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
