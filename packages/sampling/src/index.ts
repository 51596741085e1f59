/**
 * The posterior of a short arc as a cloud of weighted orbits, the method of Tao et al., and kernel densities.
 * @packageDocumentation
 */
export {
  sampleProblem,
  solveSampling,
  type CloudSolution,
  type PosteriorOptions,
  type SamplingOptions,
} from './solve-sampling.js';
