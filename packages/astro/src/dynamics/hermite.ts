import { weightedSum, type Scalar } from '@iod/da';
import type { State } from '../geometry/state.js';
import { mapVector, type Vec3 } from '../geometry/vector.js';

/** A point of an orbit, in s, km, km/s and km/s². */
export interface Knot<T> extends State<T> {
  readonly seconds: number;
  readonly acceleration: Vec3<T>;
}

/** The quintic that has the position, velocity and acceleration of both ends, as a function of time. */
export function hermite<T extends Scalar<T>>(start: Knot<T>, end: Knot<T>): (seconds: number) => State<T> {
  const span = end.seconds - start.seconds;
  const axes = mapVector([0, 1, 2], (n) => [
    end.position[n].sub(start.position[n]),
    start.velocity[n],
    end.velocity[n],
    start.acceleration[n],
    end.acceleration[n],
    start.position[n],
  ]);
  return (seconds) => {
    const u = (seconds - start.seconds) / span;
    const w = 1 - u;
    const [u2, w2] = [u * u, w * w];
    // Hermite's basis for each of those, and its rates.
    const weights = [
      u2 * u * (10 - 15 * u + 6 * u2),
      span * u * w2 * w * (1 + 3 * u),
      -span * w * u2 * u * (1 + 3 * w),
      (span * span * u2 * w2 * w) / 2,
      (span * span * w2 * u2 * u) / 2,
      1,
    ];
    const rates = [
      (30 * u2 * w2) / span,
      w2 * (1 - 3 * u) * (1 + 5 * u),
      u2 * (1 - 3 * w) * (1 + 5 * w),
      (span * u * w2 * (2 - 5 * u)) / 2,
      (-span * w * u2 * (2 - 5 * w)) / 2,
      0,
    ];
    return {
      position: mapVector(axes, (terms) => weightedSum(terms, weights)),
      velocity: mapVector(axes, (terms) => weightedSum(terms, rates)),
    };
  };
}
