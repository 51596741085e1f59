// A place on the circle of velocities, by its turn: the chord, in radii, from the nearer of the two points where
// the roots meet. It is the angle from there, nearly, and is positive to the right.

import { dot, subtract, type State } from '@iod/astro';
import type { Real, Scalar } from '@iod/da';
import { radiusOf, rightwardSpeed, stateOn, type VelocityCircle } from '../closed-form/velocity-circle.js';

/** Which of those points: 1 along `down`, and −1 against it. */
export type Fold = 1 | -1;

/** The square of the turn that the jerk asks for. It is nearly linear in the measurements, and may be negative. */
export function squaredTurn<T extends Scalar<T>>(circle: VelocityCircle<T>, fold: Fold): T {
  return circle.descent
    .div(radiusOf(circle))
    .mul(-2 * fold)
    .add(2);
}

export function stateAtTurn<T extends Scalar<T>>(circle: VelocityCircle<T>, fold: Fold, turn: T): State<T> {
  return stateAtAngle(circle, fold, turn.div(2).asin().mul(2));
}

export function stateAtAngle<T extends Scalar<T>>(circle: VelocityCircle<T>, fold: Fold, angle: T): State<T> {
  const [[sin, cos], radius] = [angle.sincos(), radiusOf(circle)];
  return stateOn(circle, radius.mul(sin), radius.mul(cos).mul(fold));
}

/** The angle (rad) from the fold to a state's velocity. */
export function angleOf(circle: VelocityCircle<Real>, fold: Fold, { velocity }: State): number {
  const down = -dot(subtract(circle.centre, velocity), circle.down).value;
  return Math.atan2(rightwardSpeed(circle, velocity), fold * down);
}
