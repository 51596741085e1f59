import type { Scalar } from '@iod/da';
import { EARTH_MU, TWO_PI } from '../constants.js';
import { checkedRealState, isPlainState } from '../geometry/floats.js';
import { stateValue, type State } from '../geometry/state.js';
import { add, dot, scale, type Vec3 } from '../geometry/vector.js';
import { checkPositive, outOfDomain } from './checks.js';
import { inverseSemiMajorAxis, radiusOf } from './conic.js';
import { arcEnd, universalAnomaly } from './universal.js';

/** Round-off alone moves the phase by microradians over this many. */
const MAX_REVOLUTIONS = 1e9;

/**
 * The state (km, km/s) `seconds` later or earlier under point-mass gravity, on any conic and over many revolutions.
 * `mu` is in km³/s², and by default the Earth's.
 */
export function propagateKepler(state: State, seconds: number, mu?: number): State;
export function propagateKepler<T extends Scalar<T>>(
  state: State<T>,
  seconds: NoInfer<T> | number,
  mu?: number,
): State<T>;
export function propagateKepler<T extends Scalar<T>>(
  state: State | State<T>,
  seconds: T | number,
  mu = EARTH_MU,
): State | State<T> {
  if (isPlainState(state)) return stateValue(propagateKepler(checkedRealState(state), seconds as number, mu));
  const { position, velocity } = state;
  const dt = typeof seconds === 'number' ? position[0].constant(seconds) : seconds;
  if (!Number.isFinite(dt.value)) throw outOfDomain(dt, 'Propagation', 'a finite time');

  const rootMu = Math.sqrt(mu);
  const start = {
    alpha: inverseSemiMajorAxis(state, mu),
    radius: radiusOf(state),
    sigma: dot(position, velocity).div(rootMu),
  };
  const { u1, u2, radius } = arcEnd(
    start,
    universalAnomaly(start, withoutRevolutions(dt.mul(rootMu), start.alpha)),
  );
  checkPositive(radius, 'Propagation', 'final distance from the centre');

  const f = u2.div(start.radius).neg().add(1);
  const g = start.radius.mul(u1).add(start.sigma.mul(u2)).div(rootMu);
  const fDot = u1.mul(-rootMu).div(radius.mul(start.radius));
  const gDot = u2.div(radius).neg().add(1);
  const combine = (x: T, y: T): Vec3<T> => add(scale(position, x), scale(velocity, y));
  return { position: combine(f, g), velocity: combine(fDot, gDot) };
}

/** The period is taken off as a `T`, so that a polynomial keeps the drift that the revolutions build up. */
function withoutRevolutions<T extends Scalar<T>>(time: T, alpha: T): T {
  const revolutions = alpha.value > 0 ? Math.round((time.value * alpha.value ** 1.5) / TWO_PI) : 0;
  if (Math.abs(revolutions) > MAX_REVOLUTIONS)
    throw outOfDomain(time.constant(revolutions), 'Propagation', `at most ${MAX_REVOLUTIONS} revolutions`);
  return revolutions === 0 ? time : time.sub(alpha.pow(-1.5).mul(TWO_PI * revolutions));
}
