import {
  colorBarRoom,
  drawAxes,
  drawColorBar,
  drawGrid,
  overhang,
  X_AXIS_ROOM,
  yAxisRoom,
  type Area,
} from './axes.js';
import { PlotError, within } from './errors.js';
import type { Panel } from './figure.js';
import type { Canvas, Layer } from './layer.js';
import { layerOf } from './marks.js';
import type { Colors } from './palette.js';
import { checkValues, scaleOf } from './scale.js';
import { isShaded, shadedLayerOf } from './shaded-marks.js';
import { element, fittedText } from './svg.js';

const PIXELS_PER_TICK = { x: 90, y: 65 };
const TITLE_ROOM = 28;
const NARROWEST_PLOT = 40;
// Lets a symbol or a line on the edge of the domain show whole.
const BLEED = 6;

/** The panel's marks, checked against its axes. */
export function layersOf(panel: Panel, colors: Colors): Layer[] {
  return panel.marks.map((mark, n) =>
    within(`mark ${n + 1}`, () => {
      const layer = isShaded(mark) ? shadedLayerOf(mark, panel) : layerOf(mark, panel, colors.of(mark, n));
      checkValues('x', layer.x, panel.x);
      checkValues('y', layer.y, panel.y);
      if (panel.color) checkValues('a value', layer.shades ?? [], panel.color);
      return layer;
    }),
  );
}

export function drawPanel(panel: Panel, layers: readonly Layer[], slot: Area): string[] {
  const all = (name: 'x' | 'y' | 'shades'): number[] => layers.flatMap((layer) => layer[name] ?? []);
  const across = Math.round(slot.width / PIXELS_PER_TICK.x);
  const up = Math.round(slot.height / PIXELS_PER_TICK.y);
  const isHeatMap = panel.marks.some(({ kind }) => kind === 'cells' || kind === 'contours');
  const x = scaleOf('x', panel.x, all('x'), across, isHeatMap);
  const y = scaleOf('y', panel.y, all('y'), up, isHeatMap);
  const shade = panel.color && scaleOf('color', panel.color, all('shades'), up);

  const [left, right] = [yAxisRoom(y), shade ? colorBarRoom(shade) : overhang(x)];
  const area = {
    left: slot.left + left,
    top: slot.top + TITLE_ROOM,
    width: slot.width - left - right,
    height: slot.height - TITLE_ROOM - X_AXIS_ROOM,
  };
  if (area.width < NARROWEST_PLOT) throw new PlotError('the labels leave no room: raise panelWidth');
  const bleed = { x: panel.x.domain ? 0 : BLEED, y: panel.y.domain ? 0 : BLEED };
  const canvas: Canvas = {
    x: (value) => bleed.x + area.width * x.share(value),
    y: (value) => bleed.y + area.height * (1 - y.share(value)),
    foot: bleed.y + area.height,
    shade: (value) => shade?.share(value) ?? 0,
  };
  // A nested viewport cuts the marks off without a clip path, which would need an id.
  const viewport = {
    x: area.left - bleed.x,
    y: area.top - bleed.y,
    width: area.width + 2 * bleed.x,
    height: area.height + 2 * bleed.y,
    overflow: 'hidden',
  };
  const marks = layers.map((layer) => layer.draw(canvas));
  const titleAt = [area.left + area.width / 2, slot.top + TITLE_ROOM / 2] as const;
  return [
    drawGrid(x, y, area),
    element('svg', viewport, marks),
    ...drawAxes(x, y, area),
    ...(shade ? drawColorBar(shade, area) : []),
    ...(panel.title ? [fittedText(panel.title, titleAt, area.width, { size: 13 })] : []),
  ];
}
