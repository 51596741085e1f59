import { EARTH_MU, earthPole, propagateKepler, type Epoch, type State } from '@iod/astro';
import { checkChoice } from '../errors.js';
import { j2Step } from './j2-step.js';

/** The true motion: point-mass gravity, or that and J2 about the pole of date. */
export type Dynamics = 'kepler' | 'j2';

/** The state at a number of seconds from the start. A call may go on from the last, so near times are cheap. */
export type Motion = (seconds: number) => State;

/** The longest step, as the angle that the target sweeps in it, rad. */
const STEP_ANGLE = 0.3;

export function checkDynamics(dynamics: Dynamics): Dynamics {
  return checkChoice('The dynamics', dynamics, ['kepler', 'j2']);
}

export function motionFrom(epoch: Epoch, start: State, dynamics: Dynamics): Motion {
  if (checkDynamics(dynamics) === 'kepler') return (seconds) => propagateKepler(start, seconds);
  const pole = earthPole(epoch);
  let [now, state] = [0, start];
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
