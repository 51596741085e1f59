import { EPHEMERIS_FORMATS, type EphemerisFormat, RESULT_FORMATS, type ResultFormat } from '@iod/formats';
import { addDynamicsFlags, type DynamicsFlags } from '../options/dynamics.js';
import { addFormatFlags, type FormatFlags } from '../options/format.js';
import { addJobsFlag } from '../options/jobs.js';
import { recordSettings } from '../options/provenance.js';
import { addSampleFlags, type SampleFlags } from '../options/samples.js';
import { path, wholeNumber } from '../options/values.js';
import type { CommandDefinition } from '../program.js';
import { checkTarget, step } from './target.js';

/** The flags of `iod propagate`, parsed. */
export interface PropagateFlags
  extends DynamicsFlags, SampleFlags, FormatFlags<ResultFormat | EphemerisFormat> {
  /** A text that `target` accepts, as is `from`. */
  readonly to: string;
  readonly maxPatches?: number;
  readonly from?: string;
  readonly jobs?: number;
  /** s. */
  readonly step?: number;
}

/** s. */
export const DEFAULT_STEP = 60;

// A saved patch takes up to 130 kB, and a line with this many can still be read back.
const MAX_PATCHES = 2000;

const EXAMPLES = `
Examples:
  iod solve pass.csv --sites sites.csv --sigma-angle 1arcsec --out orbits.json
  iod propagate orbits.json --to 2025-03-15T21:00:00Z
  iod propagate orbits.json --to +6h --dynamics full --out later.json
  iod propagate orbits.json --to +6h --format opm
  iod propagate orbits.json --to +1d --step 2min --out orbits.oem

Exit status: 0, every track answered; 1, some failed and the rest were printed;
2, bad usage or an unreadable file.`;

export const definePropagate: CommandDefinition = (program, finish) => {
  const command = program
    .command('propagate')
    .description('move saved orbits and their uncertainty to another time')
    .argument('<result...>', 'files saved by the --out of iod solve or iod propagate; - is standard input')
    .addHelpText('after', EXAMPLES)
    .requiredOption(
      '--to <time>',
      "a UTC time, or a span from each result's epoch: +90min, +6h, -2d",
      checkTarget,
    )
    .optionsGroup('An ephemeris (CCSDS OEM), which ends at --to:')
    .option('--from <time>', "its start, written as for --to (default: each result's epoch)", checkTarget)
    .option(
      '--step <span>',
      `the time between its states, such as 30s or 5min (default: ${DEFAULT_STEP}s)`,
      step,
    );
  addDynamicsFlags(command, 'as saved');
  command
    .optionsGroup('Results:')
    .option(
      '--max-patches <count>',
      'how finely a stretching set may be split (default: 256, and fewer where they are slow)',
      wholeNumber(1, MAX_PATCHES),
    );
  addSampleFlags(command);
  addFormatFlags(command, [...RESULT_FORMATS, ...EPHEMERIS_FORMATS]);
  command.option(
    '--out <file>',
    'save the results; as JSON they keep their sets, to be propagated again',
    path,
  );
  addJobsFlag(command);
  const settings = recordSettings(command);
  command.action(async (files: string[], flags: PropagateFlags) => {
    const { runPropagate } = await import('./run.js');
    finish(await runPropagate(files, flags, settings()));
  });
};
