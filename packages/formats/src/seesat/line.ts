import { ARCSECOND, DEGREE, Epoch, type Observation } from '@iod/astro';
import { type Equinox, meanPlaceToGcrf } from '../sky/equinox.js';
import { atPlace, FormatError, type Place } from '../text/format-error.js';
import { quote } from '../text/printable.js';

// The layout is that of G. D. Lewis, "IOD Observation Format Description" (1998, clarified 2002).

/** Columns 1 to 23, matched by their words since mail programs indent lines and merge spaces. */
const HEAD =
  /^(?<quoted>[\s>]*)(?<number>[A-Z\d]\d{4}) +(?:(?<designator>\d\d[ -]?\d{3}[A-Z]{0,3}) +)?(?<site>[A-Z\d]{4}) +(?:[A-Z] +)?(?<tail>(?:19|20)\d{6}.*)$/i;
/** Columns 24 to 64, where the last digits of a field may be blank. */
const IN_COLUMNS = /^([\d ]{17}) ([\d ]{2}) (\d)([\d ]) ([\d ]{7})([+-])([\d ]{6}) ([\d ]{2})/;
/** Once spaces are merged, a blank digit cannot be told from a lost one, so every digit must be there. */
const IN_WORDS = /^(\d{17}) +(?:(\d\d) +)?(\d)(\d?) +(\d{7})([+-])(\d{6})(?: +(\d\d))?(?: |$)/;
/** What follows is a remark. */
const LONGEST_LINE = 200;
const TAIL_LENGTH = 41;
const DIGITS_TO_SECONDS = 14;

/** For each angle format: the digits of its two angles, and the unit of its uncertainty (rad). */
const ANGLE_FORMATS: Readonly<Record<string, readonly [string, string, number]>> = {
  1: ['HHMMSSs', 'DDMMSS', ARCSECOND],
  2: ['HHMMmmm', 'DDMMmm', 60 * ARCSECOND],
  3: ['HHMMmmm', 'DDdddd', DEGREE],
  4: ['DDDMMSS', 'DDMMSS', ARCSECOND],
  5: ['DDDMMmm', 'DDMMmm', 60 * ARCSECOND],
  6: ['DDDdddd', 'DDdddd', DEGREE],
  7: ['HHMMSSs', 'DDdddd', DEGREE],
};
const EQUINOXES: readonly Equinox[] = ['date', 1855, 1875, 1900, 1950, 2000, 2050];

/** Whose line it is, and the rest of it from the date on. */
export interface Head {
  readonly place: Place;
  readonly number: string;
  readonly designator: string;
  readonly site: string;
  /** Whether it is quoted from another mail. */
  readonly isQuoted: boolean;
  readonly tail: string;
}

/** What a line measured. */
export interface Position {
  readonly epoch: Epoch;
  readonly angles: Pick<Observation, 'ra' | 'dec' | 'az' | 'el'>;
  readonly isOfDate: boolean;
  readonly hasBlankAngleDigits: boolean;
  /** As the observer states them, rad and s. */
  readonly accuracy: { readonly angle?: number; readonly time?: number };
}

/** Whether a line is surely of this format. */
export function isObservation(text: string): boolean {
  return /^\d{14}[\d ]/.test(HEAD.exec(text)?.groups?.tail ?? '');
}

export function readHead(text: string, place: Place): Head | undefined {
  const groups = HEAD.exec(
    text
      .slice(0, LONGEST_LINE)
      .replace(/[\u2212\u2013]/g, '-')
      .replaceAll('\t', ' '),
  )?.groups;
  if (!groups) return undefined;
  const { quoted, number, designator = '', site, tail } = groups;
  return { place, number, designator, site, isQuoted: quoted.includes('>'), tail };
}

/** Whether a line that `readHead` does not know still has an observation's time and angles. */
export function resemblesObservation(text: string): boolean {
  return (
    /\d{14} .{0,12}\d{4} {0,3}[+-]\d{4}/.test(text) || /^[\s>]*\d{5} \d\d \d{3}[A-Z].* \d{4} /.test(text)
  );
}

