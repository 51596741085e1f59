import type { EstimatedSigma } from '@iod/astro';
import { SolveError } from '@iod/solvers';
import {
  GROSS_EXCESS,
  orUndefined,
  rareChiSquare,
  setSettingsFor,
  type Finding,
} from '@iod/solvers/internal';
import { fitOrbit, type Fit } from '../estimate/fit-orbit.js';
import { STRAINED_PRIOR } from '../priors/priors.js';
import { radianTime } from '../problem/long-arc-errors.js';
import type { FitProblem } from '../problem/problem.js';
import { withSharedErrors } from '../problem/shared-errors.js';
import type { FitOptions } from '../solve/options.js';
import {
  groupsOf,
  isSmooth,
  leftoversOf,
  persistenceOf,
  scatterOf,
  type NoiseGroup,
  type Scatter,
} from './groups.js';
import { offsetOf } from './offset.js';
import { withoutOutliers } from './outliers.js';
import { rescaled, sigmasOfGroup } from './rescale.js';
import { rarelyLowChiSquare, wideningFor } from './statistics.js';
import {
  biased,
  contradicted,
  estimated,
  misfit,
  overstated,
  patterned,
  setAside,
  strained,
} from './warnings.js';

/** A fit whose problem has its final weights: the shared errors, the estimated sigmas, and no outliers. */
export interface SettledFit extends Fit {
  /** The sigmas that come from the residuals: those not given, not trusted, or contradicted. */
  readonly estimatedSigmas: readonly EstimatedSigma[];
  /** How much wider a confidence region must be for those: for their little freedom, and any pattern. At least 1. */
  readonly widening: number;
  /** @hidden What the user must be told. */
  readonly findings: readonly Finding[];
}

// Over more motion than this an integration is dear, so weights are tried on the linearised problem.
const DEAR_RADIANS = 50;
const MAX_ROUNDS = 12;
// An estimated sigma has settled when it changes by less than this share.
const SETTLED = 0.02;
// A stated sigma that ends up less than this many times larger was right.
const SLIGHT_RISE = 1.05;
const LEAST_FREEDOM = 0.5;
// Of a first sigma. Data without noise would otherwise be weighed by their round-off.
const LEAST_SCALE = 1e-4;
// The shared errors are taken again if the fit moves by more than this share of its radius or speed.
const MOVED = 0.01;

/**
 * Brings a fit of the whole track to its final weights. Throws `SolveError` if a sigma is missing and the track has
 * no freedom to estimate it from.
 */
export function settleFit(given: Fit, options: Pick<FitOptions, 'outliers'> = {}): SettledFit {
  const groups = groupsOf(given.problem);
  const isDear =
    given.problem.parts.settings.motion && given.problem.span > DEAR_RADIANS * radianTime(given.state);
  const weighed = reweighed(
    isDear ? { ...given, problem: given.problem.tangentAt(given) } : given,
    groups,
    options,
  );
  const { scales } = weighed;
  const fit = isDear ? refitted(weighed.fit, weighed.fit.problem.tangentAt()) : weighed.fit;
  const { problem } = fit;
  const leftovers = leftoversOf(fit);
  const estimatedSigmas: EstimatedSigma[] = [];
  const isStrained = scales.size > 0 && isStrainedByPriors(fit);
  const findings = isStrained ? [strained(fit.priors)] : [];
  const { confidence } = setSettingsFor(problem.parts.settings.set);
  let widening = 1;
  for (const group of groups) {
    const { chiSquare, freedom } = scatterOf(group, leftovers);
    const scale = scales.get(group);
    if (group.isProvisional && freedom < LEAST_FREEDOM) throw noFreedom(problem, group);
    if (scale === undefined) {
      const isLow =
        freedom >= 1 && chiSquare < Math.min(rarelyLowChiSquare(freedom), freedom / GROSS_EXCESS ** 2);
      if (isLow) findings.push(overstated(group, Math.sqrt(chiSquare / freedom)));
      continue;
    }
    const sigmas = sigmasOfGroup(problem, group, freedom);
    estimatedSigmas.push(...sigmas);
    if (group.isProvisional) findings.push(estimated(group, sigmas[0]));
    // What a wrong prior does to the residuals is no fault of the sensor.
    else if (!isStrained) findings.push(contradicted(group, scale, sigmas[0]));
    // A sigma that grows takes any misfit for noise. But noise is rough, and a misfit is smooth.
    const hasGrown = group.rows.some((row) => {
      const { sigma } = problem.measurements[row];
      return sigma < Infinity && sigma > given.problem.measurements[row].sigma;
    });
    if (hasGrown && !isStrained) {
      const offset = offsetOf(group, weighed.fit);
      if (offset !== undefined) findings.push(biased(group, offset));
      else if (isSmooth(group, problem, leftovers)) findings.push(misfit(group));
    }
    // Errors that follow one another average out more slowly than white noise, as in an autoregression.
    const persistence = persistenceOf(group, problem, leftovers);
    const slowing = Math.min((1 + persistence) / (1 - persistence), group.rows.length);
    if (persistence > 0 && !isStrained) findings.push(patterned(group, Math.sqrt(slowing)));
    widening = Math.max(
      widening,
      Math.sqrt(slowing) * wideningFor(Math.max(freedom, LEAST_FREEDOM), confidence),
    );
  }
  return { ...fit, estimatedSigmas, widening, findings: [...findings, ...setAside(problem)] };
}

