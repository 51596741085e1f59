// How `iod solve` and `iod propagate` write their results.

import { type TrackResult, writeJsonLine, writeSummary } from '@iod/formats';
import { type OrbitSetSolution, saveSolution } from '@iod/solvers';
import { tell } from './messages.js';
import type { Output } from './output.js';

/** The flags that shape a result. */
export interface ResultFlags {
  readonly samples?: number;
  readonly seed?: number;
  readonly json?: boolean;
  readonly out?: string;
}

/** A track's result, ready to print. */
export interface Answer {
  readonly id: string;
  readonly text: string;
  /** Present if the track failed. */
  readonly error?: string;
}

/** The results name every failure. Standard error repeats only the first few. */
const FAILURES_TOLD = 5;

/** What is saved is always JSON, whatever the file is called. */
const isJson = ({ json, out }: ResultFlags): boolean => json || out !== undefined;

/** `file` is the name of the file that held the track. */
export function answerFor(result: TrackResult, flags: ResultFlags, file?: string): Answer {
  const write = isJson(flags) ? writeJsonLine : writeSummary;
  const id = result.track;
  if (result.status === 'failed') return { id, error: result.error, text: write(result, { file }) };
  const samples = flags.samples ? result.distribution.sample(flags.samples, flags.seed ?? 0) : undefined;
  const saved = flags.out === undefined ? undefined : saveSolution(result as OrbitSetSolution);
  return { id, text: write(result, { samples, file, saved }) };
}

/** Writes the answers, and returns how many were failures. If there is none to write, a file stays as it was. */
export async function printAnswers(
  answers: AsyncIterable<Answer>,
  output: Output,
  flags: ResultFlags,
): Promise<number> {
  const userSeesFailures = !isJson(flags) && process.stdout.isTTY;
  let [count, failures] = [0, 0];
  for await (const { id, text, error } of answers) {
    const separator = count++ === 0 || isJson(flags) ? '' : '\n';
    if (error !== undefined && ++failures <= FAILURES_TOLD && !userSeesFailures)
      tell(`track ${id}: ${error}`);
    if (!(await output.write(separator + text))) return failures;
  }
  if (count > 0) output.commit();
  if (count > 1 && failures > 0) tell(`${failures} of ${count} tracks failed`);
  return failures;
}
