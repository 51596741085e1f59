/** One CSV record and the line on which it starts. */
export interface CsvRecord {
  readonly line: number;
  readonly cells: readonly string[];
  /** Why the cells cannot be trusted, if they cannot. */
  readonly fault?: string;
}

const BAD_QUOTES = 'expected each quoted cell to end with a quote just before the next separator';
const MOST_LINES_IN_RECORD = 50;

/** A spreadsheet quotes a comment that holds a separator, and pads it with empty cells. Chats fence a table. */
export function isComment(text: string): boolean {
  return /^\s*(#|```|"#([^"]|"")*"[\s,;]*$)/.test(text);
}

/** The cells by RFC 4180, unless a quote is left open or is followed by more text. */
function splitCells(text: string, delimiter: string): string[] | undefined {
  const parts = text.split(delimiter);
  const cells: string[] = [];
  for (let index = 0; index < parts.length; index++) {
    let cell = parts[index].trimStart();
    if (cell.startsWith('"')) {
      for (let isOpen = hasOddQuotes(cell); isOpen; isOpen = !hasOddQuotes(parts[index])) {
        if (++index === parts.length) return undefined;
        cell += delimiter + parts[index];
      }
      cell = cell.trimEnd().slice(1);
      if (!cell.endsWith('"') || cell.slice(0, -1).replaceAll('""', '').includes('"')) return undefined;
      cell = cell.slice(0, -1).replaceAll('""', '"');
    }
    cells.push(cell);
  }
  return cells;
}

function hasOddQuotes(text: string): boolean {
  let isOdd = false;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) isOdd = !isOdd;
  return isOdd;
}

/** The cells of a line with no quotes. A loop beats `split` and `map` threefold, and every row comes this way. */
function splitBare(text: string, delimiter: string): string[] {
  const cells: string[] = [];
  let start = 0;
  for (let end = text.indexOf(delimiter); end >= 0; end = text.indexOf(delimiter, start)) {
    cells.push(text.slice(start, end).trim());
    start = end + 1;
  }
  cells.push(text.slice(start).trim());
  return cells;
}

/** Splits one record. Broken quotes mark it; its cells are then a best effort. */
export function splitLine(text: string, delimiter: string, line: number): CsvRecord {
  if (!text.includes('"')) return { line, cells: splitBare(text, delimiter) };
  const cells = splitCells(text, delimiter);
  if (cells) return { line, cells: cells.map((cell) => cell.trim()) };
  return { ...splitLine(text.replaceAll('"', ''), delimiter, line), fault: BAD_QUOTES };
}

/** How many lines the record at `index` takes. Only a quoted cell spans lines; a stray quote spoils only its own. */
export function linesInRecord(lines: readonly string[], index: number, delimiter: string): number {
  if (!hasOddQuotes(lines[index]) || splitCells(lines[index], delimiter)) return 1;
  const rest = lines.slice(index + 1, index + MOST_LINES_IN_RECORD);
  const count = 2 + rest.findIndex(hasOddQuotes);
  const cells = splitCells(lines.slice(index, index + count).join('\n'), delimiter);
  // Two stray quotes make one valid cell of all the rows between them.
  const swallowsRows = cells
    ?.flatMap((cell) => cell.split('\n').slice(1))
    .some((text) => text.split(delimiter).length >= Math.max(2, cells.length - 1));
  return cells && !swallowsRows ? count : 1;
}
