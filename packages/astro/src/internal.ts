// For the other packages of this repository. Nothing here is kept from one release to the next.
export { dynamicsName, fullSettings, type FullSettings } from './dynamics/dynamics.js';
export { sunlitShare } from './dynamics/shadow.js';
export { fixedPointMotion } from './earth/rotation.js';
export { wrapAngle } from './geometry/angle.js';
export { product, rotate, rotationZ, transpose } from './geometry/rotation.js';
export { constantVector, squaredNorm } from './geometry/vector.js';
export { orbitMotion } from './measurements/motion.js';
export { coordinatePerError, noiseAt, statedSigma } from './tracks/noise.js';
export { sensorFault } from './tracks/sensor.js';
export { measurementsOf } from './measurements/predict.js';
export { radarNoise, type PhaseNoise, type RadarParameters } from './tracks/radar-noise.js';
