import { quote } from '../text/printable.js';
import type { SiteIndex } from '../tracks/sites.js';
import type { Metadata } from './metadata.js';

/** Who is who on a segment's signal path, as participant numbers. */
export interface Path {
  readonly object: string;
  readonly receiver: string;
  /** The station that sent the signal, which may be the receiver. Absent on a one-way path. */
  readonly transmitter?: string;
  /** How often the signal crosses between the ground and the object; unknown if there is no `PATH`. */
  readonly legs?: 1 | 2;
  /** Whether a one-way `PATH` runs from the station to the object. */
  readonly isUplink?: boolean;
}

/** The name of a participant. */
export function participant(metadata: Metadata, index: string): string {
  const keyword = `PARTICIPANT_${index}`;
  return metadata.text(keyword) ?? metadata.fail('PATH', `expected ${keyword}, found none in this segment`);
}

/** Tells the object from the stations. A TDM does not mark them, so the known sites settle what the path does not. */
export function readPath(metadata: Metadata, sites: SiteIndex): Path {
  if (metadata.word('MODE') === 'SINGLE_DIFF') {
    metadata.fail('MODE', 'expected MODE = SEQUENTIAL; differenced data (SINGLE_DIFF) cannot be used');
  }
  const isSite = (index: string): boolean => sites.has(participant(metadata, index));
  const text = metadata.text('PATH');
  if (text === undefined) {
    if (metadata.text('PARTICIPANT_3'))
      metadata.fail('PATH', 'expected a PATH among three or more participants');
    return isSite('2') && !isSite('1') ? { object: '1', receiver: '2' } : { object: '2', receiver: '1' };
  }

  const stops = text.split(',').map((stop) => stop.trim());
  if (stops.length < 2 || stops.some((stop, index) => !/^[1-5]$/.test(stop) || stop === stops[index - 1])) {
    metadata.fail('PATH', `expected a PATH such as 2,1 or 1,2,1, found ${quote(text)}`);
  }
  if (stops.length > 3) {
    metadata.fail(
      'PATH',
      `PATH ${stops.join(',')} goes through a relay; expected a one-way, two-way or bistatic path`,
    );
  }
  const [first, second, third] = stops;
  const startsOnGround = isSite(first) && !isSite(second);
  if (third === undefined) {
    // Telescope files often list the path from the station to the object, against the light.
    return startsOnGround
      ? { object: second, receiver: first, legs: 1, isUplink: true }
      : { object: first, receiver: second, legs: 1 };
  }
  if (isSite(second) && !isSite(first) && !isSite(third)) {
    metadata.fail(
      'PATH',
      `PATH ${stops.join(',')} turns round at the site ${quote(participant(metadata, second))}; expected it to start and end on the ground`,
    );
  }
  return { object: second, receiver: third, transmitter: first, legs: 2 };
}
