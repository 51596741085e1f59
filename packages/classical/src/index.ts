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
