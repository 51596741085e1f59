/**
 * Time, frames, sites, elements, motion and measurement models, and the types of a track and of its solution.
 * Units are km, s and rad, and states are in GCRF, unless a name says otherwise.
 * @packageDocumentation
 */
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
export { FrameTransform, type Frame, type FrameTransformOptions } from './earth/frames.js';
export { earthPole } from './earth/rotation.js';
export { Site, type SiteCoordinates } from './earth/site.js';
export { sunPosition } from './earth/sun.js';

export {
  createTrack,
  measuredKinds,
  MEASUREMENT_KINDS,
  type MeasurementKind,
  type Observation,
  type Track,
} from './tracks/track.js';
export { measurementSigma, NoiseError, type AngleMeasure, type Biases, type Noise } from './tracks/noise.js';
export type { Calibration, Offsets, Refraction, Sensor } from './tracks/sensor.js';
export { calibrateTrack } from './tracks/calibrate.js';

export { convertAnomaly, type AnomalyConversion, type AnomalyKind } from './orbits/anomaly.js';
export { eccentricityVector, inverseSemiMajorAxis } from './orbits/conic.js';
export {
  fromEquinoctial,
  toEquinoctial,
  type EquinoctialElements,
  type EquinoctialForm,
} from './orbits/equinoctial.js';
export { j2Acceleration, twoBodyAcceleration } from './orbits/gravity.js';
export { Sgp4, type MeanElements } from './orbits/sgp4.js';
export { propagateKepler } from './orbits/kepler.js';
export {
  fromKeplerian,
  planeAngles,
  toKeplerian,
  type KeplerianElements,
  type PlaneAngles,
} from './orbits/keplerian.js';

export { airDensity } from './dynamics/atmosphere.js';
export {
  checkDynamics,
  DEFAULT_SPACECRAFT,
  type Dynamics,
  type DynamicsName,
  type Force,
  type FullDynamics,
  type Spacecraft,
} from './dynamics/dynamics.js';
export { EGM96 } from './dynamics/egm96.js';
export { DynamicsError, ImpactError } from './dynamics/errors.js';
export { MAX_GRAVITY_DEGREE, truncateGravityField, type GravityField } from './dynamics/gravity-field.js';
export { moonPosition } from './dynamics/moon.js';
export { Propagator, type OrbitField, type PropagationOptions } from './dynamics/propagator.js';

export { azElOf, lineOfSight, raDecOf, type Angles } from './measurements/angles.js';
export { positionAlongSight, positionFromRange, type PositionFix } from './measurements/locate.js';
export {
  observerOf,
  type Corrections,
  type MeasurementOptions,
  type Observer,
  type SiteMotion,
} from './measurements/observer.js';
export { predictMeasurements } from './measurements/predict.js';
export { refractionAt } from './measurements/refraction.js';
export { TrackModel, type Trajectory } from './measurements/track-model.js';

export type {
  ElementBounds,
  EstimatedSigma,
  Interval,
  OrbitDistribution,
  Residual,
  Solution,
} from './results/solution.js';
