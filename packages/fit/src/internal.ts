// For the other packages of this repository. Nothing here is kept from one release to the next.
export { checkState } from './checks.js';
export { distinctFits } from './estimate/fit-orbit.js';
export { levenbergMarquardt, type Descent } from './estimate/levenberg-marquardt.js';
export { settleFit, type SettledFit } from './noise/settle.js';
export { checkPriors, logPrior } from './priors/priors.js';
export { passesOf } from './problem/passes.js';
export { withSharedErrors } from './problem/shared-errors.js';
export { FIT_KEYS, prepareFit } from './solve/options.js';
export { fitSolution, residualsOf, type SolutionOptions } from './solve/solution.js';
