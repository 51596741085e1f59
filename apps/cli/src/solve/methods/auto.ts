import { NOISE_FLAGS, PRIOR_FLAGS, withPriors } from './fit.js';
import { HINT_FLAGS, RADAR_FLAGS } from './kinematic.js';
import type { Method } from './method.js';

export const AUTO: Method = {
  name: 'auto',
  summary: 'the best orbit that all the measurements allow',
  estimatesNoise: true,
  flags: [PRIOR_FLAGS, NOISE_FLAGS, RADAR_FLAGS, HINT_FLAGS],
  load: async () => withPriors((await import('@iod/determine')).determineOrbit),
};
