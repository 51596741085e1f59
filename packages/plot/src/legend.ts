import type { Layer } from './layer.js';
import { FONT_SIZE, text, textWidth } from './svg.js';

/** For each label, one layer of each kind of mark that has it. */
export type LegendEntries = ReadonlyMap<string, ReadonlyMap<string, Layer>>;

const ROW = 20;
const SWATCH = 30;
const SPACING = 16;

/** The entries in centred rows that fit `width`, from `top` down. */
export function drawLegend(
  entries: LegendEntries,
  width: number,
  top: number,
): { markup: string[]; height: number } {
  const widthOf = (label: string): number => Math.min(width, SWATCH + textWidth(label) + SPACING);
  const rows: { labels: string[]; width: number }[] = [];
  for (const label of entries.keys()) {
    if ((rows.at(-1)?.width ?? Infinity) + widthOf(label) > width) rows.push({ labels: [], width: 0 });
    rows[rows.length - 1].labels.push(label);
    rows[rows.length - 1].width += widthOf(label);
  }
  const markup = rows.flatMap((row, n) => {
    const y = top + (n + 0.5) * ROW;
    let left = (width - row.width + SPACING) / 2;
    return row.labels.flatMap((label) => {
      const layers = [...(entries.get(label)?.values() ?? [])];
      const shrink = (widthOf(label) - SWATCH - SPACING) / textWidth(label);
      const entry = [
        ...layers.map((layer) => layer.swatch?.(left + 12, y) ?? ''),
        text(label, left + SWATCH, y, { 'font-size': FONT_SIZE * shrink }),
      ];
      left += widthOf(label);
      return entry;
    });
  });
  return { markup, height: rows.length * ROW };
}
