// For the other packages of this repository. Nothing here is kept from one release to the next.
export { chartCoordinates, chartState, logVolume, stateOnChart, type SightChart } from './cloud/chart.js';
export { marginWithin, type OrbitLimits } from './cloud/limits.js';
export type { CloudShape } from './cloud/orbit-cloud.js';
export {
  chebyshevBasis,
  crossSpeedSigma,
  placeIn,
  skyAt,
  skyVariables,
  sliceValues,
  type CloudPatch,
  type Slice,
  type Trapezoid,
} from './cloud/patch.js';
export { MISREADINGS } from './daiod/misreadings.js';
export { requireChoice, requireInteger, requireOption, requirePositive } from './errors.js';
export { gridStarts } from './gauss/grid.js';
export { guessOf, isNear, rangesOf, refine, type Guess, type Miss } from './gauss/refine.js';
export { gaussMethod } from './gauss/solve-gauss.js';
export { circularRanges, gaussRanges, HEIGHTS, rangeToHeight, rayOf, radiiOf } from './gauss/starts.js';
export { ThreeSightings } from './gauss/three-sightings.js';
export { transfer } from './lambert/lambert.js';
export { pathsWithin, stateBetween, type Path } from './lambert/paths.js';
export { sixVariables } from './numerics/algebras.js';
export { ballRadius, outsideBall, rareChiSquare } from './numerics/chi-square.js';
export {
  affine,
  decompose,
  difference,
  inner,
  inverseOf,
  matrixOf,
  sumOfSquares,
  times,
  type Rows,
} from './numerics/matrices.js';
export { seededNormals } from './numerics/normal-points.js';
export { orUndefined } from './numerics/or-undefined.js';
export { bracketedRoot } from './numerics/roots.js';
export { elementFormula } from './orbit-set/conversions.js';
export { reaches } from './orbit-set/model.js';
export { setSettingsFor } from './orbit-set/options.js';
export { PASS_GAP, sightingsOf, middleOf, type Evidence } from './solving/evidence.js';
export { GROSS_EXCESS, type Finding, horizonFindings, fateOf, findingsOf } from './solving/findings.js';
export {
  forceErrors,
  omittedAcceleration,
  dragAcceleration,
  extentOf,
  driftAfter,
} from './solving/force-errors.js';
export { jacobianOf, linearise, varied, type LinearSighting } from './solving/linearise.js';
export { fullFactor, type MeasuredModel } from './solving/measured-model.js';
export {
  isAdmissible,
  isLasting,
  SHORTEST_PERIOD,
  type Method,
  type Root,
  type Roots,
} from './solving/method.js';
export { modelTrack } from './solving/model-track.js';
export { type Settings, biasesAt } from './solving/options.js';
export { sensorErrors } from './solving/sensor-errors.js';
export { unitsOf } from './solving/shooting.js';
export {
  anglePair,
  follow,
  isAngle,
  measure,
  observedValues,
  sigmasOf,
  stateAt,
  statesAt,
  type Motion,
  type Orbit,
  type Sighting,
} from './solving/sightings.js';
export { solveTrack, residualsOf } from './solving/solve-track.js';
export { excessOf } from './solving/track-check.js';
export { wanderErrors } from './solving/wander-errors.js';
export { checkKeys, SENSOR_KEYS, SOLVE_KEYS } from './solving/keys.js';
