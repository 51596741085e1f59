export {
  ARCSECOND,
  DEGREE,
  EARTH_J2,
  EARTH_MU,
  EARTH_RADIUS,
  EARTH_ROTATION_RATE,
  SPEED_OF_LIGHT,
} from './constants.js';
export { FrameError, IodError, OrbitError, TimeError, TrackError } from './errors.js';

export {
  add,
  constantVector,
  cross,
  dot,
  norm,
  realVector,
  scale,
  subtract,
  unit,
  vectorValue,
  type Matrix3,
  type Vec3,
} from './geometry/vector.js';
export { realState, stateFromArray, stateToArray, stateValue, type State } from './geometry/state.js';

export type { CalendarTime } from './time/calendar.js';
export { Epoch, type TimeScale } from './time/epoch.js';

export type { EarthOrientation, EarthOrientationValues } from './earth/orientation.js';
export { Site, type SiteCoordinates } from './earth/site.js';

export {
  createTrack,
  MEASUREMENT_KINDS,
  type MeasurementKind,
  type Observation,
  type Track,
} from './tracks/track.js';
export { measurementSigma, NoiseError, type AngleMeasure, type Biases, type Noise } from './tracks/noise.js';

export type { Corrections } from './measurements/corrections.js';

export type { ElementBounds, Interval, OrbitDistribution, Residual, Solution } from './results/solution.js';
