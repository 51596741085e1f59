// How the commands write their results.

import {
  type EphemerisFormat,
  joinResults,
  type ResultFormat,
  type ResultJoiner,
  type TrackResult,
  type WriteOptions,
  writeResult,
} from '@iod/formats';
import { type OrbitSetSolution, saveSolution } from '@iod/solvers';
import type { FormatFlags } from '../options/format.js';
import type { SampleFlags } from '../options/samples.js';
import { STANDARD_STREAM } from './input.js';
import { clearStatus, tell } from './messages.js';
import type { Output } from './output.js';
import { progressBar } from './progress.js';

/** The flags that shape a result, with the format settled by `formatOf`. */
export interface ResultFlags extends SampleFlags, Pick<FormatFlags, 'out'> {
  readonly format: ResultFormat;
}

/** A track's page or its line of JSON for `--report`, or why that could not be made. */
export type ReportPart = { readonly text: string } | { readonly fault: string };

/** A track's result, ready to print. */
export interface Answer {
  readonly id: string;
  readonly text: string;
  /** Present if the track failed. */
  readonly error?: string;
  readonly isWeak?: boolean;
  /** For standard error. */
  readonly notes?: readonly string[];
  /** The share of the run's work that is done with this answer, if that is known. */
  readonly share?: number;
  /** Whether it comes from the run that is being resumed. */
  readonly isEarlier?: boolean;
  /** Present for a track that was solved with `--report`. */
  readonly report?: ReportPart;
}

/** How `printAnswers` writes. */
export interface Printing {
  readonly format: ResultFormat | EphemerisFormat;
  readonly out?: string;
  /** Whether an interrupted run should leave its lines for `--resume`. */
  readonly isResumable?: boolean;
  /** Makes the file of the answers' texts, if the format's own joiner is not to. */
  readonly joiner?: ResultJoiner;
}

/** How each line of JSON begins. */
export const RESULT_START = '{"track":';

/** Where the results name every failure, standard error repeats only the first few. */
const FAILURES_TOLD = 5;
const MANY_OPMS =
  'an OPM holds one orbit, and some programs refuse a file of several; --format opm-xml joins them as the standard provides';

/** Only JSON that goes to `--out` holds the whole set. Throws if the format cannot hold the orbit. */
export function answerFor(result: TrackResult, flags: ResultFlags, options: WriteOptions = {}): Answer {
  const id = result.track;
  if (result.status === 'failed')
    return { id, error: result.error, ...writeResult(flags.format, result, options) };
  const samples = flags.samples ? result.distribution.sample(flags.samples, flags.seed ?? 0) : undefined;
  const isSaved = flags.out !== undefined && flags.format === 'json';
  const saved = isSaved ? saveSolution(result as OrbitSetSolution) : undefined;
  const isWeak = result.status === 'weak';
  return { id, isWeak, ...writeResult(flags.format, result, { ...options, samples, saved }) };
}

/** A person who saves the results sees none of them, and must still learn that some are weak. */
function tellOfSaving(out: string | undefined, answered: number, weak: number): void {
  if (out === undefined || out === STANDARD_STREAM || !process.stderr.isTTY) return;
  tell(`saved to ${out}: ${answered - weak} ok, ${weak} weak`);
}

/** Writes the answers, and returns how many were failures. Failures alone never replace an earlier file. */
export async function printAnswers(
  answers: AsyncIterable<Answer>,
  output: Output,
  { format, out, isResumable, joiner = joinResults(format) }: Printing,
): Promise<number> {
  const userSeesFailures = format === 'text' && out === undefined && process.stdout.isTTY;
  const showProgress = progressBar();
  const write = async (text: string): Promise<boolean> => text === '' || output.write(text);
  let [tracks, failures, weak, messages, isEmpty] = [0, 0, 0, 0, true];
  try {
    for await (const { id, text, error, isWeak, notes = [], share, isEarlier } of answers) {
      tracks++;
      if (format === 'opm' && text !== '' && ++messages === 2) tell(MANY_OPMS);
      isEmpty &&= text === '';
      if (error !== undefined) failures++;
      if (isWeak) weak++;
      if (error !== undefined && (text === '' || (failures <= FAILURES_TOLD && !userSeesFailures)))
        tell(`track ${id}: ${error}`);
      for (const note of notes) tell(`track ${id}: ${note}`);
      if (!(await write(joiner.add(text)))) return failures;
      if (isEarlier) continue;
      if (isResumable && tracks > failures) output.keep?.();
      showProgress({ tracks, failures, share });
    }
  } finally {
    clearStatus();
  }
  if (tracks > failures || (!isEmpty && !output.isReplacing)) {
    await write(joiner.end());
    // This takes the place of an earlier run's partial file, which must not outlive the whole one.
    if (isResumable) output.keep?.();
    output.commit();
    tellOfSaving(out, tracks - failures, weak);
  } else if (tracks > 0 && output.keep) tell(`no track was answered, so nothing is saved to ${out}`);
  if (tracks > 1 && failures > 0) tell(`${failures} of ${tracks} tracks failed`);
  return failures;
}
