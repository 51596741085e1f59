// The marks that take their colours from the panel's colour scale.

import { range } from 'd3-array';
import { PlotError, requireInteger } from './errors.js';
import type { Cells, Cloud, Contours, Mark, Panel, ShadedPoint } from './figure.js';
import { nodesOf, regionPath } from './grid.js';
import { edgesOf, outline, type Canvas, type Layer } from './layer.js';
import { rampColor } from './palette.js';
import { element, INK, pixels, text, textWidth } from './svg.js';
import { formatNumbers } from './ticks.js';

export type ShadedMark = Cells | Cloud | Contours;

const CELL_FONT_SIZE = 10;
// Above this share the colour ramp is light enough for dark text.
const LIGHT_SHADE = 0.55;
const CLOUD = { steps: 32, diameter: 3.5 };

export function isShaded(mark: Mark): mark is ShadedMark {
  return mark.kind === 'cells' || mark.kind === 'cloud' || mark.kind === 'contours';
}

export function shadedLayerOf(mark: ShadedMark, panel: Panel): Layer {
  if (!panel.color)
    throw new PlotError(`a mark of kind "${mark.kind}" needs the panel to have a color scale`);
  if (mark.kind === 'cells') return cellLayer(mark);
  return mark.kind === 'cloud' ? cloudLayer(mark) : contourLayer(mark);
}

function valuesOf(points: readonly ShadedPoint[]): Omit<Layer, 'draw'> {
  const [x, y, shades] = [0, 1, 2].map((n) => points.map((point) => point[n]));
  return { x, y, shades };
}

/** One path for each step of colour keeps the file small. A dot is a line of no length, with round ends. */
function cloudLayer({ points }: Cloud): Layer {
  const { steps, diameter } = CLOUD;
  return {
    ...valuesOf(points),
    draw(canvas) {
      const dots = range(steps).map(() => '');
      for (const [x, y, value] of points) {
        const step = Math.max(0, Math.min(steps - 1, Math.floor(steps * canvas.shade(value))));
        dots[step] += `M${pixels(canvas.x(x))} ${pixels(canvas.y(y))}h0`;
      }
      const paths = dots.flatMap((d, n) =>
        d ? element('path', { d, stroke: rampColor((n + 0.5) / steps) }) : [],
      );
      return element('g', { 'stroke-width': diameter, 'stroke-linecap': 'round' }, paths);
    },
  };
}

/** Each band is painted wherever the values reach it, and the next covers a part of that. */
function contourLayer({ grid, bands = 10 }: Contours): Layer {
  requireInteger('bands', bands, 2, 64);
  const nodes = nodesOf(grid);
  return {
    ...valuesOf(nodes),
    draw(canvas) {
      const shades = nodes.map(([, , value]) => Math.max(0, canvas.shade(value)));
      const paths = range(bands).flatMap((band) => {
        const d = regionPath(grid, shades, band / bands, canvas);
        return d ? element('path', { d, fill: rampColor((band + 0.5) / bands) }) : [];
      });
      return element('g', { 'fill-rule': 'evenodd' }, paths);
    },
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
