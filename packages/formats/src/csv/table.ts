import type { Source } from '../text/decode.js';
import { FormatError, located, type Place } from '../text/format-error.js';
import { quote, shortList } from '../text/printable.js';
import { findHeader, type Header, headingKey, type Meaning, type Vocabulary } from './header.js';
import { misleadingIn } from './misleading.js';
import type { TableOptions } from './options.js';
import { type CsvRecord, isComment, linesInRecord, splitLine } from './records.js';
import { unguarded } from './text-cell.js';

/** The columns of one kind of table. */
export interface Schema {
  readonly vocabulary: Vocabulary;
  /** The columns that a message shows as an example. */
  readonly usual: readonly string[];
}

/** A column as this file has it. */
export interface Field extends Meaning {
  readonly index: number;
  readonly heading: string;
}

/** The user's meanings come before the usual ones. One that fits no column here may be for another file. */
function withOverrides({ vocabulary }: Schema, { columns }: TableOptions): Vocabulary {
  if (!columns) return vocabulary;
  const known = new Map(vocabulary);
  for (const [heading, name] of Object.entries(columns)) {
    const meaning = vocabulary.get(headingKey(name));
    if (meaning) known.set(headingKey(heading), { ...meaning, rank: -1 });
    else if (name === 'ignore') known.set(headingKey(heading), null);
  }
  return known;
}

/** A table whose columns are found by name. It keeps only where its rows are, and splits each when asked. */
export class Table {
  /** The first line of each data row: no comments, blank rows or repeats of the header. */
  readonly rowLines: number[] = [];
  readonly warnings: string[];
  readonly headerPlace: Place;
  readonly #lines: readonly string[];
  readonly #header: Header;
  readonly #fields = new Map<string, Field>();
  readonly #width: number;
  /** The most cells that a row may have. Some programs end every row with a separator, but not the header. */
  #mostCells = Infinity;

