import type { Solution, State, Track } from '@iod/astro';
import {
  checkKeys,
  checkPriors,
  checkState,
  FitProblem,
  residualsOf,
  SENSOR_KEYS,
  type Prior,
  type TimedState,
} from '@iod/fit';
import { horizonFindings, OrbitCloud, requireOption, type SolveOptions } from '@iod/solvers';
import { findingsOf } from './posterior/findings.js';
import { posteriorOf } from './posterior/posterior.js';

/** What is known of the orbit besides the track. */
export interface PosteriorOptions<Start = State> {
  /** They multiply the default prior, which is flat in position and velocity. */
  readonly priors?: readonly Prior[];
  /** Whether orbits that escape count too. By default they do only if the data rule out every bound one. */
  readonly unbound?: boolean;
  /** Orbits that are known to fit (GCRF, km and km/s, at the epoch). They are searched from as well; none is needed. */
  readonly starts?: readonly Start[];
}

/** The sensor and the answer wanted, as for every method. `order`, `tolerance` and `limits` do not affect a cloud. */
export interface SamplingOptions extends SolveOptions, PosteriorOptions {}

/** A solution whose distribution is an `OrbitCloud`. */
export interface CloudSolution extends Solution {
  readonly distribution: OrbitCloud;
}

const POSTERIOR_KEYS = ['priors', 'unbound', 'starts'];

/**
 * The posterior of a track's orbit, from all its measurements and with no first guess. Angles at two times are enough.
 * @throws `SolveError` if an option is wrong, a sigma or the angles are missing, or no orbit fits.
 */
export function solveSampling(track: Track, options: SamplingOptions): CloudSolution {
  checkKeys(options, [...SENSOR_KEYS, 'confidence', 'order', 'tolerance', 'limits', ...POSTERIOR_KEYS]);
  const { priors, unbound, starts = [], ...common } = options;
  requireOption(Array.isArray(starts), 'starts', 'an array of states', starts);
  const timed = starts.map((state) => ({ state, seconds: 0 }));
  return sampleProblem(FitProblem.of(track, common), { priors, unbound, starts: timed });
}

/**
 * The same for a problem that is already built, with its fits as `starts`. Its sigmas and the rows that it sets aside
 * are kept. Its shared errors are worked out anew, since the best fit of a weak track may be far from any bound orbit.
 */
export function sampleProblem(
  problem: FitProblem,
  options: PosteriorOptions<TimedState> = {},
): CloudSolution {
  requireOption(problem instanceof FitProblem, 'The problem', 'a FitProblem', problem);
  checkKeys(options, POSTERIOR_KEYS);
  const { priors = [], unbound = false, starts = [] } = options;
  checkPriors(priors);
  requireOption(typeof unbound === 'boolean', 'unbound', 'true or false', unbound);
  requireOption(Array.isArray(starts), 'starts', 'an array of states', starts);
  for (const start of starts) checkState('A start', start?.state);

  const posterior = posteriorOf(problem, { priors, unbound, starts });
  const { model, sightings } = problem.parts;
  const { seconds } = posterior.bearings.reference;
  const atReference = OrbitCloud.from(posterior.shape);
  const cloud = seconds === 0 ? atReference : atReference.propagate(problem.epoch);
  const alternatives = cloud.modes
    .map(({ state }) => state)
    .filter((state) => state !== cloud.state && cloud.confidenceLevelOf(state) < cloud.confidence);
  const findings = [
    ...horizonFindings({ chosen: sightings }),
    ...findingsOf(cloud, posterior, alternatives.length),
  ];
  return {
    track: model.track.id,
    method: 'sampling',
    status: findings.some(({ doubt }) => doubt > 0) ? 'weak' : 'ok',
    distribution: cloud,
    alternatives,
    residuals: residualsOf(problem, { state: atReference.state, seconds }),
    warnings: findings.map(({ warning }) => warning),
  };
}
