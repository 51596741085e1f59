/**
 * Least squares over any measurements, the Cramér-Rao bound, priors, and the fit as an orbit set.
 * @packageDocumentation
 */
export {
  cramerRaoBound,
  fisherMatrix,
  type CramerRaoBound,
  type InformationOptions,
  type Plan,
  type PlannedObservation,
} from './information/cramer-rao.js';
export { nearCircular, perigeeFloor, semiMajorAxisPrior, type Prior } from './priors/priors.js';
export {
  improvedLaplace,
  type ImprovedLaplaceOptions,
  type ImprovedLaplaceOrbit,
} from './solve/improved-laplace.js';
export type { FitOptions } from './solve/options.js';
export type { FitSolution } from './solve/solution.js';
export { solveFit } from './solve/solve-fit.js';
