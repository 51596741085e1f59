import { ARCSECOND, type EarthOrientationValues, Epoch } from '@iod/astro';
import { decode, type SourceOptions } from '../text/decode.js';
import { atPlace, FormatError, type Place } from '../text/format-error.js';
import { readNumber } from '../text/number.js';
import { quote } from '../text/printable.js';
import { interpolate, type TableRow } from './interpolate.js';

/** The texts of one day's values: arcseconds and seconds. */
type Fields = readonly [mjd: string, xp: string, yp: string, ut1MinusUtc: string];

const FINALS_ROW = /^[ \d]\d[ \d]\d[ \d]\d \d{5}\.00/;
const CELESTRAK_ROW = /^\d{4} +\d\d? +\d\d? +\d{5} /;
const CELESTRAK_CSV_HEADER = /^DATE,MJD,X,Y,UT1-UTC,/i;
// The date is not read, so a spreadsheet may have spelt it in any way.
const CELESTRAK_CSV_ROW = /^[^,]+,\d{5},/;
const LEAP_SECOND_ROW = /=JD [\d.]+ +TAI-UTC=/;
const REMARK = /^\s*($|#|VERSION\b|UPDATED\b|NUM_\w+_POINTS\b|(BEGIN|END) (OBSERVED|PREDICTED))/i;
const EXPECTED = 'expected a row of Earth orientation data in the IERS finals2000A or the CelesTrak format';

/** A row that a spreadsheet has saved, with commas between its cells and points in its numbers. */
function plainCsv(text: string): string {
  const bare = text.replaceAll('"', '');
  const cells = /[;\t]/.test(bare) ? bare.replaceAll(',', '.').split(/[;\t]/) : bare.split(',');
  return cells.map((cell) => cell.trim()).join(',');
}

/** A row's values, unless the line holds none. */
function splitRow(text: string, place: Place): Fields | undefined {
  const csv = plainCsv(text);
  if (REMARK.test(csv.replace(/^,+$/, '')) || CELESTRAK_CSV_HEADER.test(csv)) return undefined;
  if (LEAP_SECOND_ROW.test(text))
    throw new FormatError(place, `this is a table of leap seconds, which are built in; ${EXPECTED}`);
  if (FINALS_ROW.test(text)) {
    // The file ends with dates that have no prediction yet.
    if (text.slice(15).trim() === '') return undefined;
    // The Bulletin A values, which are present on every row. Their flags show that the columns are in place.
    const column = (first: number, last: number): string => text.slice(first - 1, last).trim();
    if (text.length >= 68 && /^[IP]{2}$/.test(column(17, 17) + column(58, 58))) {
      return [column(8, 15), column(19, 27), column(38, 46), column(59, 68)];
    }
  } else if (CELESTRAK_ROW.test(text) || CELESTRAK_CSV_ROW.test(csv)) {
    const words = CELESTRAK_ROW.test(text) ? text.trim().split(/ +/).slice(3) : csv.split(',').slice(1);
    // A value after UT1 − UTC shows that the row is not cut inside it.
    if (words.length > 4) return [words[0], words[1], words[2], words[3]];
  }
  throw new FormatError(place, `${EXPECTED}, found ${quote(text)}`);
}

function readRow([mjdText, xp, yp, ut1MinusUtc]: Fields, place: Place): TableRow {
  const mjd = readNumber(mjdText, { name: 'MJD' }, place);
  const value = (text: string, name: string): number => readNumber(text, { name, min: -1, max: 1 }, place);
  return {
    mjd,
    epoch: atPlace(place, () => Epoch.fromModifiedJulianDate(mjd)),
    xp: value(xp, 'the pole x (arcsec)') * ARCSECOND,
    yp: value(yp, 'the pole y (arcsec)') * ARCSECOND,
    ut1MinusUtc: value(ut1MinusUtc, 'UT1-UTC (s)'),
  };
}

/**
 * Reads daily Earth orientation values: IERS `finals2000A`, or CelesTrak's EOP file as text or CSV.
 * The result serves wherever `@iod/astro` takes an `EarthOrientation`. It interpolates linearly (UT1 − UTC in s,
 * the pole in rad), and throws `FormatError` for an epoch that the file does not cover.
 */
export function readEarthOrientation(
  input: string | Uint8Array,
  options?: SourceOptions,
): (epoch: Epoch) => Required<EarthOrientationValues> {
  const { file, lines } = decode(input, options);
  const rows: TableRow[] = [];
  // CelesTrak's older files carry a block of NGA's coefficients.
  let inOtherBlock = false;
  for (const [index, text] of lines.entries()) {
    const marker = /^(BEGIN|END) NGA_COEFFICIENTS/.exec(text)?.[1];
    if (marker) inOtherBlock = marker === 'BEGIN';
    const place = { file, line: index + 1 };
    const fields = marker || inOtherBlock ? undefined : splitRow(text, place);
    if (!fields) continue;
    const row = readRow(fields, place);
    const previous = rows.at(-1);
    if (previous && row.mjd <= previous.mjd) {
      throw new FormatError(place, `expected a day after MJD ${previous.mjd}, found ${row.mjd}`);
    }
    rows.push(row);
  }
  if (rows.length < 2)
    throw new FormatError({ file }, `${EXPECTED} for each of two or more days, found ${rows.length}`);
  return (epoch) => interpolate(rows, epoch, file);
}
