import type { Source } from '../text/decode.js';
import type { NumberField } from '../text/number.js';
import { type CsvRecord, isComment, splitLine } from './records.js';
import type { Units } from './units.js';

/** A column under the name that we write. Its limits are in that name's unit. */
export interface Column extends NumberField {
  /** The words that may head it, as `headingKey` leaves them, between spaces. The first is the most certain. */
  readonly stems: string;
  /** What may follow a stem. A column with units holds numbers. */
  readonly units?: Units;
  /** What else may follow a stem. */
  readonly suffixes?: readonly string[];
  readonly isAngle?: boolean;
  /** The letters that may stand for plus and minus. */
  readonly hemispheres?: 'NS' | 'EW';
  /** The column without which this one means nothing. */
  readonly partner?: string;
}

/** What a heading means. */
export interface Meaning {
  readonly column: Column;
  readonly stem: string;
  /** The unit or suffix; empty if the heading has none. */
  readonly unit: string;
  /** Of two headings for one column, the lower is read. */
  readonly rank: number;
}

export interface Header extends CsvRecord {
  readonly delimiter: string;
  /** The line of the units, if they have a row of their own, or else of the headings. */
  readonly lastLine: number;
  /** For each cell. `null` is a column that the user asked to ignore. */
  readonly meanings: readonly (Meaning | null | undefined)[];
}

export type Vocabulary = ReadonlyMap<string, Meaning | null>;

const DELIMITERS = [',', ';', '\t', '|'];
const HEADER_SEARCH_LINES = 50;
const COMMENT_SEARCH_LINES = 500;
const MOST_COLUMNS = 1000;
/** As in `Time (YYYY-MM-DD hh:mm:ss)`. The cells show their own layout. */
const TIME_LAYOUT = /(?<=date|time|stamp|epoch|utc?)(?:yyyymmdd|ddmmyyyy|mmddyyyy)?(?:t?hhmmssz?)?$/;

/** `RA (°)`, `raDeg`, `RA J2000 [deg]` and `ra_deg` are one heading. */
export function headingKey(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[°º]/g, 'deg')
    .replaceAll('″', 'arcsec')
    .normalize('NFKC')
    .replace(/(?<=\S) in (?=\S)/, '')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/(?<=^(ra|dec?|rightascension|declination)(deg|h)?)(j2000|icrs|icrf|gcrf)/, '')
    .replace(/(?<=hhmm|ddmm)s{2,9}f{0,9}/, 'ss')
    .replace(TIME_LAYOUT, '');
}

/** Every heading of the columns. */
export function vocabularyOf(columns: readonly Column[]): Vocabulary {
  const known = new Map<string, Meaning>();
  for (const column of columns) {
    const units = [...(column.suffixes ?? Object.keys(column.units ?? {})), ''];
    column.stems.split(' ').forEach((stem, order) => {
      units.forEach((unit, index) =>
        known.set(stem + unit, { column, stem, unit, rank: order * units.length + index }),
      );
    });
  }
  return known;
}

/** What a heading means with the unit written below it; `false` if that unit is unknown or contradicts it. */
function withUnit(meaning: Meaning, cell: string, known: Vocabulary): Meaning | false {
  const { column, stem, unit } = meaning;
  const key = headingKey(cell);
  const joined = key === '' ? undefined : known.get(stem + key);
  if (joined?.column !== column) {
    // Below a time stands its layout, or a zone that must not be lost.
    const isRemark = column.name === 'time' ? !/^[a-z]{2,5}[+\d:-]*$/i.test(cell) : !column.units;
    return (key === '' || isRemark) && meaning;
  }
  if (unit === '') return { ...joined, rank: meaning.rank };
  return (
    (unit === key || (column.units !== undefined && column.units[unit] === column.units[key])) && meaning
  );
}

/** A row of units under the headings joins them. One that is not wholly understood is left to fail as data. */
function withUnitsRow(header: Header, { lines }: Source, known: Vocabulary): Header {
  const { cells } = splitLine(lines[header.line] ?? '', header.delimiter, header.line + 1);
  const hasUnit = header.meanings.some(
    (meaning, k) => meaning?.column.units && /[^\s[\]()]/.test(cells[k] ?? ''),
  );
  if (!hasUnit || cells.some((cell) => /^[+\u2212-]?[.,]?\d/.test(cell))) return header;
  const meanings = header.meanings.map((meaning, k) => meaning && withUnit(meaning, cells[k] ?? '', known));
  if (!meanings.every((meaning) => meaning !== false)) return header;
  return { ...header, meanings, lastLine: header.line + 1 };
}

/** The line near the top, and the separator, that give the most known headings. */
export function findHeader(source: Source, known: Vocabulary): Header | undefined {
  let best: Header | undefined;
  let bestScore = 0;
  let [searched, comments] = [0, 0];
  for (const [index, text] of source.lines.entries()) {
    if (!/[^\s,;]/.test(text)) continue;
    if (!isComment(text) && ++searched > HEADER_SEARCH_LINES) break;
    if (isComment(text) && ++comments > COMMENT_SEARCH_LINES) continue;
    for (const delimiter of DELIMITERS) {
      if (delimiter !== ',' && !text.includes(delimiter)) continue;
      const record = splitLine(text, delimiter, index + 1);
      if (record.cells.length > MOST_COLUMNS) continue;
      const meanings = record.cells.map((cell) => known.get(headingKey(cell)));
      const count = meanings.filter(Boolean).length;
      // NumPy writes its header as a comment, but a header that is not one comes first.
      const score = count > 1 && !isComment(text) ? count + known.size : count;
      if (score > bestScore)
        [best, bestScore] = [{ ...record, delimiter, meanings, lastLine: index + 1 }, score];
    }
  }
  return best && withUnitsRow(best, source, known);
}
