import { IodError } from '@iod/astro';
import {
  readEarthOrientation,
  readTracks,
  type ReadTracksOptions,
  RESULT_FORMAT_VERSION,
  type TrackReading,
} from '@iod/formats';
import { EXIT, type ExitStatus, UsageError } from '../exit.js';
import { checkStandardInput, readInput, STANDARD_STREAM } from '../io/input.js';
import { tell } from '../io/messages.js';
import { openOutput, type Output } from '../io/output.js';
import { missingSigmaAdvice, noiseOf } from '../options/sensor.js';
import { loadSites } from '../options/sites.js';
import { VERSION } from '../version.js';
import { answersTo } from './answers.js';
import type { SolveFlags } from './command.js';
import { kindsOf } from './methods.js';
import { protectData } from './protect-data.js';
import type { Answer } from './solve-task.js';
import { type Task, taskOf } from './task.js';

/** The results name every failure. Standard error repeats only the first few. */
const FAILURES_TOLD = 5;

/** With no sigma at all no track can be solved, so the run stops at the first, whose measurements give the advice. */
function requireSomeSigma(reading: TrackReading, flags: SolveFlags): void {
  const noise = noiseOf(flags);
  if (reading.status === 'failed' || Object.values(noise).some((sigma) => sigma !== undefined)) return;
  const track = reading.status === 'ok' ? reading.track : reading.candidates.half;
  throw new UsageError(`no sigma is given; ${missingSigmaAdvice(kindsOf(track), noise)}`);
}

interface Reading {
  readonly flags: SolveFlags;
  readonly options: ReadTracksOptions;
  readonly onUnreadable: (error: IodError) => void;
}

/** The tracks of one file after another. An unreadable file does not cost the others. */
async function* tasksIn(
  paths: readonly string[],
  { flags, options, onUnreadable }: Reading,
): AsyncGenerator<Task> {
  const pathOfTrack = new Map<string, string>();
  for (const path of paths) {
    let readings: TrackReading[];
    try {
      const { file, bytes } = await readInput(path);
      readings = readTracks(bytes, { ...options, file });
    } catch (error) {
      if (!(error instanceof IodError)) throw error;
      onUnreadable(error);
      continue;
    }
    for (const reading of readings) {
      requireSomeSigma(reading, flags);
      const earlier = pathOfTrack.get(reading.id) ?? path;
      pathOfTrack.set(reading.id, earlier);
      const apart = `${earlier} has a track of the same name, which is solved apart; to join them, put them in one file`;
      const warnings = earlier === path ? reading.warnings : [...reading.warnings, apart];
      yield taskOf({ ...reading, warnings }, paths.length > 1 ? path : undefined);
    }
  }
}

/** Writes the answers, and returns how many were failures. If there is none to write, a file stays as it was. */
async function print(
  answers: AsyncIterable<Answer>,
  output: Output,
  { json, out = STANDARD_STREAM }: SolveFlags,
): Promise<number> {
  const isFile = out !== STANDARD_STREAM;
  const userSeesFailures = !json && !isFile && process.stdout.isTTY;
  const heading =
    isFile && !json ? `iod ${VERSION} summary, format version ${RESULT_FORMAT_VERSION}\n\n` : '';
  let [count, failures] = [0, 0];
  for await (const { id, text, error } of answers) {
    const separator = count++ === 0 ? heading : json ? '' : '\n';
    if (error !== undefined && ++failures <= FAILURES_TOLD && !userSeesFailures)
      tell(`track ${id}: ${error}`);
    if (!(await output.write(separator + text))) return failures;
  }
  if (count > 0) output.commit();
  if (count > 1 && failures > 0) tell(`${failures} of ${count} tracks failed`);
  return failures;
}

/** Runs `iod solve`. */
export async function runSolve(paths: readonly string[], given: SolveFlags): Promise<ExitStatus> {
  const flags = { ...given, json: given.json || /\.(jsonl?|ndjson)$/i.test(given.out ?? '') };
  const inputs = [...paths, ...(flags.sites ?? []), ...(flags.eop ? [flags.eop] : [])];
  checkStandardInput(inputs);
  if (flags.seed !== undefined && flags.samples === undefined)
    tell('warning: --seed changes nothing without --samples');

  const sites = await loadSites(flags);
  const eop = flags.eop ? await readInput(flags.eop) : undefined;
  const earthOrientation = eop && readEarthOrientation(eop.bytes, eop);
  let isUnreadable = false;
  const tasks = tasksIn(paths, {
    flags,
    options: { sites, earthOrientation, twoWay: flags.twoWay },
    onUnreadable: (error) => {
      isUnreadable = true;
      tell(error.message);
    },
  });

  const output = openOutput(flags.out, inputs);
  try {
    await protectData(flags.out);
    const failures = await print(answersTo(tasks, { flags, eop }), output, flags);
    if (isUnreadable) return EXIT.badUsage;
    return failures > 0 ? EXIT.someFailed : EXIT.answered;
  } finally {
    output.close();
  }
}
