import type { Method } from './method.js';
import { ANGLES, angles, anglesWith } from './needs.js';

export const CLASSICAL_METHODS: readonly Method[] = [
  {
    name: 'gibbs',
    summary: 'from three radar positions many degrees apart',
    needs: anglesWith('range', 3),
    uses: [...ANGLES, 'range'],
    load: async () => (await import('@iod/classical')).solveGibbs,
  },
  {
    name: 'herrick-gibbs',
    summary: 'from three radar positions on a short arc',
    needs: anglesWith('range', 3),
    uses: [...ANGLES, 'range'],
    load: async () => (await import('@iod/classical')).solveHerrickGibbs,
  },
  {
    name: 'laplace',
    summary: 'from three directions on a short arc, roughly',
    needs: angles(3),
    uses: ANGLES,
    load: async () => (await import('@iod/classical')).solveLaplace,
  },
  {
    name: 'double-r',
    summary: 'from three directions, by their times of flight',
    needs: angles(3),
    uses: ANGLES,
    load: async () => (await import('@iod/classical')).solveDoubleR,
  },
  {
    name: 'gooding',
    summary: 'from three directions, on an arc of any length',
    needs: angles(3),
    uses: ANGLES,
    load: async () => (await import('@iod/classical')).solveGooding,
  },
  {
    name: 'doppler-integration',
    summary: 'from angles and range rate over a pass',
    needs: anglesWith('rangeRate', 3),
    uses: [...ANGLES, 'rangeRate'],
    load: async () => (await import('@iod/classical')).solveDopplerIntegration,
  },
];
