import { addDynamicsFlags, type DynamicsFlags } from '../options/dynamics.js';
import { addSampleFlags, type SampleFlags } from '../options/samples.js';
import { path, wholeNumber } from '../options/values.js';
import type { CommandDefinition } from '../program.js';
import { target, type Target } from './target.js';

/** The flags of `iod propagate`, parsed. */
export interface PropagateFlags extends DynamicsFlags, SampleFlags {
  readonly to: Target;
  readonly maxPatches?: number;
  readonly json?: boolean;
  readonly out?: string;
}

// A saved patch takes up to 130 kB, and a line with this many can still be read back.
const MAX_PATCHES = 2000;

const EXAMPLES = `
Examples:
  iod solve pass.csv --sites sites.csv --sigma-angle 1arcsec --out orbits.json
  iod propagate orbits.json --to 2025-03-15T21:00:00Z
  iod propagate orbits.json --to +6h --dynamics full --out later.json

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
      target,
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
  command
    .option('--json', 'one line of JSON for each track, in place of the summary')
    .option('--out <file>', 'save the results with their whole sets, to be propagated again', path)
    .action(async (files: string[], flags: PropagateFlags) => {
      const { runPropagate } = await import('./run.js');
      finish(await runPropagate(files, flags));
    });
};
