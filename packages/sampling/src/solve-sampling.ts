import type { State, Track } from '@iod/astro';
import type { FitOptions } from '@iod/fit';
import { firstFits, fitOrbit, type FitProblem } from '@iod/fit/internal';
import {
  distinctFits,
  FIT_KEYS,
  passesOf,
  prepareFit,
  residualsOf,
  settleFit,
  type SettledFit,
} from '@iod/fit/internal';
import { SolveError } from '@iod/solvers';
import { checkKeys, orUndefined, rareChiSquare, requireOption } from '@iod/solvers/internal';
import { freedomOf } from './posterior/survey.js';
import {
  POSTERIOR_KEYS,
  sampleProblem,
  type CloudSolution,
  type PosteriorOptions,
} from './sample-problem.js';

/** The sensor and the answer wanted, as for a fit. `order`, `tolerance` and `limits` do not affect a cloud. */
export interface SamplingOptions extends Omit<FitOptions, 'start' | 'priors'>, PosteriorOptions<State> {}

const KEYS = [...new Set([...FIT_KEYS, ...POSTERIOR_KEYS])].filter((key) => key !== 'start');
/** Only the residuals of this fit matter, and they settle long before a vague orbit does. */
const ROUGHLY = { tolerance: 0.1, maxIterations: 20 };

/**
 * The posterior of a track's orbit, from all its measurements and with no first guess. Angles at two times are enough.
 * With more than six measurements, sigmas are estimated and outliers set aside as in a fit.
 * @throws `SolveError` if an option is wrong, the angles or a needed sigma are missing, or no orbit fits.
 */
export function solveSampling(track: Track, options: SamplingOptions = {}): CloudSolution {
  checkKeys(options, KEYS);
  const { unbound, starts = [], ...common } = options;
  requireOption(Array.isArray(starts), 'starts', 'an array of states', starts);
  const beliefs = { priors: common.priors, unbound, starts: starts.map((state) => ({ state, seconds: 0 })) };
  const problem = prepareFit(track, common);
  const unknown = problem.measurements.find(({ isProvisional }) => isProvisional)?.kind;

  // The first cloud is the answer for a sound track, and for another it is a start that needs no guess.
  const first = attempt(() => sampleProblem(problem, beliefs));
  const start = first instanceof SolveError ? undefined : first.distribution.state;
  const fit = problem.size > 6 ? attempt(() => settledFrom(problem, start, common)) : undefined;
  if (!fit || fit instanceof SolveError) {
    if (first instanceof SolveError) throw first;
    if (!unknown) return first;
    const fault = `The track has ${unknown} measurements, but no sigma is trusted for them, and no fit to estimate it from`;
    throw new SolveError('missing-sigma', fault, unknown);
  }
  const { estimatedSigmas, widening, findings } = fit;
  const isAsStated = estimatedSigmas.length === 0 && fit.problem.size === problem.size;
  const sigmas = fit.problem.measurements.map(({ sigma }) => sigma * widening);
  const solution = isAsStated ? first : sampleProblem(problem.withSigmas(sigmas), beliefs);
  if (solution instanceof SolveError) throw solution;
  const weighed = residualsOf(fit.problem, fit);
  return {
    ...solution,
    status: findings.some(({ doubt }) => doubt > 0) ? 'weak' : solution.status,
    residuals: solution.residuals.map(({ value }, row) => ({ ...weighed[row], value })),
    ...(estimatedSigmas.length > 0 && { estimatedSigmas }),
    warnings: [...solution.warnings, ...findings.map(({ warning }) => warning)],
  };
}

/** The best fit with its final weights. It takes no prior, so that a wrong one cannot pass for noise. */
function settledFrom(
  problem: FitProblem,
  state: State | undefined,
  options: FitOptions,
): SettledFit | undefined {
  const seconds = problem.middle;
  const near = orUndefined(
    () =>
      state &&
      fitOrbit(problem, { state: problem.stateAt({ state, seconds: 0 }, seconds), seconds }, ROUGHLY),
  );
  const isSound = near && near.chiSquare < rareChiSquare(freedomOf(problem));
  const others = isSound || passesOf(problem).length > 1 ? [] : firstFits(problem);
  const best = distinctFits([near, ...others]).at(0);
  return best && orUndefined(() => settleFit(best, options));
}

/** The result, or the error that says that no orbit was found. */
function attempt<T>(solve: () => T): T | SolveError {
  try {
    return solve();
  } catch (error) {
    if (error instanceof SolveError && error.reason === 'no-solution') return error;
    throw error;
  }
}
