import { SECONDS_PER_DAY } from '../constants.js';
import { dayNumber } from './calendar.js';

/** From `firstDay` on, TAI − UTC = offset + (MJD − referenceDay) × drift, in seconds. */
interface Era {
  readonly firstDay: number;
  readonly offset: number;
  readonly referenceDay: number;
  readonly drift: number;
}

// The figures are those of the US Naval Observatory's table of TAI − UTC.
/** Year, month, offset, reference day and drift of the years in which UTC ran at its own rate. */
const DRIFTING = [
  [1961, 1, 1.422818, 37300, 0.001296],
  [1961, 8, 1.372818, 37300, 0.001296],
  [1962, 1, 1.845858, 37665, 0.0011232],
  [1963, 11, 1.945858, 37665, 0.0011232],
  [1964, 1, 3.24013, 38761, 0.001296],
  [1964, 4, 3.34013, 38761, 0.001296],
  [1964, 9, 3.44013, 38761, 0.001296],
  [1965, 1, 3.54013, 38761, 0.001296],
  [1965, 3, 3.64013, 38761, 0.001296],
  [1965, 7, 3.74013, 38761, 0.001296],
  [1965, 9, 3.84013, 38761, 0.001296],
  [1966, 1, 4.31317, 39126, 0.002592],
  [1968, 2, 4.21317, 39126, 0.002592],
];

/** The months that began with TAI − UTC = 10 s, 11 s, 12 s and so on. */
// prettier-ignore
const STEPS = [
  [1972, 1], [1972, 7], [1973, 1], [1974, 1], [1975, 1], [1976, 1], [1977, 1],
  [1978, 1], [1979, 1], [1980, 1], [1981, 7], [1982, 7], [1983, 7], [1985, 7],
  [1988, 1], [1990, 1], [1991, 1], [1992, 7], [1993, 7], [1994, 7], [1996, 1],
  [1997, 7], [1999, 1], [2006, 1], [2009, 1], [2012, 7], [2015, 7], [2017, 1],
];

const ERAS: readonly Era[] = [
  // UTC did not exist before 1961: its first offset is held.
  { firstDay: -Infinity, offset: DRIFTING[0][2], referenceDay: 0, drift: 0 },
  ...DRIFTING.map(([year, month, offset, referenceDay, drift]) => ({
    firstDay: dayNumber(year, month, 1),
    offset,
    referenceDay,
    drift,
  })),
  ...STEPS.map(([year, month], index) => ({
    firstDay: dayNumber(year, month, 1),
    offset: 10 + index,
    referenceDay: 0,
    drift: 0,
  })),
];

/** TAI − UTC (s), `second` seconds into the UTC day `day` (MJD). A leap second belongs to the day it ends. */
export function taiMinusUtc(day: number, second: number): number {
  const era = ERAS.findLast(({ firstDay }) => firstDay <= day) ?? ERAS[0];
  return era.offset + (day - era.referenceDay + second / SECONDS_PER_DAY) * era.drift;
}

/** The seconds in a UTC day, to the nanosecond. */
export function utcDayLength(day: number): number {
  const step = taiMinusUtc(day + 1, 0) - taiMinusUtc(day, SECONDS_PER_DAY);
  return SECONDS_PER_DAY + Math.round(step * 1e9) / 1e9;
}
