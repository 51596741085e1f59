import type { Method } from './method.js';
import { ANGLES, anglesWith } from './needs.js';

export const CLASSICAL_METHODS: readonly Method[] = [
  {
    name: 'doppler-integration',
    summary: 'from angles and range rate over a pass',
    needs: anglesWith('rangeRate', 3),
    uses: [...ANGLES, 'rangeRate'],
    load: async () => (await import('@iod/classical')).solveDopplerIntegration,
  },
];
