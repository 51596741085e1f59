import { TimeError } from '../errors.js';
import { checkedDayNumber, checkedMinuteOfDay, checkedOrdinalDayNumber, dateOfDay } from './calendar.js';

/** A clock's face. The minute is kept apart so that second 60 stays in the minute it extends. */
export interface ClockFace {
  /** Modified Julian date of the day. */
  readonly day: number;
  readonly minuteOfDay: number;
  readonly second: number;
}

export const MINUTES_PER_DAY = 1440;

const DATE = String.raw`(?<year>\d{4})-(?:(?<month>\d\d)-(?<day>\d\d)|(?<ordinal>\d{3}))`;
const TIME = String.raw`(?<hour>\d\d):(?<minute>\d\d)(?::(?<second>\d\d(?:[.,]\d*)?))?`;
const ZONE = String.raw`Z|(?<sign>[+-])(?<zoneHour>\d\d)(?::?(?<zoneMinute>\d\d))?`;
const ISO = new RegExp(`^${DATE}(?:[T ]${TIME} ?(?:${ZONE})?)?$`, 'i');

/** The face of a clock at Greenwich, and the zone offset (minutes) that was taken off to get it. */
export function parseIso(text: string): ClockFace & { zoneOffset: number } {
  const fields = ISO.exec(text.trim())?.groups;
  if (!fields) throw new TimeError('Expected ISO 8601, such as 2021-08-17T11:31:47.5 or 2021-229T11:31:47Z');
  const field = (name: string): number => Number(fields[name]?.replace(',', '.') ?? 0);
  const localDay = fields.ordinal
    ? checkedOrdinalDayNumber(field('year'), field('ordinal'))
    : checkedDayNumber(field('year'), field('month'), field('day'));
  const zoneOffset =
    (fields.sign === '-' ? -1 : 1) * checkedMinuteOfDay(field('zoneHour'), field('zoneMinute'));
  const minutes = checkedMinuteOfDay(field('hour'), field('minute')) - zoneOffset;
  const days = Math.floor(minutes / MINUTES_PER_DAY);
  return {
    day: localDay + days,
    minuteOfDay: minutes - days * MINUTES_PER_DAY,
    second: field('second'),
    zoneOffset,
  };
}

/** The face with 3, 6 or 9 decimals, whichever are needed, and no zone. */
export function formatIso({ day: mjd, minuteOfDay, second }: ClockFace): string {
  const { year, month, day } = dateOfDay(mjd);
  const pad = (value: number): string => String(value).padStart(2, '0');
  const seconds = second
    .toFixed(9)
    .padStart(12, '0')
    .replace(/(000){1,2}$/, '');
  return `${year}-${pad(month)}-${pad(day)}T${pad(Math.floor(minuteOfDay / 60))}:${pad(minuteOfDay % 60)}:${seconds}`;
}
