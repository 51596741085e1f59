import { DEGREE, type MeasurementKind, type Observation, type Track, TrackError } from '@iod/astro';
import { quote } from '../../text/printable.js';
import { groupBy } from '../../tracks/assemble.js';
import { headerLines, joinLines, type Notation, numberText, timeText } from './notation.js';

/** Data that share a segment's metadata, with the keyword of each kind. */
interface Family {
  readonly keywords: Partial<Record<MeasurementKind, string>>;
  readonly metadata: Readonly<Record<string, string>>;
}

const RADEC: Family = {
  keywords: { ra: 'ANGLE_1', dec: 'ANGLE_2' },
  metadata: { ANGLE_TYPE: 'RADEC', REFERENCE_FRAME: 'ICRF' },
};
const AZEL: Family = { keywords: { az: 'ANGLE_1', el: 'ANGLE_2' }, metadata: { ANGLE_TYPE: 'AZEL' } };
const RANGING: Family = {
  keywords: { range: 'RANGE', rangeRate: 'DOPPLER_INSTANTANEOUS' },
  metadata: { RANGE_UNITS: 'km' },
};

const WHOLE_PATH = 'Range and Doppler are those of the whole path, both legs (--two-way round-trip)';
/** Enough to hide the round-off of a change of unit, and no more. */
const DIGITS = 15;

export function checkWritable({ id, observations }: Track): void {
  const refuse = (what: string): never => {
    throw new TrackError(`Track ${quote(id)} has ${what}, which a TDM cannot hold; write it as CSV`);
  };
  for (const { ra, dec, az, el, rangeAccel, rangeJerk } of observations) {
    if ((rangeAccel ?? rangeJerk) !== undefined) refuse('range acceleration or jerk');
    if ((ra === undefined) !== (dec === undefined) || (az === undefined) !== (el === undefined))
      refuse('an angle without its other half');
  }
}

function valueText(value: number, keyword: string): string {
  const rounded = (x: number): number => Number(x.toPrecision(DIGITS));
  if (!keyword.startsWith('ANGLE')) return numberText(rounded(value));
  const degrees = value / DEGREE;
  if (keyword === 'ANGLE_2') return numberText(rounded(degrees));
  return numberText(rounded(degrees - 360 * Math.floor(degrees / 360)) % 360);
}

function records(notation: Notation, observations: readonly Observation[], families: Family[]): string[] {
  const keywords = families.flatMap((family) => Object.entries(family.keywords));
  return observations.flatMap((observation) => {
    const time = timeText(observation.epoch);
    return keywords.flatMap(([kind, keyword]) => {
      const value = observation[kind as MeasurementKind];
      return value === undefined ? [] : notation.observation(keyword, time, valueText(value, keyword));
    });
  });
}

/** The segments of one signal path: one, or two if it has angles of both types. */
function pathSegments(
  notation: Notation,
  id: string,
  object: string,
  observations: readonly Observation[],
): string[][] {
  const [{ site, transmitter }] = observations;
  const isUsed = ({ keywords }: Family): boolean =>
    Object.keys(keywords).some((kind) =>
      observations.some((observation) => observation[kind as MeasurementKind] !== undefined),
    );
  const used = [RANGING, AZEL, RADEC].filter(isUsed);
  const groups = isUsed(AZEL) && isUsed(RADEC) ? [used.slice(0, -1), [RADEC]] : [used];
  const isBistatic = transmitter !== undefined && transmitter.id !== site.id;
  return groups.map((families) => {
    const pairs = Object.entries({
      TRACK_ID: id,
      TIME_SYSTEM: 'UTC',
      PARTICIPANT_1: site.id,
      PARTICIPANT_2: object,
      ...(isBistatic && { PARTICIPANT_3: transmitter.id }),
      MODE: 'SEQUENTIAL',
      PATH: transmitter ? `${isBistatic ? 3 : 1},2,1` : '2,1',
      TIMETAG_REF: 'RECEIVE',
    }).concat(families.flatMap(({ metadata }) => Object.entries(metadata)));
    const metadata = [
      ...notation.comments(transmitter && families.includes(RANGING) ? [WHOLE_PATH] : []),
      ...pairs.map(([keyword, value]) => notation.pair(keyword, value)),
    ];
    return [
      ...notation.block('metadata', metadata, 'META'),
      ...notation.block('data', records(notation, observations, families), 'DATA'),
    ];
  });
}

/** One Tracking Data Message (CCSDS 503.0-B-2), with a segment for each track and signal path. */
export function writeTdm(
  notation: Notation,
  tracks: readonly Track[],
  comments: readonly string[],
  created?: string,
): string {
  if (tracks.length === 0) throw new TrackError('A TDM needs at least one track');
  tracks.forEach(checkWritable);
  const segments = tracks.flatMap(({ id, observations }) => {
    // The object is named after the track, unless a site has that name.
    const isTaken = observations.some(({ site, transmitter }) => id === site.id || id === transmitter?.id);
    const object = isTaken ? `OBJECT ${id}` : id;
    const paths = groupBy(observations, ({ site, transmitter }) =>
      JSON.stringify([site.id, transmitter?.id]),
    );
    return [...paths.values()].flatMap((onPath) => pathSegments(notation, id, object, onPath));
  });
  return joinLines(notation.message('TDM', headerLines(notation, comments, created), segments));
}
