import { readCsvTracks } from '../csv/tracks.js';
import { hasSeeSatLines, readSeeSatTracks } from '../seesat/tracks.js';
import { readTdmTracks } from '../tdm/tracks.js';
import { decode, type Source } from '../text/decode.js';
import { FormatError } from '../text/format-error.js';
import type { ReadTracksOptions, TrackReading } from './reading.js';

const LINES_EXAMINED = 200;
const READABLE = 'observations are read from CSV, or from a CCSDS TDM in KVN (keyword = value) form';

/** Formats that we know but do not read. The first that matches the top of the file names it. */
const OTHER_FORMATS: readonly [pattern: RegExp, name: string][] = [
  [/^\s*<[^]*<(\w+:)?tdm[\s>]/i, 'a CCSDS TDM in XML'],
  [/^\s*<[?!a-z]/i, 'XML'],
  [/^\s*(\{\s*"|\[\s*[[{])/, 'JSON'],
  [/^ *CCSDS_[A-Z]{3}_VERS\b/m, 'a CCSDS message other than a TDM'],
  [/^1 [\w ]{5}[A-Z] .{55,}\n2 /m, 'a file of two-line element sets'],
];

function isTdm({ lines }: Source): boolean {
  return lines.slice(0, LINES_EXAMINED).some((line) => /^\s*(CCSDS_TDM_VERS\s*=|META_START\s*$)/i.test(line));
}

/**
 * Reads the tracks of a CSV file or a CCSDS TDM in KVN, whichever the content shows, in order of first appearance.
 * Bytes may be UTF-8, UTF-16 or Windows-1252. A fault in one track gives a `'failed'` reading in its place;
 * a fault of the whole file throws `FormatError`.
 */
export function readTracks(input: string | Uint8Array, options: ReadTracksOptions = {}): TrackReading[] {
  return [...iterateTracks(input, options)];
}

/** The same readings as `readTracks`, each built when it is asked for, so that they need not all be in memory. */
export function iterateTracks(
  input: string | Uint8Array,
  options: ReadTracksOptions = {},
): Iterable<TrackReading> {
  const source = decode(input, options);
  if (!isTdm(source) && hasSeeSatLines(source)) return readSeeSatTracks(source, options);
  const top = source.lines.slice(0, LINES_EXAMINED).join('\n');
  const other = /^[ \t]*CCSDS_TDM_VERS\s*=/im.test(top)
    ? undefined
    : OTHER_FORMATS.find(([pattern]) => pattern.test(top));
  if (other) throw new FormatError(source, `this is ${other[1]}; ${READABLE}`);
  return isTdm(source) ? readTdmTracks(source, options) : readCsvTracks(source, options);
}
