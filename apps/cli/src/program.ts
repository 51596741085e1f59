import { Command, CommanderError } from 'commander';
import { defineConvert } from './convert/command.js';
import { EXIT, type ExitStatus, explain } from './exit.js';
import { tell } from './io/messages.js';
import { definePredict } from './predict/command.js';
import { definePropagate } from './propagate/command.js';
import { defineSimulate } from './simulate/command.js';
import { defineSolve } from './solve/command.js';
import { VERSION } from './version.js';

/** Adds one command to the program. Its action reports the exit status to `finish`. */
export type CommandDefinition = (program: Command, finish: (status: ExitStatus) => void) => void;

const COMMANDS: readonly CommandDefinition[] = [
  defineSolve,
  definePredict,
  definePropagate,
  defineConvert,
  defineSimulate,
];

const GUIDE = `
From a file to a pointing prediction:
  iod solve pass.csv --site HILL=46.88,7.47,950 --sigma-angle 2arcsec \\
      --out orbit.json
  iod predict orbit.json --at +90min
  iod predict orbit.json --to +12h --min-elevation 15deg    # the next passes

Without --out, iod solve prints a summary. The site is your own: its name (as in
the file, if that has one), latitude and east longitude in degrees, and height
in metres. The file is a CCSDS TDM, SeeSat IOD lines, or CSV with three or more
rows such as
  time,ra_deg,dec_deg
  2025-03-14T21:00:00Z,134.2871,12.5093

With no observations yet, this makes a pass.csv to try:
  iod simulate --sensor optical --site HILL=46.88,7.47,950 --passes 1 \\
      --sigma-angle 2arcsec --out pass.csv

Run "iod COMMAND --help" for its flags and examples.`;

/** Runs `iod` with these arguments. */
export async function runProgram(args: readonly string[]): Promise<ExitStatus> {
  const program = new Command('iod')
    .description('Initial orbit determination: a track of measurements in, an orbit and its uncertainty out.')
    .version(VERSION)
    .addHelpText('after', GUIDE)
    .configureOutput({
      outputError: (text) =>
        text
          .trim()
          .replace(/^error: /, '')
          .split('\n')
          .forEach(tell),
    })
    .exitOverride();
  let status: ExitStatus = EXIT.answered;
  for (const define of COMMANDS) define(program, (finished) => (status = finished));

  try {
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.answered : EXIT.badUsage;
    tell(explain(error));
    return EXIT.badUsage;
  }
}
