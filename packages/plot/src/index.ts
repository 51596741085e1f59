/**
 * Figures as self-contained SVG strings.
 * @packageDocumentation
 */
export { PlotError } from './errors.js';
export { renderCorner } from './render-corner.js';
export type { Corner, CornerMark, CornerSamples, CornerVariable } from './corner.js';
export { renderFigure } from './render-figure.js';
export type {
  Axis,
  Bars,
  Box,
  Cells,
  Cloud,
  Contours,
  Dots,
  Figure,
  Histogram,
  Line,
  Mark,
  Outline,
  Panel,
  Point,
  Points,
  Rectangles,
  Series,
  ShadedPoint,
} from './figure.js';
