/**
 * The posterior of a short arc as a cloud of weighted orbits, the method of Tao et al., and kernel densities.
 * @packageDocumentation
 */
export type { CloudSolution, PosteriorOptions } from './sample-problem.js';
export { solveSampling, type SamplingOptions } from './solve-sampling.js';
export {
  candidateOrbits,
  fitAtShapes,
  screenOrbits,
  weighByPriors,
  type Candidate,
  type CandidateOptions,
  type Candidates,
} from './paper/candidates.js';
export type { ShapeFit } from './paper/fixed-shape.js';
export { monteCarloOrbits, type MonteCarloOptions } from './paper/monte-carlo.js';
export { acceptanceThreshold } from './paper/threshold.js';
export { KernelDensity, type KernelOptions } from './statistics/kernel-density.js';
export { intervalOf, momentsOf, quantilesOf, type WeightedMoments } from './statistics/weighted.js';
