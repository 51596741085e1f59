/** Rows as aligned lines. The first `textColumns` columns are set left, and the rest, being numbers, right. */
export function alignColumns(rows: readonly (readonly string[])[], textColumns: number): string[] {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  const pad = (cell: string, column: number): string =>
    column < textColumns ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}

/** A number with this many decimals, and no sign on a zero. `round` picks the direction. */
export function fixed(value: number, decimals: number, round: (x: number) => number = Math.round): string {
  return (round(value * 10 ** decimals) / 10 ** decimals + 0).toFixed(decimals);
}

/** A number to three significant digits, or to the unit if it has more before the point. */
export function brief(value: number): string {
  return Math.abs(value) >= 100 ? value.toFixed(0) : value.toPrecision(3);
}
