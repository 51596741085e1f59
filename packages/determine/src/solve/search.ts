// The orbits that fit a track, before any uncertainty is worked out.

import type { Prior } from '@iod/fit';
import { fitOrbit, FitProblem, type Fit } from '@iod/fit/internal';
import { distinctFits, withSharedErrors } from '@iod/fit/internal';
import { orUndefined, PASS_GAP, rareChiSquare, type Finding } from '@iod/solvers/internal';
import { circularRate } from '../motion.js';
import { shadowed } from '../passes/shadowing.js';
import { fitElements } from '../passes/element-fit.js';
import { growChain, NIGHT, type Chain } from '../passes/grow.js';
import { joined, noiseScales, splitPasses, type Pass } from '../passes/pass.js';
import { arcFits, fitsNoise, type Minima } from '../starts/arc-fits.js';

/** What the search found. */
export interface Found extends Minima {
  /** Of the observations that the fits are of: all, unless some passes belong to no orbit with the others. */
  readonly problem: FitProblem;
  readonly findings: readonly Finding[];
  /** Whether some possible counts of revolutions between the passes were not tried. */
  readonly isCountOpen?: boolean;
}

// A long pass that no start fits is cut into this many pieces, which are then linked.
const PIECES = 5;
// A rough fit whose χ² is this much above the best is not worth integrating.
const HOPELESS_RISE = 60;
// Radians of motion. Over a shorter arc every trial orbit is integrated.
const LONG_ARC = 5;
// So many passes that agree outvote those that do not.
const QUORUM = 3;
// Residuals this many times what chance gives break a link, up to so many times.
const [FORCED_RATIO, MOST_DROPPED] = [2, 3];
// In sigmas. An orbit that misses by more than this is of another object.
const WORST_MISFIT = 100;

export function search(problem: FitProblem, priors: readonly Prior[]): Found {
  const passes = splitPasses(problem);
  if (passes.length > 1) return searchPasses(problem, passes, priors);
  const direct = { ...arcFits(problem, priors), problem, findings: [] };
  if (direct.fits.some(fitsNoise) || problem.span <= PASS_GAP) return direct;
  const pieces = splitPasses(problem, Math.min(PASS_GAP, problem.span / PIECES));
  const chain = growChain(problem, pieces);
  const fits = distinctFits([...direct.fits, ...(chain ? polished(chain, problem, priors, false) : [])]);
  return {
    ...direct,
    fits,
    startedFrom: chain && fits[0] !== direct.fits[0] ? chain.startedFrom : direct.startedFrom,
  };
}

function searchPasses(whole: FitProblem, passes: readonly Pass[], priors: readonly Prior[]): Found {
  const { chain, fits } = confirmed(growChain(whole, passes), whole, passes, priors);
  const problem = chain ? joined(whole, chain.passes) : whole;
  const isLinked = chain !== undefined && chain.passes.length > 1;
  // With nothing to spare, the passes that agree have no more claim than those that do not.
  const together =
    chain && problem !== whole && problem.size <= 6 && whole.span <= NIGHT && asOneArc(whole, priors);
  if (together) return together;
  const minima =
    isLinked && fits.length > 0
      ? { fits, startedFrom: chain.startedFrom }
      : problem.size >= 6
        ? arcFits(problem, priors)
        : { fits, startedFrom: 'none' };
  const findings: Finding[] = [];
  const strays = chain ? passes.filter((pass) => !chain.passes.includes(pass)) : [];
  if (strays.length > 0) findings.push(strayFinding(strays, passes.length - strays.length));
  const isCountOpen = !chain || (isLinked && (chain.isCut || fits.length === 0));
  if (isCountOpen) {
    const warning =
      'Orbits with other numbers of revolutions between the passes may fit too. A longer pass would decide';
    findings.push({ doubt: 1, warning });
  } else if (chain.passes.length === 2 && !chain.isForetold) {
    const warning =
      'Neither pass alone foretells the other, so a wrong date or another object could fit too. ' +
      'A third pass would confirm the orbit';
    findings.push({ doubt: 0, warning });
  }
  return { ...minima, problem, findings, isCountOpen };
}

