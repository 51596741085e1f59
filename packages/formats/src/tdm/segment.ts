import { type Corrections, type EarthOrientation, type Site, SPEED_OF_LIGHT } from '@iod/astro';
import type { Place } from '../text/format-error.js';
import { quote, shortList } from '../text/printable.js';
import type { TwoWayConvention } from '../tracks/reading.js';
import type { SiteIndex } from '../tracks/sites.js';
import { type Direction, readDirections } from './angles.js';
import type { Segment } from './kvn.js';
import type { Metadata } from './metadata.js';
import { participant, type Path } from './path.js';
import { readRangeRates, readRanges } from './ranging.js';
import { Records, type Sample } from './records.js';

const MEASUREMENTS = ['ANGLE_1', 'ANGLE_2', 'RANGE', 'DOPPLER_INSTANTANEOUS', 'DOPPLER_INTEGRATED'];

/** What a segment measured, before its two-way convention is chosen. */
export interface Measurements {
  readonly metadata: Metadata;
  readonly site: Site;
  /** Present on a bistatic path only. */
  readonly transmitter?: Site;
  readonly legs: 1 | 2;
  /** The two-way convention, if the segment states it. */
  readonly twoWay?: TwoWayConvention;
  readonly directions: readonly Direction[];
  readonly ranges: readonly Sample[];
  readonly rates: readonly Sample[];
  /** Where the file says that its tags are times of transmission, if it does. */
  readonly transmitTags?: Place;
  /** From a time tag to the signal's passing the antenna, s. */
  readonly tagDelay: number;
  /** The part of the signal's path that is delay on board the object, km. */
  readonly transponderPath: number;
  readonly corrections?: Corrections;
}

/** Whether a segment has records of a kind that we read. Those of other kinds are named in a warning. */
export function hasMeasurements({ data }: Segment, metadata: Metadata): boolean {
  const keywords = [...new Set(data.map(({ keyword }) => keyword))];
  const unused = keywords.filter((keyword) => !MEASUREMENTS.includes(keyword));
  if (unused.length > 0)
    metadata.warn('', `ignored data that cannot be used: ${shortList(unused.map(quote))}`);
  return unused.length < keywords.length;
}

/** The standard gives these no unit. They belong to frequencies, but telescope files put clock offsets in them. */
function refuseUnclearCorrections({ data }: Segment, metadata: Metadata): void {
  for (const end of ['RECEIVE', 'TRANSMIT']) {
    const keyword = `CORRECTION_${end}`;
    if (
      metadata.pendingCorrection(keyword, 'hz') !== 0 &&
      !data.some((pair) => pair.keyword.startsWith(`${end}_`))
    ) {
      metadata.fail(
        keyword,
        `${keyword} is not applied, and the file does not say what it corrects; apply it to the data and remove the line`,
      );
    }
  }
}

/** A yearly aberration that has been applied must not be modelled again. */
function statedCorrections(metadata: Metadata): Corrections | undefined {
  if (metadata.pendingCorrection('CORRECTION_ABERRATION_DIURNAL', 'deg') !== 0) {
    metadata.warn(
      'CORRECTION_ABERRATION_DIURNAL',
      'ignored CORRECTION_ABERRATION_DIURNAL: one number cannot correct two angles',
    );
  }
  if (metadata.number('CORRECTION_ABERRATION_YEARLY', 'deg') === 0) return undefined;
  return metadata.pendingCorrection('CORRECTION_ABERRATION_YEARLY', 'deg') === 0
    ? 'light-time'
    : 'astrometric';
}

function readDelays(
  metadata: Metadata,
  path: Path,
  hasRanges: boolean,
): Pick<Measurements, 'transmitTags' | 'tagDelay' | 'transponderPath'> {
  const delay = (end: string, index?: string): number =>
    index ? metadata.number(`${end}_DELAY_${index}`, 's', 0) : 0;
  const [uplink, downlink] = [delay('TRANSMIT', path.transmitter), delay('RECEIVE', path.receiver)];
  if (hasRanges && uplink + downlink > 0) {
    metadata.warn(
      '',
      "applied the station's TRANSMIT_DELAY and RECEIVE_DELAY to the time tags only, taking the ranges as calibrated",
    );
  }
  const onBoard = delay('TRANSMIT', path.object) + (path.transmitter ? delay('RECEIVE', path.object) : 0);
  const transponderPath = onBoard * SPEED_OF_LIGHT;
  if (metadata.choice('TIMETAG_REF', ['RECEIVE', 'TRANSMIT'], 'RECEIVE') === 'RECEIVE') {
    return { tagDelay: -downlink, transponderPath };
  }
  return { transmitTags: metadata.place('TIMETAG_REF'), tagDelay: uplink + onBoard, transponderPath };
}

/** What reading a segment needs beside the segment. */
export interface SegmentContext {
  readonly metadata: Metadata;
  readonly path: Path;
  readonly sites: SiteIndex;
  readonly earthOrientation?: EarthOrientation;
}

/** A segment's measurements, unless all of them had to be ignored. */
export function readMeasurements(segment: Segment, context: SegmentContext): Measurements | undefined {
  const { metadata, path, sites, earthOrientation } = context;
  const records = new Records(segment.data, metadata, earthOrientation);
  const directions = readDirections(records, metadata, earthOrientation);
  const ranges = readRanges(records, metadata);
  const rates = readRangeRates(records, metadata);
  if (directions.length + ranges.length + rates.length === 0) return undefined;

  // PATH is optional. One-way data are the same numbers as half of two-way data, so that convention settles it.
  const mayBeTwoWay = path.legs === undefined && ranges.length + rates.length > 0;
  if (mayBeTwoWay)
    metadata.warn(
      'PATH',
      'with no PATH, took range and Doppler as two-way; --two-way half reads them as one-way',
    );
  refuseUnclearCorrections(segment, metadata);
  if (metadata.word('DATA_QUALITY') === 'DEGRADED')
    metadata.warn('DATA_QUALITY', 'the producer marks these data as DEGRADED');
  if (metadata.word('NOISE_DATA') === 'ON') metadata.warn('NOISE_DATA', 'ignored the sigma after each value');

  if (path.isUplink && ranges.length + rates.length > 0) {
    metadata.warn(
      'PATH',
      'took one-way range and Doppler as measured at the site, though PATH ends at the object',
    );
  }

  const object = participant(metadata, path.object);
  // On a path of one leg only the sites given tell the station from the object.
  const doubt = path.transmitter || sites.has(object) ? '' : ` (or is ${quote(object)} the site?)`;
  const siteOf = (index: string): Site =>
    sites.find(participant(metadata, index), metadata.place(`PARTICIPANT_${index}`), doubt);
  const site = siteOf(path.receiver);
  const transmitter = path.transmitter ? siteOf(path.transmitter) : site;
  return {
    metadata,
    site,
    transmitter: transmitter === site ? undefined : transmitter,
    legs: mayBeTwoWay ? 2 : (path.legs ?? 1),
    twoWay: segment.twoWay,
    directions,
    ranges,
    rates,
    ...readDelays(metadata, path, ranges.length > 0),
    corrections: directions.some(({ angles }) => 'ra' in angles) ? statedCorrections(metadata) : undefined,
  };
}
