// An approximate method misses the exact orbit by an error of its own, which can be measured on the spot.
// Its set is that of the exact orbit, moved to its estimate and stretched back over where it was.

import { stateToArray, type State } from '@iod/astro';
import { OrbitSet, type OrbitModel } from '@iod/solvers';
import {
  affine,
  decompose,
  matrixOf,
  orUndefined,
  reaches,
  sixVariables,
  times,
  unitsOf,
  type Rows,
} from '@iod/solvers/internal';

const ORIGIN = [0, 0, 0, 0, 0, 0];

/** The variables at which a set has this state, or undefined if it is on another root. */
export function placeIn({ model }: OrbitSet, state: State): number[] | undefined {
  const variables = model.variablesOf(state);
  return variables && reaches(model, variables, state) ? variables : undefined;
}

/** A set about `state` whose region holds the whole region of `exact`. It is open if no bounded one does. */
export function recentre(exact: OrbitSet, state: State): OrbitSet {
  const centre = exact.isBounded ? placeIn(exact, state) : undefined;
  const moved = centre && orUndefined(() => movedModel(exact, state, centre));
  const set = moved && new OrbitSet(moved, exact.options).withRivals(exact.rivals);
  return set?.isBounded
    ? set
    : new OrbitSet(openModel(exact.model, state), exact.options).withRivals(exact.rivals);
}

/**
 * With R the radius of the ball and c the centre, the ellipsoid of (1 + 1/p) I + (1 + p) ccᵀ/R² holds the ball for
 * any p > 0. A p of R² − 1 makes c one sigma, as in a mean square error, and R/|c| is tighter for a small c.
 */
function stretchFor(centre: readonly number[], reach: number): Rows {
  const offset = Math.hypot(...centre);
  const inverseP = 1 / Math.max(reach ** 2 - 1, reach / offset);
  const across = Math.sqrt(1 + inverseP);
  const along = offset > 0 ? Math.hypot(across, (offset / reach) * Math.sqrt(1 + 1 / inverseP)) : across;
  const gain = offset > 0 ? (along - across) / offset ** 2 : 0;
  return centre.map((x, row) => centre.map((y, column) => gain * x * y + (row === column ? across : 0)));
}

function movedModel({ model, reach }: OrbitSet, state: State, centre: number[]): OrbitModel | undefined {
  const stretch = stretchFor(centre, reach);
  const linear = model.expand(affine(stretch, sixVariables(1).identity(ORIGIN), centre));
  if (!linear) return undefined;
  // The set splits least if its first variable is the one that moves the state most.
  const response = matrixOf(stateToArray(linear).map((x) => x.gradient()));
  const rotation = decompose(response.clone().divColumnVector(unitsOf(state))).rightSingularVectors;
  const forward = matrixOf(stretch).mmul(rotation);
  const [toExact, fromExact] = [forward.to2DArray(), decompose(forward).inverse().to2DArray()];
  const exactAt = (z: readonly number[]): number[] => times(toExact, z).map((x, n) => x + centre[n]);
  const { epoch, dynamics, measurements } = model;
  return {
    epoch,
    dynamics,
    state,
    jacobian: response.mmul(rotation).to2DArray(),
    measurements: measurements && { ...measurements, valuesAt: (z) => measurements.valuesAt(exactAt(z)) },
    solve: (z) => model.solve(exactAt(z)),
    expand: (z) => model.expand(affine(toExact, z, centre)),
    variablesOf(other) {
      const offsets = model.variablesOf(other)?.map((x, n) => x - centre[n]);
      return offsets && times(fromExact, offsets);
    },
  };
}

/** Its draws are the orbits that the data allow, wherever the estimate is. */
function openModel(model: OrbitModel, state: State): OrbitModel {
  const { epoch, dynamics, jacobian } = model;
  return {
    epoch,
    dynamics,
    state,
    jacobian,
    isIncomplete: true,
    solve: (z) => (z.every((x) => x === 0) ? state : model.solve(z)),
    expand: (z) => model.expand(z),
    variablesOf: (other) => (other === state ? [...ORIGIN] : model.variablesOf(other)),
  };
}
