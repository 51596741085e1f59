import { type Corrections, IodError, type Track } from '@iod/astro';
import {
  MAX_INPUT_BYTES,
  readEarthOrientation,
  readTracks,
  type TrackFormat,
  type TrackReading,
  UnknownSiteError,
  writeTracks,
} from '@iod/formats';
import { checkTrackFits, settingsText } from '@iod/formats/internal';
import { EXIT, type ExitStatus, UsageError } from '../exit.js';
import { readInput } from '../io/input.js';
import { tell } from '../io/messages.js';
import { openOutput } from '../io/output.js';
import { readingOptionsOf } from '../options/reading.js';
import { loadSites } from '../options/sites.js';
import { fileName } from '../propagate/lines.js';
import { protectData, protectOrbits } from '../solve/protect-data.js';
import type { ConvertFlags } from './command.js';
import type { Job, Source } from './job.js';

/** It stops just past the size limit, which the reader then reports. */
async function bytesOf({ chunks }: Source): Promise<Buffer> {
  const parts: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    parts.push(chunk);
    if ((size += chunk.length) > MAX_INPUT_BYTES) break;
  }
  return Buffer.concat(parts);
}

function trackOf(reading: TrackReading, format: TrackFormat): Track {
  if (reading.status === 'failed') throw reading.error;
  if (reading.status === 'ambiguous') {
    throw new UsageError(
      'the TDM does not say whether its two-way data are the whole path of the signal or half of it; ' +
        'pass --two-way round-trip or --two-way half',
    );
  }
  checkTrackFits(format, reading.track);
  return reading.track;
}

/** In one file, tracks of the same name would be read back as one. */
function withOwnNames(tracks: readonly Track[]): Track[] {
  const taken = new Set(tracks.map(({ id }) => id));
  const lastNumber = new Map<string, number>();
  return tracks.map((track) => {
    let number = (lastNumber.get(track.id) ?? 0) + 1;
    while (number > 1 && taken.has(`${track.id} (${number})`)) number++;
    lastNumber.set(track.id, number);
    if (number === 1) return track;
    const id = `${track.id} (${number})`;
    tell(`warning: another track is named ${track.id}, so this one is written as ${id}`);
    return { ...track, id };
  });
}

/** Neither format has a field for them, so the user must pass them on. The file's own, if all its tracks agree. */
function commonCorrections(stated: ReadonlySet<Corrections | undefined>): Corrections | undefined {
  const [only] = stated;
  if (stated.size > 1)
    tell('warning: these tracks need different --corrections, which one file cannot say; convert them apart');
  else if (only)
    tell(`the output cannot say how its angles were reduced: solve it with --corrections ${only}`);
  return stated.size === 1 ? only : undefined;
}

/** Writes the tracks of all the files as one. A bad track or file costs only itself. */
export async function convertTracks(
  { sources, inputs, provenance }: Job,
  format: TrackFormat,
  flags: ConvertFlags,
): Promise<ExitStatus> {
  const eop = flags.eop === undefined ? undefined : await readInput(flags.eop);
  const earthOrientation = eop && readEarthOrientation(eop.bytes, eop);
  const options = { ...readingOptionsOf(flags), sites: await loadSites(flags), earthOrientation };
  const tracks: Track[] = [];
  const [stated, warnings] = [new Set<Corrections | undefined>(), new Set<string>()];
  let status: ExitStatus = EXIT.answered;
  function report(error: unknown, lead: string, outcome: ExitStatus): void {
    if (!(error instanceof IodError)) throw error;
    tell(lead + error.message + (error instanceof UnknownSiteError ? '; pass --sites FILE or --site' : ''));
    if (outcome > status) status = outcome;
  }

  for (const source of sources) {
    let readings: TrackReading[] = [];
    try {
      readings = readTracks(await bytesOf(source), { ...options, file: fileName(source.path) });
    } catch (error) {
      report(error, '', EXIT.badUsage);
    }
    for (const reading of readings) {
      for (const warning of reading.warnings) warnings.add(warning);
      try {
        tracks.push(trackOf(reading, format));
        stated.add(reading.corrections);
      } catch (error) {
        report(error, `track ${reading.id}: `, EXIT.someFailed);
      }
    }
  }
  for (const warning of warnings) tell(`warning: ${warning}`);
  if (tracks.length === 0) return status;

  const output = openOutput(flags.out, inputs);
  try {
    await protectData(flags.out, 'iod tracks');
    await protectOrbits(flags.out, format);
    const comments = [
      `Converted by ${provenance.version}. Settings: ${settingsText(provenance) || 'defaults'}`,
    ];
    const { created } = provenance;
    const corrections = commonCorrections(stated);
    if (await output.write(writeTracks(format, withOwnNames(tracks), { comments, created, corrections })))
      output.commit();
    return status;
  } finally {
    output.close();
  }
}
