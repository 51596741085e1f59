// Everything that the paper computes from one noisy track: Tables 4 to 7 and Figures 2 to 11.

import type { State } from '@iod/astro';
import { firstFits, FitProblem, perigeeFloor, semiMajorAxisPrior, type Prior } from '@iod/fit';
import { candidateOrbits, monteCarloOrbits, solveSampling, type Candidates } from '@iod/sampling';
import type { WeightedOrbit } from '@iod/solvers';
import { ARCS, optionsOf } from './cases.js';
import { GEO_PRIOR, PRINTED, type Regime } from './printed.js';
import { rebuiltTrack } from './rebuilt-track.js';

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
  /** The HEO orbits of Figure 2(a), under a wider threshold. */
  readonly valley?: Candidates;
  readonly monteCarlo: readonly WeightedOrbit[];
  readonly posterior: readonly WeightedOrbit[];
  /** Under the regime's prior. */
  readonly informed: readonly WeightedOrbit[];
}

/** The threshold of Figure 2(a), in sigmas. */
export const VALLEY_RMS = 3;
/** Of its grid, in steps of the candidates'. */
const VALLEY_STRIDE = 3;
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
  const spacing = { a: VALLEY_STRIDE * candidates.spacing.a, e: VALLEY_STRIDE * candidates.spacing.e };
  return {
    regime,
    truth,
    leastSquares: best(),
    map: best(priorOf(regime)),
    held: regime === 'GEO' ? best(semiMajorAxisPrior(GEO_PRIOR.mean, HELD_SIGMA)) : undefined,
    candidates,
    valley:
      regime === 'HEO' ? candidateOrbits(track, { ...grid, threshold: VALLEY_RMS, spacing }) : undefined,
    monteCarlo: monteCarloOrbits(track, { ...options, count, seed }),
    posterior: solveSampling(track, options).distribution.orbits,
    informed: solveSampling(track, { ...options, priors: [priorOf(regime)] }).distribution.orbits,
  };
}
