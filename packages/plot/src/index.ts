/**
 * Figures as self-contained SVG strings.
 * @packageDocumentation
 */
export { PlotError } from './errors.js';
export { renderFigure } from './render-figure.js';
export type {
  Axis,
  Bars,
  Box,
  Cells,
  Cloud,
  Contours,
  Figure,
  Histogram,
  Line,
  Mark,
  Panel,
  Point,
  Points,
  Rectangles,
  Series,
  ShadedPoint,
} from './figure.js';
