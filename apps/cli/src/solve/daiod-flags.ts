import type { DopplerOptions } from '@iod/solvers';
import type { Command } from 'commander';
import { oneOf, wholeNumber } from '../options/values.js';

/** The flags that only DAIOD reads. */
export interface DaiodFlags {
  readonly regress?: boolean;
  readonly regressOrder?: number;
  readonly rangeStart?: DopplerOptions['start'];
  readonly preset?: DopplerOptions['preset'];
}

const MAX_REGRESSION_ORDER = 16;

export function addDaiodFlags(command: Command): void {
  command
    .optionsGroup('Doppler radar (daiod):')
    .option('--regress', 'smooth each pass by polynomials first')
    .option(
      '--regress-order <order>',
      'regress at this order (default: chosen from the data)',
      wholeNumber(1, MAX_REGRESSION_ORDER),
    )
    .option(
      '--range-start <from>',
      "circular; scan, the paper's 65 starts, which may stop at a false root; or centre, the first of them " +
        '(default: circular)',
      oneOf(['circular', 'scan', 'centre']),
    )
    .option(
      '--preset <name>',
      "losacco: expand with the paper's box, order, splits and tolerances",
      oneOf(['losacco']),
    );
}

export function daiodOptionsOf(flags: DaiodFlags): Pick<DopplerOptions, 'regress' | 'start' | 'preset'> {
  const { regress, regressOrder: order, rangeStart, preset } = flags;
  return { regress: order === undefined ? regress : { order }, start: rangeStart, preset };
}

/** Those of the flags that were given, in words, if any were. */
export function givenDaiodFlags(flags: DaiodFlags): string | undefined {
  const values = {
    '--regress': flags.regress,
    '--regress-order': flags.regressOrder,
    '--range-start': flags.rangeStart,
    '--preset': flags.preset,
  };
  const given = Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : name));
  return given.join(', ') || undefined;
}
