// The peer: Section II-C of Zhang et al. (2020) solves (28) to (30) by Newton's method, from the solution for the
// Earth at rest. To be fair to it, gravity is evaluated once and the iteration is in plain numbers.

import { realVector, vectorValue, type Observation, type Observer, type State, type Vec3 } from '@iod/astro';
import { orbitMotion } from '@iod/astro/internal';

const MAX_STEPS = 20;
// km/s. Convergence is quadratic, so after such a step the error is round-off.
const LAST_STEP = 1e-6;

const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const plus = (a: Vec3, b: Vec3, k: number): Vec3 => [a[0] + k * b[0], a[1] + k * b[1], a[2] + k * b[2]];
const cross = (a: Vec3, b: Vec3): Vec3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** From each start, which share a position, the velocity (km/s) that gives the observed derivatives of range. */
export function newtonVelocities(
  observation: Observation,
  starts: readonly State[],
  { receiver, pole }: Observer,
): Vec3[] {
  const [{ position }] = starts;
  const { range = 0, rangeRate: rate = 0, rangeAccel: accel = 0, rangeJerk: jerk = 0 } = observation;
  const offset = plus(position, receiver.position, -1);
  const motion = orbitMotion({ position: realVector(position), velocity: realVector(offset) }, 3, pole);
  const [acceleration, tide] = [
    plus(vectorValue(motion[2]), receiver.acceleration, -1),
    vectorValue(motion[3]),
  ];
  const normal = plus(tide, acceleration, 3);
  return starts.map(({ velocity }) => {
    for (let count = 0; count < MAX_STEPS; count++) {
      const relative = plus(velocity, receiver.velocity, -1);
      const misses = [
        range * rate - dot(offset, relative),
        (range * accel + rate ** 2 - dot(relative, relative) - dot(acceleration, offset)) / 2,
        range * jerk +
          3 * rate * accel -
          3 * dot(relative, acceleration) -
          dot(tide, velocity) +
          dot(offset, receiver.jerk),
      ];
      // Cramer's rule, on the rows offset, relative and normal.
      const columns = [cross(relative, normal), cross(normal, offset), cross(offset, relative)];
      const determinant = dot(offset, columns[0]);
      const step = columns.reduce((sum, column, n) => plus(sum, column, misses[n] / determinant), [0, 0, 0]);
      velocity = plus(velocity, step, 1);
      if (dot(step, step) < LAST_STEP ** 2) break;
    }
    return velocity;
  });
}
