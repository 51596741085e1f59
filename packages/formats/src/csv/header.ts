import type { Source } from '../text/decode.js';
import type { NumberField } from '../text/number.js';
import { type CsvRecord, splitLine } from './records.js';

/** The columns of one kind of table. */
export interface Schema {
  readonly text: readonly string[];
  readonly numbers: readonly NumberField[];
  readonly required: readonly string[];
  /** Other accepted headings, each with the column it means. */
  readonly aliases: Readonly<Record<string, string>>;
}

export interface Header extends CsvRecord {
  readonly delimiter: string;
  /** The schema's name for each cell, where it has one. */
  readonly columns: readonly (string | undefined)[];
}

const DELIMITERS = [',', ';', '\t'];
const HEADER_SEARCH_LINES = 50;

/** `RA (deg)`, `raDeg` and `ra_deg` are one heading. */
function headingKey(heading: string): string {
  return heading
    .toLowerCase()
    .replaceAll('²', '2')
    .replaceAll('³', '3')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** A spreadsheet quotes a comment that holds a separator, and pads it with empty cells. */
export function isComment(text: string): boolean {
  return /^\s*(#|"#([^"]|"")*"[\s,;]*$)/.test(text);
}

export function columnNames(schema: Schema): string[] {
  return [...schema.text, ...schema.numbers.map(({ name }) => name)];
}

/** The line near the top, and the separator, that give the most known headings. */
export function findHeader({ lines }: Source, schema: Schema): Header | undefined {
  const known = new Map(columnNames(schema).map((name) => [headingKey(name), name]));
  for (const [alias, name] of Object.entries(schema.aliases)) known.set(headingKey(alias), name);

  let best: Header | undefined;
  let bestScore = 0;
  let searched = 0;
  for (const [index, text] of lines.entries()) {
    if (text.trim() === '') continue;
    if (!isComment(text) && ++searched > HEADER_SEARCH_LINES) break;
    for (const delimiter of DELIMITERS) {
      const record = splitLine(text, delimiter, index + 1);
      const columns = record.cells.map((cell) => known.get(headingKey(cell)));
      const count = columns.filter(Boolean).length;
      // NumPy writes its header as a comment, but a header that is not one comes first.
      const score = count > 1 && !isComment(text) ? count + known.size : count;
      if (score > bestScore) [best, bestScore] = [{ ...record, delimiter, columns }, score];
    }
  }
  return best;
}
