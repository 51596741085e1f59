import { type EarthOrientation, Epoch, type TimeScale } from '@iod/astro';
import { atPlace, FormatError, type Place } from './format-error.js';
import { quote } from './printable.js';

/** How a file's time tags are to be read. */
export interface Clock {
  readonly scale: TimeScale;
  readonly earthOrientation?: EarthOrientation;
}

function hint(text: string): string {
  if (/^\d{1,2}[./-]\d{1,2}[./-]\d\d(?!\d)/.test(text)) return '; the year must have four digits';
  if (/^\d{1,2}(:\d\d){1,2}([.,]\d*)?$/.test(text)) return '; the date is missing';
  if (/^\d{4}-[\d-]+([T ]\d\d:\d\d\D*)?$/i.test(text))
    return '; the seconds are missing (spreadsheets drop them)';
  return '';
}

/** UTC since 1972, when its second became the SI's, and not within a leap second. */
const PLAIN_UTC = /^(?:19[89]|2[01]\d)\d-[\d-]+[T ]\d\d:\d\d:([0-5]\d(?:\.\d+)?)Z?$/;
/** Most tags share their minute with the one before, and parsing it is a third of the cost of a row. */
let lastMinute = { text: '', epoch: Epoch.J2000 };

function readPlainUtc(text: string): Epoch | undefined {
  const second = PLAIN_UTC.exec(text)?.[1];
  if (second === undefined) return undefined;
  const minute = text.slice(0, text.lastIndexOf(':'));
  if (minute !== lastMinute.text) lastMinute = { text: minute, epoch: Epoch.parse(minute) };
  return lastMinute.epoch.plus(Number(second));
}

/** Reads an observation's time. Unlike `Epoch.parse` it insists on seconds: a satellite moves far in a minute. */
export function readTime(
  text: string,
  place: Place,
  { scale, earthOrientation }: Clock = { scale: 'UTC' },
): Epoch {
  if (!/^\d{4}-[\d-]+[T ]\d\d:\d\d:\d\d/i.test(text)) {
    throw new FormatError(
      place,
      `expected a time such as 2025-03-14T21:05:30.250Z, found ${quote(text)}${hint(text)}`,
    );
  }
  return atPlace(
    place,
    () =>
      (scale === 'UTC' ? readPlainUtc(text) : undefined) ??
      Epoch.parse(text.replace(/ UTC$/i, scale === 'UTC' ? 'Z' : '$&'), scale, earthOrientation),
  );
}
