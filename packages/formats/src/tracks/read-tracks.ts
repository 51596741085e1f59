import { Site } from '@iod/astro';
import { headingKey } from '../csv/header.js';
import { TABLE_RULES, type TableOptions } from '../csv/options.js';
import { SITE_SCHEMA } from '../csv/sites.js';
import { readCsvTracks, TRACK_SCHEMA } from '../csv/tracks.js';
import { isSattoolsList } from '../seesat/sites.js';
import { hasSeeSatLines, readSeeSatTracks } from '../seesat/tracks.js';
import { splitSegments } from '../tdm/kvn.js';
import { readTdmTracks } from '../tdm/tracks.js';
import { xmlSegments } from '../tdm/xml.js';
import { decode, isXml, type Source } from '../text/decode.js';
import { attempt, FormatError } from '../text/format-error.js';
import { checkOptions, type OptionRule, ReadOptionError } from '../text/options.js';
import { quote } from '../text/printable.js';
import type { ReadTracksOptions, TrackReading, TrackReadings } from './reading.js';
import { withStatedCorrections } from './stated-corrections.js';

const LINES_EXAMINED = 200;
const READABLE = 'observations are read from CSV, a CCSDS TDM or SeeSat IOD lines';

/** Formats that we know but that give no track. The first that matches the top of the file names it. */
const OTHER_FORMATS: readonly [pattern: RegExp, name: string][] = [
  [/^\s*(\{\s*"|\[\s*[[{])/, 'JSON'],
  [/^ *CCSDS_(?!TDM)[A-Z]{3}_VERS\b/m, 'a CCSDS message other than a TDM'],
  [/^1 [\w ]{5}[A-Z] .{55,}\n2 /m, 'a file of two-line element sets'],
  [/^\d{22}[\d ]{10}\d{7}[\d ]{3}[+-]\d/m, 'a report in the UK (OTWG) format'],
  [/^\d{7} \d{6}\.\d+ \d{6}[+-]\d{6} /m, 'a report in the RDE format'],
  [/^[ \d]{6} \d{5}\.00 [IP] |^\d{4} \d\d \d\d \d{5} +-?0\.\d/m, 'a table of Earth orientation'],
  [/\d{5} \d\d \d{3}[A-Z ]{3} \w{4} . \d{14}/, 'a file of IOD lines with other text before them'],
  [/ TAI-UTC= /, 'a table of leap seconds'],
];

function isSiteList(value: unknown): boolean {
  const sites = Array.isArray(value) ? value : (value as { sites?: unknown } | null)?.sites;
  return Array.isArray(sites) && sites.every((site) => site instanceof Site);
}

const RULES: Readonly<Record<keyof ReadTracksOptions, OptionRule>> = {
  ...TABLE_RULES,
  sites: { expected: 'an array of Site objects, or the result of readSites', holds: isSiteList },
  twoWay: ['round-trip', 'half'],
  dateOrder: ['dmy', 'mdy'],
  raUnit: ['deg', 'hours'],
  earthOrientation: {
    expected: 'values, or a function that gives them',
    holds: (value) => typeof value === 'function' || (typeof value === 'object' && value !== null),
  },
};

/** One `columns` option serves both observations and sites. */
export function checkColumnNames({ columns = {} }: TableOptions): void {
  const isKnown = (name: string): boolean =>
    name === 'ignore' ||
    [TRACK_SCHEMA, SITE_SCHEMA].some(({ vocabulary }) => vocabulary.has(headingKey(name)));
  const unknown = Object.values(columns).find((name) => !isKnown(name));
  if (unknown !== undefined)
    throw new ReadOptionError(
      `No column is named ${quote(unknown)}; names are such as range_m, time_tai or ignore`,
    );
}

function isKvnTdm({ lines }: Source): boolean {
  const top = lines.slice(0, LINES_EXAMINED);
  const has = (pattern: RegExp): boolean => top.some((line) => pattern.test(line));
  return has(/^\s*CCSDS_TDM_VERS\s*=/i) || (has(/^\s*META_START\s*$/i) && !has(/^\s*CCSDS_\w+_VERS\b/i));
}

/** The same readings as `readTracks`, each built when it is asked for, so that they need not all be in memory. */
export function iterateTracks(input: string | Uint8Array, options: ReadTracksOptions = {}): TrackReadings {
  // The result of readSites may serve as the options.
  checkOptions(
    options,
    isSiteList(options) ? { ...RULES, warnings: { expected: 'a list', holds: Array.isArray } } : RULES,
  );
  checkColumnNames(options);
  const source = decode(input, options);
  return withStatedCorrections(readByContent(source, options), source);
}

function readByContent(source: Source, options: ReadTracksOptions): TrackReadings {
  if (isKvnTdm(source)) return readTdmTracks(splitSegments(source), source, options);
  // A mail archive's page has IOD lines among its tags.
  if (hasSeeSatLines(source)) return readSeeSatTracks(source, options);
  if (isXml(source.lines)) return readTdmTracks(xmlSegments(source), source, options);

  const readings = attempt(() => readCsvTracks(source, options));
  if (!(readings instanceof FormatError)) return readings;
  const top = source.lines.slice(0, LINES_EXAMINED).join('\n');
  const other = isSattoolsList(source)
    ? 'a list of sites'
    : OTHER_FORMATS.find(([pattern]) => pattern.test(top))?.[1];
  throw other ? new FormatError(source, `this is ${other}; ${READABLE}`) : readings;
}

/**
 * Reads the tracks of a CSV file, a CCSDS TDM (KVN or XML) or SeeSat IOD lines, whichever the content shows, in
 * order of first appearance. Bytes may be UTF-8, UTF-16 or Windows-1252. A fault in one track gives a `'failed'`
 * reading in its place; a fault of the whole file throws `FormatError`.
 */
export function readTracks(input: string | Uint8Array, options?: ReadTracksOptions): TrackReading[] {
  return [...iterateTracks(input, options)];
}
