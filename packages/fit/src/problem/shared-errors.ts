import { forceErrors, linearise, sensorErrors } from '@iod/solvers';
import { FitProblem, type TimedState } from './problem.js';

/**
 * The problem with the errors that its measurements share: each site's biases, the Earth's orientation, and the
 * forces that the dynamics omit. They are taken to first order about `orbit`, and replace any that it had.
 */
export function withSharedErrors(problem: FitProblem, orbit: TimedState): FitProblem {
  const { settings } = problem.parts;
  const moving = { ...orbit, motion: settings.motion };
  const sightings = linearise(problem.parts.sightings, moving, settings.noise);
  const sigmas = sightings.flatMap((sighting) => sighting.sigmas);
  const columns = [...sensorErrors(sightings, settings), ...(forceErrors(sightings, moving, settings) ?? [])];
  const shared = columns.map((column) => column.map((value, n) => value * sigmas[n]));
  return new FitProblem({ ...problem.parts, shared });
}