/** The chain and its fits, without the last passes if the rough motion admits them and the true one does not. */
function confirmed(
  grown: Chain | undefined,
  whole: FitProblem,
  passes: readonly Pass[],
  priors: readonly Prior[],
): { chain?: Chain; fits: Fit[] } {
  let chain = grown;
  for (let dropped = 0; chain && chain.passes.length > 1; dropped++) {
    const fits = polished(chain, joined(whole, chain.passes), priors, true);
    const isLast = !chain.before || dropped === MOST_DROPPED || fits.length === 0;
    if (isLast || !isForced(fits[0], noiseScales(passes, !whole.hasProvisionalSigmas)))
      return { chain, fits };
    chain = chain.before;
  }
  return { chain, fits: [] };
}

/** Whether a fit misses by far more than each pass's own scatter, the usual biases and the omitted forces explain. */
function isForced(fit: Fit, scales: ReadonlyMap<Pass, number>): boolean {
  const { parts, size, measurements } = fit.problem;
  const scaleOf = new Map(
    [...scales].flatMap(([{ problem }, scale]) =>
      problem.measurements.map(({ index }) => [index, scale] as const),
    ),
  );
  const limit = FORCED_RATIO ** 2 * rareChiSquare(Math.max(1, size - 6));
  if (fit.chiSquare <= limit * Math.min(...scales.values()) ** 2) return false;
  const { settings } = parts;
  const usual = settings.biases === 'none' ? { ...settings, biases: {} } : settings;
  const scaled = new FitProblem({ ...parts, settings: usual }).withSigmas(
    measurements.map(({ index, sigma }) => sigma * (scaleOf.get(index) ?? 1)),
  );
  const judged = orUndefined(() =>
    fitOrbit(withSharedErrors(scaled, fit), fit, { tolerance: 0.1, maxIterations: 10 }),
  );
  return judged !== undefined && judged.chiSquare > limit;
}

/** All the passes fitted together, if an orbit comes near them. */
function asOneArc(whole: FitProblem, priors: readonly Prior[]): Found | undefined {
  const { fits, startedFrom } = arcFits(whole, priors);
  const near = fits.filter(({ cost }) => cost <= WORST_MISFIT ** 2 * whole.size);
  const warning =
    'The passes do not fit one orbit within the sigmas, and too few measurements are left to say which is wrong. All are used';
  return near.length > 0
    ? { fits: near, startedFrom, problem: whole, findings: [{ doubt: 1, warning }] }
    : undefined;
}

/** The chain's orbits fitted to every observation, in the dynamics of the solve. */
function polished({ fits }: Chain, problem: FitProblem, priors: readonly Prior[], isShared: boolean): Fit[] {
  const promising = fits.filter(({ cost }) => cost <= fits[0].cost + HOPELESS_RISE);
  const isLong = problem.span * circularRate(fits[0].state) > LONG_ARC;
  const quick = (of: FitProblem): FitProblem => (isLong ? shadowed(of) : of);
  const { sightings } = problem.parts;
  const holdsEpoch = sightings[0].seconds <= 0 && sightings[sightings.length - 1].seconds >= 0;
  const first = quick(problem);
  // The passes' own errors decide how far apart they may be, and all orbits are judged by the same.
  const weighed = (isShared && orUndefined(() => withSharedErrors(first, fits[0]))) || first;
  const near = promising.map((start) => {
    const fit = fitElements(weighed, start) ?? start;
    // At the epoch it need not be integrated there again and again.
    return (isLong && holdsEpoch && orUndefined(() => ({ state: problem.stateAt(fit), seconds: 0 }))) || fit;
  });
  // Shadowing anew makes the motion exact at the minima.
  const last = new FitProblem({ ...weighed.parts, settings: quick(problem).parts.settings });
  return distinctFits(near.map((start) => fitOrbit(last, start, { priors })));
}

function strayFinding(strays: readonly Pass[], linked: number): Finding {
  const starts = strays.map(({ problem }) => `${problem.parts.sightings[0].observation.epoch}`);
  const named = starts.slice(0, 3).join(', ') + (starts.length > 3 ? ` and ${starts.length - 3} more` : '');
  const [which, are] = strays.length === 1 ? ['pass', 'it is'] : ['passes', 'they are'];
  return {
    doubt: linked >= QUORUM && linked > strays.length ? 0 : 1,
    warning:
      `No orbit was found that fits the ${which} at ${named} with the ${linked === 1 ? 'one' : linked} used, so ${are} ` +
      'set aside. Is that another object, a wrong date or a manoeuvre? Give each object a track of its own',
  };
}
