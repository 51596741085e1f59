/**
 * Classical methods of initial orbit determination, as baselines.
 * @packageDocumentation
 */
export {
  integrateDoppler,
  type DopplerIntegration,
  type DopplerIntegrationOptions,
} from './doppler/integrate-doppler.js';
export { solveDopplerIntegration } from './doppler/solve-doppler-integration.js';
export { doubleR } from './angles/double-r.js';
export { gooding } from './angles/gooding.js';
export { laplace, type LaplaceOptions } from './angles/laplace.js';
export type { RangeSearchOptions, SightedOrbit } from './angles/range-search.js';
export type { Sightline, SightlineOptions } from './angles/sightline.js';
export type { FirstOrbit } from './first-orbit.js';
export { gibbs } from './positions/gibbs.js';
export { herrickGibbs, type TimedPosition } from './positions/herrick-gibbs.js';
export { solveGibbs, solveHerrickGibbs, solveLaplace } from './solving/approximate-methods.js';
export { solveDoubleR, solveGooding } from './solving/solve-exact.js';
