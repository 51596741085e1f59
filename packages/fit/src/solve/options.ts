import { ARCSECOND, Epoch, type Noise, type State, type Track } from '@iod/astro';
import { SECONDS_PER_DAY, statedSigma } from '@iod/astro/internal';
import { SolveError, type SolveOptions } from '@iod/solvers';
import { checkKeys, requireChoice, requireOption, SOLVE_KEYS } from '@iod/solvers/internal';
import { checkState } from '../checks.js';
import { checkPriors, type Prior } from '../priors/priors.js';
import { FitProblem } from '../problem/problem.js';

/** What `solveFit` is told about the sensors, the orbit and the answer wanted. */
export interface FitOptions extends Omit<SolveOptions, 'noise'> {
  /** White noise, 1σ. A sigma that is left out is estimated from the residuals. */
  readonly noise?: Noise;
  /** Estimate the given sigmas too, and take them only as a first guess. Default false. */
  readonly estimateNoise?: boolean;
  /** Default `'set-aside'`. */
  readonly outliers?: 'set-aside' | 'keep';
  /** With any, the estimate is the maximum a posteriori orbit. */
  readonly priors?: readonly Prior[];
  /** A GCRF first guess (km, km/s) within 30 days of the track, used in place of the search. */
  readonly start?: { readonly epoch: Epoch; readonly state: State };
}

/** @hidden */
export const FIT_KEYS: readonly string[] = [...SOLVE_KEYS, 'estimateNoise', 'outliers', 'priors', 'start'];

const MAX_OBSERVATIONS = 50_000;
const MAX_DAYS = 60;
// Where an estimate starts. Only their ratios matter, and only for the first fit.
const PROVISIONAL = { range: 0.05, rangeRate: 5e-4, rangeAccel: 1e-5, rangeJerk: 1e-6 };
const PROVISIONAL_ANGLES = { telescope: 10 * ARCSECOND, radar: 200 * ARCSECOND };

/** The problem of a track, as `FitProblem.of` gives it, but with a provisional sigma wherever none is trusted. */
export function prepareFit(track: Track, options: FitOptions = {}): FitProblem {
  checkKeys(options, FIT_KEYS);
  const { noise = {}, estimateNoise = false, outliers = 'set-aside', priors = [], start } = options;
  requireOption(typeof noise === 'object' && noise !== null, 'noise', 'an object', noise);
  requireOption(typeof estimateNoise === 'boolean', 'estimateNoise', 'true or false', estimateNoise);
  requireChoice('outliers', outliers, ['set-aside', 'keep']);
  checkPriors(priors);
  if (start !== undefined) {
    requireOption(start?.epoch instanceof Epoch, 'start.epoch', 'an Epoch', start?.epoch);
    checkState('start.state', start.state);
  }
  requireOption(
    track.observations.length <= MAX_OBSERVATIONS,
    'The number of observations in a fit',
    `at most ${MAX_OBSERVATIONS}`,
    track.observations.length,
  );
  requireSpan(track);
  const isRadar = track.observations.some(({ range, rangeRate }) => (range ?? rangeRate) !== undefined);
  const angle = PROVISIONAL_ANGLES[isRadar ? 'radar' : 'telescope'];
  const given = Object.fromEntries(Object.entries(noise).filter(([, value]) => value !== undefined));
  const problem = FitProblem.of(track, { ...options, noise: { angle, ...PROVISIONAL, ...given } });
  const { observations } = problem.parts.model.track;
  const measurements = problem.measurements.map((measurement) => {
    const isStated = statedSigma(observations[measurement.index], measurement.kind, noise) !== undefined;
    return { ...measurement, isProvisional: estimateNoise || !isStated };
  });
  return new FitProblem({ ...problem.parts, measurements });
}

/** A longer track is nearly always a mistyped date, and a low orbit would take many minutes to follow across it. */
function requireSpan({ observations }: Track): void {
  const gaps = observations.slice(1).map(({ epoch }, n) => epoch.secondsSince(observations[n].epoch));
  const days = gaps.reduce((sum, gap) => sum + gap, 0) / SECONDS_PER_DAY;
  if (days <= MAX_DAYS) return;
  const widest = gaps.reduce((best, gap, n) => (gap > gaps[best] ? n : best), 0);
  throw new SolveError(
    'invalid-option',
    `The track spans ${Math.ceil(days)} days, and a fit takes at most ${MAX_DAYS}. Nothing was observed from ` +
      `${observations[widest].epoch} to ${observations[widest + 1].epoch}: check those dates, or split the track`,
  );
}
