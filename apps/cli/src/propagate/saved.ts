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

function glanceAt({ text, place }: Line, index: number): SavedLine {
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

/**
 * Writes what `answer` makes of each result in the `files`. A fault in a line fails that track alone, and one in a
 * file spares the other files. `inputs` are the paths that the output must not replace.
 */
export async function rewriteResults(
  files: Iterable<AsyncIterable<Line>>,
  answer: (line: SavedLine) => Answer,
  printing: Printing,
  inputs: readonly string[],
): Promise<ExitStatus> {
  // An ephemeris, like an OPM, has no form for a failure.
  const format = (printing.format.startsWith('oem') ? 'opm' : printing.format) as ResultFormat;
  let [index, isUnreadable] = [0, false];

  function answerLine(line: Line): Answer {
    const saved = glanceAt(line, index++);
    const { track, file } = saved;
    const failure = (error: string): Answer =>
      answerFor({ track, status: 'failed', error }, { format }, { file });
    try {
      return saved.error === undefined ? answer(saved) : failure(saved.error);
    } catch (fault) {
      return failure(fault instanceof StorageError ? `${line.place}: ${fault.message}` : explain(fault));
    }
  }
  async function* answers(): AsyncGenerator<Answer> {
    for (const lines of files) {
      try {
        for await (const line of lines) {
          yield answerLine(line);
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

  const output = openOutput(printing.out, inputs);
  try {
    await protectData(printing.out);
    await protectOrbits(printing.out, printing.format);
    const failures = await printAnswers(answers(), output, printing);
    if (isUnreadable) return EXIT.badUsage;
    return failures > 0 ? EXIT.someFailed : EXIT.answered;
  } finally {
    output.close();
  }
}
