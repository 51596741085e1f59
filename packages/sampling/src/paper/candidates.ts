import { EARTH_RADIUS, type State, type Track } from '@iod/astro';
import type { Prior } from '@iod/fit';
import { FitProblem } from '@iod/fit/internal';
import { checkPriors, logPrior, withSharedErrors } from '@iod/fit/internal';
import { SolveError, type SolveOptions, type WeightedOrbit } from '@iod/solvers';
import {
  checkKeys,
  marginWithin,
  requireChoice,
  requireInteger,
  requireOption,
  requirePositive,
  SENSOR_KEYS,
} from '@iod/solvers/internal';
import { sampleProblem } from '../sample-problem.js';
import { orbitShares } from '../statistics/weighted.js';
import { ShapeFitter, type ShapeFit } from './fixed-shape.js';
import { firstSpacing, LARGEST_A, MAX_NODES, shapeOf, spread } from './grid.js';
import { acceptanceThreshold } from './threshold.js';

/** The grid in a and e, and which of its orbits are kept. */
export interface CandidateOptions extends SolveOptions {
  /** The probability that the true orbit is rejected. Default 0.005. */
  readonly significance?: number;
  /** The root-mean-square residual (sigmas) up to which orbits are kept, in place of that from `significance`. */
  readonly threshold?: number;
  /** About how many nodes should be accepted, 10 to 10,000. Default 500. */
  readonly count?: number;
  /** The grid's steps in a (km) and e, in place of `count`. */
  readonly spacing?: { readonly a: number; readonly e: number };
  /** Whether a node keeps both of its minima, or as in the paper only the better. Default `'both'`. */
  readonly branches?: 'both' | 'best';
}

/** An accepted orbit with the paper's weight, exp(−χ²/2), divided by the sum of all. */
export interface Candidate extends ShapeFit, WeightedOrbit {}

/** What the paper's method finds. */
export interface Candidates {
  /** Empty if no orbit passes the test, as on about 0.1% of sound tracks. */
  readonly orbits: readonly Candidate[];
  /** The best orbits of the nodes that were tried and failed it. They outline the region. */
  readonly rejected: readonly ShapeFit[];
  /** In sigmas. */
  readonly threshold: number;
  /** The steps of the grid, with that of a in km. */
  readonly spacing: { readonly a: number; readonly e: number };
}

const KEYS = [...SENSOR_KEYS, 'significance', 'threshold', 'count', 'spacing', 'branches'];
const MAX_GRIDS = 3;
const SEEDS = 30;

/** The fitter of a track, and orbits of its posterior to start from. */
function prepare(track: Track, options: SolveOptions): { fitter: ShapeFitter; size: number; seeds: State[] } {
  const white = FitProblem.of(track, options);
  const { distribution } = sampleProblem(white);
  const problem = withSharedErrors(white, { state: distribution.state, seconds: 0 });
  const seeds = [distribution.state, ...distribution.sample(SEEDS)].filter((state) => {
    const [a] = shapeOf(state);
    return a > 0 && a < LARGEST_A;
  });
  if (seeds.length === 0)
    throw new SolveError('no-solution', `No orbit with a under ${LARGEST_A} km fits the track`);
  return { fitter: new ShapeFitter(problem, distribution.state), size: problem.size, seeds };
}

/**
 * The least-squares orbits of a track at each given a (km) and e, from 0 to below 1: the paper's "sample orbits".
 * Each entry has the better branch first, and is empty if no such orbit can be followed over the track.
 */
export function fitAtShapes(
  track: Track,
  shapes: readonly { readonly a: number; readonly e: number }[],
  options: SolveOptions,
): ShapeFit[][] {
  checkKeys(options, SENSOR_KEYS);
  requireOption(
    Array.isArray(shapes) && shapes.length <= MAX_NODES,
    'shapes',
    `a list of up to ${MAX_NODES} { a, e }`,
    shapes?.length,
  );
  for (const shape of shapes) {
    requirePositive('a', shape?.a);
    requireOption(shape.e >= 0 && shape.e < 1, 'e', 'from 0 to below 1', shape.e);
  }
  const { fitter, seeds } = prepare(track, options);
  return shapes.map(({ a, e }) => fitter.fit(a, e, seeds[0]));
}

