import type { MeasurementKind, Track } from '@iod/astro';
import type { Source } from '../text/decode.js';
import { FormatError, located } from '../text/format-error.js';
import { quote, shortList } from '../text/printable.js';
import { assembleTrack, checkTrackSize, type Entry, groupBy } from '../tracks/assemble.js';
import { dopplerFactor } from '../tracks/doppler-factor.js';
import { readEach } from '../tracks/read-each.js';
import type { ReadTracksOptions, TrackReadings, TrackReading } from '../tracks/reading.js';
import { SiteIndex } from '../tracks/sites.js';
import { COLUMNS } from './columns.js';
import { checkConventions, CONVENTIONS } from './conventions.js';
import { type Column, vocabularyOf } from './header.js';
import { Quantities } from './quantities.js';
import type { CsvRecord } from './records.js';
import { type Schema, Table } from './table.js';
import { TIME_COLUMNS, Times } from './times.js';

const HALF_DAY = 43_200;
const BOTH_PAIRS =
  'took RA/Dec and azimuth/elevation of one time as independent measurements; if one pair is computed ' +
  'from the other, drop its columns with --column HEADING=ignore';

const ID = ['id', 'name', 'no', 'number', 'code'];
const NAMES: readonly Column[] = [
  { name: 'track', stems: 'track tracklet object norad noradcat satellite sat target pass', suffixes: ID },
  { name: 'site', stems: 'site station receiver rx observatory sensor', suffixes: ID },
  { name: 'transmitter', stems: 'transmitter tx', suffixes: ID },
];

export const TRACK_SCHEMA: Schema = {
  vocabulary: vocabularyOf([...NAMES, ...TIME_COLUMNS, ...COLUMNS, ...CONVENTIONS]),
  usual: ['track', 'time', 'site', 'transmitter', ...COLUMNS.map(({ name }) => name)],
};

interface Context {
  readonly table: Table;
  readonly columns: typeof COLUMNS;
  readonly times: Times;
  readonly quantities: Quantities;
  readonly sites: SiteIndex;
}

function measuredColumns(table: Table): typeof COLUMNS {
  let present = COLUMNS.filter(({ name }) => table.field(name));
  const elevation = table.field('el_deg');
  // Logs often note the elevation beside what was measured.
  if (elevation && elevation.unit === '' && !table.field('az_deg') && present.length > 1) {
    table.warn(`ignored the column ${quote(elevation.heading)}, which has no azimuth to go with it`);
    present = present.filter(({ kind }) => kind !== 'el');
  }
  if (present.length === 0) table.failFor(`at least one of ${COLUMNS.map(({ name }) => name).join(', ')}`);
  for (const { name, partner } of present) {
    if (partner && !table.field(partner)) table.failFor(`a column ${partner} to go with ${name}`);
  }
  const rate = table.field('range_rate_km_s');
  if (rate?.stem === 'doppler') table.warn(`took ${quote(rate.heading)} as positive when receding`);
  return present;
}

/** The row's observation, unless it measures nothing. */
function readRow(row: CsvRecord, { table, columns, times, quantities, sites }: Context): Entry | undefined {
  table.checkShape(row);
  checkConventions(row, table, times.scale);
  const place = table.place(row);
  const epoch = times.read(row);
  const values = columns.map((column) => quantities.read(row, column));
  if (values.every((value) => value === undefined)) return undefined;
  const measured: Partial<Record<MeasurementKind, number>> = {};
  columns.forEach(({ name, kind, unit, partner }, index) => {
    const value = values[index];
    if (value === undefined) return;
    if (partner && values[columns.findIndex((other) => other.name === partner)] === undefined)
      throw new FormatError(
        place,
        `expected ${partner} to go with ${name}, found ${table.shown(row, partner)}`,
      );
    measured[kind] = value * unit;
  });

  const site = sites.find(table.text(row, 'site'), place);
  const name = table.text(row, 'transmitter');
  const observation = name ? { epoch, site, transmitter: sites.find(name, place) } : { epoch, site };
  return { line: row.line, observation: Object.assign(observation, measured) };
}

