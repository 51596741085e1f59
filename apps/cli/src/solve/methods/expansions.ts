// The methods of @iod/solvers, which expand the orbit in six of the measurements.

import type { DaiodOptions } from '@iod/solvers';
import { Option } from 'commander';
import { oneOf, wholeNumber } from '../../options/values.js';
import type { FlagGroup, Method } from './method.js';
import { angles, ANGLES, anglesWith } from './needs.js';

interface DaiodFlags {
  readonly regress?: boolean;
  readonly regressOrder?: number;
  readonly rangeStart?: DaiodOptions['rangeStart'];
  readonly preset?: DaiodOptions['preset'];
}

const MAX_REGRESSION_ORDER = 16;

const DAIOD_FLAGS: FlagGroup<DaiodFlags> = {
  title: 'Doppler radar',
  options: [
    new Option('--regress', 'smooth each pass by polynomials first'),
    new Option('--regress-order <order>', 'regress at this order (default: chosen from the data)').argParser(
      wholeNumber(1, MAX_REGRESSION_ORDER),
    ),
    new Option(
      '--range-start <from>',
      "circular; scan, the paper's 65 starts, which may stop at a false root; or centre, the first of them " +
        '(default: circular)',
    ).argParser(oneOf(['circular', 'scan', 'centre'])),
    new Option(
      '--preset <name>',
      "losacco: expand with the paper's box, order, splits and tolerances",
    ).argParser(oneOf(['losacco'])),
  ],
  optionsOf: ({ regress, regressOrder: order, rangeStart, preset }): Partial<DaiodOptions> => ({
    regress: order === undefined ? regress : { order },
    rangeStart,
    preset,
  }),
};

export const EXPANSION_METHODS: readonly Method[] = [
  {
    name: 'lambert',
    summary: 'from angles and range at two times',
    needs: anglesWith('range', 2),
    uses: [...ANGLES, 'range'],
    load: async () => (await import('@iod/solvers')).solveLambert,
  },
  {
    name: 'daiod',
    summary: 'from angles and range rate at two times',
    needs: anglesWith('rangeRate', 2),
    uses: [...ANGLES, 'rangeRate'],
    flags: [DAIOD_FLAGS],
    load: async () => (await import('@iod/solvers')).solveDaiod,
  },
  {
    name: 'gauss',
    summary: 'from angles at three times',
    needs: angles(3),
    uses: ANGLES,
    load: async () => (await import('@iod/solvers')).solveGauss,
  },
];