function reweighed(
  given: Fit,
  groups: readonly NoiseGroup[],
  options: Pick<FitOptions, 'outliers'>,
): { fit: Fit; scales: Map<NoiseGroup, number> } {
  const screen = (fit: Fit): Fit => (options.outliers === 'keep' ? fit : withoutOutliers(fit, groups));
  // Provisional sigmas may be far out, and the default biases with them.
  const provisional = groups.filter(({ isProvisional }) => isProvisional);
  const rough = provisional.length > 0 ? withEstimates(given, provisional, 2).fit : given;
  let { fit, scales } = withEstimates(screen(withShared(rough)), groups, MAX_ROUNDS);
  // Other weights can bring outliers to light that the first ones hid.
  const screened = scales.size > 0 && groups.length > 1 ? screen(fit) : fit;
  if (screened !== fit) ({ fit, scales } = withEstimates(screened, groups, MAX_ROUNDS, scales));
  return { fit, scales };
}

/** The fit under the errors that its measurements share, which depend a little on the orbit itself. */
function withShared(given: Fit, rounds = 3): Fit {
  const problem = orUndefined(() => withSharedErrors(given.problem, given)) ?? given.problem;
  if (problem.parts.settings.biases === 'none') return { ...given, problem };
  const fit = refitted(given, problem);
  const hasMoved = (['position', 'velocity'] as const).some((part) => {
    const [before, after] = [given.state[part], fit.state[part]];
    return Math.hypot(...after.map((x, n) => x - before[n])) > MOVED * Math.hypot(...before);
  });
  return hasMoved && rounds > 1 ? withShared(fit, rounds - 1) : fit;
}

/** Scales each provisional or contradicted group's sigmas until its leftovers are as large as they should be. */
function withEstimates(
  given: Fit,
  groups: readonly NoiseGroup[],
  rounds: number,
  earlier: ReadonlyMap<NoiseGroup, number> = new Map(),
): { fit: Fit; scales: Map<NoiseGroup, number> } {
  const scales = new Map(earlier);
  let fit = given;
  for (let round = 0; round < rounds; round++) {
    const leftovers = leftoversOf(fit);
    let { problem } = fit;
    for (const group of groups) {
      const scatter = scatterOf(group, leftovers);
      const isInDoubt = group.isProvisional || scales.has(group) || isContradicted(scatter);
      if (!isInDoubt || scatter.freedom < LEAST_FREEDOM / 10) continue;
      const before = scales.get(group) ?? 1;
      const scale = Math.max(
        before * Math.sqrt(scatter.chiSquare / scatter.freedom),
        group.isProvisional ? LEAST_SCALE : 1,
      );
      const isSettled = Math.abs(scale / before - 1) < SETTLED;
      scales.set(group, isSettled ? before : scale);
      if (!isSettled) problem = rescaled(problem, group, scale / before);
    }
    if (problem === fit.problem) break;
    fit = problem.parts.shared.length > 0 ? withShared({ ...fit, problem }, 1) : refitted(fit, problem);
  }
  // One group's bad sigma can make another's look wrong for a while.
  for (const [group, scale] of scales) if (!group.isProvisional && scale < SLIGHT_RISE) scales.delete(group);
  return { fit, scales };
}

/** A sigma that comes from the residuals would hide a wrong prior, by growing until it fits. */
function isStrainedByPriors(fit: Fit): boolean {
  const freedom = fit.problem.size - 6;
  const free = fit.priors.length > 0 && freedom > 0 && fitOrbit(fit.problem, fit, { tolerance: 0.05 });
  return free ? freedom * Math.log(fit.chiSquare / free.chiSquare) > STRAINED_PRIOR : false;
}

function isContradicted({ chiSquare, freedom }: Scatter): boolean {
  return freedom >= LEAST_FREEDOM && chiSquare > rareChiSquare(freedom);
}

function refitted(fit: Fit, problem: FitProblem): Fit {
  const next = fitOrbit(problem, fit, { priors: fit.priors });
  if (!next) throw new SolveError('no-solution', 'The fitted orbit cannot be followed over the track');
  return next;
}

function noFreedom({ measurements }: FitProblem, { rows }: NoiseGroup): SolveError {
  const { kind } = measurements[rows[0]];
  const message = `The track has ${kind} measurements, but no sigma is trusted for them, and too few to estimate it`;
  return new SolveError('missing-sigma', message, kind);
}
