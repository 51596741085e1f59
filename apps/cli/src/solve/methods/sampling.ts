import { Option } from 'commander';
import type { FlagGroup, Method } from './method.js';
import { NOISE_FLAGS, PRIOR_FLAGS, withPriors } from './fit.js';
import { angles } from './needs.js';

const SAMPLING_FLAGS: FlagGroup<{ readonly unbound?: boolean }> = {
  title: 'Sampling',
  options: [
    new Option('--unbound', 'count orbits that escape the Earth too (default: only if no bound one fits)'),
  ],
  optionsOf: ({ unbound }) => ({ unbound }),
};

export const SAMPLING_METHODS: readonly Method[] = [
  {
    name: 'sampling',
    summary: 'every orbit that fits, for arcs too short to fix one',
    needs: angles(2),
    estimatesNoise: true,
    flags: [PRIOR_FLAGS, NOISE_FLAGS, SAMPLING_FLAGS],
    load: async () => withPriors((await import('@iod/sampling')).solveSampling),
  },
];