  constructor(source: Source, schema: Schema, options: TableOptions) {
    const { file, lines } = source;
    const header = findHeader(source, withOverrides(schema, options));
    if (!header) {
      const first = lines.findIndex((text) => text.trim() !== '' && !isComment(text));
      throw new FormatError(
        first < 0 ? { file } : { file, line: first + 1 },
        `expected a header with columns among ${schema.usual.join(', ')}, separated by commas, ` +
          `semicolons or tabs; found ${first < 0 ? 'only comments' : quote(lines[first])}`,
      );
    }
    this.#lines = lines;
    this.#header = header;
    this.#width = header.cells.findLastIndex((cell) => cell !== '') + 1;
    this.warnings = [...source.warnings];
    this.headerPlace = { file, line: header.line };
    this.#findFields();

    const skipped = lines
      .slice(0, header.line - 1)
      .flatMap((text, index) => (isComment(text) || /^([\s,;]*|"?sep=.*)$/i.test(text) ? [] : [index + 1]));
    this.#warnOfLines(skipped, 'ignored the text above the header');
    this.#findRows();
    if (this.rowLines.length === 0) this.fail('expected rows below the header, found none');
    this.#warnOfCutEnd();
  }

  /** The file's column of this name, if it has one. */
  field(column: string): Field | undefined {
    return this.#fields.get(column);
  }

  /** Throws at the header, which lacks what is `expected`. */
  failFor(expected: string): never {
    const { cells, meanings } = this.#header;
    for (const heading of cells.filter((_, index) => meanings[index] === undefined)) {
      const cause = misleadingIn(heading);
      if (cause) this.fail(`expected ${expected}, but ${quote(heading)} ${cause}`);
    }
    const headings = shortList(cells.map(quote));
    this.fail(`expected ${expected}; found ${headings} (--column HEADING=NAME says what a heading means)`);
  }

  fail(message: string): never {
    throw new FormatError(this.headerPlace, message);
  }

  warn(message: string): void {
    this.warnings.push(located(this.headerPlace, message));
  }

  /** The record that starts on this line. */
  row(line: number): CsvRecord {
    const { delimiter } = this.#header;
    const count = linesInRecord(this.#lines, line - 1, delimiter);
    const text =
      count === 1 ? this.#lines[line - 1] : this.#lines.slice(line - 1, line - 1 + count).join('\n');
    return splitLine(text, delimiter, line);
  }

  /** The first row in which a cell of these columns passes the test. */
  find(columns: readonly string[], test: (text: string) => boolean): CsvRecord | undefined {
    for (const line of this.rowLines) {
      const row = this.row(line);
      if (this.#linesUp(row) && columns.some((column) => test(this.text(row, column)))) return row;
    }
    return undefined;
  }

  /** Where a row stands. */
  place(row: CsvRecord): Place {
    return { file: this.headerPlace.file, line: row.line };
  }

  /** A cell's text: empty if the cell is, or if there is no such column. */
  text(row: CsvRecord, column: string): string {
    const field = this.#fields.get(column);
    return field ? unguarded(row.cells[field.index] ?? '') : '';
  }

  /** A cell as a message shows it. */
  shown(row: CsvRecord, column: string): string {
    const text = this.text(row, column);
    return text === '' ? 'an empty cell' : quote(text);
  }

  /** Throws unless the row's cells line up with the header: one cell more or less shifts the rest. */
  checkShape(row: CsvRecord): void {
    if (row.fault) throw new FormatError(this.place(row), row.fault);
    if (this.#linesUp(row)) return;
    const isLong = row.cells.length > this.#width;
    const advice = isLong && this.#header.delimiter === ',' ? ' (is there a decimal comma?)' : '';
    throw new FormatError(
      this.place(row),
      `expected ${this.#width} cells as in the header, found ${row.cells.length}${advice}`,
    );
  }

  #linesUp({ cells }: CsvRecord): boolean {
    if (cells.length < this.#width || cells.length > this.#mostCells) return false;
    return cells.length <= this.#header.cells.length || !cells.slice(this.#header.cells.length).some(Boolean);
  }

  #findFields(): void {
    const { cells, meanings } = this.#header;
    const fields = meanings.flatMap((meaning, index) =>
      meaning ? { ...meaning, index, heading: cells[index].replace(/^#\s*/, '') } : [],
    );
    for (const field of fields.sort((a, b) => a.rank - b.rank)) {
      const cause = field.rank < 0 && misleadingIn(field.heading);
      if (cause) this.warn(`read ${quote(field.heading)} as ${field.column.name}, though it ${cause}`);
      const better = this.#fields.get(field.column.name);
      if (!better) this.#fields.set(field.column.name, field);
      else if (better.rank === field.rank) this.fail(`expected one ${field.column.name} column, found two`);
      else this.warn(`ignored the column ${quote(field.heading)} in favour of ${quote(better.heading)}`);
    }
    const unknown = cells.filter((cell, index) => cell !== '' && meanings[index] === undefined);
    if (unknown.length > 0) this.warn(`ignored unknown columns: ${shortList(unknown.map(quote))}`);
  }

  #findRows(): void {
    const { cells: headings, delimiter, line: headerLine, lastLine } = this.#header;
    const unitsRow = lastLine > headerLine ? this.#lines[lastLine - 1] : undefined;
    const commented: number[] = [];
    const unnamed: number[] = [];
    let fewest = Infinity;
    for (let index = lastLine; index < this.#lines.length; index++) {
      const text = this.#lines[index];
      if (text === '' || text === unitsRow) continue;
      if (isComment(text)) {
        // A row whose name starts with # would otherwise vanish without a word.
        if (text.split(delimiter).length === headings.length && /\d\W{0,9}$/.test(text))
          commented.push(index + 1);
        continue;
      }
      const { line, cells } = this.row(index + 1);
      index += linesInRecord(this.#lines, index, delimiter) - 1;
      if (cells.every((cell) => cell === '') || cells.every((cell, k) => cell === headings[k])) continue;
      // The first column is exempt: data-frame libraries put their row numbers there.
      if (cells.some((cell, k) => k > 0 && cell !== '' && headings[k] === '')) unnamed.push(line);
      if (cells.length >= this.#width) fewest = Math.min(fewest, cells.length);
      this.rowLines.push(line);
    }
    this.#mostCells = Math.max(headings.length, fewest);
    this.#warnOfLines(commented, 'took rows that start with # as comments');
    this.#warnOfLines(unnamed, 'ignored cells that have no heading');
  }

  #warnOfLines(lines: readonly number[], message: string): void {
    if (lines.length === 0) return;
    this.warnings.push(located({ file: this.headerPlace.file }, `${message} (line ${shortList(lines)})`));
  }

  /** A file cut inside its last number still parses, and the methods lean on the last observation. */
  #warnOfCutEnd(): void {
    if (this.rowLines.at(-1) !== this.#lines.length) return;
    const [last, ...before] = this.rowLines
      .slice(-100)
      .map((line) => this.row(line))
      .reverse();
    const column = this.#header.meanings[last.cells.length - 1]?.column;
    if (!column?.units && column?.name !== 'time') return;
    const { name } = column;
    const decimals = (row: CsvRecord): number => /[.,](\d*)/.exec(this.text(row, name))?.[1].length ?? 0;
    const others = before.filter((row) => this.text(row, name) !== '');
    if (others.length < 2 || others.some((row) => decimals(row) <= decimals(last))) return;
    const message = `the last ${name} has fewer digits than the others and no line end; is the file cut short?`;
    this.warnings.push(located(this.place(last), message));
  }
}
