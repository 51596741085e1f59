// One root at the time of its observation, as a function of six standard-normal variables.

import { realState, stateValue, type State } from '@iod/astro';
import { DomainError, real, type Real, type Scalar } from '@iod/da';
import {
  affine,
  decompose,
  difference,
  inverseOf,
  matrixOf,
  measure,
  observedValues,
  sigmasOf,
  sixVariables,
  times,
  type Rows,
  type Settings,
  type Sighting,
} from '@iod/solvers/internal';
import { settle } from '../closed-form/kinematic-states.js';
import { circleOf, lagOf, type Lag } from '../closed-form/lag.js';
import { named } from '../closed-form/measurements.js';
import { discriminant, rootOn, type Side, type VelocityCircle } from '../closed-form/velocity-circle.js';
import { spreadOf } from '../precision/dilution.js';
import { errorsOf } from './errors.js';
import { unfold, widestTurn } from './fold.js';
import { angleOf, squaredTurn, stateAtAngle, stateAtTurn, type Fold } from './turn.js';

/**
 * - `'regular'`: the root is real all over the region, and the variables are the measurements' errors.
 * - `'folded'`: the region reaches to where the roots meet, and the first variable gives the turn from there.
 * - `'open'`: the direction of motion is not fixed, and the first variable runs round the whole circle.
 */
export type Regime = 'regular' | 'folded' | 'open';

/** A root at the time of the chosen observation. */
export interface Branch {
  readonly side: Side;
  readonly regime: Regime;
  readonly state: State;
  /** At the measured values. */
  readonly circle: VelocityCircle<Real>;
  /** From where the roots meet, rad. */
  readonly angle: number;
  /** How many sigmas the measurements are from giving imaginary roots: negative if they do. */
  readonly margin: number;
  readonly allowsForForces: boolean;
  /** The measured values at these variables, if the branch is regular. */
  valuesAt(variables: readonly number[]): number[];
  /** Throws `DomainError` where there is no root. */
  stateAt<T extends Scalar<T>>(variables: readonly T[]): State<T>;
  variablesOf(state: State): number[];
}

export const ORIGIN = [0, 0, 0, 0, 0, 0];

// Sigmas. Whatever the confidence, draws go about this far.
const LEAST_REACH = 4;
// A fold that is this many times farther than the region's edge costs only a few splits.
const FOLD_CLEARANCE = 1.5;
// Unfolding needs a circle whose size and axes change by less than this share over the region,
const STEADY_SHARE = 0.25;
// and a turn that stays this far short of the opposite fold, which is at 2.
const WIDEST_TURN = 1.8;
// Each gains at least `STEADY_SHARE`.
const CHORD_STEPS = 4;

