// The results in saved files, for `iod propagate` and `iod convert`.

import { setImmediate } from 'node:timers/promises';
import { type Dynamics, IodError, type OrbitDistribution } from '@iod/astro';
import type { Provenance, ResultFormat } from '@iod/formats';
import { OrbitCloud, OrbitSet, StorageError } from '@iod/solvers';
import { EXIT, type ExitStatus, explain } from '../exit.js';
import { tell } from '../io/messages.js';
import { openOutput } from '../io/output.js';
import { type Answer, answerFor, printAnswers, type Printing } from '../io/results.js';
import { protectData, protectOrbits } from '../solve/protect-data.js';
import type { Line } from './lines.js';

/** What a line says of itself, even if it cannot be loaded. */
export interface SavedLine {
  /** Parsed, or as text if it is not JSON. */
  readonly json: unknown;
  readonly track: string;
  /** Its place among the results, from 0. */
  readonly index: number;
  readonly error?: string;
  readonly file?: string;
  readonly provenance?: Pick<Provenance, 'version' | 'settings'>;
}

/** A line and its place in the run, as plain data. */
export interface LineTask extends Line {
  /** From 0. */
  readonly index: number;
  /** The share of the input that ends with it, if that is known. */
  readonly share?: number;
}

function glanceAt({ text, place, index }: LineTask): SavedLine {
  const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
  try {
    const json = JSON.parse(text);
    const error = json?.status === 'failed' ? textOf(json.error) : undefined;
    const { version, settings } = json?.provenance ?? {};
    const provenance = textOf(version) && settings instanceof Object ? { version, settings } : undefined;
    return { json, index, track: textOf(json?.track) ?? place, error, file: textOf(json?.file), provenance };
  } catch {
    return { json: text, index, track: /^\{"track":"([^"\\]{1,200})"/.exec(text)?.[1] ?? place };
  }
}

/** The forces under which a distribution last moved, if it says. */
export function dynamicsOf(distribution: OrbitDistribution): Dynamics | undefined {
  if (distribution instanceof OrbitCloud) return distribution.dynamics;
  return distribution instanceof OrbitSet ? distribution.model.dynamics : undefined;
}

function failure({ track, file }: SavedLine, error: string, format: Printing['format']): Answer {
  // An ephemeris, like an OPM, has no form for a failure.
  const written = (format.startsWith('oem') ? 'opm' : format) as ResultFormat;
  return answerFor({ track, status: 'failed', error }, { format: written }, { file });
}

export function failedLine(line: LineTask, error: string, format: Printing['format']): Answer {
  return { ...failure(glanceAt(line), error, format), share: line.share };
}

/** What `answer` makes of a line. A fault in it fails that track alone. */
export function answerLine(
  line: LineTask,
  answer: (line: SavedLine) => Answer,
  format: Printing['format'],
): Answer {
  const saved = glanceAt(line);
  const { share } = line;
  try {
    return { ...(saved.error === undefined ? answer(saved) : failure(saved, saved.error, format)), share };
  } catch (fault) {
    const error = fault instanceof StorageError ? `${line.place}: ${fault.message}` : explain(fault);
    return { ...failure(saved, error, format), share };
  }
}

/**
 * Writes the answers to the lines of the `files`. A fault in a file spares the other files. `inputs` are the paths
 * that the output must not replace.
 */
export async function rewriteLines(
  files: Iterable<AsyncIterable<Line>>,
  answersTo: (lines: AsyncGenerator<LineTask>) => AsyncIterable<Answer>,
  printing: Printing,
  inputs: readonly string[],
): Promise<ExitStatus> {
  let [index, isUnreadable] = [0, false];
  async function* lines(): AsyncGenerator<LineTask> {
    for (const file of files) {
      try {
        for await (const line of file) yield { ...line, index: index++ };
      } catch (error) {
        if (!(error instanceof IodError)) throw error;
        isUnreadable = true;
        tell(error.message);
      }
    }
  }

  const output = openOutput(printing.out, inputs);
  try {
    await protectData(printing.out);
    await protectOrbits(printing.out, printing.format);
    const failures = await printAnswers(answersTo(lines()), output, printing);
    if (isUnreadable) return EXIT.badUsage;
    return failures > 0 ? EXIT.someFailed : EXIT.answered;
  } finally {
    output.close();
  }
}

/** The same, with what `answer` makes of each result in this thread. */
export function rewriteResults(
  files: Iterable<AsyncIterable<Line>>,
  answer: (line: SavedLine) => Answer,
  printing: Printing,
  inputs: readonly string[],
): Promise<ExitStatus> {
  async function* answers(lines: AsyncIterable<LineTask>): AsyncGenerator<Answer> {
    for await (const line of lines) {
      yield answerLine(line, answer, printing.format);
      // Lets an interrupt through.
      await setImmediate();
    }
  }
  return rewriteLines(files, answers, printing, inputs);
}
