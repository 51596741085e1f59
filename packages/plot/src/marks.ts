// Each kind of mark: the values that its axes must hold, and its markup.

import { PlotError, requireInteger } from './errors.js';
import type { Box, Cells, Line, Mark, Panel, Point, Points, Rectangles } from './figure.js';
import { binsOf, type Bin } from './histogram.js';
import { PALETTE, rampColor } from './palette.js';
import { checkValues } from './scale.js';
import { element, INK, pixels, text, textWidth, type Attributes } from './svg.js';
import { formatNumbers } from './ticks.js';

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

const CELL_FONT_SIZE = 10;
// Above this share the colour ramp is light enough for dark text.
const LIGHT_SHADE = 0.55;
// Sides and first corner (turns) of each colour's symbol. Twelve sides pass for a circle.
const SYMBOLS = [
  [12, 0],
  [4, 1 / 8],
  [3, 0],
  [4, 0],
  [3, 1 / 2],
  [5, 0],
  [3, 1 / 4],
  [3, 3 / 4],
];

/** @param color A place in the palette. */
export function layerOf(mark: Mark, panel: Panel, color: number): Layer {
  switch (mark.kind) {
    case 'line':
      return lineLayer(mark, color);
    case 'points':
      return pointLayer(mark, color);
    case 'rectangles':
      return rectangleLayer(mark, color);
    case 'bars': {
      const { points, width } = mark;
      if (!(width > 0)) throw new PlotError(`width must be a positive number, not ${width}`);
      const bars = points.map(([x, count]): Bin => ({ x: [x - width / 2, x + width / 2], count }));
      return barLayer(bars, panel, color);
    }
    case 'histogram':
      checkValues('a value', mark.values, panel.x);
      return barLayer(binsOf(mark, panel.x.scale === 'log'), panel, color);
    case 'cells':
      if (!panel.color) throw new PlotError('cells need the panel to have a color scale');
      return cellLayer(mark);
    default:
      throw new PlotError(`there is no kind of mark "${(mark as Mark).kind}"`);
  }
}

function coordinatesOf(points: readonly Point[]): Pick<Layer, 'x' | 'y'> {
  return { x: points.map(([x]) => x), y: points.map(([, y]) => y) };
}

function edgesOf(boxes: readonly Box[]): Pick<Layer, 'x' | 'y'> {
  return { x: boxes.flatMap(({ x }) => [x[0], x[1]]), y: boxes.flatMap(({ y }) => [y[0], y[1]]) };
}

function place(points: readonly Point[], canvas: Canvas): Point[] {
  return points.map(([x, y]) => [canvas.x(x), canvas.y(y)]);
}

function pathThrough(points: readonly Point[]): string {
  return points.map(([x, y], n) => `${n === 0 ? 'M' : 'L'}${pixels(x)} ${pixels(y)}`).join('');
}

function outline([left, right]: readonly number[], [foot, top]: readonly number[]): string {
  return `M${pixels(left)} ${pixels(foot)}H${pixels(right)}V${pixels(top)}H${pixels(left)}Z`;
}

function boxSwatch(style: Attributes): Layer['swatch'] {
  return (x, y) => element('path', { d: outline([x - 8, x + 8], [y + 5, y - 5]), ...style });
}

function lineLayer({ points, dashed }: Line, color: number): Layer {
  const stroke = (through: readonly Point[]): string =>
    element('path', {
      d: pathThrough(through),
      fill: 'none',
      stroke: PALETTE[color],
      'stroke-width': 1.75,
      'stroke-linejoin': 'round',
      'stroke-dasharray': dashed ? '5 3' : undefined,
    });
  return {
    ...coordinatesOf(points),
    draw: (canvas) => stroke(place(points, canvas)),
    swatch: (x, y) => stroke([-11, 11].map((dx) => [x + dx, y])),
  };
}

function pointLayer({ points, radius = 4 }: Points, color: number): Layer {
  requireInteger('radius', radius, 1, 20);
  const [sides, start] = SYMBOLS[color];
  // Every shape gets the area of the circle.
  const reach = radius * Math.sqrt((2 * Math.PI) / (sides * Math.sin((2 * Math.PI) / sides)));
  const turns = Array.from({ length: sides }, (_, n) => 2 * Math.PI * (start + n / sides));
  const symbol = ([x, y]: Point): string =>
    `${pathThrough(turns.map((turn) => [x + reach * Math.sin(turn), y - reach * Math.cos(turn)]))}Z`;
  const fill = (centres: readonly Point[]): string =>
    element('path', { d: centres.map(symbol).join(''), fill: PALETTE[color] });
  return {
    ...coordinatesOf(points),
    draw: (canvas) => fill(place(points, canvas)),
    swatch: (x, y) => fill([[x, y]]),
  };
}

function rectangleLayer({ boxes }: Rectangles, color: number): Layer {
  const style = { fill: PALETTE[color], 'fill-opacity': 0.15, stroke: PALETTE[color] };
  return {
    ...edgesOf(boxes),
    draw(canvas) {
      const paths = boxes.map(({ x, y }) =>
        element('path', { d: outline(x.map(canvas.x), y.map(canvas.y)) }),
      );
      return element('g', style, paths);
    },
    swatch: boxSwatch(style),
  };
}

function barLayer(bars: readonly Bin[], panel: Panel, color: number): Layer {
  const style = { fill: PALETTE[color], 'fill-opacity': 0.6, stroke: PALETTE[color] };
  const isLog = panel.y.scale === 'log';
  const tops = bars.map(({ count }) => count);
  return {
    x: bars.flatMap(({ x }) => x),
    // A log axis has no zero, so it starts low enough for the shortest bar to show.
    y: [...tops, ...tops.map((top) => (isLog ? top / 2 : 0))],
    draw(canvas) {
      const base = isLog ? canvas.foot : canvas.y(0);
      const outlines = bars.map(({ x, count }) => outline(x.map(canvas.x), [base, canvas.y(count)]));
      return element('path', { d: outlines.join(''), ...style });
    },
    swatch: boxSwatch(style),
  };
}

function cellLayer({ cells }: Cells): Layer {
  const drawCell = (cell: Cells['cells'][number], canvas: Canvas): string[] => {
    const [x, y, shade] = [cell.x.map(canvas.x), cell.y.map(canvas.y), canvas.shade(cell.value)];
    const box = element('path', {
      d: outline(x, y),
      fill: rampColor(shade),
      'shape-rendering': 'crispEdges',
    });
    const [label] = formatNumbers([Number(cell.value.toPrecision(Math.abs(cell.value) < 100 ? 2 : 3))]);
    const hasRoom =
      Math.abs(x[1] - x[0]) > textWidth(label, CELL_FONT_SIZE) + 2 && Math.abs(y[1] - y[0]) > CELL_FONT_SIZE;
    const fill = shade > LIGHT_SHADE ? INK : '#ffffff';
    return hasRoom ? [box, text(label, (x[0] + x[1]) / 2, (y[0] + y[1]) / 2, { fill })] : [box];
  };
  return {
    ...edgesOf(cells),
    shades: cells.map(({ value }) => value),
    draw: (canvas) =>
      element(
        'g',
        { 'font-size': CELL_FONT_SIZE, 'text-anchor': 'middle' },
        cells.flatMap((cell) => drawCell(cell, canvas)),
      ),
  };
}