/** An angle in degrees. Capitals in `layout` are sexagesimal fields, and small letters the last one's decimals. */
function readAngle(digits: string, layout: string, limit: number, place: Place): number {
  const padded = digits.trimEnd().padEnd(layout.length, '0');
  const fields = [...layout.matchAll(/([HDMS])\1+[a-z]*/g)].map(({ 0: field, index }) => {
    const decimals = field.replace(/[A-Z]/g, '').length;
    return Number(padded.slice(index, index + field.length)) / 10 ** decimals;
  });
  const degrees = fields.reduceRight((sum, field) => sum / 60 + field) * (layout[0] === 'H' ? 15 : 1);
  // Programs that round 59.999 write 60.
  if (!/^\d\d+ *$/.test(digits) || degrees > limit || fields.slice(1).some((field) => field > 60))
    throw new FormatError(place, `expected an angle as ${layout}, found ${quote(digits)}`);
  return degrees;
}

function readEpoch(digits: string, place: Place): Epoch {
  if (!/^\d+ *$/.test(digits) || digits.trimEnd().length < DIGITS_TO_SECONDS) {
    throw new FormatError(
      place,
      `expected a time as YYYYMMDDHHMMSSsss, to the second at least, found ${quote(digits.trim())}`,
    );
  }
  const iso = digits.trimEnd().replace(/^(.{4})(..)(..)(..)(..)(..)/, '$1-$2-$3T$4:$5:$6.');
  return atPlace(place, () => Epoch.parse(iso));
}

/** The digits MX stand for M × 10^(X − 8). */
function readAccuracy(code: string | undefined, unit: number): number | undefined {
  return code && /^[1-9]\d$/.test(code) ? Number(`${code[0]}e${Number(code[1]) - 8}`) * unit : undefined;
}

/** The line's position, unless it reports only brightness or the weather. Throws `FormatError`. */
export function readPosition({ tail, place }: Head): Position | undefined {
  if (/^\d+(?: +\d\d)?(?: +[A-Z](?:[+-][\d ]*)?)? *$/i.test(tail) || /^[\d ]{20} {21}/.test(tail))
    return undefined;
  const fields = IN_COLUMNS.exec(tail.padEnd(TAIL_LENGTH)) ?? IN_WORDS.exec(tail);
  if (!fields) {
    throw new FormatError(
      place,
      `expected the columns "YYYYMMDDHHMMSSsss MX FE AAAAAAA+BBBBBB MX", found ${quote(tail)}`,
    );
  }
  const [, time, timeCode, format, equinoxCode, firstDigits, sign, secondDigits, angleCode] = fields;
  if (!(format in ANGLE_FORMATS))
    throw new FormatError(place, `expected an angle format from 1 to 7, found ${format}`);
  const [firstLayout, secondLayout, unit] = ANGLE_FORMATS[format];
  const isRaDec = firstLayout[0] === 'H';
  const equinox = EQUINOXES.at(Number(equinoxCode));
  if (isRaDec && !equinox)
    throw new FormatError(place, `expected an equinox code from 0 to 6, found ${equinoxCode}`);

  const epoch = readEpoch(time, place);
  const first = readAngle(firstDigits, firstLayout, 360, place) * DEGREE;
  const second = readAngle(secondDigits, secondLayout, 90, place) * (sign === '-' ? -DEGREE : DEGREE);
  return {
    epoch,
    angles:
      isRaDec && equinox
        ? meanPlaceToGcrf({ ra: first, dec: second }, equinox, epoch)
        : { az: first, el: second },
    isOfDate: isRaDec && equinox === 'date',
    hasBlankAngleDigits: (firstDigits + secondDigits).includes(' '),
    accuracy: { angle: readAccuracy(angleCode, unit), time: readAccuracy(timeCode, 1) },
  };
}