/**
 * The method of Tao et al.: the best orbits on a regular grid in a and e, accepted by a χ² test and weighted by their
 * likelihood. The grid spreads from node to node as far as orbits are accepted. These weights leave out the volume
 * that a node stands for, so they are not the posterior: `solveSampling` gives that.
 */
export function candidateOrbits(track: Track, options: CandidateOptions): Candidates {
  checkKeys(options, KEYS);
  const {
    significance,
    threshold: given,
    count = 500,
    spacing: steps,
    branches = 'both',
    ...common
  } = options;
  requireInteger('count', count, 10, 10_000);
  requireChoice('branches', branches, ['both', 'best']);
  if (given !== undefined) requirePositive('threshold', given);
  if (steps !== undefined)
    for (const key of ['a', 'e'] as const) requirePositive(`spacing.${key}`, steps?.[key]);
  const { fitter, size, seeds } = prepare(track, common);
  const threshold = given ?? acceptanceThreshold(size, significance);
  const isAccepted = ({ rms }: ShapeFit): boolean => rms <= threshold;

  let spacing = steps ?? firstSpacing(seeds);
  let nodes = spread(fitter, seeds, spacing, isAccepted);
  for (let grids = 1; !steps && grids < MAX_GRIDS; grids++) {
    const accepted = nodes.filter(([best]) => isAccepted(best));
    const ratio = Math.sqrt(Math.max(accepted.length / count, 1 / 16));
    if (Math.abs(Math.log(ratio)) < 0.2) break;
    spacing = { a: spacing.a * ratio, e: spacing.e * ratio };
    nodes = spread(fitter, [...seeds, ...accepted.map(([{ state }]) => state)], spacing, isAccepted);
  }
  const kept = nodes.flatMap((fits) => fits.slice(0, branches === 'best' ? 1 : 2)).filter(isAccepted);
  const orbits = withLogWeights(kept, ({ chiSquare }) => -chiSquare / 2);
  return {
    orbits,
    rejected: nodes.map(([best]) => best).filter((best) => !isAccepted(best)),
    threshold,
    spacing,
  };
}

/** The greatest logarithm is taken off first, so that no weight underflows for the others' sake. */
function withLogWeights<T>(
  items: readonly T[],
  logWeightOf: (item: T) => number,
): (T & { weight: number })[] {
  const logs = items.map(logWeightOf);
  const top = logs.reduce((most, log) => Math.max(most, log), -Infinity);
  const total = logs.reduce((sum, log) => sum + Math.exp(log - top), 0);
  return items.map((item, n) => ({ ...item, weight: Math.exp(logs[n] - top) / total }));
}

/** The orbits whose perigee is at least `height` km above the equatorial radius (equation 29), weighted anew. */
export function screenOrbits<T extends WeightedOrbit>(orbits: readonly T[], height = 100): T[] {
  orbitShares(orbits);
  requireOption(Number.isFinite(height), 'height', 'a number of km', height);
  const limits = { bound: false, perigee: EARTH_RADIUS + height };
  const kept = orbits.filter(({ state, weight }) => weight > 0 && marginWithin(limits, state) >= 0);
  return withLogWeights(kept, ({ weight }) => Math.log(weight));
}

/** The orbits with their weights multiplied by the priors' density (equation 23), and adding up to 1 again. */
export function weighByPriors<T extends WeightedOrbit>(orbits: readonly T[], priors: readonly Prior[]): T[] {
  orbitShares(orbits);
  checkPriors(priors);
  return withLogWeights(orbits, ({ state, weight }) => Math.log(weight) + logPrior(priors, state));
}
