/**
 * An orbit from one radar observation of range, angles and three range derivatives (Zhang et al. 2020).
 * @packageDocumentation
 */
export { kinematicStates, type KinematicMeasurements } from './closed-form/kinematic-states.js';
export { approximateDilution, type ApproximateDilution } from './precision/approximations.js';
export { bestEpoch, type BestEpoch, type BestEpochOptions } from './precision/best-epoch.js';
export { dilutionOfPrecision, type Dilution } from './precision/dilution.js';
export { tolerableEccentricity } from './precision/eccentricity.js';
export { idealObserver, type IdealSite } from './precision/ideal-observer.js';
export { toObsFrame, type Pointing } from './precision/obs-frame.js';
export {
  bestAlpha,
  circularPass,
  passGeometry,
  type BestAlpha,
  type PassGeometry,
  type Scene,
} from './precision/pass-geometry.js';
export { radarNoise, type PhaseNoise, type RadarParameters } from '@iod/astro/internal';
export type { Heading, Hints } from './solving/hints.js';
export { solveKinematic, type KinematicOptions } from './solving/solve-kinematic.js';
