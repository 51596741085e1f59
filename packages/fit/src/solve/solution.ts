import type { Residual, State } from '@iod/astro';
import { SolveError, type OrbitSet, type OrbitSetSolution } from '@iod/solvers';
import {
  anglePair,
  fateOf,
  horizonFindings,
  isLasting,
  orUndefined,
  sigmasOf,
  type Finding,
} from '@iod/solvers/internal';
import { distinctFits, fitOrbit, type Fit } from '../estimate/fit-orbit.js';
import { settleFit, type SettledFit } from '../noise/settle.js';
import { logPrior, STRAINED_PRIOR } from '../priors/priors.js';
import type { FitProblem, TimedState } from '../problem/problem.js';
import { fitSet, isLocated, isVague, measuresDistance } from '../set/fit-set.js';
import type { FitOptions } from './options.js';

/** The answer of a fit. */
export interface FitSolution extends OrbitSetSolution {
  /** True if the track leaves the orbit too vague for an orbit set. The status is then `'weak'`. */
  readonly needsSampling: boolean;
  /** @hidden The minimum that the set is about, with the final weights of its problem. */
  readonly fit: SettledFit;
}

/** How `fitSolution` finishes. */
export interface SolutionOptions extends Pick<FitOptions, 'outliers'> {
  /** For a caller that will sample a vague track: leave its bounds open at once, and spare the splitting. */
  readonly givesUpEarly?: boolean;
}

// Rivals only widen the bounds, so they get fewer patches.
const MAX_RIVALS = 3;
const RIVAL_PATCHES = 8;

/**
 * The solution from fits of a whole track, the best first. Others that fit as well under the final weights become
 * alternatives, and those that a satellite could keep widen the bounds.
 */
export function fitSolution(fits: readonly Fit[], options: SolutionOptions = {}): FitSolution {
  if (fits.length === 0) throw new SolveError('no-solution', 'No orbit was found that fits the track');
  const [fit, ...others] = contenders(fits, options);
  const { problem } = fit;
  const alone = orUndefined(() => fitSet(fit, { givesUpEarly: options.givesUpEarly }));
  if (!alone)
    throw new SolveError(
      'no-solution',
      'The fitted orbit cannot be followed to the epoch. Use one within the track',
    );
  const apart = others.flatMap((other) => {
    const state = orUndefined(() => problem.stateAt(other));
    const isHeld = state && alone.isBounded && alone.confidenceLevelOf(state) <= alone.confidence;
    return state && !isHeld ? { other, state } : [];
  });
  const lasting = apart.filter(({ state }) => isLasting(state) || !isLasting(alone.state));
  const rivals = lasting
    .slice(0, MAX_RIVALS)
    .map(({ other }) => fitSet(other, { mostPatches: RIVAL_PATCHES }));
  const set = rivals.length > 0 ? alone.withRivals(rivals) : alone;
  const { a } = set.bounds();
  const isLoose = isVague(a);
  const isOfUse = isLocated(set.model) || (measuresDistance(problem) && !a.includes(null));
  const alternatives = apart.map(({ state }) => state);
  const findings = [...findingsOf(fit, set, alternatives, isLoose), ...fit.findings];
  return {
    track: problem.parts.model.track.id,
    method: 'fit',
    status: findings.some(({ doubt }) => doubt > 0) ? 'weak' : 'ok',
    distribution: set,
    alternatives,
    residuals: residualsOf(problem, fit),
    ...(fit.estimatedSigmas.length > 0 && { estimatedSigmas: fit.estimatedSigmas }),
    warnings: findings.map(({ warning }) => warning),
    needsSampling: !set.isBounded || (isLoose && rivals.length === 0 && !isOfUse),
    fit,
  };
}

/** Observed minus computed for each measurement of a problem. Those set aside are marked. */
export function residualsOf(problem: FitProblem, orbit: TimedState): Residual[] {
  const { observations } = problem.parts.model.track;
  const { sightings, settings } = problem.parts;
  const usual = problem.size < problem.measurements.length ? sigmasOf(sightings, settings.noise) : [];
  return problem.offsets(orbit).map((offset, n) => {
    const { index, kind, site, sigma } = problem.measurements[n];
    const { epoch, dec = 0, el = 0 } = observations[index];
    const onSky = kind === 'ra' ? Math.cos(dec) : kind === 'az' ? Math.cos(el) : 1;
    const weight = sigma < Infinity ? { sigma: sigma * onSky } : { sigma: usual[n] * onSky, isOutlier: true };
    return { index, epoch, site, kind, value: offset * onSky, ...weight };
  });
}

/** The settled fits that the data cannot tell apart. First is the best that a satellite could keep, if any is. */
function contenders([first, ...rest]: readonly Fit[], options: Pick<FitOptions, 'outliers'>): SettledFit[] {
  const settled = settleFit(first, options);
  const { problem, priors, widening } = settled;
  const all = distinctFits([settled, ...rest.map((fit) => fitOrbit(problem, fit, { priors }))]);
  const margin = (problem.parts.settings.reach * widening) ** 2;
  const close = all.filter(
    ({ cost, converged }, n) => n === 0 || (converged && cost <= all[0].cost + margin),
  );
  const best = close.find(({ state }) => isLasting(state)) ?? close[0];
  // The shared errors and the estimated sigmas belong to an orbit.
  const leader =
    best === settled ? settled : settleFit(fitOrbit(first.problem, best, { priors }) ?? best, options);
  return [leader, ...close.filter((fit) => fit !== best).map((fit) => ({ ...settled, ...fit }))];
}

function findingsOf(
  fit: SettledFit,
  set: OrbitSet,
  alternatives: readonly State[],
  isLoose: boolean,
): Finding[] {
  const { problem, priors, converged } = fit;
  const { isBounded, rivals, state } = set;
  const directed = problem.thinned(3).parts.sightings.filter(({ observation }) => anglePair(observation));
  const findings = horizonFindings({ chosen: directed });
  const note = (applies: boolean, doubt: Finding['doubt'], warning: string): void => {
    if (applies) findings.push({ doubt, warning });
  };
  const { allowsForForces } = problem.parts;
  const isChecked = problem.size > 6;
  note(!converged, 2, 'The fit did not converge');
  note(
    !allowsForForces,
    1,
    'The force model does not hold from the epoch across the observations. Use a nearer epoch',
  );
  note(
    !isBounded,
    2,
    'The fit does not fix an orbit: the bounds are open, and the state is only one that the data allow. Sampling gives bounds',
  );
  note(
    isBounded && isLoose && rivals.length === 0,
    isLocated(set.model) ? 0 : 1,
    'The data hardly fix the size of the orbit. A longer arc would help',
  );
  note(
    isBounded && rivals.length > 0,
    1,
    'More than one orbit fits the data, and the bounds take them in. More observations would decide',
  );
  note(
    isBounded && alternatives.length > rivals.length,
    0,
    'The bounds leave out an alternative that fits as well',
  );
  // A wrong site or unit is likelier than such an orbit, unless further measurements bear it out.
  if (!isLasting(state)) findings.push({ doubt: isBounded && !isChecked ? 1 : 0, warning: fateOf(state) });
  note(
    isBounded && !isChecked,
    0,
    'With only six measurements nothing checks the site, the time tags or the sigmas',
  );
  for (const prior of priors)
    note(
      -2 * logPrior([prior], fit.state) > STRAINED_PRIOR,
      1,
      `The track contradicts the prior of ${prior.name}`,
    );
  note(
    isBounded && !set.map.converged,
    0,
    'The polynomials miss their tolerance at the limit of splitting. The bounds allow for that',
  );
  return findings;
}
