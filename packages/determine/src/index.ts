/**
 * The best orbit that a track allows, whether it is a known object's, and where to look next.
 * @packageDocumentation
 */
export { determineOrbit, type Determination, type DetermineOptions } from './determine-orbit.js';
export { compareOrbit, type CompareOptions, type Comparison } from './compare/compare-orbit.js';
export { tleSigma, type ReferenceOrbit } from './compare/reference.js';
export { predictSky } from './predict/predict-sky.js';
export type { PredictOptions, SkyDirection, SkyPatch, SkyPrediction } from './predict/prediction.js';
export { matchOrbits, type Match } from './compare/match-orbits.js';
