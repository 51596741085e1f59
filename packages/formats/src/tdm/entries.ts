import { type Epoch, type Observation, type Site, SPEED_OF_LIGHT } from '@iod/astro';
import { FormatError, type Place } from '../text/format-error.js';
import type { Entry } from '../tracks/assemble.js';
import { bracket } from '../tracks/bracket.js';
import type { TwoWayConvention } from '../tracks/reading.js';
import { chronological, type Sample } from './records.js';
import type { Measurements } from './segment.js';

/** The signal's whole path for each unit of the file's value. */
function pathFactor({ legs, twoWay }: Measurements, convention: TwoWayConvention): number {
  return (twoWay ?? convention) === 'half' ? legs : 1;
}

/** The mean length of one leg at each range, km. */
function legLengths(segment: Measurements, convention: TwoWayConvention): Sample[] {
  const factor = pathFactor(segment, convention);
  return segment.ranges.map((range) => ({
    ...range,
    value: (range.value * factor - segment.transponderPath) / segment.legs,
  }));
}

function nearest(samples: readonly Sample[], epoch: Epoch): Sample {
  const [before, after] = bracket(samples, epoch);
  return epoch.secondsSince(before.epoch) <= after.epoch.secondsSince(epoch) ? before : after;
}

/**
 * The segments of one track as observations: tagged when the signal reached the site, with range and rate
 * one-way, or over both legs of a bistatic path.
 */
export function toEntries(segments: readonly Measurements[], convention: TwoWayConvention): Entry[] {
  const legsAtSite = new Map<Site, Sample[]>();

  function lightTime({ site, legs, transmitTags }: Measurements, tag: Epoch): number {
    if (!transmitTags) return 0;
    const lengths =
      legsAtSite.get(site) ??
      chronological(segments.flatMap((other) => (other.site === site ? legLengths(other, convention) : [])));
    legsAtSite.set(site, lengths);
    if (lengths.length === 0) {
      throw new FormatError(
        transmitTags,
        'TIMETAG_REF = TRANSMIT needs ranges from this site, to find when the signal came back',
      );
    }
    return (nearest(lengths, tag).value * legs) / SPEED_OF_LIGHT;
  }

  return segments.flatMap((segment) => {
    const { site, transmitter, legs, tagDelay } = segment;
    const legsReported = transmitter ? 2 : 1;
    const rateFactor = (pathFactor(segment, convention) / legs) * legsReported;
    const entry = (
      { place, epoch }: { place: Place; epoch: Epoch },
      measured: Partial<Observation>,
    ): Entry => ({
      line: place.line ?? 0,
      observation: {
        epoch: epoch.plus(tagDelay + lightTime(segment, epoch)),
        site,
        ...(transmitter && { transmitter }),
        ...measured,
      },
    });
    return [
      ...segment.directions.map((direction) => entry(direction, direction.angles)),
      ...legLengths(segment, convention).map((leg) => entry(leg, { range: leg.value * legsReported })),
      ...segment.rates.map((rate) => entry(rate, { rangeRate: rate.value * rateFactor })),
    ];
  });
}
