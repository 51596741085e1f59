/**
 * Least squares over any measurements, the Cramér-Rao bound, priors, and the fit as an orbit set.
 * @packageDocumentation
 */
export type { Factors } from './estimate/factors.js';
export { fitCovariance, fitOrbit, type Fit, type FitOrbitOptions } from './estimate/fit-orbit.js';
export type { DescentOptions } from './estimate/levenberg-marquardt.js';
export {
  cramerRaoBound,
  fisherMatrix,
  type CramerRaoBound,
  type InformationOptions,
  type Plan,
  type PlannedObservation,
} from './information/cramer-rao.js';
export { nearCircular, perigeeFloor, semiMajorAxisPrior, type Prior } from './priors/priors.js';
export { FitProblem, type Linearisation, type Measurement, type TimedState } from './problem/problem.js';
export { firstFits } from './starts/first-fits.js';
export { improvedLaplace, linearStart, type LaplaceOrbit } from './starts/laplace.js';
export { rangeScan, type Start } from './starts/range-scan.js';
export type { FitOptions } from './solve/options.js';
export type { FitSolution } from './solve/solution.js';
export { solveFit } from './solve/solve-fit.js';
