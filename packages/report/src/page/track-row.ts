// A track's row of the summary. It is made from the JSON result, which a saved run has too.

import { IodError } from '@iod/astro';
import { RESULT_FORMAT_VERSION, type TrackResult } from '@iod/formats';
import {
  boundCells,
  fixed,
  type ResidualStatistics,
  type WrittenBounds,
  type WrittenElements,
} from '@iod/formats/internal';
import { statusBadge } from './document.js';
import { clipped, counted, list, markup, type Content, type Markup } from './html.js';

interface SolvedLine {
  readonly status: 'ok' | 'weak';
  readonly method: string;
  readonly epoch: string;
  readonly confidence: number;
  readonly elements: WrittenElements;
  readonly bounds: WrittenBounds;
  readonly alternatives: readonly unknown[];
  readonly warnings: readonly string[];
  readonly residuals?: readonly ResidualStatistics[];
  readonly outliers?: readonly unknown[];
  readonly comparisons?: readonly { readonly id: string; readonly held: boolean }[];
}

/** The keys of a JSON result that the summary shows. */
export type ResultLine = {
  readonly track: string;
  readonly file?: string;
  readonly format_version?: number;
} & (SolvedLine | { readonly status: 'failed'; readonly error: string });

export const STATUS_ORDER: readonly TrackResult['status'][] = ['failed', 'weak', 'ok'];

const ELEMENTS = [
  ['a_km', 'a (km)', 3],
  ['e', 'e', 6],
  ['i_deg', 'i (deg)', 4],
] as const;
const [LONGEST_NAME, LONGEST_NOTE, MOST_NOTES] = [120, 400, 4];

export const HEADINGS = markup`<tr>${['Track', 'Status', 'Method and epoch'].map(
  (name) => markup`<th scope="col">${name}</th>`,
)}${[...ELEMENTS.map(([, name]) => name), 'rms/sigma'].map(
  (name) => markup`<th scope="col" class="number">${name}</th>`,
)}<th scope="col">Notes</th></tr>`;

function isWhole(line: ResultLine): boolean {
  if (typeof line?.track !== 'string' || !STATUS_ORDER.includes(line.status)) return false;
  if (line.status === 'failed') return typeof line.error === 'string';
  const { elements, bounds, warnings, alternatives, residuals = [], comparisons = [] } = line;
  return (
    [warnings, alternatives, residuals, comparisons].every(Array.isArray) &&
    ELEMENTS.every(([key]) => elements?.[key] !== undefined && Array.isArray(bounds?.[key]))
  );
}

/** Throws `IodError` unless the text is a result that this version can read. */
export function parseLine(text: string): ResultLine {
  let line: ResultLine;
  try {
    line = JSON.parse(text);
  } catch {
    throw new IodError(`A result must be a line of JSON, not "${clipped(text, 40)}"`);
  }
  if ((line?.format_version ?? 0) > RESULT_FORMAT_VERSION)
    throw new IodError(
      `The result has the format ${line.format_version}, which needs a newer version of iod`,
    );
  if (!isWhole(line)) throw new IodError(`The line "${clipped(text, 40)}" is not a whole result`);
  return line;
}

function notesOf({ comparisons = [], alternatives, outliers = [], warnings }: SolvedLine): string[] {
  return [
    ...comparisons.slice(0, 1).map(({ id, held }) => `${id} is ${held ? 'inside' : 'OUTSIDE'} the region`),
    ...(alternatives.length > 0
      ? [counted(alternatives.length, 'other orbit fits', 'other orbits fit')]
      : []),
    ...(outliers.length > 0 ? [`${counted(outliers.length, 'outlier')} set aside`] : []),
    ...warnings,
  ].map((note) => clipped(note, LONGEST_NOTE));
}

function solvedCells(line: SolvedLine): Content {
  const { method, epoch, elements, bounds, residuals = [] } = line;
  const orbit = ELEMENTS.map(([key, , decimals]) => {
    // JSON writes a parabola's infinite a as null.
    const estimate = elements[key] === null ? '∞' : fixed(elements[key], decimals);
    return markup`<td class="number">${estimate}<small>${boundCells(bounds[key], decimals).join(' to ')}</small></td>`;
  });
  const worst = residuals.reduce((most, { rms_sigmas }) => Math.max(most, rms_sigmas ?? -1), -1);
  return [
    markup`<td>${method}<small>${epoch}</small></td>`,
    orbit,
    markup`<td class="number">${worst < 0 ? '-' : fixed(worst, 2)}</td><td>${list(notesOf(line), MOST_NOTES)}</td>`,
  ];
}

export function rowOf(line: ResultLine, file = line.file): Markup {
  const name = [
    clipped(line.track, LONGEST_NAME),
    file && markup`<small>${clipped(file, LONGEST_NAME)}</small>`,
  ];
  const cells =
    line.status === 'failed'
      ? markup`<td colspan="6">${clipped(line.error, 2 * LONGEST_NOTE)}</td>`
      : solvedCells(line);
  return markup`<tr class="${line.status}"><th scope="row">${name}</th><td>${statusBadge(line.status)}</td>${cells}</tr>\n`;
}
