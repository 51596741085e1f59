// For the other packages of this repository. Nothing here is kept from one release to the next.
export { hasKinematicMeasurements } from './closed-form/measurements.js';
export { circularVdopError } from './precision/eccentricity.js';
