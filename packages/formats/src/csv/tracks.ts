import type { MeasurementKind } from '@iod/astro';
import type { Source } from '../text/decode.js';
import { attempt, FormatError, located } from '../text/format-error.js';
import { shortList } from '../text/printable.js';
import { readTime } from '../text/time.js';
import { assembleTrack, type Entry, groupBy } from '../tracks/assemble.js';
import type { ReadTracksOptions, TrackReading } from '../tracks/reading.js';
import { SiteIndex } from '../tracks/sites.js';
import { COLUMNS } from './columns.js';
import type { Schema } from './header.js';
import type { CsvRecord } from './records.js';
import { Table } from './table.js';

const SCHEMA: Schema = {
  text: ['track', 'time', 'site', 'transmitter'],
  numbers: COLUMNS,
  required: ['time'],
  aliases: { time_utc: 'time', track_id: 'track', site_id: 'site', station: 'site' },
};

function checkColumns(table: Table): void {
  const present = COLUMNS.filter(({ name }) => table.has(name));
  if (present.length === 0) {
    const names = COLUMNS.map(({ name }) => name).join(', ');
    throw new FormatError(table.headerPlace, `expected at least one of ${names}; found ${table.headings()}`);
  }
  for (const { name, partner } of present) {
    if (partner && !table.has(partner)) {
      throw new FormatError(
        table.headerPlace,
        `expected a column ${partner} to go with ${name}; found ${table.headings()}`,
      );
    }
  }
}

/** The row's observation, unless it measures nothing. */
function readRow(table: Table, row: CsvRecord, sites: SiteIndex): Entry | undefined {
  table.checkShape(row);
  const place = table.place(row);
  const epoch = readTime(table.text(row, 'time'), place);
  const measured: Partial<Record<MeasurementKind, number>> = {};
  for (const column of COLUMNS) {
    const value = table.number(row, column);
    if (value === undefined) continue;
    if (column.partner && table.text(row, column.partner) === '') {
      throw new FormatError(
        place,
        `expected ${column.partner} to go with ${column.name}, found an empty cell`,
      );
    }
    measured[column.kind] = value * column.unit;
  }
  if (Object.keys(measured).length === 0) return undefined;

  const site = sites.find(table.text(row, 'site'), place);
  const transmitter = table.text(row, 'transmitter');
  const link = transmitter === '' ? { site } : { site, transmitter: sites.find(transmitter, place) };
  return { line: row.line, observation: { epoch, ...link, ...measured } };
}

function readTrack(id: string, rows: readonly CsvRecord[], table: Table, sites: SiteIndex): TrackReading {
  const { file } = table.headerPlace;
  const entries = rows.map((row) => readRow(table, row, sites));
  const empty = rows.filter((_, index) => !entries[index]).map(({ line }) => line);
  if (empty.length === rows.length)
    throw new FormatError(table.place(rows[0]), 'expected a measurement, found only empty cells');

  const { track, warnings } = assembleTrack(
    id,
    entries.filter((entry) => entry !== undefined),
    file,
  );
  if (empty.length > 0)
    warnings.push(located({ file }, `ignored rows with no measurement (line ${shortList(empty)})`));
  return { id, status: 'ok', track, warnings: [...table.warnings, ...warnings] };
}

/** The file's name without its folder and extension. */
function stem(file: string): string {
  const name = file.split(/[\\/]/).at(-1) ?? file;
  return name.replace(/(?<=.)\.\w+$/, '');
}

/** The tracks of a CSV file. One that names no track is a single track, named after the file. */
export function readCsvTracks(source: Source, options: ReadTracksOptions): TrackReading[] {
  const table = new Table(source, SCHEMA);
  checkColumns(table);
  const sites = new SiteIndex(options.sites);
  const groups = groupBy(table.rows, (row) => table.text(row, 'track'));

  return [...groups].map(([name, rows]) => {
    const id = name || stem(source.file);
    const reading = attempt(() => {
      if (name === '' && groups.size > 1) {
        throw new FormatError(
          table.place(rows[0]),
          'expected a name in the track column, as in the other rows',
        );
      }
      return readTrack(id, rows, table, sites);
    });
    return reading instanceof FormatError
      ? { id, status: 'failed', error: reading, warnings: table.warnings }
      : reading;
  });
}
