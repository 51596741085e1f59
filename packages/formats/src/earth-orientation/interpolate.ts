import type { EarthOrientationValues, Epoch } from '@iod/astro';
import { SECONDS_PER_DAY } from '@iod/astro/internal';
import { FormatError } from '../text/format-error.js';
import { bracket } from '../tracks/bracket.js';

/** Earth orientation at the start of a UTC day. */
export interface TableRow extends Required<EarthOrientationValues> {
  readonly mjd: number;
  readonly epoch: Epoch;
}

/** Light time and clock biases look a little beyond the observations, s. */
const MARGIN = 60;
const LONGEST_GAP_DAYS = 5;

/** TAI − UTC, s, without asking for UT1. */
function taiMinusUtc(epoch: Epoch): number {
  const [tai, utc] = [epoch.toCalendar('TAI'), epoch.toCalendar('UTC')];
  const secondOfDay = ({ hour, minute, second }: typeof tai): number => hour * 3600 + minute * 60 + second;
  return secondOfDay(tai) - secondOfDay(utc) + (tai.day === utc.day ? 0 : SECONDS_PER_DAY);
}

/** The values between two rows. UT1 − UTC jumps at a leap second, so it is UT1 − TAI that is interpolated. */
export function interpolate(
  rows: readonly TableRow[],
  epoch: Epoch,
  file: string,
): Required<EarthOrientationValues> {
  const [before, after] = bracket(rows, epoch);
  const [elapsed, span] = [epoch.secondsSince(before.epoch), after.epoch.secondsSince(before.epoch)];
  const inGap = after.mjd - before.mjd > LONGEST_GAP_DAYS && elapsed > MARGIN && elapsed < span - MARGIN;
  if (inGap || elapsed < -MARGIN || elapsed > span + MARGIN) {
    const [from, to] = (inGap ? [before, after] : [rows[0], rows[rows.length - 1]]).map((row) =>
      row.epoch.toISOString().slice(0, 10),
    );
    const coverage = inGap ? `has no rows between ${from} and ${to}` : `covers ${from} to ${to}`;
    throw new FormatError({ file }, `no Earth orientation for ${epoch.toISOString()}: the file ${coverage}`);
  }
  const between = (value: (row: TableRow) => number): number =>
    value(before) + ((value(after) - value(before)) * elapsed) / span;
  return {
    ut1MinusUtc: between((row) => row.ut1MinusUtc - taiMinusUtc(row.epoch)) + taiMinusUtc(epoch),
    xp: between((row) => row.xp),
    yp: between((row) => row.yp),
  };
}
