import type { Solution } from '@iod/astro';
import type { Prior } from '@iod/fit';
import { FitProblem, type TimedState } from '@iod/fit/internal';
import { checkPriors, checkState, residualsOf } from '@iod/fit/internal';
import { OrbitCloud } from '@iod/solvers';
import { checkKeys, horizonFindings, requireOption } from '@iod/solvers/internal';
import { findingsOf } from './posterior/findings.js';
import { posteriorOf } from './posterior/posterior.js';

/** What is known of the orbit besides the track. */
export interface PosteriorOptions<Start = TimedState> {
  /** They multiply the default prior, which is flat in position and velocity. */
  readonly priors?: readonly Prior[];
  /** Whether orbits that escape count too. By default they do only if the data rule out every bound one. */
  readonly unbound?: boolean;
  /**
   * Orbits that are known to fit (GCRF, km and km/s, at the epoch); none is needed. They are searched from as well,
   * but between passes they replace the search over revolutions.
   */
  readonly starts?: readonly Start[];
}

/** A solution whose distribution is an `OrbitCloud`. */
export interface CloudSolution extends Solution {
  readonly distribution: OrbitCloud;
}

export const POSTERIOR_KEYS = ['priors', 'unbound', 'starts'];

/**
 * The posterior of a problem, with its sigmas and the rows that it sets aside. Its shared errors are worked out anew,
 * since the best fit of a weak track may be far from any bound orbit.
 */
export function sampleProblem(problem: FitProblem, options: PosteriorOptions = {}): CloudSolution {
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
