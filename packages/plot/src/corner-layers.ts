// What each set of samples and each mark draws in one cell of a corner plot.

import { range } from 'd3-array';
import type { CornerSamples } from './corner.js';
import type { Point } from './figure.js';
import { outline, pathThrough, type Canvas, type Layer } from './layer.js';
import { dotLayer } from './marks.js';
import { PALETTE } from './palette.js';
import { checkValues } from './scale.js';
import { element, type Attributes } from './svg.js';
import type { Domain } from './ticks.js';
import { effectiveCount, ranksAt, regionsOf, stepsOf } from './weighted.js';

/** Checked samples. */
export interface SampleSet extends CornerSamples {
  readonly color: number;
  /** The values of each variable. */
  readonly columns: readonly (readonly number[])[];
  readonly shares: readonly number[];
}

const MOST_DOTS = 300;
const CURVE_STEPS = 80;
const BINS = { fewest: 8, most: 40 };
// A corner of an outline that is within this many pixels of a straight line is left out.
const STRAIGHT = 0.1;

function styleOf({ color, dashed }: SampleSet): Attributes {
  return {
    fill: dashed ? 'none' : PALETTE[color],
    'fill-opacity': dashed ? undefined : 0.2,
    stroke: PALETTE[color],
    'stroke-width': 1.25,
    'stroke-linejoin': 'round',
    'stroke-dasharray': dashed ? '3 2' : undefined,
  };
}

/** The path through the points, without the corners that cannot be seen. */
function tracedOn(canvas: Canvas, points: readonly Point[]): string {
  const placed = points.map(([x, y]): Point => [canvas.x(x), canvas.y(y)]);
  const between = (first: number, last: number): Point[] => {
    const gaps = placed.slice(first + 1, last).map((point) => gapOf(point, placed[first], placed[last]));
    const widest = Math.max(0, ...gaps);
    if (widest <= STRAIGHT) return [];
    const corner = first + 1 + gaps.indexOf(widest);
    return [...between(first, corner), placed[corner], ...between(corner, last)];
  };
  return pathThrough([placed[0], ...between(0, placed.length - 1), placed[placed.length - 1]]);
}

/** From a point to a segment. */
function gapOf([x, y]: Point, [x0, y0]: Point, [x1, y1]: Point): number {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const along = Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0));
  return Math.hypot(x - x0 - along * dx, y - y0 - along * dy);
}

/** The histogram or the curve of one variable. */
export function densityLayer(set: SampleSet, variable: number, domain: Domain): Layer {
  const [low, high] = domain;
  const density = set.densities?.[variable];
  const bins = Math.max(
    BINS.fewest,
    Math.min(BINS.most, Math.round(2.5 * Math.cbrt(effectiveCount(set.shares)))),
  );
  const points = density
    ? range(CURVE_STEPS + 1)
        .map((n) => low + ((high - low) * n) / CURVE_STEPS)
        .map((x): Point => [x, density(x)])
    : stepsOf(set.columns[variable], set.shares, domain, bins);
  const heights = points.map(([, height]) => height);
  if (density) checkValues('a density', heights, { label: '' });
  return {
    x: domain,
    y: heights,
    draw: (canvas) =>
      element('path', { d: tracedOn(canvas, [[low, 0], ...points, [high, 0]]), ...styleOf(set) }),
    swatch: (x, y) => element('path', { d: outline([x - 8, x + 8], [y + 5, y - 5]), ...styleOf(set) }),
  };
}

/** The contours or the cloud of two variables. */
export function drawPair(
  set: SampleSet,
  [across, up]: readonly number[],
  levels: readonly number[],
  canvas: Canvas,
): string[] {
  if (set.pairs === 'none') return [];
  const points = set.points.map((point): Point => [point[across], point[up]]);
  if (set.pairs === 'cloud') {
    // Even steps through the weight, in the order of the first variable, so that every cell shows the same samples.
    const drawn = new Set(
      ranksAt(
        set.columns[0],
        set.shares,
        range(MOST_DOTS).map((n) => (n + 0.5) / MOST_DOTS),
      ),
    );
    return [dotLayer({ points: [...drawn].map((n) => points[n]) }, set.color).draw(canvas)];
  }
  const paths = regionsOf(points, set.shares, levels).map((rings) =>
    element('path', { d: rings.map((ring) => `${tracedOn(canvas, ring)}Z`).join('') }),
  );
  return [element('g', { ...styleOf(set), 'fill-rule': 'evenodd' }, paths)];
}
