import {
  EARTH_RADIUS,
  FrameTransform,
  fromKeplerian,
  Sgp4,
  toEquinoctial,
  type Dynamics,
  type EarthOrientation,
  type MeanElements,
  type Epoch,
  type KeplerianElements,
  type State,
} from '@iod/astro';
import { SECONDS_PER_DAY } from '@iod/astro/internal';
import { SimulationError } from '../errors.js';
import { motionFrom, type Motion } from './motion.js';

/**
 * An object to observe: a GCRF state (km, km/s), osculating GCRF elements (km, rad), or a TLE's mean elements.
 * A state or elements with no epoch hold at the start of the scenario.
 */
export type Target = { readonly id: string } & (
  | { readonly state: State; readonly epoch?: Epoch }
  | { readonly elements: KeplerianElements; readonly epoch?: Epoch }
  | { readonly meanElements: MeanElements }
);

/** The longest time for which a target is followed, before the scenario or in it. */
export const MAX_DAYS = 366;

// km. Beyond this the Sun, not the Earth, governs the motion.
const FARTHEST = 1.5e6;
// s. TEME turns by less than 0.02″ in this time.
const FRAME_LIFETIME = 3600;

export function epochOf(target: Target): Epoch | undefined {
  return 'meanElements' in target ? target.meanElements.epoch : target.epoch;
}

/** The motion from `start`: by SGP4 for a TLE, so that it passes when the real object does, and else by `dynamics`. */
export function motionOf(
  target: Target,
  start: Epoch,
  dynamics: Dynamics,
  earthOrientation?: EarthOrientation,
): Motion {
  const epoch = epochOf(target) ?? start;
  const seconds = start.secondsSince(epoch);
  if (Math.abs(seconds) > MAX_DAYS * SECONDS_PER_DAY)
    throw new SimulationError(`Its epoch, ${epoch}, is more than ${MAX_DAYS} days from the start, ${start}`);
  if ('meanElements' in target) return sgp4Motion(target.meanElements, start);
  if (!('state' in target || 'elements' in target))
    throw new SimulationError('It has no state, elements or mean elements');
  const state = 'state' in target ? target.state : fromKeplerian(target.elements);
  const distance = Math.hypot(...state.position);
  if (distance > FARTHEST) {
    throw new SimulationError(
      `It is ${distance.toFixed(0)} km away, too far to orbit the Earth. Lengths are in km, and speeds in km/s`,
    );
  }
  const motion = motionFrom(epoch, checkClearOfEarth(state), dynamics, earthOrientation);
  return (sinceStart) => motion(seconds + sinceStart);
}

/** A search asks for states minutes apart, and a frame costs more than SGP4, so we keep one longer than `stateAt`. */
function sgp4Motion(elements: MeanElements, start: Epoch): Motion {
  const [sgp4, age] = [new Sgp4(elements), start.secondsSince(elements.epoch)];
  let frame: { seconds: number; transform: FrameTransform } | undefined;
  return (seconds) => {
    if (!frame || Math.abs(seconds - frame.seconds) > FRAME_LIFETIME)
      frame = {
        seconds,
        transform: new FrameTransform({ from: 'TEME', to: 'GCRF', epoch: start.plus(seconds) }),
      };
    return frame.transform.state(sgp4.temeAt(age + seconds));
  };
}

export function checkClearOfEarth(state: State): State {
  const { p, f, g } = toEquinoctial(state);
  const perigee = p / (1 + Math.hypot(f, g));
  if (perigee >= EARTH_RADIUS) return state;
  const isHeight = Math.hypot(...state.position) < EARTH_RADIUS / 2;
  const advice = isHeight ? '. Lengths are in km from the centre, not from the ground' : '';
  throw new SimulationError(
    `The orbit meets the Earth: its perigee is ${perigee.toFixed(1)} km from the centre${advice}`,
  );
}
