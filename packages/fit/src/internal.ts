// For the other packages of this repository. Nothing here is kept from one release to the next.
export { checkState } from './checks.js';
export type { Factors } from './estimate/factors.js';
export { distinctFits, fitOrbit, type Fit } from './estimate/fit-orbit.js';
export { levenbergMarquardt, type Descent } from './estimate/levenberg-marquardt.js';
export { familyOf } from './noise/groups.js';
export { settleFit, type SettledFit } from './noise/settle.js';
export { bearsOutSigmas } from './noise/statistics.js';
export { checkPriors, logPrior } from './priors/priors.js';
export { passesOf } from './problem/passes.js';
export { FitProblem, type Linearisation, type Measurement, type TimedState } from './problem/problem.js';
export { withSharedErrors } from './problem/shared-errors.js';
export { FIT_KEYS, prepareFit } from './solve/options.js';
export { fitSolution, residualsOf } from './solve/solution.js';
export { firstFits } from './starts/first-fits.js';
export { iterateLaplace } from './starts/laplace.js';
export { rangeScan, type Start } from './starts/range-scan.js';
