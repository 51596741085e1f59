import { ARCSECOND, type Corrections, type Dynamics, type Solution, type Track } from '@iod/astro';
import * as classical from '@iod/classical';
import { readEarthOrientation } from '@iod/formats';
import * as solvers from '@iod/solvers';
import { explain, UsageError } from '../exit.js';
import type { Input } from '../io/input.js';
import { type Answer, answerFor } from '../io/results.js';
import { epochChoice } from '../options/epoch.js';
import { biasesOf, missingSigmaAdvice, noiseOf } from '../options/sensor.js';
import type { SolveFlags } from './command.js';
import { daiodOptionsOf, givenDaiodFlags } from './daiod-flags.js';
import { chooseMethod, inWords, kindsOf, type Method, METHODS } from './methods.js';
import { type Task, unpack } from './task.js';
import { solveEitherWay } from './two-way.js';

/** A sensor finer than this must say whether its angles hold it, and files rarely do. */
const ANNUAL_ABERRATION = 20.5 * ARCSECOND;
const UNSTATED_CORRECTIONS =
  'assumed --corrections light-time; angles measured against catalogue stars may need ' +
  '--corrections astrometric, a difference of up to 20 arcsec';

/** What is the same for every track of a run, as plain data. */
export interface Setup {
  readonly flags: Omit<SolveFlags, 'site'>;
  readonly eop?: Input;
  readonly dynamics?: Dynamics;
}

/** A failure has no list of warnings, yet what the reader ignored is often its cause. */
export function failure({ id, file, warnings }: Task, reason: string, setup: Setup): Answer {
  const notes = warnings.filter((warning) => !reason.includes(warning.replace(/^.*?, line \d+: /, '')));
  const error = notes.length > 0 ? `${reason} (note: ${notes.slice(0, 3).join('; ')})` : reason;
  return answerFor({ track: id, status: 'failed', error }, setup.flags, file);
}

/** The function that answers each task of a run. It never throws: any fault fails that track alone. */
export function createSolver(setup: Setup): (task: Task) => Answer {
  const { flags, eop, dynamics } = setup;
  const options: solvers.SolveOptions = {
    noise: noiseOf(flags),
    biases: biasesOf(flags),
    earthOrientation: eop && readEarthOrientation(eop.bytes, eop),
    confidence: flags.confidence,
    epoch: epochChoice(flags.epoch),
    dynamics,
  };

  function solveTrack(track: Track, corrections?: Corrections): Solution {
    const name = chooseMethod(track, flags.method);
    const { uses, solver }: Method = METHODS[name];
    const kinds = kindsOf(track);
    const advice = missingSigmaAdvice(
      kinds.filter((kind) => uses.includes(kind)),
      options.noise,
    );
    if (advice) throw new UsageError(`a sigma is missing; ${advice}`);
    const solution = solver({ ...solvers, ...classical })(track, {
      ...options,
      ...(name === 'daiod' && daiodOptionsOf(flags)),
      corrections,
    });
    const unused = kinds.filter((kind) => !uses.includes(kind));
    const warnings = [...solution.warnings];
    if (unused.length > 0)
      warnings.push(`${name} does not use ${inWords(unused)}, except to check its orbit`);
    const daiodOnly = givenDaiodFlags(flags);
    if (daiodOnly && name !== 'daiod') warnings.push(`${name} ignores ${daiodOnly}, which only daiod takes`);
    if (!corrections && kinds.includes('ra') && (flags.sigmaAngle ?? 0) < ANNUAL_ABERRATION) {
      warnings.push(UNSTATED_CORRECTIONS);
    }
    return { ...solution, warnings };
  }

  function solve(task: Task): Solution {
    if ('error' in task) throw new UsageError(task.error);
    const corrections = flags.corrections ?? task.corrections;
    const solution =
      'observations' in task
        ? solveTrack(unpack(task.id, task.observations), corrections)
        : solveEitherWay((convention) =>
            solveTrack(unpack(task.id, task.candidates[convention]), corrections),
          );
    const overruled =
      task.corrections && task.corrections !== corrections
        ? [`used --corrections ${corrections}, though the file calls for ${task.corrections}`]
        : [];
    return { ...solution, warnings: [...task.warnings, ...overruled, ...solution.warnings] };
  }

  return (task) => {
    try {
      return answerFor(solve(task), flags, task.file);
    } catch (error) {
      return failure(task, explain(error), setup);
    }
  };
}
