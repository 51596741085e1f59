/**
 * Seeded optical and radar tracks, with their truth, from orbits and a sensor.
 * @packageDocumentation
 */
export { SimulationError } from './errors.js';
export { simulate, type Simulation } from './simulate.js';

export { gravesLikeRadar } from './sensors/graves.js';
export type { FieldOfView, Lighting, SimulatedSensor, SensorKind } from './sensors/sensor.js';

export { leoPopulation } from './targets/population.js';
export type { Target } from './targets/target.js';

export { findPasses, type Pass } from './passes/find-passes.js';
export type { Scenario } from './passes/scenario.js';

export { addNoise } from './tracks/noise.js';
export { observePass, type SimulatedTrack, type Truth } from './tracks/observe-pass.js';
export { writeTruth } from './tracks/write-truth.js';