/** The columns' meaning is fixed, so rates that contradict the ranges are reported, not changed. */
function rateDoubts({ observations }: Track): string[] {
  const links = groupBy(observations, ({ site, transmitter }) => `${site.id}\n${transmitter?.id}`);
  return [...links.values()].flatMap((link) => {
    const [rates, ranges] = (['rangeRate', 'range'] as const).map((kind) =>
      link.flatMap(({ epoch, [kind]: value }) => (value === undefined ? [] : { epoch, value })),
    );
    const factor = dopplerFactor(rates, ranges);
    if (factor === 1) return [];
    return (
      `the range rates of ${quote(link[0].site.id)} contradict its ranges, which change ${factor} times as fast; ` +
      'a rate must be positive when receding, and over the same path as the range'
    );
  });
}

/** A log that gives each row the date of its evening puts the rows after midnight a day early. */
function midnightDoubt(entries: readonly Entry[], table: Table): string[] {
  if (!table.field('date') || !table.field('time')) return [];
  const early = entries.find(
    ({ line, observation: { epoch } }, n) =>
      n > 0 &&
      entries[n - 1].observation.epoch.secondsSince(epoch) > HALF_DAY &&
      table.text(table.row(line), 'date') === table.text(table.row(entries[n - 1].line), 'date'),
  );
  const message =
    'the time goes back to the start of the same date; if midnight has passed, the date must change too';
  return early ? [located({ file: table.headerPlace.file, line: early.line }, message)] : [];
}

function readTrack(id: string, lines: readonly number[], context: Context): TrackReading {
  const { table, quantities } = context;
  const { file } = table.headerPlace;
  checkTrackSize(lines.length, { file });
  quantities.takeMissingLine();
  const entries = lines.map((line) => readRow(table.row(line), context));
  const empty = lines.filter((_, index) => !entries[index]);
  if (empty.length === lines.length)
    throw new FormatError({ file, line: lines[0] }, 'expected a measurement, found only empty cells');

  const measured = entries.filter((entry) => entry !== undefined);
  const { track, warnings } = assembleTrack(id, measured, file);
  warnings.push(...midnightDoubt(measured, table));
  if (track.observations.some(({ ra, az }) => ra !== undefined && az !== undefined))
    warnings.push(located({ file }, BOTH_PAIRS));
  const line = quantities.takeMissingLine();
  if (line) warnings.push(located({ file, line }, 'took NaN and the like, from here on, as not measured'));
  if (empty.length > 0)
    warnings.push(located({ file }, `ignored rows with no measurement (line ${shortList(empty)})`));
  if (table.field('range_km') && table.field('range_rate_km_s'))
    warnings.push(...rateDoubts(track).map((doubt) => located({ file }, doubt)));
  return { id, status: 'ok', track, warnings };
}

/** The file's name without its folder and extension. */
function stem(file: string): string {
  const name = file.split(/[\\/]/).at(-1) ?? file;
  return name.replace(/(?<=.)\.\w+$/, '');
}

/** A spreadsheet may end with a row of totals, which has no time. */
function dropTotals(table: Table): void {
  const last = table.row(table.rowLines[table.rowLines.length - 1]);
  const isTotal = /^((grand )?totals?|sum):?$/i.test(last.cells.find(Boolean) ?? '');
  if (!isTotal || table.rowLines.length < 2 || /\d/.test(table.text(last, 'time') + table.text(last, 'date')))
    return;
  table.rowLines.pop();
  table.warnings.push(located(table.place(last), 'ignored a row of totals'));
}

/** The tracks of a CSV file. One that names no track is a single track, named after the file. */
export function readCsvTracks(source: Source, options: ReadTracksOptions): TrackReadings {
  const table = new Table(source, TRACK_SCHEMA, options);
  if (!table.field('track')) checkTrackSize(table.rowLines.length, source);
  dropTotals(table);
  const times = new Times(table, options);
  const columns = measuredColumns(table);
  const quantities = new Quantities(table, columns, options);
  const context = { table, columns, times, quantities, sites: new SiteIndex(options.sites) };
  const groups = groupBy(table.rowLines, (line) => table.text(table.row(line), 'track'));
  return readEach(groups, {
    idOf: (_, name) => name || stem(source.file),
    warningsOf: () => table.warnings,
    read(id, lines, name) {
      if (name !== '' || groups.size === 1) return readTrack(id, lines, context);
      const place = { file: source.file, line: lines[0] };
      throw new FormatError(place, 'expected a name in the track column, as in the other rows');
    },
  });
}
