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
/** @hidden */
export { requireChoice, requireInteger, requireOption, requirePositive } from './errors.js';
/** @hidden */
export { sixVariables } from './numerics/algebras.js';
/** @hidden */
export { ballRadius, outsideBall, rareChiSquare } from './numerics/chi-square.js';
/** @hidden */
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
/** @hidden */
export { evenNormals, seededNormals } from './numerics/normal-points.js';
/** @hidden */
export { orUndefined } from './numerics/or-undefined.js';
/** @hidden */
export { bracketedRoot } from './numerics/roots.js';
/** @hidden */
export { elementFormula } from './orbit-set/conversions.js';
/** @hidden */
export { setSettingsFor } from './orbit-set/options.js';
/** @hidden */
export { PASS_GAP, sightingsOf } from './solving/evidence.js';
/** @hidden */
export { GROSS_EXCESS, type Finding } from './solving/findings.js';
/** @hidden */
export { forceErrors } from './solving/force-errors.js';
/** @hidden */
export { jacobianOf, linearise, varied, type LinearSighting } from './solving/linearise.js';
/** @hidden */
export { isAdmissible, isLasting, SHORTEST_PERIOD } from './solving/method.js';
/** @hidden */
export { settingsFor, type Settings } from './solving/options.js';
/** @hidden */
export { sensorErrors } from './solving/sensor-errors.js';
/** @hidden */
export { unitsOf } from './solving/shooting.js';
/** @hidden */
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
/** @hidden */
export { transfer } from './lambert/lambert.js';
/** @hidden */
export { gridStarts } from './gauss/grid.js';
/** @hidden */
export { guessOf, isNear, rangesOf, refine, type Guess, type Miss } from './gauss/refine.js';
/** @hidden */
export {
  circularRanges,
  gaussRanges,
  HEIGHTS,
  rangeToHeight,
  rayOf,
  radiiOf,
  type Ray,
} from './gauss/starts.js';
/** @hidden */
export { gaussMethod } from './gauss/solve-gauss.js';
/** @hidden */
export { ThreeSightings } from './gauss/three-sightings.js';
/** @hidden */
export { pathsWithin, stateBetween, type Path } from './lambert/paths.js';
/** @hidden */
export { type Method, type Root, type Roots } from './solving/method.js';
/** @hidden */
export { solveTrack } from './solving/solve-track.js';
/** @hidden */
export { reaches } from './orbit-set/model.js';
/** @hidden */
export { omittedAcceleration, dragAcceleration, extentOf } from './solving/force-errors.js';
/** @hidden */
export { horizonFindings, fateOf } from './solving/findings.js';
/** @hidden */
export { motionUnder } from './solving/motion.js';
/** @hidden */
export { modelTrack } from './solving/model-track.js';
/** @hidden */
export { biasesAt } from './solving/options.js';
/** @hidden */
export { middleOf } from './solving/evidence.js';
/** @hidden */
export { driftAfter } from './solving/force-errors.js';
/** @hidden */
export type { Evidence } from './solving/evidence.js';
/** @hidden */
export { findingsOf } from './solving/findings.js';
/** @hidden */
export { fullFactor, type MeasuredModel } from './solving/measured-model.js';
/** @hidden */
export { residualsOf } from './solving/solve-track.js';
/** @hidden */
export { excessOf } from './solving/track-check.js';
/** @hidden */
export { MISREADINGS } from './daiod/misreadings.js';
/** @hidden */
export { wanderErrors } from './solving/wander-errors.js';
