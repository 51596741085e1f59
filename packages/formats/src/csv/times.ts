import { type EarthOrientation, Epoch, type TimeScale } from '@iod/astro';
import { SECONDS_PER_DAY } from '@iod/astro/internal';
import { atPlace, FormatError, type Place } from '../text/format-error.js';
import { quote } from '../text/printable.js';
import { type Clock, readTime } from '../text/time.js';
import { type DateOrder, orderShownBy, toIso } from './dates.js';
import type { Column } from './header.js';
import type { CsvRecord } from './records.js';
import type { Field, Table } from './table.js';

const SCALES: Readonly<Record<string, TimeScale>> = { tai: 'TAI', tt: 'TT', gps: 'GPS', ut1: 'UT1' };
const suffixes = ['utc', 'ut', 'gmt', 'z', 'iso', 'iso8601', ...Object.keys(SCALES)];
const MJD_STEMS = 'mjd timemjd epochmjd mjdobs modifiedjuliandate';
const JD_STEMS = 'jd timejd epochjd juliandate julianday';
const UNIX_STEMS = 'unixtime timeunix unix posixtime';

export const TIME_COLUMNS: readonly Column[] = [
  {
    name: 'time',
    stems: `utc utctime time datetime timestamp obstime timeobs observationtime ut ${MJD_STEMS} ${JD_STEMS} ${UNIX_STEMS} epoch t`,
    suffixes,
  },
  { name: 'date', stems: 'date utcdate dateobs obsdate', suffixes },
];

type Count = 'mjd' | 'jd' | 'unix';

const COUNT = /^(\d{1,10})(?:[.,](\d*))?$/;
/** Spreadsheets and data frames write it after a plain date. */
const MIDNIGHT = /[T ]0?0:00(?::00(?:\.0+)?)?$/;
const TIME_OF_DAY = /^\d{1,2}:\d\d/;
/** With fewer decimals a count of days is coarser than a second; with fewer than the other, than a millisecond. */
const FEWEST_DECIMALS = 5;
const ENOUGH_DECIMALS = 8;
/** From the year 2000 on. A spreadsheet's own count of days gets there in 2041. */
const SURE_MJD = [51_544, 70_000];
const SURE_JD = [2_436_000, 2_470_000];

interface Options {
  readonly dateOrder?: DateOrder;
  readonly earthOrientation?: EarthOrientation;
}

/** A count without the exponent that NumPy writes. The point is moved in the text, which loses no digit. */
function withoutExponent(text: string): string {
  const [, first, rest, power] = /^(\d)[.,](\d+)e\+?0?(\d)$/i.exec(text) ?? [];
  return power ? `${first}${rest.slice(0, +power).padEnd(+power, '0')}.${rest.slice(+power)}` : text;
}

/** Reads a table's times. The machine's time zone and locale play no part. */
export class Times {
  readonly #table: Table;
  readonly #field: Field;
  readonly #clock: Clock;
  readonly #count: Count | undefined;
  /** `null` once the file has been searched in vain. */
  #order: DateOrder | null | undefined;
  /** The most that any count has: programs drop the zeros at the end. */
  #decimals = 0;

