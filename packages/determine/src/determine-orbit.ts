import type { Solution, Track } from '@iod/astro';
import type { FitOptions, FitSolution } from '@iod/fit';
import type { FitProblem } from '@iod/fit/internal';
import { FIT_KEYS, fitSolution, prepareFit } from '@iod/fit/internal';
import { solveKinematic, type Hints } from '@iod/kinematic';
import { hasKinematicMeasurements } from '@iod/kinematic/internal';
import { LOST_ORBITS } from '@iod/sampling/internal';
import { SolveError, type OrbitCloud, type OrbitSet } from '@iod/solvers';
import { checkKeys, horizonFindings, isLasting, orUndefined, type Finding } from '@iod/solvers/internal';
import { circularRate } from './motion.js';
import { azimuthFindings } from './solve/azimuths.js';
import { misreadingFindings, refuseMisread } from './solve/misreadings.js';
import { search, type Found } from './solve/search.js';
import { requireSolvable } from './solve/solvable.js';
import { withStrays } from './solve/strays.js';
import { nearestLasting, sampled, widened } from './solve/weak.js';
import { directedTimes } from './starts/directed.js';

/** What is known of the sensors and the object, and the answer wanted. The hints serve a lone radar observation. */
export interface DetermineOptions extends Omit<FitOptions, 'start'>, Hints {}

/** The best answer that a track allows. Its `method` is `'fit'`, `'sampling'` or `'kinematic'`. */
export interface Determination extends Solution {
  readonly distribution: OrbitSet | OrbitCloud;
}

const KEYS = [...FIT_KEYS.filter((key) => key !== 'start'), 'heading', 'azimuthRate'];
// An orbit that escapes or falls is doubted if one that lasts is within this many radii of the confidence ball:
// errors a few times their sigmas are commoner than such objects.
const DOUBTFUL_RADII = 3;
// A sigma that has grown by more than this factor no longer describes the measurement's noise.
const GROWN = 3;
// Radians of motion. Sampling integrates thousands of orbits, which over a longer arc takes minutes.
const LONGEST_SAMPLED = 30;

/**
 * The orbit of a track, from all its measurements, with no first guess and no need of sigmas.
 * @throws `SolveError`, with the reason, if the track cannot be solved or an option is wrong.
 */
export function determineOrbit(track: Track, options: DetermineOptions = {}): Determination {
  checkKeys(options, KEYS);
  const { heading, azimuthRate, ...common } = options;
  const whole = prepareFit(track, common);
  const { observations } = whole.parts.model.track;
  if (observations.length === 1 && hasKinematicMeasurements(observations[0]))
    return solveLone(track, options);
  requireSolvable(whole.parts.model.track);
  const hasHints = heading !== undefined || azimuthRate !== undefined;
  const unused: Finding[] = hasHints
    ? [{ doubt: 0, warning: 'The hints are not used: they are for a lone radar observation' }]
    : [];

  const { priors = [] } = options;
  const found: Found =
    whole.size < 6 ? { fits: [], startedFrom: 'none', problem: whole, findings: [] } : search(whole, priors);
  const solution = found.fits.length > 0 ? fromFits(found, options) : withoutFit(found.problem, options);
  return withFindings({ ...solution, residuals: withStrays(solution, found.problem, whole) }, [
    ...found.findings,
    ...unused,
  ]);
}

function solveLone(track: Track, options: DetermineOptions): Determination {
  const unknown = { estimateNoise: undefined, outliers: undefined, priors: undefined };
  const own = Object.entries({ ...options, ...unknown }).filter(([, value]) => value !== undefined);
  const solution = solveKinematic(track, { noise: {}, ...Object.fromEntries(own) });
  const warning = 'The priors are not used on a lone radar observation';
  return withFindings(solution, options.priors?.length ? [{ doubt: 0, warning }] : []);
}

