import { setImmediate } from 'node:timers/promises';
import { fullSettings, IodError, type Dynamics, type FullDynamics } from '@iod/astro';
import { loadSolution, propagateSolution, StorageError, type PropagateOptions } from '@iod/solvers';
import { EXIT, type ExitStatus, explain } from '../exit.js';
import { checkStandardInput, STANDARD_STREAM } from '../io/input.js';
import { tell } from '../io/messages.js';
import { openOutput } from '../io/output.js';
import { type Answer, answerFor, printAnswers } from '../io/results.js';
import { formatOf } from '../options/format.js';
import { loadDynamics } from '../options/load-dynamics.js';
import { protectData } from '../solve/protect-data.js';
import type { PropagateFlags } from './command.js';
import { type Line, linesOf } from './lines.js';

/** What a line says of itself, even if it cannot be loaded. */
function glanceAt({ text }: Line): { json: unknown; track?: string; error?: string; file?: string } {
  const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
  try {
    const json = JSON.parse(text);
    const error = json?.status === 'failed' ? textOf(json.error) : undefined;
    return { json, track: textOf(json?.track), error, file: textOf(json?.file) };
  } catch {
    return { json: text, track: /^\{"track":"([^"\\]{1,200})"/.exec(text)?.[1] };
  }
}

/** Under `full`, a setting that no flag gives stays as it was saved, since it describes the same object. */
function withSavedSettings(asked: Dynamics | undefined, saved: Dynamics | undefined): Dynamics | undefined {
  if (!asked || asked === 'kepler' || asked === 'j2' || typeof saved !== 'object') return asked;
  const kept = fullSettings(saved);
  const { gravity = kept.gravity, spacecraft = {} }: Partial<FullDynamics> = asked === 'full' ? {} : asked;
  const given = Object.entries(spacecraft).filter(([, value]) => value !== undefined);
  return { ...kept, gravity, spacecraft: { ...kept.spacecraft, ...Object.fromEntries(given) } };
}

/** It never throws: any fault fails that track alone. */
function propagateLine(line: Line, options: PropagateOptions, flags: PropagateFlags): Answer {
  const { json, track = line.place, error, file } = glanceAt(line);
  const failure = (reason: string): Answer =>
    answerFor({ track, status: 'failed', error: reason }, { ...flags, format: formatOf(flags, ['json']) }, { file });
  if (error !== undefined) return failure(error);
  try {
    const saved = loadSolution(json);
    const { epoch, model } = saved.distribution;
    if (options.dynamics && !flags.dynamics && typeof model.dynamics !== 'object')
      return failure('It was not saved under full dynamics, so their settings need --dynamics full');
    const dynamics = withSavedSettings(options.dynamics, model.dynamics);
    return answerFor(propagateSolution(saved, flags.to(epoch), { ...options, dynamics }), { ...flags, format: formatOf(flags, ['json']) }, { file });
  } catch (fault) {
    return failure(fault instanceof StorageError ? `${line.place}: ${fault.message}` : explain(fault));
  }
}

/** Runs `iod propagate`. */
export async function runPropagate(paths: readonly string[], flags: PropagateFlags): Promise<ExitStatus> {
  const inputs = [...paths, ...(flags.gravity ? [flags.gravity] : [])];
  checkStandardInput(inputs);
  if (flags.seed !== undefined && flags.samples === undefined)
    tell('warning: --seed changes nothing without --samples');
  // A setting of full needs no --dynamics, since a result may have been saved under it.
  const asked = await loadDynamics({ ...flags, dynamics: flags.dynamics ?? 'full' });
  const dynamics = asked === 'full' ? flags.dynamics : asked;
  const options = { dynamics, limits: { maxPatches: flags.maxPatches } };
  let [isUnreadable, isAnyAnswered] = [false, false];

  async function* answers(): AsyncGenerator<Answer> {
    for (const path of paths) {
      try {
        for await (const line of linesOf(path)) {
          const answer = propagateLine(line, options, flags);
          isAnyAnswered ||= answer.error === undefined;
          yield answer;
          // Lets an interrupt through.
          await setImmediate();
        }
      } catch (error) {
        if (!(error instanceof IodError)) throw error;
        isUnreadable = true;
        tell(error.message);
      }
    }
  }

  const output = openOutput(flags.out, inputs);
  const commit = (): void => {
    if (isAnyAnswered) output.commit();
    else if (flags.out !== undefined && flags.out !== STANDARD_STREAM)
      tell(`no track was answered, so nothing is saved to ${flags.out}`);
  };
  try {
    await protectData(flags.out);
    const failures = await printAnswers(answers(), { ...output, commit }, { ...flags, format: formatOf(flags, ['json']) });
    if (isUnreadable) return EXIT.badUsage;
    return failures > 0 ? EXIT.someFailed : EXIT.answered;
  } finally {
    output.close();
  }
}
