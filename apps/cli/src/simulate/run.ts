import { resolve } from 'node:path';
import { noiseAt } from '@iod/astro/internal';
import { MAX_INPUT_BYTES, readEarthOrientation, TRACK_FORMATS, writeTracks } from '@iod/formats';
import { formatOfPath } from '@iod/formats/internal';
import { simulate, writeTruth } from '@iod/simulate';
import { EXIT, type ExitStatus, UsageError } from '../exit.js';
import { checkStandardInput, readInput, STANDARD_STREAM } from '../io/input.js';
import { tell } from '../io/messages.js';
import { openOutput, type Output } from '../io/output.js';
import { loadDynamics } from '../options/load-dynamics.js';
import { missingSigmaAdvice } from '../options/sensor.js';
import { loadSites } from '../options/sites.js';
import { kindsOf } from '../solve/methods/needs.js';
import { protectData, protectOrbits } from '../solve/protect-data.js';
import { VERSION } from '../version.js';
import type { SimulateFlags } from './command.js';
import { idleFlagWarnings, sensorOf, solveFlagsFor } from './sensor.js';
import { loadTargets } from './targets.js';

/** A stale catalogue gives one warning for each object. */
const WARNINGS_TOLD = 10;
/** Marks the tracks that a later run may replace. */
const SIGNATURE = 'Simulated by iod';

function warn(warnings: readonly string[]): void {
  for (const warning of warnings.slice(0, WARNINGS_TOLD)) tell(`warning: ${warning}`);
  if (warnings.length > WARNINGS_TOLD) tell(`and ${warnings.length - WARNINGS_TOLD} more warnings`);
}

/** No file is replaced until all are written, so tracks do not end up beside another run's truth. */
async function writeTogether(
  files: readonly { path: string; text: string }[],
  inputs: readonly string[],
): Promise<void> {
  const outputs: Output[] = [];
  try {
    for (const { path } of files) outputs.push(openOutput(path, inputs));
    for (const { path } of files) {
      await protectData(path, SIGNATURE);
      await protectOrbits(path, 'tracks');
    }
    for (const [index, output] of outputs.entries()) await output.write(files[index].text);
    for (const output of outputs) output.commit();
  } finally {
    for (const output of outputs) output.close();
  }
}

/** Runs `iod simulate`. */
export async function runSimulate(flags: SimulateFlags): Promise<ExitStatus> {
  const { out = STANDARD_STREAM, truth, start, duration, seed } = flags;
  const format = flags.format ?? formatOfPath(out, TRACK_FORMATS) ?? 'csv';
  const inputs = [flags.orbits, flags.tle, flags.sites, flags.eop, flags.gravity].flatMap(
    (paths) => paths ?? [],
  );
  checkStandardInput(inputs);
  if (truth && resolve(truth) === resolve(out))
    throw new UsageError('--truth and --out must be different files');

  const sensor = sensorOf(flags, await loadSites(flags));
  const dynamics = await loadDynamics(flags);
  const eop = flags.eop ? await readInput(flags.eop) : undefined;
  const earthOrientation = eop && readEarthOrientation(eop.bytes, eop);
  const { targets, warnings: readingWarnings } = await loadTargets(flags, earthOrientation);
  warn(readingWarnings);
  const { tracks, warnings } = simulate({
    sensor,
    targets,
    start,
    duration,
    maxPasses: flags.passes,
    dynamics,
    seed,
    earthOrientation,
  });
  warn(warnings);
  if (tracks.length === 0) {
    tell('there is no track to write; try a longer --duration or a wider field');
    return EXIT.someFailed;
  }

  const kinds = kindsOf(tracks[0].track);
  warn(idleFlagWarnings(flags, kinds));
  const advice = missingSigmaAdvice(kinds, noiseAt(sensor.site, sensor.noise ?? {}));
  if (advice) warn([`measurements with no sigma are exact; ${advice}`]);
  const comments = [
    `${SIGNATURE} ${VERSION} with seed ${seed}.`,
    `Flags for iod solve: ${solveFlagsFor(sensor, flags)}`,
  ];
  const text = writeTracks(
    format,
    tracks.map(({ track }) => track),
    // The clock is left out, so that one seed always gives one file.
    { comments, created: tracks[tracks.length - 1].track.observations.at(-1)?.epoch.toISOString() },
  );
  if (text.length > MAX_INPUT_BYTES) warn(['the tracks are too large for iod solve to read as one file']);
  await writeTogether(
    [{ path: out, text }, ...(truth ? [{ path: truth, text: writeTruth(tracks) }] : [])],
    inputs,
  );
  return EXIT.answered;
}
