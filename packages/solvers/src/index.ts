/**
 * Lambert's, Gauss's and the DAIOD methods of initial orbit determination, and the orbit set that they return.
 * @packageDocumentation
 */
export { findRanges, type RangeSolution, type RangeSolutions } from './daiod/find-ranges.js';
export type { DopplerOptions, RangeStart } from './daiod/options.js';
export { regressTrack, type RegressedTrack } from './daiod/regress-track.js';
export { solveDoppler } from './daiod/solve-doppler.js';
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
export * from './cloud/index.js';

// The parts that the methods of higher packages share with these. They are not for other users.
/** @internal */
export { requireChoice, requireInteger, requireOption, requirePositive } from './errors.js';
/** @internal */
export { sixVariables } from './numerics/algebras.js';
/** @internal */
export { ballRadius, outsideBall, rareChiSquare } from './numerics/chi-square.js';
/** @internal */
export {
  affine,
  decompose,
  difference,
  inverseOf,
  matrixOf,
  sumOfSquares,
  times,
  type Rows,
} from './numerics/matrices.js';
/** @internal */
export { evenNormals, seededNormals } from './numerics/normal-points.js';
/** @internal */
export { orUndefined } from './numerics/or-undefined.js';
/** @internal */
export { bracketedRoot } from './numerics/roots.js';
/** @internal */
export { elementFormula } from './orbit-set/conversions.js';
/** @internal */
export { setSettingsFor } from './orbit-set/options.js';
/** @internal */
export { PASS_GAP, sightingsOf } from './solving/evidence.js';
/** @internal */
export { GROSS_EXCESS, type Finding } from './solving/findings.js';
/** @internal */
export { forceErrors } from './solving/force-errors.js';
/** @internal */
export { jacobianOf, linearise, varied, type LinearSighting } from './solving/linearise.js';
/** @internal */
export { isAdmissible, isLasting, SHORTEST_PERIOD } from './solving/method.js';
/** @internal */
export { settingsFor, type Settings } from './solving/options.js';
/** @internal */
export { sensorErrors } from './solving/sensor-errors.js';
/** @internal */
export { unitsOf } from './solving/shooting.js';
/** @internal */
export {
  anglePair,
  follow,
  isAngle,
  measure,
  observedValues,
  predictedValues,
  sigmasOf,
  stateAt,
  statesAt,
  type Motion,
  type Orbit,
  type Sighting,
} from './solving/sightings.js';
