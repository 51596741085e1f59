import type { Solution } from '@iod/astro';
import { printable } from '../text/printable.js';
import { alignColumns } from './columns.js';
import type { TrackResult, WriteOptions } from './result.js';
import { comparisonLines, type ResultTable, sampleTable, solutionTables } from './tables.js';

function tableLines({ headings, rows, textColumns, note }: ResultTable): string[] {
  if (rows.length === 0) return [];
  const indented = rows.map(([first, ...rest]) => [`  ${first}`, ...rest]);
  return [...alignColumns([headings, ...indented], textColumns), ...(note ? [`  ${note}`] : [])];
}

function solutionSections(solution: Solution, { samples, comparisons = [] }: WriteOptions): string[][] {
  const { elements, state, residuals, outliers, sigmas, alternatives } = solutionTables(solution);
  return [
    ...[elements, state, residuals, outliers, sigmas].map(tableLines),
    comparisons.flatMap((comparison) =>
      comparisonLines(solution, comparison).map((line, n) => (n === 0 ? line : `  ${line}`)),
    ),
    ...[alternatives, sampleTable(samples)].map(tableLines),
    solution.warnings.map((warning) => `Warning: ${printable(warning)}`),
  ];
}

/** A result for a person to read: the orbit, its bounds, the residuals and the warnings. It ends with a line end. */
export function writeSummary(result: TrackResult, options: WriteOptions = {}): string {
  const title = printable(`Track ${result.track}${options.file === undefined ? '' : ` of ${options.file}`}`);
  if (result.status === 'failed') return `${title}: failed\n  ${printable(result.error)}\n`;
  const status = result.status === 'weak' ? 'weak (read the warnings before using it)' : 'ok';
  const start = result.startedFrom ? ` (started from ${printable(result.startedFrom)})` : '';
  const heading = [
    `${title}: ${status}, method ${printable(result.method)}${start}`,
    `Epoch ${result.distribution.epoch.toISOString()}, frame GCRF`,
  ];
  const sections = [heading, ...solutionSections(result, options)].filter((lines) => lines.length > 0);
  return sections.map((lines) => `${lines.join('\n')}\n`).join('\n');
}
