// For the other packages of this repository. Nothing here is kept from one release to the next.
export { sampleProblem, type PosteriorOptions } from './solve-sampling.js';
