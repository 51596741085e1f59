// The orbits that fit a track, before any uncertainty is worked out.

import { fitOrbit, FitProblem, type Fit, type Prior } from '@iod/fit';
import { distinctFits, withSharedErrors } from '@iod/fit/internal';
import { orUndefined, PASS_GAP, type Finding } from '@iod/solvers/internal';
import { circularRate } from '../motion.js';
import { shadowed } from '../passes/shadowing.js';
import { fitElements } from '../passes/element-fit.js';
import { growChain, type Chain } from '../passes/grow.js';
import { joined, splitPasses, type Pass } from '../passes/pass.js';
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

export function search(problem: FitProblem, priors: readonly Prior[]): Found {
  const passes = splitPasses(problem);
  if (passes.length > 1) return searchPasses(problem, passes, priors);
  const direct = { ...arcFits(problem, priors), problem, findings: [] };
  if (direct.fits.some(fitsNoise) || problem.span <= PASS_GAP) return direct;
  const pieces = splitPasses(problem, Math.min(PASS_GAP, problem.span / PIECES));
  const chain = growChain(problem, pieces, !problem.hasProvisionalSigmas);
  const fits = distinctFits([...direct.fits, ...(chain ? polished(chain, problem, priors, false) : [])]);
  return {
    ...direct,
    fits,
    startedFrom: chain && fits[0] !== direct.fits[0] ? chain.startedFrom : direct.startedFrom,
  };
}

function searchPasses(whole: FitProblem, passes: readonly Pass[], priors: readonly Prior[]): Found {
  const chain = growChain(whole, passes, !whole.hasProvisionalSigmas);
  const problem = chain ? joined(whole, chain.passes) : whole;
  const isLinked = chain !== undefined && chain.passes.length > 1;
  const fits = isLinked ? polished(chain, problem, priors, true) : [];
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
      'Neither pass alone fixes the revolutions between the two, so a wrong date or another object could fit too. ' +
      'A third pass would confirm the orbit';
    findings.push({ doubt: 0, warning });
  }
  return { ...minima, problem, findings, isCountOpen };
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
