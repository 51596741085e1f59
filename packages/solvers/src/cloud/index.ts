export { OrbitCloud, type CloudShape, type WeightedOrbit } from './orbit-cloud.js';
export type { CloudMode } from './summary.js';
export { chartCoordinates, chartState, logVolume, stateOnChart, type SightChart } from './chart.js';
export { marginWithin, type OrbitLimits } from './limits.js';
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
} from './patch.js';
export type { SavedOrbitCloud } from '../storage/cloud.js';
