import { Site, type Track } from '@iod/astro';
import {
  MAX_INPUT_BYTES,
  readSites,
  readTracks,
  UnknownSiteError,
  type ReadTracksOptions,
  type TrackReading,
} from '@iod/formats';
import type { Answer, FileJob, Sigmas, Tell } from '../messages.js';
import { FieldError, noiseOf, numberIn, positiveIn } from './fields.js';
import { answerForTrack } from './orbit-answer.js';

const SIGMA_NAMES: Record<keyof Sigmas, string> = {
  angle: 'angle',
  range: 'range',
  rangeRate: 'range rate',
  rangeAccel: 'range acceleration',
  rangeJerk: 'range jerk',
};
const UNSTATED_CORRECTIONS =
  'Light time was the only correction. Angles measured against catalogue stars may need "astrometric", ' +
  'a difference of up to 20 arcsec';

/** Reads a user's files, and solves one of their tracks. */
export async function solveFile(job: FileJob, tell: Tell): Promise<Answer> {
  tell({ kind: 'stage', stage: 'Reading the file' });
  const noise = noiseOf(sigmasIn(job));
  const { readings, warnings } = await readFiles(job);
  tell({ kind: 'tracks', ids: readings.map(({ id }) => id) });
  const reading = readings[job.track];
  if (!reading) throw new FieldError(`${job.file.name} has no track number ${job.track + 1}`);
  const track = trackOf(reading);
  const corrections = job.corrections ?? reading.corrections;
  const isUnstated =
    !corrections && track.observations.some(({ ra, site }) => ra !== undefined && !site.sensor?.corrections);
  return answerForTrack(track, { noise, corrections, order: job.order }, tell, {
    warnings: [...warnings, ...reading.warnings, ...(isUnstated ? [UNSTATED_CORRECTIONS] : [])],
  });
}

function sigmasIn({ sigmas }: FileJob): Sigmas {
  const given = (Object.keys(SIGMA_NAMES) as (keyof Sigmas)[]).filter((kind) => sigmas[kind].trim() !== '');
  return Object.fromEntries(
    given.map((kind) => [kind, positiveIn(`The sigma of ${SIGMA_NAMES[kind]}`, sigmas[kind])]),
  );
}

async function readFiles(job: FileJob): Promise<{ readings: TrackReading[]; warnings: readonly string[] }> {
  const { file, sitesFile, reading } = job;
  const columns = columnsIn(job.columns);
  const listed = sitesFile
    ? readSites(await bytesOf(sitesFile), { file: sitesFile.name, decimal: reading.decimal, columns })
    : { sites: [], warnings: [] };
  const bytes = await bytesOf(file);
  const read = (sites: readonly Site[]): TrackReading[] =>
    readTracks(bytes, { ...reading, columns, file: file.name, sites });

  const { id, latitude, longitude, height } = job.site;
  if (`${latitude}${longitude}${height}`.trim() === '')
    return { readings: read(listed.sites), warnings: listed.warnings };
  const place = {
    latitudeDeg: numberIn('The latitude', latitude),
    longitudeDeg: numberIn('The longitude', longitude),
    heightM: numberIn('The height', height),
  };
  if (listed.sites.some((site) => site.id === id.trim()))
    throw new FieldError(`The site "${id.trim()}" is both typed and in the sites file. Keep one`);
  const readings = read([...listed.sites, new Site({ id: id.trim() || 'site', ...place })]);
  return { readings, warnings: listed.warnings };
}

function trackOf(reading: TrackReading): Track {
  if (reading.status === 'ok') return reading.track;
  if (reading.status === 'ambiguous') {
    throw new FieldError(
      'The file does not say if its two-way range and Doppler are of the whole path or of half of it. ' +
        'Choose under "How to read the file"',
    );
  }
  if (!(reading.error instanceof UnknownSiteError)) throw reading.error;
  const { message, site } = reading.error;
  throw new FieldError(
    `${message}. Add a sites file, or type ${site ? `the name "${site}" and ` : ''}its position`,
  );
}

function columnsIn(text: string): ReadTracksOptions['columns'] {
  const pairs = text.split(';').filter((pair) => pair.trim() !== '');
  return Object.fromEntries(
    pairs.map((pair) => {
      const equals = pair.lastIndexOf('=');
      if (equals < 1)
        throw new FieldError(`A column needs HEADING=NAME, such as range=range_m, not "${pair}"`);
      return [pair.slice(0, equals).trim(), pair.slice(equals + 1).trim()];
    }),
  );
}

async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > MAX_INPUT_BYTES)
    throw new FieldError(
      `${file.name} is larger than ${MAX_INPUT_BYTES / 2 ** 20} MiB, the most that can be read`,
    );
  return new Uint8Array(await file.arrayBuffer());
}
