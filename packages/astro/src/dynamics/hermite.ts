import type { Scalar } from '@iod/da';
import type { State } from '../geometry/state.js';
import { add, scale, subtract, type Vec3 } from '../geometry/vector.js';

/** A point of an orbit, in s, km, km/s and km/s². */
export interface Knot<T> extends State<T> {
  readonly seconds: number;
  readonly acceleration: Vec3<T>;
}

/** The quintic that has the position, velocity and acceleration of both ends, as a function of time. */
export function hermite<T extends Scalar<T>>(start: Knot<T>, end: Knot<T>): (seconds: number) => State<T> {
  const span = end.seconds - start.seconds;
  // What uniform acceleration from the start misses at the end, each as a length.
  const curve = scale(start.acceleration, span ** 2 / 2);
  const line = scale(start.velocity, span);
  const p = subtract(subtract(subtract(end.position, start.position), line), curve);
  const v = subtract(scale(subtract(end.velocity, start.velocity), span), scale(curve, 2));
  const a = scale(subtract(end.acceleration, start.acceleration), span ** 2);
  const mix = (x: number, y: number, z: number): Vec3<T> => add(add(scale(p, x), scale(v, y)), scale(a, z));
  const terms = [start.position, line, curve, mix(10, -4, 0.5), mix(-15, 7, -1), mix(6, -3, 0.5)];
  return (seconds) => {
    const u = (seconds - start.seconds) / span;
    let [position, rate] = [add(scale(terms[5], u), terms[4]), terms[5]];
    for (let k = 3; k >= 0; k--)
      [position, rate] = [add(scale(position, u), terms[k]), add(scale(rate, u), position)];
    return { position, velocity: scale(rate, 1 / span) };
  };
}
