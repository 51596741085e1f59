// For the other packages of this repository. Nothing here is kept from one release to the next.
export { SECONDS_PER_DAY } from './constants.js';
export { dynamicsName, fullSettings, measuredGravity } from './dynamics/dynamics.js';
export { SOLAR_PRESSURE } from './dynamics/full-forces.js';
export { sunlitShare } from './dynamics/shadow.js';
export { fixedPointMotion } from './earth/rotation.js';
export { ifPossible } from './errors.js';
export { wrapAngle } from './geometry/angle.js';
export { product, rotate, rotationZ, transpose } from './geometry/rotation.js';
export { constantVector, squaredNorm } from './geometry/vector.js';
export { orbitMotion } from './measurements/motion.js';
export { measurementsOf } from './measurements/predict.js';
export { meanMotionOf, orbitalPeriod } from './orbits/period.js';
export { coordinatePerError, noiseAt, statedSigma } from './tracks/noise.js';
export { radarNoise, type PhaseNoise, type RadarParameters } from './tracks/radar-noise.js';
export { sensorFault } from './tracks/sensor.js';
