import { ARCSECOND, type Corrections, type Dynamics, MEASUREMENT_KINDS, type Solution, type Track } from '@iod/astro';
import { readEarthOrientation } from '@iod/formats';
import type { SolveOptions } from '@iod/solvers';
import { explain, UsageError } from '../exit.js';
import type { Input } from '../io/input.js';
import { type Answer, answerFor } from '../io/results.js';
import { epochChoice } from '../options/epoch.js';
import { biasesOf, missingSigmaAdvice, noiseOf } from '../options/sensor.js';
import type { SolveFlags } from './command.js';
import { AUTO } from './methods/auto.js';
import { EXPANSION_METHODS } from './methods/expansions.js';
import { withMethodOptions } from './methods/flag-groups.js';
import { methodNamed } from './methods/index.js';
import type { Method, Solver } from './methods/method.js';
import { inWords, kindsOf, shortfall } from './methods/needs.js';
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
export async function createSolver(setup: Setup): Promise<(task: Task) => Answer> {
  const { flags, eop, dynamics } = setup;
  const options: SolveOptions = {
    noise: noiseOf(flags),
    biases: biasesOf(flags),
    earthOrientation: eop && readEarthOrientation(eop.bytes, eop),
    confidence: flags.confidence,
    epoch: epochChoice(flags.epoch),
    dynamics,
  };

  const asked = methodNamed(flags.method);
  const choose = asked === AUTO ? (AUTO as { choose?: (track: Track) => Method }).choose : undefined;
  const solvers = new Map<Method, Solver>();
  for (const method of choose ? EXPANSION_METHODS : [asked]) solvers.set(method, await method.load());

  function solveTrack(track: Track, corrections?: Corrections): Solution {
    const method = choose?.(track) ?? asked;
    const lack = shortfall(method, track);
    if (lack) throw new UsageError(`too few observations: ${lack}; leave out --method, or add observations`);
    const { name, uses = MEASUREMENT_KINDS } = method;
    const kinds = kindsOf(track);
    const own = withMethodOptions({ ...options, corrections }, method, flags);
    const advice = missingSigmaAdvice(
      kinds.filter((kind) => uses.includes(kind)),
      own.noise ?? {},
    );
    if (advice && !method.estimatesNoise) throw new UsageError(`a sigma is missing; ${advice}`);
    const solution = (solvers.get(method) as Solver)(track, own);
    const unused = kinds.filter((kind) => !uses.includes(kind));
    const warnings = [...solution.warnings];
    if (unused.length > 0)
      warnings.push(`${name} does not use ${inWords(unused)}, except to check its orbit`);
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
