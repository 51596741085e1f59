import { mean, quantile } from '../statistics.js';
import { COLUMNS } from './settings.js';
import type { Trial } from './trial.js';

/** A value for each column of a table, or undefined where it has no pass. */
export type Row = (number | undefined)[];

export const COLUMN_LABELS = COLUMNS.map((limit) => `< ${limit} T`);

/** The passes of each column. The columns are cumulative: each holds those before it. */
export function columnsOf(trials: readonly Trial[]): Trial[][] {
  return COLUMNS.map((_, column) => trials.filter(({ arcClass }) => arcClass <= column));
}

/** The 75th percentile in each column. */
export function upperQuartiles(trials: readonly Trial[], valueOf: (trial: Trial) => number): Row {
  return columnsOf(trials).map((column) => quantile(column.map(valueOf), 0.75));
}

export function shares(trials: readonly Trial[], counts: (trial: Trial) => boolean): Row {
  return columnsOf(trials).map((column) => mean(column.map(counts)));
}