function fromFits(
  { fits, problem, startedFrom, isCountOpen }: Found,
  options: DetermineOptions,
): Determination {
  refuseMisread(fits[0], problem);
  const radians = problem.span * circularRate(fits[0].state);
  // A cloud grows from the fits, so it would hide the counts of revolutions that they lack. With no measurement to
  // spare, every count fits.
  const lacksCounts = isCountOpen || (radians > Math.PI && problem.size <= 6);
  const canSample = directedTimes(problem).length >= 2 && radians <= LONGEST_SAMPLED && !lacksCounts;
  const { fit, needsSampling, ...fitted }: FitSolution = fitSolution(fits, {
    outliers: options.outliers,
    givesUpEarly: canSample,
  });
  const sigmaOf = (of: FitProblem, row: number): number => of.measurements[row].sigma;
  const rates = [...problem.measurements.keys()].filter(
    (row) => problem.measurements[row].kind === 'rangeRate',
  );
  const isSound = rates.every((row) => sigmaOf(fit.problem, row) <= GROWN * sigmaOf(problem, row));
  const misreadings = [...misreadingFindings(fit, problem, isSound), ...azimuthFindings(fit)];

  const { distance, chiSquare } = nearestLasting(fit);
  const hasDistances = problem.measurements.some(({ kind }) => kind === 'range');
  const isDoubtful = distance > 1 && (distance <= DOUBTFUL_RADII || !hasDistances);
  if (needsSampling && canSample && misreadings.length === 0) {
    const mayLast = distance <= DOUBTFUL_RADII;
    const wide = widened(fit, mayLast ? chiSquare : fit.chiSquare);
    const cloud = orFailed(() => sampled(wide, [fit, ...fits.slice(1)], fit.priors, mayLast));
    // Over revolutions, what a cloud has lost may be most of it. The fit's open bounds are then the truer answer.
    if (cloud && !(radians > Math.PI && cloud.warnings.includes(LOST_ORBITS))) {
      const { estimatedSigmas } = fitted;
      const indices = new Set(problem.measurements.map(({ index }) => index));
      const residuals = cloud.residuals.filter(({ index }) => indices.has(index));
      const weighed = residuals.map((residual, row) => ({ ...fitted.residuals[row], value: residual.value }));
      const solution = {
        ...cloud,
        status: 'weak' as const,
        residuals: weighed,
        ...(estimatedSigmas && { estimatedSigmas }),
      };
      return withFindings(solution, [
        ...misreadings,
        ...fit.findings,
        ...(cloud.status === 'ok' ? [VAGUE] : []),
      ]);
    }
  }
  return withFindings({ ...fitted, startedFrom }, [
    ...misreadings,
    ...(isDoubtful && !needsSampling ? [UNLIKELY] : []),
    ...(distance <= 1 && !isLasting(fit.state) ? [MAY_LAST] : []),
  ]);
}

const VAGUE: Finding = {
  doubt: 1,
  warning: 'The track is too short for a fit to fix its orbit. A longer arc would help',
};
const MAY_LAST: Finding = {
  doubt: 0,
  warning:
    'The bounds also hold orbits that a satellite could keep. With a perigee floor the estimate is one of them',
};
const UNLIKELY: Finding = {
  doubt: 1,
  warning:
    'No orbit in the bounds could be kept by a satellite. Unless the object is known to escape or fall, suspect ' +
    'the site, the time tags, the units, or errors beyond the sigmas',
};

/** Too few measurements for a fit, or none was found. */
function withoutFit(problem: FitProblem, { priors = [] }: DetermineOptions): Determination {
  const unknown = problem.measurements.find(({ isProvisional }) => isProvisional);
  if (unknown && problem.size <= 6) {
    const message = `The track has ${unknown.kind} measurements, but no sigma is trusted for them, and too few to estimate it`;
    throw new SolveError('missing-sigma', message, unknown.kind);
  }
  const directed = directedTimes(problem);
  const cloud =
    directed.length >= 2 && !unknown
      ? (orFailed(() => sampled(problem, [], priors, true)) ??
        orFailed(() => sampled(problem, [], priors, false)))
      : undefined;
  if (cloud) return withFindings(cloud, cloud.status === 'ok' ? [VAGUE] : []);
  const advice =
    horizonFindings({ chosen: directed })[0]?.warning ??
    'Check the site, the time tags and the units, and that all are of one object';
  throw new SolveError('no-solution', `No orbit was found that fits the track. ${advice}`);
}

/** The result, or undefined if the method finds no orbit. */
function orFailed<T>(solve: () => T): T | undefined {
  try {
    return orUndefined(solve);
  } catch (error) {
    if (error instanceof SolveError && error.reason !== 'invalid-option') return undefined;
    throw error;
  }
}

function withFindings(solution: Determination, findings: readonly Finding[]): Determination {
  const [grave, slight] = [true, false].map((isGrave) =>
    findings.filter(({ doubt }) => doubt > 0 === isGrave).map(({ warning }) => warning),
  );
  const warnings = [...new Set([...grave, ...solution.warnings, ...slight])];
  return { ...solution, status: grave.length > 0 ? 'weak' : solution.status, warnings };
}
