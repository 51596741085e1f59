/** A table laid out as Prettier would. The first `labels` columns are set left, and the numbers right. */
export function table(headings: readonly string[], rows: readonly (readonly string[])[], labels = 1): string {
  const widths = headings.map((heading, n) =>
    Math.max(3, heading.length, ...rows.map((row) => row[n].length)),
  );
  const rule = widths.map((width, n) => (n < labels ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`));
  const pad = (cell: string, n: number): string =>
    n < labels ? cell.padEnd(widths[n]) : cell.padStart(widths[n]);
  return [headings, rule, ...rows].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n');
}

/** Three significant digits, or all the whole ones. A dash stands for no data. */
export function formatNumber(value: number | undefined): string {
  if (value === undefined) return '–';
  if (value === Infinity) return '∞';
  return Math.abs(value) >= 99.95 ? value.toFixed(0) : value.toPrecision(3);
}

export function formatShare(share: number | undefined): string {
  return share === undefined ? '–' : `${(100 * share).toFixed(1)}%`;
}

export function formatCount(count: number): string {
  return count.toLocaleString('en');
}
