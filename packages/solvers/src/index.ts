export { SolveError, type SolveFailure } from './errors.js';
export { solveGauss } from './gauss/solve-gauss.js';
export { solveLambert } from './lambert/solve-lambert.js';
export {
  defaultBiases,
  type SolveOptions,
  type SplitLimits,
  type StateTolerance,
} from './solving/options.js';
