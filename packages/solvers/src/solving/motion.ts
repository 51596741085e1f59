import { DynamicsError, Propagator, type Dynamics, type EarthOrientation, type Epoch } from '@iod/astro';
import { SolveError } from '../errors.js';
import type { Motion } from './sightings.js';

// About a millimetre over a low revolution, and a pass in a step or two.
const TOLERANCE = 1e-10;
// km. A wide set holds orbits that dip under the ground, as two-body ones may. Only drag cannot go on there.
const DEEPEST_WITHOUT_AIR = -3000;

/** How orbits move in a solve whose times count from `epoch`, or undefined if that is in closed form. */
export function motionUnder(
  dynamics: Dynamics,
  epoch: Epoch,
  earthOrientation?: EarthOrientation,
): Motion | undefined {
  if (dynamics === 'kepler') return undefined;
  try {
    const propagator = new Propagator(dynamics, epoch, earthOrientation);
    const options = {
      relativeTolerance: TOLERANCE,
      lowestHeight: dynamics === 'j2' ? DEEPEST_WITHOUT_AIR : 0,
    };
    return ({ state, seconds }, times) => propagator.statesAt(state, times, { ...options, from: seconds });
  } catch (error) {
    throw error instanceof DynamicsError ? new SolveError('invalid-option', error.message) : error;
  }
}