  constructor(table: Table, { dateOrder, earthOrientation }: Options) {
    this.#table = table;
    this.#field = table.field('time') ?? table.field('date') ?? table.failFor('a column named time');
    const scale = SCALES[this.#field.unit || (table.field('date')?.unit ?? '')] ?? 'UTC';
    this.#clock = { scale, earthOrientation };
    if (scale === 'UT1' && !earthOrientation)
      table.warn('took UT1 as UTC, which errs by up to 0.9 s without Earth orientation data');
    this.#count = this.#findCount();
    this.#order = dateOrder;
    // Doubt about the first date is told once, not for every track.
    const first = table.row(table.rowLines[0]);
    this.#orderOf(this.#text(first), table.place(first));
  }

  get scale(): TimeScale {
    return this.#clock.scale;
  }

  read(row: CsvRecord): Epoch {
    const place = this.#table.place(row);
    const text = this.#text(row);
    if (this.#count) return this.#readCount(withoutExponent(text), place);
    return readTime(toIso(text, this.#orderOf(text, place)), place, this.#clock);
  }

  #text(row: CsvRecord): string {
    const text = this.#table.text(row, this.#field.column.name);
    if (!TIME_OF_DAY.test(text)) return text;
    return `${this.#table.text(row, 'date').replace(MIDNIGHT, '')} ${text}`.trim();
  }

  /** The user's word, or the date's own, or that of the file's other dates if they agree. */
  #orderOf(text: string, place: Place): DateOrder | undefined {
    const shown = orderShownBy(text);
    if (shown !== 'either') return this.#order ?? shown;
    if (this.#order === undefined) {
      const orders = (['dmy', 'mdy'] as const).filter((order) =>
        this.#table.find(['time', 'date'], (other) => orderShownBy(other) === order),
      );
      this.#order = orders.length === 1 ? orders[0] : null;
    }
    if (this.#order) return this.#order;
    throw new FormatError(
      place,
      `day and month are ambiguous in ${quote(text)}; state their order with --date-order dmy or --date-order mdy`,
    );
  }

  #findCount(): Count | undefined {
    const table = this.#table;
    const { stem, heading, column } = this.#field;
    const isAmong = (stems: string): boolean => stems.split(' ').includes(stem);
    if (isAmong(UNIX_STEMS)) return 'unix';
    const named = isAmong(MJD_STEMS) ? 'mjd' : isAmong(JD_STEMS) ? 'jd' : undefined;
    const first = table.find([column.name], (text) => /\d/.test(text));
    const sample = first ? withoutExponent(table.text(first, column.name)) : '';
    if (!first || !COUNT.test(sample)) return named;

    table.find([column.name], (text) => {
      this.#decimals = Math.max(this.#decimals, COUNT.exec(withoutExponent(text))?.[2]?.length ?? 0);
      return false;
    });
    const isFine = this.#decimals >= FEWEST_DECIMALS;
    const isWithin = ([low, high]: number[]): boolean => parseInt(sample) >= low && parseInt(sample) < high;
    const count = named ?? (isWithin(SURE_JD) ? 'jd' : isWithin(SURE_MJD) && isFine ? 'mjd' : undefined);
    if (!count) {
      const name = /^\w+$/.test(heading) ? heading : quote(heading);
      throw new FormatError(
        table.place(first),
        `the time ${quote(sample)} is a number that may count days or seconds from any date; write ISO 8601, ` +
          `or state it with --column ${name}=mjd, --column ${name}=jd or --column ${name}=unix_time`,
      );
    }
    const step = `${this.#decimals} decimals of a day resolve only ${Number((SECONDS_PER_DAY / 10 ** this.#decimals).toPrecision(3))} s`;
    if (!isFine)
      throw new FormatError(table.place(first), `${step}; write the times with ${ENOUGH_DECIMALS} or more`);
    if (this.#decimals < ENOUGH_DECIMALS) table.warn(`the times are coarse: ${step}`);
    if (!named && count === 'mjd')
      table.warn(`took the numbers under ${quote(heading)} as modified Julian dates`);
    return count;
  }

  #readCount(text: string, place: Place): Epoch {
    const [, digits, decimals = ''] = COUNT.exec(text) ?? [];
    const [whole, fraction] = [Number(digits), Number(`0.${decimals}`)];
    const days =
      this.#count === 'unix'
        ? whole / SECONDS_PER_DAY + 40_587
        : whole - (this.#count === 'jd' ? 2_400_000 : 0);
    // From the first satellite on. A count from another origin falls outside.
    if (!(days >= 36_115 && days < 124_000)) {
      const name = { mjd: 'a modified Julian date', jd: 'a Julian date', unix: 'Unix seconds' }[
        this.#count as Count
      ];
      throw new FormatError(place, `expected ${name} from 1957 to 2198, found ${quote(text)}`);
    }
    const { scale, earthOrientation } = this.#clock;
    return atPlace(place, () => {
      if (this.#count === 'unix')
        return Epoch.parse(new Date(whole * 1000).toISOString().slice(0, 19), scale, earthOrientation).plus(
          fraction,
        );
      const epoch = Epoch.fromModifiedJulianDate(
        [this.#count === 'jd' ? days - 0.5 : days, fraction],
        scale,
        earthOrientation,
      );
      // A whole millisecond that rounds to the count as written is the likelier time.
      const rounding = SECONDS_PER_DAY * (0.5 / 10 ** this.#decimals + whole * Number.EPSILON);
      const { second } = epoch.toCalendar(scale, earthOrientation);
      const shift = Math.round(second * 1000) / 1000 - second;
      return Math.abs(shift) <= rounding
        ? Epoch.parse(epoch.plus(shift).toISOString(scale, earthOrientation), scale, earthOrientation)
        : epoch;
    });
  }
}
