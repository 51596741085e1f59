// What reading and writing a two-line element set share.

import { DEGREE, Epoch, type MeanElements } from '@iod/astro';
import { SECONDS_PER_DAY } from '@iod/astro/internal';

/** Mean elements in the units of a TLE and an OMM: revolutions a day and degrees. */
export type PrintedElements = Omit<MeanElements, 'epoch'>;

/** The characters of a line before its checksum. */
export const LINE_LENGTH = 68;
/** Two digits stand for a hundred years from this one. */
export const FIRST_YEAR = 1957;
/** rad/s. */
export const REVOLUTION_A_DAY = (2 * Math.PI) / SECONDS_PER_DAY;
/** Revolutions a day. An orbit that grazes the ground makes 17. */
export const FASTEST_MOTION = 20;
/** Other ephemeris types, such as SGP4-XP, give their fields other meanings. */
export const SGP4_TYPES = ['0', '2', '3'];
/** Alpha-5 puts a letter for the ten-thousands from 10 to 33. It has no I and no O. */
const LEADS = '0123456789ABCDEFGHJKLMNPQRSTUVWXYZ';

export function meanElementsOf(printed: PrintedElements, epoch: Epoch): MeanElements {
  const { meanMotion, e, i, raan, argp, meanAnomaly, bstar } = printed;
  return {
    epoch,
    meanMotion: meanMotion * REVOLUTION_A_DAY,
    e,
    i: i * DEGREE,
    raan: raan * DEGREE,
    argp: argp * DEGREE,
    meanAnomaly: meanAnomaly * DEGREE,
    bstar,
  };
}

export function checksum(line: string): number {
  const digits = [...line.slice(0, LINE_LENGTH)].map((mark) => (mark === '-' ? 1 : Number(mark) || 0));
  return digits.reduce((sum, digit) => sum + digit, 0) % 10;
}

/** The number that digits or an Alpha-5 code stand for, if the text is either. */
export function catalogueNumber(text: string): number | undefined {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  const isAlpha5 = /^[A-Z]\d{4}$/.test(text) && LEADS.includes(text[0]);
  return isAlpha5 ? LEADS.indexOf(text[0]) * 10_000 + Number(text.slice(1)) : undefined;
}

/** A catalogue number in five columns, if it fits. */
export function catalogueField(number: number): string | undefined {
  return LEADS[Math.floor(number / 10_000)]?.concat(String(number % 10_000).padStart(4, '0'));
}

/** The instant of a day of the year, which is 1 at the year's start. Its fraction is of 86,400 s of UTC. */
export function epochOfDay(year: number, day: number): Epoch {
  const newYear = Math.round(Epoch.fromCalendar({ year, month: 1, day: 1 }).toModifiedJulianDate());
  return Epoch.fromModifiedJulianDate(newYear + Math.floor(day) - 1).plus(
    Math.round((day % 1) * 1e8) * 864e-6,
  );
}
