import { drawLegend, type LegendEntries } from './legend.js';
import { element, fittedText, FONT_SIZE, INK, title } from './svg.js';

/** The height above a figure's body, pixels. */
export const TITLE_ROOM = 34;
export const MAX_SHAPES = 200_000;
const MARGIN = 6;

/** The SVG document of a body that ends at the height `foot`, with its title above and its legend below. */
export function documentOf(
  heading: string,
  body: readonly string[],
  entries: LegendEntries,
  { width, foot }: { width: number; foot: number },
): string {
  const legend = drawLegend(entries, width, foot);
  const height = foot + legend.height + MARGIN;
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'font-family': 'Helvetica, Arial, DejaVu Sans, sans-serif',
    'font-size': FONT_SIZE,
    fill: INK,
  };
  return `${element('svg', attributes, [
    title(heading),
    element('rect', { width, height, fill: '#ffffff' }),
    fittedText(heading, [width / 2, 19], width - 2 * MARGIN, { size: 15, bold: true }),
    ...body,
    ...legend.markup,
  ])}\n`;
}
