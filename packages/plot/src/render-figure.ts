import { documentOf, MAX_SHAPES, TITLE_ROOM } from './document.js';
import { PlotError, requireInteger, within } from './errors.js';
import type { Figure, Mark } from './figure.js';
import type { Layer } from './layer.js';
import { Colors } from './palette.js';
import { drawPanel, layersOf } from './panel.js';
import { isShaded } from './shaded-marks.js';

/**
 * The figure as an SVG document, which also fits inside HTML. It has no script, style sheet, id or link.
 * Throws `PlotError` at a number that is not finite, or not positive on a log scale, and above 200,000 shapes.
 */
export function renderFigure(figure: Figure): string {
  const { panels, columns = Math.min(panels.length, 2), panelWidth = 480, panelHeight = 360 } = figure;
  requireInteger('The number of panels', panels.length, 1, 100);
  requireInteger('columns', columns, 1, 100);
  requireInteger('panelWidth', panelWidth, 240, 4000);
  requireInteger('panelHeight', panelHeight, 240, 4000);
  const shapes = panels.flatMap(({ marks }) => marks).reduce((sum, mark) => sum + shapesIn(mark), 0);
  if (shapes > MAX_SHAPES)
    throw new PlotError(`The figure has ${shapes} points and boxes, and may have ${MAX_SHAPES}`);

  const colors = new Colors();
  const entries = new Map<string, Map<string, Layer>>();
  const body = panels.flatMap((panel, n) =>
    within(`Panel ${n + 1}`, () => {
      const layers = layersOf(panel, colors);
      panel.marks.forEach((mark, k) => {
        if (isShaded(mark) || !mark.label) return;
        entries.set(mark.label, (entries.get(mark.label) ?? new Map()).set(mark.kind, layers[k]));
      });
      const [left, top] = [(n % columns) * panelWidth, TITLE_ROOM + Math.floor(n / columns) * panelHeight];
      return drawPanel(panel, layers, { left, top, width: panelWidth, height: panelHeight });
    }),
  );

  const width = columns * panelWidth;
  const foot = TITLE_ROOM + Math.ceil(panels.length / columns) * panelHeight;
  return documentOf(figure.title, body, entries, { width, foot });
}

function shapesIn(mark: Mark): number {
  if ('points' in mark) return mark.points.length;
  if ('boxes' in mark) return mark.boxes.length;
  if ('grid' in mark) return mark.grid.reduce((sum, row) => sum + row.length, 0);
  return 'cells' in mark ? mark.cells.length : 0;
}
