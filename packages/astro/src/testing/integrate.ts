import {
  j2Acceleration,
  stateFromArray,
  stateToArray,
  twoBodyAcceleration,
  type State,
  type Vec3,
} from '../index.js';

export function oblateGravity(pole: Vec3) {
  return (position: Vec3): Vec3 => {
    const [a, b] = [twoBodyAcceleration(position), j2Acceleration(position, pole)];
    return [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
  };
}

/** Classical Runge-Kutta in equal steps of at most `maxStep` seconds. */
export function integrate(
  state: State,
  seconds: number,
  acceleration: (position: Vec3) => Vec3,
  maxStep: number,
): State {
  const steps = Math.ceil(Math.abs(seconds) / maxStep);
  const h = seconds / steps;
  const rate = (y: number[]) => [y[3], y[4], y[5], ...acceleration([y[0], y[1], y[2]])];
  let y = stateToArray(state);
  const ahead = (slope: number[], time: number) => y.map((x, k) => x + time * slope[k]);
  for (let step = 0; step < steps; step++) {
    const a = rate(y);
    const b = rate(ahead(a, h / 2));
    const c = rate(ahead(b, h / 2));
    const d = rate(ahead(c, h));
    y = ahead(
      a.map((_, k) => a[k] + 2 * b[k] + 2 * c[k] + d[k]),
      h / 6,
    );
  }
  return stateFromArray(y);
}
