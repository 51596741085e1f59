/**
 * Least squares over any measurements, the Cramér-Rao bound, priors, and the fit as an orbit set.
 * @packageDocumentation
 */
export type { Factors } from './estimate/factors.js';
export {
  distinctFits,
  fitCovariance,
  fitOrbit,
  type Fit,
  type FitOrbitOptions,
} from './estimate/fit-orbit.js';
export { levenbergMarquardt, type Descent, type DescentOptions } from './estimate/levenberg-marquardt.js';
export {
  cramerRaoBound,
  fisherMatrix,
  type CramerRaoBound,
  type InformationOptions,
  type Plan,
  type PlannedObservation,
} from './information/cramer-rao.js';
export {
  checkPriors,
  logPrior,
  nearCircular,
  perigeeFloor,
  semiMajorAxisPrior,
  type Prior,
} from './priors/priors.js';
export { FitProblem, type Linearisation, type Measurement, type TimedState } from './problem/problem.js';
export { withSharedErrors } from './problem/shared-errors.js';
export { firstFits } from './starts/first-fits.js';
export { improvedLaplace, linearStart, type LaplaceOrbit } from './starts/laplace.js';
export { rangeScan, type Start } from './starts/range-scan.js';
/** @hidden */
export { checkKeys, checkState, SENSOR_KEYS } from './checks.js';
export { settleFit, type SettledFit } from './noise/settle.js';
export { passesOf } from './problem/passes.js';
export { FIT_KEYS, prepareFit, type FitOptions } from './solve/options.js';
export { fitSolution, residualsOf, type FitSolution, type SolutionOptions } from './solve/solution.js';
export { solveFit } from './solve/solve-fit.js';
