// A corner plot as plain data. Coordinates are in the units of its variables.

import type { Series } from './figure.js';

/** One coordinate of the samples: a row and a column of the plot. */
export interface CornerVariable {
  /** Its name, with any unit. */
  readonly label: string;
  /** Low and high ends. Default: the marks, and all but 0.1% of each set's weight on either side. */
  readonly domain?: readonly [number, number];
  /** For unwrapped angles: ticks are labelled modulo this. */
  readonly period?: number;
}

/** Weighted samples of one distribution. */
export interface CornerSamples extends Series {
  /** A number for each variable. Angles must be unwrapped. */
  readonly points: readonly (readonly number[])[];
  /** One for each point. They need not add up to 1. By default all are equal. */
  readonly weights?: readonly number[];
  /** How pairs of variables are drawn: smoothed contours (the default), up to 300 dots drawn by weight, or not at all. */
  readonly pairs?: 'contours' | 'cloud' | 'none';
  /** The density of each variable, drawn as a curve in place of its histogram. */
  readonly densities?: readonly ((value: number) => number)[];
  /** Dashed lines with no fill, for a set that lies over another. */
  readonly dashed?: boolean;
}

/** One point, such as the truth or an estimate: a line across each histogram and a symbol in each pair. */
export interface CornerMark extends Series {
  /** A number for each variable. */
  readonly point: readonly number[];
}

/** Each variable's density on the diagonal, and each pair's below it. */
export interface Corner {
  /** Drawn on top, and read out by screen readers. */
  readonly title: string;
  /** 1 to 10. */
  readonly variables: readonly CornerVariable[];
  /** 1 to 8 sets, drawn in order, with up to 200,000 points in all. */
  readonly samples: readonly CornerSamples[];
  /** Up to 100. */
  readonly marks?: readonly CornerMark[];
  /** The shares of the weight that the contours hold: 1 to 5 numbers, from 0.01 to 0.999. Default 0.68 and 0.95. */
  readonly levels?: readonly number[];
  /** The side of a cell, pixels, 100 to 1,000. Default 140. */
  readonly cellSize?: number;
}
