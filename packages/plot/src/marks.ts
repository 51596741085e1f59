// The marks that take one colour of the palette.

import { PlotError, requireInteger } from './errors.js';
import type { Dots, Line, Mark, Outline, Panel, Point, Points, Rectangles } from './figure.js';
import { nodesOf, regionPath } from './grid.js';
import { binsOf, type Bin } from './histogram.js';
import { edgesOf, outline, pathThrough, type Canvas, type Layer } from './layer.js';
import { PALETTE } from './palette.js';
import { checkValues } from './scale.js';
import type { ShadedMark } from './shaded-marks.js';
import { element, type Attributes } from './svg.js';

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
export function layerOf(mark: Exclude<Mark, ShadedMark>, panel: Panel, color: number): Layer {
  switch (mark.kind) {
    case 'line':
      return lineLayer(mark, color);
    case 'points':
      return pointLayer(mark, color);
    case 'dots':
      return dotLayer(mark, color);
    case 'outline':
      return outlineLayer(mark, color);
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
    default:
      throw new PlotError(`there is no kind of mark "${(mark as Mark).kind}"`);
  }
}

function coordinatesOf(points: readonly Point[]): Pick<Layer, 'x' | 'y'> {
  return { x: points.map(([x]) => x), y: points.map(([, y]) => y) };
}

function place(points: readonly Point[], canvas: Canvas): Point[] {
  return points.map(([x, y]) => [canvas.x(x), canvas.y(y)]);
}

function boxSwatch(style: Attributes): Layer['swatch'] {
  return (x, y) => element('path', { d: outline([x - 8, x + 8], [y + 5, y - 5]), ...style });
}

export function lineLayer({ points, dashed }: Omit<Line, 'kind'>, color: number): Layer {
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

export function pointLayer({ points, radius = 4 }: Omit<Points, 'kind'>, color: number): Layer {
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

/** A dot is a line of no length, with round ends. Those that share a pixel are written once. */
export function dotLayer({ points }: Omit<Dots, 'kind'>, color: number): Layer {
  const style = {
    stroke: PALETTE[color],
    'stroke-opacity': 0.45,
    'stroke-width': 2.5,
    'stroke-linecap': 'round',
  };
  const stroke = (centres: readonly Point[]): string => {
    const dots = new Set(centres.map(([x, y]) => `M${Math.round(x)} ${Math.round(y)}h0`));
    return element('path', { d: [...dots].join(''), ...style });
  };
  return {
    ...coordinatesOf(points),
    draw: (canvas) => stroke(place(points, canvas)),
    swatch: (x, y) => stroke([-6, -2, 2, 6].map((dx, n) => [x + dx, y + 2 * (-1) ** n])),
  };
}

function outlineLayer({ grid, level }: Outline, color: number): Layer {
  const nodes = nodesOf(grid);
  const values = nodes.map(([, , value]) => value);
  checkValues('a value', [level, ...values], { label: '' });
  const style = { fill: 'none', stroke: PALETTE[color], 'stroke-width': 1.5, 'stroke-linejoin': 'round' };
  return {
    ...coordinatesOf(nodes.map(([x, y]) => [x, y])),
    draw: (canvas) => element('path', { d: regionPath(grid, values, level, canvas), ...style }),
    swatch: boxSwatch(style),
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
