import type { Source } from '../text/decode.js';
import { FormatError, located, type Place } from '../text/format-error.js';
import { type NumberField, readNumber } from '../text/number.js';
import { quote, shortList } from '../text/printable.js';
import { unguarded } from './text-cell.js';
import { columnNames, findHeader, type Header, isComment, type Schema } from './header.js';
import { type CsvRecord, splitRecords } from './records.js';

/** A table whose columns are found by name. */
export class Table {
  /** The data rows: no comments, blank rows or repeats of the header. */
  readonly rows: readonly CsvRecord[];
  readonly warnings: string[];
  readonly headerPlace: Place;
  readonly #header: Header;
  readonly #indices = new Map<string, number>();
  readonly #hasDecimalCommas: boolean;
  /** The most cells that a row may have. Some programs end every row with a separator, but not the header. */
  readonly #mostCells: number;

  constructor(source: Source, schema: Schema) {
    const { file, lines } = source;
    const header = findHeader(source, schema);
    if (!header) {
      const first = lines.findIndex((text) => text.trim() !== '' && !isComment(text));
      throw new FormatError(
        first < 0 ? { file } : { file, line: first + 1 },
        `expected a header with columns among ${columnNames(schema).join(', ')}, separated by commas, ` +
          `semicolons or tabs; found ${first < 0 ? 'only comments' : quote(lines[first])}`,
      );
    }
    this.#header = header;
    this.warnings = [...source.warnings];
    this.headerPlace = { file, line: header.line };
    this.#indexColumns(schema);

    const skipped = lines
      .slice(0, header.line - 1)
      .flatMap((text, index) => (isComment(text) || /^([\s,;]*|"?sep=.*)$/i.test(text) ? [] : [index + 1]));
    if (skipped.length > 0) {
      this.warnings.push(located({ file }, `ignored the text above the header (line ${shortList(skipped)})`));
    }

    const body = lines.slice(header.line).map((text) => (isComment(text) ? '' : text));
    this.rows = splitRecords(body, header.delimiter, header.line + 1).filter(
      ({ cells }) =>
        cells.some((cell) => cell !== '') && cells.some((cell, index) => cell !== header.cells[index]),
    );
    if (this.rows.length === 0)
      throw new FormatError(this.headerPlace, 'expected rows below the header, found none');
    const fewest = this.rows.reduce((least, { cells }) => Math.min(least, cells.length), Infinity);
    this.#mostCells = Math.max(header.cells.length, fewest);
    this.#warnOfCommentedRows(lines);
    this.#warnOfUnnamedColumns();
    this.#warnOfCutEnd(lines, schema);
    this.#hasDecimalCommas = this.#provesDecimalCommas(schema);
  }

  /** Whether the header has this column. */
  has(column: string): boolean {
    return this.#indices.has(column);
  }

  /** The headings as the file spells them, for messages. */
  headings(): string {
    return shortList(this.#header.cells.map(quote));
  }

  /** Where a row stands. */
  place(row: CsvRecord): Place {
    return { file: this.headerPlace.file, line: row.line };
  }

  /** A cell's text: empty if the cell is, or if there is no such column. */
  text(row: CsvRecord, column: string): string {
    return unguarded(row.cells[this.#indices.get(column) ?? -1] ?? '');
  }

  /** A cell's number, unless the cell is empty. */
  number(row: CsvRecord, field: NumberField): number | undefined {
    const text = this.text(row, field.name);
    if (text === '') return undefined;
    return readNumber(this.#hasDecimalCommas ? text.replace(',', '.') : text, field, this.place(row));
  }

  /** Throws unless the row's cells line up with the header: one cell more or less shifts the rest. */
  checkShape(row: CsvRecord): void {
    if (row.fault) throw new FormatError(this.place(row), row.fault);
    const width = this.#header.cells.findLastIndex((cell) => cell !== '') + 1;
    const surplus =
      row.cells.length > this.#mostCells ||
      row.cells.slice(this.#header.cells.length).some((cell) => cell !== '');
    if (row.cells.length >= width && !surplus) return;
    const advice = surplus && this.#header.delimiter === ',' ? ' (is there a decimal comma?)' : '';
    throw new FormatError(
      this.place(row),
      `expected ${width} cells as in the header, found ${row.cells.length}${advice}`,
    );
  }

  #indexColumns(schema: Schema): void {
    const { cells, columns } = this.#header;
    columns.forEach((column, index) => {
      if (column === undefined) return;
      if (this.has(column))
        throw new FormatError(this.headerPlace, `expected one ${column} column, found two`);
      this.#indices.set(column, index);
    });
    const missing = schema.required.filter((column) => !this.has(column));
    if (missing.length > 0) {
      throw new FormatError(
        this.headerPlace,
        `expected a column named ${missing.join(', ')}; found ${this.headings()}`,
      );
    }
    const unknown = cells.filter((cell, index) => cell !== '' && columns[index] === undefined);
    if (unknown.length > 0) {
      this.warnings.push(
        located(this.headerPlace, `ignored unknown columns: ${shortList(unknown.map(quote))}`),
      );
    }
  }

  /** A row whose name starts with # would otherwise vanish without a word. */
  #warnOfCommentedRows(lines: readonly string[]): void {
    const { line, cells, delimiter } = this.#header;
    const isFullRow = (text: string): boolean =>
      text.split(delimiter).length === cells.length && /\d\W*$/.test(text);
    const rows = lines.flatMap((text, index) =>
      index >= line && isComment(text) && isFullRow(text) ? [index + 1] : [],
    );
    if (rows.length === 0) return;
    this.warnings.push(
      located(
        { file: this.headerPlace.file },
        `took rows that start with # as comments (line ${shortList(rows)})`,
      ),
    );
  }

  /** The first column is exempt: data-frame libraries put their row numbers there. */
  #warnOfUnnamedColumns(): void {
    const isUnnamed = (cell: string, index: number): boolean =>
      index > 0 && cell !== '' && this.#header.cells[index] === '';
    const lines = this.rows.filter(({ cells }) => cells.some(isUnnamed)).map(({ line }) => line);
    if (lines.length === 0) return;
    this.warnings.push(
      located(this.headerPlace, `ignored cells that have no heading (line ${shortList(lines)})`),
    );
  }

  /** A file cut inside its last number still parses, and the methods lean on the last observation. */
  #warnOfCutEnd(lines: readonly string[], schema: Schema): void {
    const last = this.rows[this.rows.length - 1];
    const column = this.#header.columns[last.cells.length - 1];
    if (last.line !== lines.length || !column || !schema.numbers.some(({ name }) => name === column)) return;
    const decimals = (row: CsvRecord): number => /[.,](\d*)/.exec(this.text(row, column))?.[1].length ?? 0;
    const others = this.rows.filter((row) => row !== last && this.text(row, column) !== '');
    if (others.length < 2 || others.some((row) => decimals(row) <= decimals(last))) return;
    this.warnings.push(
      located(
        this.place(last),
        `the last ${column} has fewer digits than the others and no line end; is the file cut short?`,
      ),
    );
  }

  /** "1,234" could be a thousand. It is a decimal only if another cell shows so and none has a point. */
  #provesDecimalCommas(schema: Schema): boolean {
    const some = (test: (text: string) => boolean): boolean =>
      this.rows.some((row) => schema.numbers.some(({ name }) => test(this.text(row, name))));
    const mayBeThousands = /^[+\u2212-]?[1-9]\d{0,2}(,\d{3})+$/;
    return (
      !some((text) => text.includes('.')) && some((text) => /\d,\d/.test(text) && !mayBeThousands.test(text))
    );
  }
}
