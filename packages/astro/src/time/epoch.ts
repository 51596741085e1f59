import { SECONDS_PER_DAY } from '../constants.js';
import { orientationAt, type EarthOrientation } from '../earth/orientation.js';
import { TimeError } from '../errors.js';
import {
  checkedDayNumber,
  checkedMinuteOfDay,
  dateOfDay,
  dayNumber,
  FIRST_YEAR,
  LAST_YEAR,
  type CalendarTime,
} from './calendar.js';
import { formatIso, MINUTES_PER_DAY, parseIso, type ClockFace } from './iso.js';
import { taiMinusUtc, utcDayLength } from './leap-seconds.js';

/** The time scales in which an epoch can be read and written. UT1 is UTC unless Earth orientation is given. */
export type TimeScale = 'UTC' | 'TAI' | 'TT' | 'GPS' | 'UT1';

/** A day (MJD) and the seconds into it, on some time scale. */
interface Reading {
  readonly day: number;
  readonly second: number;
}

const AHEAD_OF_TAI = new Map<string, number>([
  ['TAI', 0],
  ['TT', 32.184],
  ['GPS', -19],
]);
const JD_OF_MJD_ZERO = 2400000.5;
// A day's margin lets every scale reach both ends of the range.
const EARLIEST = dayNumber(FIRST_YEAR, 1, 0) * SECONDS_PER_DAY;
const LATEST = dayNumber(LAST_YEAR + 1, 1, 2) * SECONDS_PER_DAY;

/** An immutable instant in the years 1900 to 2199. It belongs to no time scale; its readings do. */
export class Epoch {
  /** 2000-01-01T12:00:00 TT. */
  static readonly J2000: Epoch = Epoch.fromModifiedJulianDate(51544.5, 'TT');

  /** Whole TAI seconds since MJD 0, and the rest in [0, 1). One float would resolve only a microsecond. */
  private readonly whole: number;
  private readonly fraction: number;

  private constructor(whole: number, seconds: number) {
    const carry = Math.floor(seconds);
    const fraction = seconds - carry;
    this.whole = whole + carry + Math.floor(fraction);
    this.fraction = fraction % 1;
    if (!(this.whole >= EARLIEST && this.whole <= LATEST)) {
      const mjd = (whole + seconds) / SECONDS_PER_DAY;
      throw new TimeError(`An epoch must lie in the years ${FIRST_YEAR} to ${LAST_YEAR}, not at MJD ${mjd}`);
    }
    Object.freeze(this);
  }

  /**
   * Reads ISO 8601: `2021-08-17T11:31:47.5` or `2021-229T11:31:47.5`, with `T` or a space, and an optional `Z` or
   * (in UTC) zone offset. The seconds, or the whole time, may be left out. The machine's time zone never matters.
   */
  static parse(text: string, scale: TimeScale = 'UTC', earthOrientation?: EarthOrientation): Epoch {
    try {
      const face = parseIso(text);
      if (face.zoneOffset !== 0 && scale !== 'UTC') throw new TimeError(`${scale} has no time zones`);
      return Epoch.fromFace(face, scale, earthOrientation);
    } catch (error) {
      if (!(error instanceof TimeError)) throw error;
      const shown = text.length > 60 ? `${text.slice(0, 60)}…` : text;
      throw new TimeError(`Cannot read the time ${JSON.stringify(shown)}. ${error.message}`);
    }
  }

  /** The instant at which a clock on `scale` shows this date and time. */
  static fromCalendar(
    time: CalendarTime,
    scale: TimeScale = 'UTC',
    earthOrientation?: EarthOrientation,
  ): Epoch {
    const { year, month, day, hour = 0, minute = 0, second = 0 } = time;
    const face = {
      day: checkedDayNumber(year, month, day),
      minuteOfDay: checkedMinuteOfDay(hour, minute),
      second,
    };
    return Epoch.fromFace(face, scale, earthOrientation);
  }

  /** From a Julian date (days). One float resolves 40 µs; pass two parts that sum to it to keep more. */
  static fromJulianDate(
    days: number | readonly [number, number],
    scale: TimeScale = 'UTC',
    earthOrientation?: EarthOrientation,
  ): Epoch {
    const [a, b] = typeof days === 'number' ? [days, 0] : days;
    const parts = [Math.max(a, b) - JD_OF_MJD_ZERO, Math.min(a, b)] as const;
    return Epoch.fromModifiedJulianDate(parts, scale, earthOrientation);
  }

  /** From a modified Julian date (days), whole or in two parts. A UTC day with a leap second spans 86,401 s. */
  static fromModifiedJulianDate(
    days: number | readonly [number, number],
    scale: TimeScale = 'UTC',
    earthOrientation?: EarthOrientation,
  ): Epoch {
    const [a, b] = typeof days === 'number' ? [days, 0] : days;
    const rest = a - Math.floor(a) + (b - Math.floor(b));
    const day = Math.floor(a) + Math.floor(b) + Math.floor(rest);
    return Epoch.fromReading({ day, second: 0 }, (rest % 1) * dayLength(day, scale), scale, earthOrientation);
  }

  private static fromFace(face: ClockFace, scale: TimeScale, earthOrientation?: EarthOrientation): Epoch {
    const { day, minuteOfDay, second } = face;
    const minuteLength = minuteOfDay === MINUTES_PER_DAY - 1 ? dayLength(day, scale) - minuteOfDay * 60 : 60;
    if (!(second >= 0 && second < minuteLength)) {
      throw new TimeError(
        `There is no second ${second} in that minute of ${scale}, which lasts ${+minuteLength.toFixed(9)} s`,
      );
    }
    return Epoch.fromReading({ day, second: minuteOfDay * 60 }, second, scale, earthOrientation);
  }

