// Everything that the paper computes from one noisy track: Tables 4 to 7 and Figures 2 to 11.

import type { State } from '@iod/astro';
import { perigeeFloor, semiMajorAxisPrior, type Prior } from '@iod/fit';
import { firstFits, FitProblem } from '@iod/fit/internal';
import type { ShadedPoint } from '@iod/plot';
import { candidateOrbits, monteCarloOrbits, solveSampling, type Candidates } from '@iod/sampling';
import type { WeightedOrbit } from '@iod/solvers';
import { ARCS, optionsOf } from './cases.js';
import { GEO_PRIOR, PRINTED, type Regime } from './printed.js';
import { rebuiltTrack } from './rebuilt-track.js';
import { valleyOf } from './valley.js';

export interface StudyTask {
  readonly regime: Regime;
  /** Of Monte Carlo orbits. Fewer than the paper's make the grids coarser too. */
  readonly count: number;
  readonly seed: number;
}

/** States are at the first observation. */
export interface Study {
  readonly regime: Regime;
  readonly truth: State;
  readonly leastSquares: State;
  /** Under the regime's prior. */
  readonly map: State;
  /** The GEO fit with a held at the prior's mean, which is what Table 7 prints. */
  readonly held?: State;
  /** The paper's method: the better branch of each node. */
  readonly candidates: Candidates;
  /** Figure 2(a), of HEO only: rows of a (km), e and J (″). */
  readonly valley?: ShadedPoint[][];
  readonly monteCarlo: readonly WeightedOrbit[];
  readonly posterior: readonly WeightedOrbit[];
  /** Under the regime's prior. */
  readonly informed: readonly WeightedOrbit[];
}

const FEWEST_NODES = 40;
/** Of Monte Carlo orbits in the paper. */
export const PAPER_RUNS = 2000;
/** km. A prior this narrow holds a fixed. */
const HELD_SIGMA = 0.01;

/** Equation 22 for GEO, and equation 33 for the others. */
export function priorOf(regime: Regime): Prior {
  return regime === 'GEO' ? semiMajorAxisPrior(GEO_PRIOR.mean, GEO_PRIOR.sigma) : perigeeFloor();
}

export default function study({ regime, count, seed }: StudyTask): Study {
  const { track, truth } = rebuiltTrack(regime, seed);
  const options = optionsOf(ARCS[regime]);
  const problem = FitProblem.of(track, options);
  const best = (...priors: Prior[]): State => problem.stateAt(firstFits(problem, priors)[0]);
  const grid = { ...options, branches: 'best' } as const;
  const nodes = Math.round(PRINTED[regime].count * Math.min(1, count / PAPER_RUNS));
  const candidates = candidateOrbits(track, { ...grid, count: Math.max(FEWEST_NODES, nodes) });
  return {
    regime,
    truth,
    leastSquares: best(),
    map: best(priorOf(regime)),
    held: regime === 'GEO' ? best(semiMajorAxisPrior(GEO_PRIOR.mean, HELD_SIGMA)) : undefined,
    candidates,
    valley: regime === 'HEO' ? valleyOf(track, ARCS[regime], candidates) : undefined,
    monteCarlo: monteCarloOrbits(track, { ...options, count, seed }),
    posterior: solveSampling(track, options).distribution.orbits,
    informed: solveSampling(track, { ...options, priors: [priorOf(regime)] }).distribution.orbits,
  };
}
