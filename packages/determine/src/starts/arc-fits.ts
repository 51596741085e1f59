import { gooding } from '@iod/classical';
import type { Prior } from '@iod/fit';
import { firstFits, fitOrbit, type Fit, type FitProblem, type TimedState } from '@iod/fit/internal';
import { distinctFits } from '@iod/fit/internal';
import { kinematicStates, type KinematicMeasurements } from '@iod/kinematic';
import { hasKinematicMeasurements } from '@iod/kinematic/internal';
import {
  isLasting,
  middleOf,
  orUndefined,
  rareChiSquare,
  rayOf,
  SHORTEST_PERIOD,
} from '@iod/solvers/internal';
import { directedTimes } from './directed.js';
import { headingStarts } from './headings.js';

/** The distinct minima of an arc, the least cost first, and the method that led to the first. */
export interface Minima {
  readonly fits: readonly Fit[];
  readonly startedFrom: string;
}

const THINNED = 8;
const ROUGHLY = { tolerance: 0.02, maxIterations: 60 };
// Of a method's starts, only the best few are fitted to every observation.
const MOST_FITTED = 4;
const MOST_REVOLUTIONS = 3;
// s. A shorter arc is too flat for Gooding's method to find what a scan of ranges has not.
const CURVED_SPAN = SHORTEST_PERIOD / 5;

/** Fits one arc from the methods that suit it, the cheapest first, until an orbit fits and could be a satellite's. */
export function arcFits(problem: FitProblem, priors: readonly Prior[] = []): Minima {
  const directed = directedTimes(problem);
  const fitted = (starts: readonly TimedState[]): Fit[] => fitsFrom(starts, problem, priors);
  const hasRanges = directed.filter(({ observation }) => observation.range !== undefined).length >= 2;
  const methods: Record<string, () => Fit[]> = {
    kinematic: () => fitted(kinematicStarts(problem)),
    [hasRanges ? 'lambert' : 'range-scan']: () => firstFits(problem, priors),
    gooding: () => (problem.span > CURVED_SPAN ? fitted(goodingStarts(problem)) : []),
    'heading-scan': () => (directed.length < 2 ? fitted(headingStarts(problem)) : []),
  };
  let minima: Minima = { fits: [], startedFrom: 'none' };
  for (const [name, method] of Object.entries(methods)) {
    const fits = distinctFits([...minima.fits, ...method()]);
    const isBetter = fits.length > 0 && !(fits[0].cost > (minima.fits[0]?.cost ?? Infinity) - 1);
    minima = { fits, startedFrom: isBetter ? name : minima.startedFrom };
    // Over a long arc of angles alone, another count of revolutions may fit too.
    const mayHaveMore = name === 'range-scan' && problem.span > SHORTEST_PERIOD / 2;
    if (fits.some(isSound) && !mayHaveMore) break;
  }
  return minima;
}

/** Whether chance explains a fit's residuals. */
export function fitsNoise({ cost, problem }: Fit): boolean {
  return cost <= rareChiSquare(Math.max(1, problem.size - 6));
}

function isSound(fit: Fit): boolean {
  return fitsNoise(fit) && isLasting(fit.state);
}

function fitsFrom(starts: readonly TimedState[], problem: FitProblem, priors: readonly Prior[]): Fit[] {
  if (starts.length === 0) return [];
  const few = problem.thinned(THINNED);
  const rough = few.twoBody();
  const seconds = problem.middle;
  const found = starts.map((start) =>
    orUndefined(() =>
      fitOrbit(rough, { state: rough.stateAt(start, seconds), seconds }, { ...ROUGHLY, priors }),
    ),
  );
  const best = distinctFits(found).slice(0, MOST_FITTED);
  return distinctFits(best.map((start) => fitOrbit(problem, start, { priors })));
}

function kinematicStarts({ parts }: FitProblem): TimedState[] {
  const able = parts.sightings.filter(({ observation }) => hasKinematicMeasurements(observation));
  const chosen = new Set([0, able.length >> 1, able.length - 1].flatMap((n) => able[n] ?? []));
  return [...chosen].flatMap(({ observation, observer, seconds }) =>
    (orUndefined(() => kinematicStates(observation as KinematicMeasurements, observer)) ?? []).map(
      (state) => ({ state, seconds }),
    ),
  );
}

function goodingStarts(problem: FitProblem): TimedState[] {
  const directed = directedTimes(problem);
  if (directed.length < 3) return [];
  const [first, middle, last] = [directed[0], middleOf(directed), directed[directed.length - 1]].map(rayOf);
  return gooding([first, middle, last], { maxRevolutions: MOST_REVOLUTIONS });
}
