import { TimeError } from '../errors.js';

/** A Gregorian date and a time of day. `second` may have a fraction, and reaches 60 in a leap second. */
export interface CalendarTime {
  readonly year: number;
  /** 1 to 12. */
  readonly month: number;
  /** Of the month, from 1. */
  readonly day: number;
  /** 0 to 23. Default 0. */
  readonly hour?: number;
  /** 0 to 59. Default 0. */
  readonly minute?: number;
  /** Default 0. */
  readonly second?: number;
}

export const FIRST_YEAR = 1900;
export const LAST_YEAR = 2199;

const MS_PER_DAY = 86_400_000;
const UNIX_MJD = 40587;

/** The modified Julian date of a day. Days past the end of the month run on into the next. */
export function dayNumber(year: number, month: number, day: number): number {
  return Date.UTC(year, month - 1, day) / MS_PER_DAY + UNIX_MJD;
}

export function dateOfDay(mjd: number): { year: number; month: number; day: number } {
  const date = new Date((mjd - UNIX_MJD) * MS_PER_DAY);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

export function checkedDayNumber(year: number, month: number, day: number): number {
  checkField('year', year, FIRST_YEAR, LAST_YEAR);
  checkField('month', month, 1, 12);
  checkField('day', day, 1, dayNumber(year, month + 1, 0) - dayNumber(year, month, 0));
  return dayNumber(year, month, day);
}

export function checkedOrdinalDayNumber(year: number, dayOfYear: number): number {
  checkField('year', year, FIRST_YEAR, LAST_YEAR);
  checkField('day of the year', dayOfYear, 1, dayNumber(year + 1, 1, 0) - dayNumber(year, 1, 0));
  return dayNumber(year, 1, dayOfYear);
}

export function checkedMinuteOfDay(hour: number, minute: number): number {
  checkField('hour', hour, 0, 23);
  checkField('minute', minute, 0, 59);
  return hour * 60 + minute;
}

function checkField(name: string, value: number, low: number, high: number): void {
  if (Number.isInteger(value) && value >= low && value <= high) return;
  throw new TimeError(`The ${name} must be a whole number from ${low} to ${high}, not ${value}`);
}
