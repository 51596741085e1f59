import { CsvError, parse } from '#csv-parse';

/** One CSV record and the line on which it starts. */
export interface CsvRecord {
  readonly line: number;
  readonly cells: readonly string[];
  /** Why the cells cannot be trusted, if they cannot. */
  readonly fault?: string;
}

const BAD_QUOTES = 'expected each quoted cell to end with a quote just before the next separator';

function tryParse(text: string, delimiter: string): string[][] | undefined {
  try {
    const options = { delimiter, record_delimiter: '\n', relax_column_count: true, relax_quotes: true };
    // The final line end makes a blank last line a record too, which keeps the line count.
    return parse(`${text}\n`, { ...options, ltrim: true });
  } catch (error) {
    if (error instanceof CsvError) return undefined;
    throw error;
  }
}

function trimmed(cells: readonly string[]): string[] {
  return cells.map((cell) => cell.trim());
}

/** Splits one line on its own. Broken quotes mark the record; its cells are then a best effort. */
export function splitLine(text: string, delimiter: string, line: number): CsvRecord {
  if (!text.includes('"')) return { line, cells: trimmed(text.split(delimiter)) };
  const cells = tryParse(text, delimiter)?.[0];
  if (cells) return { line, cells: trimmed(cells) };
  return { line, cells: trimmed(text.replaceAll('"', '').split(delimiter)), fault: BAD_QUOTES };
}

/** Splits lines into records, the first of which is on `firstLine`. A stray quote spoils only its own line. */
export function splitRecords(lines: readonly string[], delimiter: string, firstLine: number): CsvRecord[] {
  const lineByLine = (): CsvRecord[] =>
    lines.map((text, index) => splitLine(text, delimiter, firstLine + index));
  // Only a quoted cell can span lines.
  const parsed = lines.some((text) => text.includes('"')) ? tryParse(lines.join('\n'), delimiter) : undefined;
  if (!parsed) return lineByLine();

  const records: CsvRecord[] = [];
  let line = firstLine;
  for (const cells of parsed) {
    const continuations = cells.flatMap((cell) => cell.split('\n').slice(1));
    // Two stray quotes make one valid cell of all the rows between them.
    const swallowsRows = continuations.some(
      (text) => text.split(delimiter).length >= Math.max(2, cells.length - 1),
    );
    if (swallowsRows) return lineByLine();
    records.push({ line, cells: trimmed(cells) });
    line += 1 + continuations.length;
  }
  return records;
}
