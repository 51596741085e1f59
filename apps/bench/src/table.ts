/** Prints a Markdown table a row at a time, since rows take seconds to measure. */
export function startTable(
  title: string,
  headings: readonly string[],
  width = 12,
): (cells: string[]) => void {
  const widths = headings.map((heading, column) => Math.max(heading.length, column === 0 ? 30 : width));
  const print = (cells: readonly string[]): void =>
    console.log(`| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`);
  console.log(`\n## ${title}\n`);
  print(headings);
  print(widths.map((length) => '-'.repeat(length)));
  return print;
}

export function formatSeconds(seconds: number): string {
  const [unit, size] = seconds < 1e-6 ? ['ns', 1e-9] : seconds < 1e-3 ? ['µs', 1e-6] : ['ms', 1e-3];
  return `${Number((seconds / size).toPrecision(3))} ${unit}`;
}

export const formatRatio = (ratio: number): string => `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;
