import { EARTH_MU, EARTH_RADIUS, type Observer, type Vec3 } from '@iod/astro';
import { real, type Real } from '@iod/da';
import { record } from './tape.js';
import { velocityCircle, type VelocityCircle } from './velocity-circle.js';

type Replay = ReturnType<typeof record>;

// A position, its rates, the site's position and its three derivatives, and the pole. Any regular geometry will do.
const EXAMPLE = [7000, 1000, 0, 1, 1, 1, EARTH_RADIUS, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1];
// km/s². Any leverage above this is far from round-off, so the formula branches as it did for the example.
const REGULAR_LEVERAGE = (1e-9 * EARTH_MU) / EARTH_RADIUS ** 2;

const replays: { j2?: Replay; pointMass?: Replay } = {};

/** `velocityCircle` in floats, with the same result, several times as fast. */
export function floatCircle(
  position: Vec3<Real>,
  rates: readonly Real[],
  observer: Observer,
): VelocityCircle<Real> {
  const { position: r, velocity: v, acceleration: a, jerk: j } = observer.receiver;
  const pole = observer.pole ?? r;
  const replay = observer.pole
    ? (replays.j2 ??= recordCircle(true))
    : (replays.pointMass ??= recordCircle(false));
  // prettier-ignore
  const out = replay([
    position[0].value, position[1].value, position[2].value, rates[0].value, rates[1].value, rates[2].value,
    r[0], r[1], r[2], v[0], v[1], v[2], a[0], a[1], a[2], j[0], j[1], j[2], pole[0], pole[1], pole[2],
  ]);
  if (!(out[11] > REGULAR_LEVERAGE && out[11] < Infinity)) return velocityCircle(position, rates, observer);
  return {
    position,
    centre: [real(out[0]), real(out[1]), real(out[2])],
    right: [real(out[3]), real(out[4]), real(out[5])],
    down: [real(out[6]), real(out[7]), real(out[8])],
    squaredRadius: real(out[9]),
    descent: real(out[10]),
    leverage: real(out[11]),
  };
}

function recordCircle(hasJ2: boolean): Replay {
  return record((inputs) => {
    const vectors = Array.from({ length: 7 }, (_, n) => inputs.slice(3 * n, 3 * n + 3));
    const [object, rates, position, velocity, acceleration, jerk, pole] = vectors as unknown as Vec3<Real>[];
    // The formula takes a scalar wherever it takes a number, so the observer can be an input too.
    const observer = { receiver: { position, velocity, acceleration, jerk }, pole: hasJ2 ? pole : undefined };
    const circle = velocityCircle(object, rates, observer as unknown as Observer);
    const { centre, right, down, squaredRadius, descent, leverage } = circle;
    return [...centre, ...right, ...down, squaredRadius, descent, leverage];
  }, EXAMPLE);
}
