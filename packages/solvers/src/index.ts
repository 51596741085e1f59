/**
 * Lambert's, Gauss's and the DAIOD methods of initial orbit determination, and the orbit set that they return.
 * @packageDocumentation
 */
export { findRanges, type RangeSolution, type RangeSolutions } from './daiod/find-ranges.js';
export type { DaiodOptions, RangeStart } from './daiod/options.js';
export { regressTrack, type RegressedTrack } from './daiod/regress-track.js';
export { solveDaiod } from './daiod/solve-daiod.js';
export type { OrbitCoordinates } from './density/coordinates.js';
export type { OrbitDensityOptions } from './density/options.js';
export { OrbitDensity } from './density/orbit-density.js';
export { SolveError, type SolveFailure } from './errors.js';
export { solveGauss } from './gauss/solve-gauss.js';
export {
  lambert,
  type LambertDirection,
  type LambertProblem,
  type LambertVelocities,
} from './lambert/lambert.js';
export { solveLambert } from './lambert/solve-lambert.js';
export type { LambertBranch } from './lambert/time-equation.js';
export type { ElementSystem } from './orbit-set/conversions.js';
export type { StateFormula } from './orbit-set/expansion.js';
export type { OrbitModel, SetMeasurements } from './orbit-set/model.js';
export type { ElementTolerance, OrbitSetOptions, SplitLimits, StateTolerance } from './orbit-set/options.js';
export { OrbitSet } from './orbit-set/orbit-set.js';
export type { RegionShape } from './orbit-set/region.js';
export { propagateSet, type PropagateOptions } from './propagation/propagate-set.js';
export { propagateSolution, type PropagatedSolution } from './propagation/propagate-solution.js';
export { defaultBiases, type SolveOptions } from './solving/options.js';
export type { OrbitSetSolution } from './solving/solve-track.js';
export { StorageError } from './storage/fields.js';
export type { SavedMember, SavedOrbitSet, SavedSolution } from './storage/layout.js';
export { loadSolution, saveSolution } from './storage/solution.js';
export { OrbitCloud, type WeightedOrbit } from './cloud/orbit-cloud.js';
export type { CloudMode } from './cloud/summary.js';
export type { SavedOrbitCloud } from './storage/cloud.js';
