// What every kind of mark becomes: the values that its axes must hold, and its markup.

import type { Box, Point } from './figure.js';
import { pixels } from './svg.js';

/** From data to pixels, and to a share of the colour scale. */
export interface Canvas {
  x(value: number): number;
  y(value: number): number;
  shade(value: number): number;
  /** The pixel of the x axis. */
  readonly foot: number;
}

export interface Layer {
  readonly x: readonly number[];
  readonly y: readonly number[];
  readonly shades?: readonly number[];
  draw(canvas: Canvas): string;
  /** Its sample in the legend, centred on a pixel. */
  swatch?(x: number, y: number): string;
}

export function edgesOf(boxes: readonly Box[]): Pick<Layer, 'x' | 'y'> {
  return { x: boxes.flatMap(({ x }) => [x[0], x[1]]), y: boxes.flatMap(({ y }) => [y[0], y[1]]) };
}

export function pathThrough(points: readonly Point[]): string {
  return points.map(([x, y], n) => `${n === 0 ? 'M' : 'L'}${pixels(x)} ${pixels(y)}`).join('');
}

export function outline([left, right]: readonly number[], [foot, top]: readonly number[]): string {
  return `M${pixels(left)} ${pixels(foot)}H${pixels(right)}V${pixels(top)}H${pixels(left)}Z`;
}
