import {
  checkDynamics,
  DynamicsError,
  EARTH_MU,
  earthPole,
  propagateKepler,
  Propagator,
  type Dynamics,
  type EarthOrientation,
  type Epoch,
  type State,
} from '@iod/astro';
import { SimulationError } from '../errors.js';
import { j2Step } from './j2-step.js';

/** The state at a number of seconds from the start. A call may go on from the last, so near times are cheap. */
export type Motion = (seconds: number) => State;

/** The longest step, as the angle that the target sweeps in it, rad. */
const STEP_ANGLE = 0.3;

export function checkedDynamics(dynamics: Dynamics): Dynamics {
  try {
    return checkDynamics(dynamics);
  } catch (error) {
    throw error instanceof DynamicsError ? new SimulationError(error.message) : error;
  }
}

export function motionFrom(
  epoch: Epoch,
  start: State,
  dynamics: Dynamics,
  earthOrientation?: EarthOrientation,
): Motion {
  if (checkedDynamics(dynamics) === 'kepler') return (seconds) => propagateKepler(start, seconds);
  let [now, state] = [0, start];
  if (dynamics !== 'j2') {
    const propagator = new Propagator(dynamics, epoch, earthOrientation);
    return (seconds) => {
      [now, state] = [seconds, propagator.propagate(state, seconds, { from: now })];
      return state;
    };
  }
  const pole = earthPole(epoch);
  return (seconds) => {
    while (now !== seconds) {
      const radius = Math.hypot(...state.position);
      const speed = Math.max(Math.hypot(...state.velocity), Math.sqrt(EARTH_MU / radius));
      const longest = (STEP_ANGLE * radius) / speed;
      const next = Math.abs(seconds - now) <= longest ? seconds : now + Math.sign(seconds - now) * longest;
      [now, state] = [next, j2Step(state, next - now, pole)];
    }
    return state;
  };
}