  /** The instant at which `scale` reads `extra` seconds more than `start`, whose second is whole. */
  private static fromReading(
    start: Reading,
    extra: number,
    scale: TimeScale,
    earthOrientation?: EarthOrientation,
  ): Epoch {
    const whole = start.day * SECONDS_PER_DAY + start.second;
    if (scale !== 'UTC' && scale !== 'UT1') return new Epoch(whole, extra).plus(-aheadOfTai(scale));
    let epoch = new Epoch(whole, extra).plus(taiMinusUtc(start.day, start.second + extra));
    // UT1 − UTC is looked up at the very instant being sought; it changes slowly, except at a leap second.
    for (let pass = 0; scale === 'UT1' && pass < 3; pass++) {
      const { day, second } = epoch.reading(scale, earthOrientation);
      epoch = epoch.plus((start.day - day) * SECONDS_PER_DAY + (start.second - second) + extra);
    }
    return epoch;
  }

  /** The instant this many SI seconds later. */
  plus(seconds: number): Epoch {
    if (!Number.isFinite(seconds)) throw new TimeError(`Cannot move an epoch by ${seconds} s`);
    const whole = Math.trunc(seconds);
    return new Epoch(this.whole + whole, this.fraction + (seconds - whole));
  }

  /** SI seconds from `other` to this instant, leap seconds included. Negative if this one is earlier. */
  secondsSince(other: Epoch): number {
    return this.whole - other.whole + (this.fraction - other.fraction);
  }

  /** Whether the two instants agree to half a nanosecond, the precision to which they print. */
  equals(other: Epoch): boolean {
    return Math.abs(this.secondsSince(other)) <= 0.5e-9;
  }

  /** `2021-08-17T11:31:47.000Z`, with 6 or 9 decimals if the epoch has them. Only UTC ends in `Z`. */
  toISOString(scale: TimeScale = 'UTC', earthOrientation?: EarthOrientation): string {
    return formatIso(this.face(scale, earthOrientation)) + (scale === 'UTC' ? 'Z' : '');
  }

  /** The date and time on `scale`, to the nanosecond. */
  toCalendar(scale: TimeScale = 'UTC', earthOrientation?: EarthOrientation): Required<CalendarTime> {
    const { day, minuteOfDay, second } = this.face(scale, earthOrientation);
    return { ...dateOfDay(day), hour: Math.floor(minuteOfDay / 60), minute: minuteOfDay % 60, second };
  }

  /** The Julian date on `scale`, days. It resolves 40 µs. */
  toJulianDate(scale: TimeScale = 'UTC', earthOrientation?: EarthOrientation): number {
    return this.toModifiedJulianDate(scale, earthOrientation) + JD_OF_MJD_ZERO;
  }

  /** The modified Julian date on `scale`, days. It resolves 1 µs. */
  toModifiedJulianDate(scale: TimeScale = 'UTC', earthOrientation?: EarthOrientation): number {
    const { day, second } = this.reading(scale, earthOrientation);
    return day + second / dayLength(day, scale);
  }

  /** The same as `toISOString()`. */
  toString(): string {
    return this.toISOString();
  }

  /** The same as `toISOString()`. */
  toJSON(): string {
    return this.toISOString();
  }

  private face(scale: TimeScale, earthOrientation?: EarthOrientation): ClockFace {
    const { day, second } = this.reading(scale, earthOrientation);
    const nanoseconds = Math.round(second * 1e9);
    if (nanoseconds >= Math.round(dayLength(day, scale) * 1e9))
      return { day: day + 1, minuteOfDay: 0, second: 0 };
    const minuteOfDay = Math.min(Math.floor(nanoseconds / 60e9), MINUTES_PER_DAY - 1);
    return { day, minuteOfDay, second: (nanoseconds - minuteOfDay * 60e9) / 1e9 };
  }

  private reading(scale: TimeScale, earthOrientation?: EarthOrientation): Reading {
    if (scale === 'UT1') {
      const { day, second } = this.reading('UTC');
      return normalized(day, second + orientationAt(this, earthOrientation).ut1MinusUtc);
    }
    const taiDay = Math.floor(this.whole / SECONDS_PER_DAY);
    const taiSecond = (day: number): number => this.whole - day * SECONDS_PER_DAY + this.fraction;
    if (scale !== 'UTC') return normalized(taiDay, taiSecond(taiDay) + aheadOfTai(scale));
    const day = taiSecond(taiDay) < taiMinusUtc(taiDay, 0) ? taiDay - 1 : taiDay;
    const elapsed = taiSecond(day) - taiMinusUtc(day, 0);
    const rate = 1 + (taiMinusUtc(day, SECONDS_PER_DAY) - taiMinusUtc(day, 0)) / SECONDS_PER_DAY;
    return { day, second: elapsed / rate };
  }
}

function aheadOfTai(scale: TimeScale): number {
  const seconds = AHEAD_OF_TAI.get(scale);
  if (seconds === undefined)
    throw new TimeError(`The time scale must be UTC, TAI, TT, GPS or UT1, not ${scale}`);
  return seconds;
}

function dayLength(day: number, scale: TimeScale): number {
  return scale === 'UTC' ? utcDayLength(day) : SECONDS_PER_DAY;
}

function normalized(day: number, second: number): Reading {
  const days = Math.floor(second / SECONDS_PER_DAY);
  return { day: day + days, second: second - days * SECONDS_PER_DAY };
}
