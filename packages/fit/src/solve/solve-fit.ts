import type { Track } from '@iod/astro';
import { SECONDS_PER_DAY } from '@iod/astro/internal';
import { SolveError } from '@iod/solvers';
import { orUndefined, requireOption } from '@iod/solvers/internal';
import { fitOrbit, tooFew, type Fit } from '../estimate/fit-orbit.js';
import { passesOf } from '../problem/passes.js';
import type { FitProblem } from '../problem/problem.js';
import { directedSightings } from '../starts/laplace.js';
import { searchFits } from '../starts/outward.js';
import { prepareFit, type FitOptions } from './options.js';
import { fitSolution, type FitSolution } from './solution.js';

const MAX_START_DAYS = 30;

/**
 * The weighted least-squares orbit of all of a track's measurements, as an orbit set. It needs no first guess if the
 * track has angles at two times. Throws `SolveError`.
 */
export function solveFit(track: Track, options: FitOptions = {}): FitSolution {
  const problem = prepareFit(track, options);
  if (problem.size < 6 && !options.priors?.length) throw tooFew(problem);
  const fits = options.start ? fromStart(problem, options.start, options) : fromSearch(problem, options);
  return fitSolution(fits, options);
}

function fromStart(
  problem: FitProblem,
  { epoch, state }: Required<FitOptions>['start'],
  { priors }: FitOptions,
): Fit[] {
  const given = { state, seconds: epoch.secondsSince(problem.epoch) };
  const isNear = Math.abs(given.seconds - problem.middle) <= MAX_START_DAYS * SECONDS_PER_DAY + problem.span;
  requireOption(isNear, 'start.epoch', `within ${MAX_START_DAYS} days of the track`, epoch);
  const start = orUndefined(() => ({
    state: problem.stateAt(given, problem.middle),
    seconds: problem.middle,
  }));
  const fit = start && fitOrbit(problem, start, { priors });
  if (!fit) throw new SolveError('no-solution', 'The start cannot be followed over the track');
  return [fit];
}

function fromSearch(problem: FitProblem, { priors = [] }: FitOptions): Fit[] {
  const times = new Set(directedSightings(problem).map(({ seconds }) => seconds));
  if (times.size < 2) {
    const fault = `With no first guess a fit needs angles at two times, and the track has them at ${times.size}`;
    throw new SolveError(times.size === 0 ? 'wrong-measurements' : 'too-few-observations', fault);
  }
  const fits = searchFits(problem, priors);
  if (fits.length > 0) return fits;
  const advice =
    passesOf(problem).length > 1
      ? 'The passes may be of different objects, or need the search over revolutions that the auto method makes'
      : 'Check the site, the time tags and the units, and that all are of one object';
  throw new SolveError('no-solution', `No orbit was found that fits the track. ${advice}`);
}
