import {
  forceErrors,
  linearise,
  orUndefined,
  sensorErrors,
  wanderErrors,
  type LinearSighting,
  type Rows,
} from '@iod/solvers/internal';
import { isLongArc, longArcErrors } from './long-arc-errors.js';
import { FitProblem, type TimedState } from './problem.js';

/**
 * The problem with the errors that its measurements share: each site's biases, the Earth's orientation, and the
 * forces that the dynamics omit. They are taken to first order about `orbit`, and replace any that it had.
 * With `biases: 'none'` the weights stay white, and the omitted forces only widen the orbit set.
 */
export function withSharedErrors(problem: FitProblem, orbit: TimedState): FitProblem {
  const { settings } = problem.parts;
  const isIdeal = settings.biases === 'none';
  if (isIdeal && settings.dynamics === 'kepler') return problem;
  const sightings = linearise(problem.parts.sightings, { ...orbit, motion: settings.motion }, settings.noise);
  const sigmas = sightings.flatMap((sighting) => sighting.sigmas);
  const inUnits = (columns: Rows): Rows =>
    columns.map((column) => column.map((value, n) => value * sigmas[n]));
  const forces = orUndefined(() => omittedForces(problem, sightings, orbit));
  const columns = inUnits(forces?.columns ?? []);
  return new FitProblem({
    ...problem.parts,
    shared: isIdeal
      ? []
      : [
          ...inUnits([...sensorErrors(sightings, settings), ...wanderErrors(sightings, settings)]),
          ...columns,
        ],
    considered: isIdeal ? columns : [],
    strays: forces?.strays ?? [],
    allowsForForces: forces !== undefined,
  });
}

function omittedForces(
  problem: FitProblem,
  sightings: readonly LinearSighting[],
  orbit: TimedState,
): { columns: Rows; strays: Rows } | undefined {
  const { settings } = problem.parts;
  if (settings.dynamics === 'kepler') return { columns: [], strays: [] };
  const atEpoch = { state: problem.stateAt(orbit), seconds: 0, motion: settings.motion };
  if (isLongArc(problem, orbit.state)) return longArcErrors(sightings, atEpoch, settings.dynamics);
  const columns = forceErrors(sightings, atEpoch, settings);
  return columns && { columns, strays: [] };
}
