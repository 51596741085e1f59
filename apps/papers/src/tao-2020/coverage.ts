// How often the 95% intervals of each method hold the truth, over noisy copies of the paper's tracks.

import { inverseSemiMajorAxis, type State, type Track } from '@iod/astro';
import { firstFits, FitProblem } from '@iod/fit/internal';
import {
  acceptanceThreshold,
  candidateOrbits,
  intervalOf,
  momentsOf,
  solveSampling,
  type Candidates,
} from '@iod/sampling';
import type { SolveOptions, WeightedOrbit } from '@iod/solvers';
import { ARCS, exactTrack, noiseOf, optionsOf, stateOf } from './cases.js';
import { PRINTED, type Regime } from './printed.js';
import { noisyCopies, type Batch } from './scatter.js';

export interface CoverageTask extends Batch {
  readonly regime: Regime;
  /** The steps of the paper's grid. With none, the posterior is sampled. */
  readonly spacing?: Candidates['spacing'];
}

/** Whether each interval held the truth. A track with no candidate holds none. */
export interface Trial {
  readonly a: boolean;
  readonly radialVelocity: boolean;
  /** The interval of the radial velocity that is 1.96 sigmas either side of its mean. */
  readonly aboutMean: boolean;
}

export type Coverage = Readonly<Record<Regime, Record<'posterior' | 'paper', readonly Trial[]>>>;

const [CONFIDENCE, SIGMAS] = [0.95, 1.96];
/** Nodes whose χ² is further above the least hold about 0.25% of the weight. */
export const WEIGHTY_EXCESS = 12;

function radialVelocityOf({ position, velocity }: State): number {
  return position.reduce((sum, x, n) => sum + x * velocity[n], 0) / Math.hypot(...position);
}

/** The paper's candidates, without those that have next to no weight: most of the work would go on them. */
function weightyCandidates(
  track: Track,
  options: SolveOptions,
  spacing: Candidates['spacing'],
): readonly WeightedOrbit[] {
  const problem = FitProblem.of(track, options);
  const weighty = Math.sqrt((firstFits(problem)[0].chiSquare + WEIGHTY_EXCESS) / problem.size);
  const threshold = Math.min(weighty, acceptanceThreshold(problem.size));
  return candidateOrbits(track, { ...options, branches: 'best', spacing, threshold }).orbits;
}

export default function coverage(task: CoverageTask): Trial[] {
  const arc = ARCS[task.regime];
  const truth = stateOf(PRINTED[task.regime].truth.elements);
  return noisyCopies(exactTrack(arc, truth), noiseOf(arc), task).map((track) => {
    const orbits = task.spacing
      ? weightyCandidates(track, optionsOf(arc), task.spacing)
      : solveSampling(track, optionsOf(arc)).distribution.orbits;
    if (orbits.length === 0) return { a: false, radialVelocity: false, aboutMean: false };
    const { mean, sigma } = momentsOf(orbits, (state) => [radialVelocityOf(state)]);
    const aboutMean = Math.abs(radialVelocityOf(truth) - mean[0]) <= SIGMAS * sigma[0];
    const holds = (valueOf: (state: State) => number): boolean => {
      const [low, high] = intervalOf(orbits, valueOf, CONFIDENCE);
      return low <= valueOf(truth) && valueOf(truth) <= high;
    };
    // Equal tails of 1/a are those of a.
    return { a: holds(inverseSemiMajorAxis), radialVelocity: holds(radialVelocityOf), aboutMean };
  });
}
