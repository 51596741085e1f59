import { IodError } from '@iod/astro';
import { readEarthOrientation, readTracks, type ReadTracksOptions, type TrackReading } from '@iod/formats';
import { EXIT, type ExitStatus, UsageError } from '../exit.js';
import { checkStandardInput, readInput } from '../io/input.js';
import { tell } from '../io/messages.js';
import { openOutput } from '../io/output.js';
import { printAnswers } from '../io/results.js';
import { loadDynamics } from '../options/load-dynamics.js';
import { missingSigmaAdvice, noiseOf } from '../options/sensor.js';
import { loadSites } from '../options/sites.js';
import { answersTo } from './answers.js';
import type { SolveFlags } from './command.js';
import { kindsOf } from './methods/needs.js';
import { methodNamed } from './methods/index.js';
import { withMethodOptions } from './methods/flag-groups.js';
import { protectData } from './protect-data.js';
import { type Task, taskOf } from './task.js';

/** With no sigma at all no track can be solved, so the run stops at the first, whose measurements give the advice. */
function requireSomeSigma(reading: TrackReading, flags: SolveFlags): void {
  const method = methodNamed(flags.method);
  if (method.estimatesNoise) return;
  const { noise = {} } = withMethodOptions({ noise: noiseOf(flags) }, method, flags);
  if (reading.status === 'failed' || Object.values(noise).some((sigma) => sigma !== undefined)) return;
  const track = reading.status === 'ok' ? reading.track : reading.candidates.half;
  throw new UsageError(`no sigma is given; ${missingSigmaAdvice(kindsOf(track), noise)}`);
}

/** A bistatic radar's file without its transmitter column can give a wrong orbit that fits. */
function spareSiteWarning(readings: readonly TrackReading[], { site = [] }: SolveFlags): string | undefined {
  if (site.length < 2) return undefined;
  const observations = readings.flatMap((reading) =>
    reading.status === 'ok' ? reading.track.observations : [],
  );
  if (!observations.some(({ rangeRate }) => rangeRate !== undefined)) return undefined;
  if (observations.some(({ transmitter }) => transmitter)) return undefined;
  const used = new Set(observations.map((observation) => observation.site.id));
  const spare = site.find(({ id }) => !used.has(id));
  return (
    spare &&
    `no observation uses site "${spare.id}"; if it is the transmitter, name it in a transmitter column`
  );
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
    const spare = paths.length === 1 && spareSiteWarning(readings, flags);
    for (const reading of readings) {
      requireSomeSigma(reading, flags);
      const earlier = pathOfTrack.get(reading.id) ?? path;
      pathOfTrack.set(reading.id, earlier);
      const apart = `${earlier} has a track of the same name, which is solved apart; to join them, put them in one file`;
      const warnings = [...reading.warnings, ...(earlier === path ? [] : [apart]), ...(spare ? [spare] : [])];
      yield taskOf({ ...reading, warnings }, paths.length > 1 ? path : undefined);
    }
  }
}

/** Runs `iod solve`. */
export async function runSolve(paths: readonly string[], flags: SolveFlags): Promise<ExitStatus> {
  const inputs = [
    ...paths,
    ...(flags.sites ?? []),
    ...[flags.eop, flags.gravity].flatMap((file) => file ?? []),
  ];
  checkStandardInput(inputs);
  if (flags.seed !== undefined && flags.samples === undefined)
    tell('warning: --seed changes nothing without --samples');

  const sites = await loadSites(flags);
  const dynamics = await loadDynamics(flags);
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
    const failures = await printAnswers(answersTo(tasks, { flags, eop, dynamics }), output, flags);
    if (isUnreadable) return EXIT.badUsage;
    return failures > 0 ? EXIT.someFailed : EXIT.answered;
  } finally {
    output.close();
  }
}