/** @param widening A factor on all the errors. */
export function branchOf(
  chosen: Sighting,
  side: Side,
  settings: Settings,
  widening = 1,
  isOpen = false,
): Branch {
  const { observer, kinds } = chosen;
  const values = observedValues([chosen]);
  const measured = named(kinds, values.map(real));
  const { circle, lag: settled } = settle(circleOf(measured, observer), measured, observer, side);
  const lag = settled && floatsOf(settled);
  const root = stateValue(rootOn(circle, side));
  const fold: Fold = circle.descent.value < 0 ? -1 : 1;
  const { factor, allowsForForces } = errorsOf(chosen, root, settings);
  const widened = matrixOf(factor).mul(widening);
  const circleFrom = <T extends Scalar<T>>(
    slopes: Rows,
    z: readonly T[],
    known?: Lag<T | number>,
  ): VelocityCircle<T> => circleOf(named(kinds, affine(slopes, z, values)), observer, known);

  // The first variable is the one that moves the roots towards each other, so splits fall on it alone.
  const linear = circleFrom(widened.to2DArray(), sixVariables(1).identity(ORIGIN), lag);
  const square = linear.squaredRadius.value > 0 ? squaredTurn(linear, fold) : linear.squaredRadius;
  const sigma = spreadOf([square]);
  const toValues = widened.mmul(axesAlong(square.gradient())).to2DArray();
  const sigmas = sigmasOf([chosen], settings.noise);
  const toVariables = inverseOf(matrixOf(toValues).divColumnVector(sigmas)).divRowVector(sigmas).to2DArray();

  const margin = square.value / sigma;
  const reach = Math.max(settings.reach, LEAST_REACH);
  const unfolding = unfold(square.value, sigma);
  const isSteady = [linear.squaredRadius, linear.leverage].every(
    (size) => reach * spreadOf([size]) < STEADY_SHARE * size.value,
  );
  const canUnfold = isSteady && margin > -reach && widestTurn(unfolding, reach) < WIDEST_TURN;
  const regime = isOpen
    ? 'open'
    : margin > FOLD_CLEARANCE * reach
      ? 'regular'
      : canUnfold
        ? 'folded'
        : 'open';
  const angle = angleOf(circle, fold, root);

  function place<T extends Scalar<T>>(
    z: readonly T[],
    known?: Lag<T | number>,
    steps = CHORD_STEPS,
  ): State<T> {
    if (regime === 'folded') {
      const turn = unfolding.turnAt(z[0]);
      let error = turn.square().sub(square.value).div(sigma);
      let through = circleFrom(toValues, z.with(0, error), known);
      for (let step = 0; step < steps; step++) {
        error = error.sub(squaredTurn(through, fold).sub(turn.square()).div(sigma));
        through = circleFrom(toValues, z.with(0, error), known);
      }
      if (!(Math.abs(turn.value) < 2)) throw noRoot(z);
      return stateAtTurn(through, fold, turn.mul(side));
    }
    const through = circleFrom(toValues, z, known);
    if (regime === 'open')
      return stateAtAngle(through, fold, z[0].div(Math.SQRT2).erf().mul(Math.PI).add(angle));
    if (!(discriminant(through).value > 0)) throw noRoot(z);
    return rootOn(through, side);
  }

  function stateAt<T extends Scalar<T>>(z: readonly T[]): State<T> {
    // A rough state is enough to give the lag.
    return place(z, lag && lagOf(place(z, lag, 0), observer));
  }

  function variablesOf(state: State): number[] {
    // No direction is ruled out, and the measurements' errors are not small.
    if (regime === 'open') return ORIGIN;
    const predicted = measure(chosen, realState(state));
    const z = times(
      toVariables,
      difference(
        predicted.map(({ value }) => value),
        values,
      ),
    );
    if (regime === 'regular') return z;
    const own = circleOf(named(kinds, predicted), observer, lag && lagOf(realState(state), observer));
    return z.with(0, unfolding.variableOf(2 * side * Math.sin(angleOf(own, fold, state) / 2)));
  }

  return {
    ...{ side, regime, circle, angle, margin, allowsForForces, stateAt, variablesOf },
    state: stateValue(stateAt(ORIGIN.map(real))),
    valuesAt: (z) => times(toValues, z).map((error, n) => values[n] + error),
  };
}

/** An orthogonal matrix whose first column is along this direction. */
function axesAlong(direction: readonly number[]): ReturnType<typeof matrixOf> {
  const axes = decompose(matrixOf(direction.map((x) => direction.map((y) => x * y)))).leftSingularVectors;
  return times([axes.getColumn(0)], direction)[0] < 0 ? axes.neg() : axes;
}

function floatsOf({ velocity: [x, y, z], rates }: Lag<Real>): Lag<number> {
  return { velocity: [x.value, y.value, z.value], rates: rates.map(({ value }) => value) };
}

function noRoot<T extends Scalar<T>>(variables: readonly T[]): DomainError {
  return new DomainError(
    'The kinematic method',
    variables.map(({ value }) => value),
    'the roots are imaginary',
  );
}
