import type { Observation, Track } from '@iod/astro';
import { printable } from '../text/printable.js';
import { COLUMNS } from './columns.js';
import { textCell } from './text-cell.js';

const FORMAT_VERSION = 1;
/** Enough to hide the round-off of a change of unit, and no more. */
const DIGITS = 15;

/** Tracks as the CSV that `readTracks` reads, with only the columns that they use. `comments` go above the header. */
export function writeTracksCsv(
  tracks: readonly Track[],
  { comments = [] }: { readonly comments?: readonly string[] } = {},
): string {
  const uses = (key: keyof Observation): boolean =>
    tracks.some(({ observations }) => observations.some((observation) => observation[key] !== undefined));
  const columns = COLUMNS.filter(({ kind }) => uses(kind));
  const ends = uses('transmitter') ? (['site', 'transmitter'] as const) : (['site'] as const);
  const rows = tracks.flatMap(({ id, observations }) =>
    observations.map((observation) =>
      [
        textCell(id),
        observation.epoch.toISOString(),
        ...ends.map((end) => textCell(observation[end]?.id ?? '')),
        ...columns.map(({ kind, unit }) => {
          const value = observation[kind];
          return value === undefined ? '' : Number((value / unit).toPrecision(DIGITS));
        }),
      ].join(','),
    ),
  );
  const top = [`iod tracks, format version ${FORMAT_VERSION}`, ...comments].map(commentLine);
  const header = ['track', 'time', ...ends, ...columns.map(({ name }) => name)].join(',');
  return `${[...top, header, ...rows].join('\n')}\n`;
}

/** Quoted only if a spreadsheet would find a formula after a separator: other readers want the # first. */
function commentLine(comment: string): string {
  const line = `# ${printable(comment)}`;
  return /[,;][\s"]*[=+@-](?![\d.]+,)/.test(line) ? `"${line.replaceAll('"', '""')}"` : line;
}
