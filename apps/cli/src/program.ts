import { Command, CommanderError } from 'commander';
import { defineConvert } from './convert/command.js';
import { EXIT, type ExitStatus, explain } from './exit.js';
import { tell } from './io/messages.js';
import { definePropagate } from './propagate/command.js';
import { defineSimulate } from './simulate/command.js';
import { defineSolve } from './solve/command.js';
import { VERSION } from './version.js';

/** Adds one command to the program. Its action reports the exit status to `finish`. */
export type CommandDefinition = (program: Command, finish: (status: ExitStatus) => void) => void;

const COMMANDS: readonly CommandDefinition[] = [defineSolve, definePropagate, defineSimulate, defineConvert];

/** Runs `iod` with these arguments. */
export async function runProgram(args: readonly string[]): Promise<ExitStatus> {
  const program = new Command('iod')
    .description('Initial orbit determination: a track of measurements in, an orbit and its uncertainty out.')
    .version(VERSION)
    .addHelpText('after', '\nRun "iod COMMAND --help" for its flags and an example.')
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
