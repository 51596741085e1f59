import { FormatError, type Place } from '../text/format-error.js';
import { readNumber } from '../text/number.js';
import { quote } from '../text/printable.js';
import { DecimalMark } from './decimal-mark.js';
import { type Column, headingKey } from './header.js';
import type { TableOptions } from './options.js';
import type { CsvRecord } from './records.js';
import { parseSexagesimal, withoutHemisphere } from './sexagesimal.js';
import type { Field, Table } from './table.js';

const PLAIN = /^-?\d+(\.\d+)?$/;
const WITH_UNIT = /^([^a-z°º″]*[\d.](?:e[+-]?\d+)?) ?([a-z°º″][a-z/^\d²³ ]*)$/i;
/** What programs write for a value that they do not have. */
const MISSING = /^(nan|n\/?a|#n\/a|null|none|[-–—]+)$/i;
const HOURS_IN_CIRCLE = 24;
const RA_SIZES = { deg: 1, hours: 15 };
/** No site is this many kilometres high. */
const HIGHEST_SITE = 10;

interface Options extends TableOptions {
  readonly raUnit?: 'deg' | 'hours';
}

function withHyphen(text: string): string {
  return text.replace(/^[\u2212\u2013]/, '-');
}

/** The size of a cell's leading number, whatever follows it. */
function magnitude(text: string): number {
  return Math.abs(
    parseFloat(
      withHyphen(text)
        .replace(',', '.')
        .replace(/^[NSEW] ?/i, ''),
    ),
  );
}

function splitUnit(text: string, { units = {} }: Column): { digits: string; size?: number } {
  const [, digits, unit = ''] = WITH_UNIT.exec(text) ?? [];
  const key = headingKey(unit);
  return Object.hasOwn(units, key) ? { digits, size: units[key] } : { digits: text };
}

function isUnmarkedSexagesimal(text: string): boolean {
  const angle = parseSexagesimal(withHyphen(text));
  return angle !== undefined && angle.size === undefined;
}

/** Reads a table's numbers in the units of their columns' names. A unit is never guessed in silence. */
export class Quantities {
  readonly #table: Table;
  readonly #options: Options;
  readonly #mark: DecimalMark;
  /** The size of each column's unit, for cells that name none. */
  readonly #sizes = new Map<string, number | undefined>();
  #missingLine?: number;
  #isPastedInDegrees?: boolean;

  constructor(table: Table, columns: readonly Column[], options: Options) {
    this.#table = table;
    this.#options = options;
    const fields = columns.flatMap(({ name }) => table.field(name) ?? []);
    const names = fields.map(({ column }) => column.name);
    this.#mark = new DecimalMark(options.decimal, (test) => table.find(names, test) !== undefined);
    for (const field of fields) {
      const size = field.column.name === 'ra_deg' ? this.#sizeOfRa(field) : this.#sizeOf(field);
      this.#sizes.set(field.column.name, size);
    }
  }

  /** A cell's number, unless it has none. */
  read(row: CsvRecord, column: Column): number | undefined {
    const field = this.#table.field(column.name);
    const text = field && row.cells[field.index];
    if (!text) return undefined;
    const { min = -Infinity, max = Infinity } = column;
    const place = this.#table.place(row);
    const value = this.#valueOf(text, field, place);
    if (value === undefined) return undefined;
    // A change of unit may round a value at the limit past it.
    const slack = 1e-12 * Math.abs(value);
    if (value >= min - slack && value <= max + slack && Number.isFinite(value))
      return Math.min(Math.max(value, min), max);
    const size = this.#sizes.get(column.name) ?? 1;
    const [low, high] = [min, max].map((limit) => Number((limit / size).toPrecision(7)));
    const range = max === Infinity ? `of at least ${low}` : `from ${low} to ${high}`;
    const name = size === 1 ? column.name : quote(field.heading);
    throw new FormatError(place, `expected ${name} ${range}, found ${quote(text)}`);
  }

  /** The first line since the last call on which a word such as NaN was taken for an empty cell. */
  takeMissingLine(): number | undefined {
    const line = this.#missingLine;
    this.#missingLine = undefined;
    return line;
  }

  #valueOf(cell: string, field: Field, place: Place): number | undefined {
    const { column, unit } = field;
    const columnSize = this.#sizes.get(column.name);
    const isSmall = column.isAngle === true && (columnSize ?? 1) >= 1;
    const needsFields = column.isAngle && (unit.endsWith('ms') || unit.endsWith('mmss'));
    if (
      columnSize &&
      !needsFields &&
      PLAIN.test(cell) &&
      (isSmall || this.#mark.trustsPoints() || cell.at(-4) !== '.')
    )
      return Number(cell) * columnSize;
    if (MISSING.test(cell)) {
      this.#missingLine ??= place.line;
      return undefined;
    }
    const signed = withHyphen(cell);
    const text = column.hemispheres ? withoutHemisphere(signed, column.hemispheres, place) : signed;
    const angle = column.isAngle ? parseSexagesimal(text) : undefined;
    if (angle) {
      const isDoubtful = column.name === 'ra_deg' && unit.startsWith('deg') && field.rank >= 0;
      const size = angle.size ?? (isDoubtful ? this.#sizeOfPastedRa(field, place) : (columnSize ?? 1));
      if (angle.isValid && (size === 1 || (size === 15 && column.units?.h))) return angle.value * size;
      throw new FormatError(place, `expected an angle for ${quote(field.heading)}, found ${quote(cell)}`);
    }
    if (needsFields)
      throw new FormatError(
        place,
        `expected an angle such as 12:34:56.7 for ${quote(field.heading)}, found ${quote(cell)}`,
      );
    const { digits, size = columnSize } = PLAIN.test(text) ? { digits: text } : splitUnit(text, column);
    const plain = this.#mark.plain(digits, place, isSmall);
    return readNumber(plain, { name: column.name }, place, cell) * (size ?? this.#askForUnit(field, place));
  }

  #askForUnit({ heading, column }: Field, place: Place): never {
    const units = Object.keys(column.units ?? {});
    const stem = column.name.replace(/_(deg|km.*|m|s)$/, '');
    const other = units
      .find((unit) => column.units?.[unit] !== 1)
      ?.replace(/^m(s\d?)$/, stem.endsWith('time') ? '$&' : 'm_$1');
    const flag = (name: string): string =>
      `--column ${/^\w+$/.test(heading) ? heading : quote(heading)}=${name}`;
    throw new FormatError(
      place,
      `the column ${quote(heading)} names no unit; put one in the heading, or state it with ` +
        `${flag(column.name)}, ${flag(`${stem}_${other}`)} or the like`,
    );
  }

  #exceeds(column: string | undefined, limit: number): CsvRecord | undefined {
    if (!column || !this.#table.field(column)) return undefined;
    return this.#table.find([column], (text) => magnitude(text) > limit);
  }

  /** Whether some cell is a number that leaves its unit to the heading. */
  #leansOnHeading({ column }: Field): boolean {
    const leans = (text: string): boolean =>
      /\d/.test(text) &&
      splitUnit(text, column).size === undefined &&
      !(column.isAngle && (parseSexagesimal(withHyphen(text)) || /^[NSEW]|[NSEW]$/i.test(text)));
    return this.#table.find([column.name], leans) !== undefined;
  }

  #sizeOf(field: Field): number | undefined {
    const { column, unit } = field;
    if (unit !== '') return column.units?.[unit];
    if (!this.#leansOnHeading(field)) return column.isAngle ? 1 : undefined;
    if (column.name === 'height_m' && this.#exceeds(column.name, HIGHEST_SITE)) {
      this.#table.warn(`took ${quote(field.heading)} as metres`);
      return 1;
    }
    if (column.isAngle) {
      // Degrees, if this angle or its partner cannot be in radians.
      const partner = this.#table.field(column.partner ?? '');
      const partnerSize = this.#sizes.get(column.partner ?? '') ?? partner?.column.units?.[partner.unit];
      const isPast = (one?: Column): boolean =>
        !!this.#exceeds(one?.name, one?.max === 90 ? Math.PI / 2 : 2 * Math.PI);
      if (partnerSize === 1 || partnerSize === 15 || isPast(column) || isPast(partner?.column)) return 1;
    }
    return this.#askForUnit(field, this.#table.headerPlace);
  }

  #sizeOfRa(field: Field): number | undefined {
    const { column, unit, heading } = field;
    if (unit !== '') return column.units?.[unit];
    if (this.#options.raUnit) return RA_SIZES[this.#options.raUnit];
    const large = this.#exceeds(column.name, HOURS_IN_CIRCLE);
    if (large) {
      this.#table.warn(`took ${quote(heading)} as degrees, since line ${large.line} is past 24`);
      return 1;
    }
    if (this.#leansOnHeading(field)) this.#askForRaUnit(field, this.#table.headerPlace);
    if (!this.#table.find([column.name], isUnmarkedSexagesimal)) return undefined;
    this.#table.warn(`took ${quote(heading)} as hours, minutes and seconds; --ra-unit deg says otherwise`);
    return RA_SIZES.hours;
  }

  /** People paste hours, minutes and seconds under a heading that says degrees. */
  #sizeOfPastedRa(field: Field, place: Place): number {
    if (this.#options.raUnit) return RA_SIZES[this.#options.raUnit];
    const isLarge = (text: string): boolean =>
      magnitude(text) > HOURS_IN_CIRCLE && isUnmarkedSexagesimal(text);
    this.#isPastedInDegrees ??= this.#table.find([field.column.name], isLarge) !== undefined;
    return this.#isPastedInDegrees ? 1 : this.#askForRaUnit(field, place);
  }

  #askForRaUnit({ heading }: Field, place: Place): never {
    throw new FormatError(
      place,
      `the right ascension under ${quote(heading)} may be in hours or degrees; ` +
        'state it with --ra-unit hours or --ra-unit deg (radians: --column HEADING=ra_rad)',
    );
  }
}
