import { Site } from '@iod/astro';
import type { Source } from '../text/decode.js';
import { atPlace, FormatError, located } from '../text/format-error.js';
import { quote } from '../text/printable.js';
import type { SiteList } from '../tracks/sites.js';
import { type Column, vocabularyOf } from './header.js';
import type { TableOptions } from './options.js';
import { Quantities } from './quantities.js';
import type { CsvRecord } from './records.js';
import { readSensor, SENSOR_NUMBERS, SENSOR_WORDS } from './sensor-columns.js';
import { type Schema, Table } from './table.js';
import { DEGREES, METRES } from './units.js';

const NAME: Column = {
  name: 'site',
  stems: 'site station observatory sensor id code name',
  suffixes: ['', 'id', 'code', 'no', 'number', 'name'],
};
const COORDINATES: readonly Column[] = [
  {
    name: 'lat_deg',
    stems: 'lat latitude geodeticlatitude',
    units: { ...DEGREES, degn: 1, degnorth: 1, n: 1, north: 1 },
    isAngle: true,
    hemispheres: 'NS',
    partner: 'lon_deg',
  },
  {
    name: 'lon_deg',
    stems: 'lon longitude long lng eastlongitude',
    units: { ...DEGREES, dege: 1, degeast: 1, e: 1, east: 1 },
    isAngle: true,
    hemispheres: 'EW',
    partner: 'lat_deg',
  },
  { name: 'height_m', stems: 'height altitude alt elevation elev h', units: METRES },
];

export const SITE_SCHEMA: Schema = {
  vocabulary: vocabularyOf([NAME, ...COORDINATES, ...SENSOR_NUMBERS, ...SENSOR_WORDS]),
  usual: [NAME, ...COORDINATES].map(({ name }) => name),
};

/** A total may be shown as a whole number. */
const TOTAL_ROUNDING = 0.5;
const MAX_SITES = 100_000;

function readSite(row: CsvRecord, table: Table, quantities: Quantities): Site {
  table.checkShape(row);
  const place = table.place(row);
  const lacking = (name: string): never => {
    throw new FormatError(place, `expected ${name}, found ${table.shown(row, name)}`);
  };
  const id = table.text(row, 'site') || lacking('site');
  const [latitudeDeg, longitudeDeg, heightM] = COORDINATES.map(
    (column) => quantities.read(row, column) ?? lacking(column.name),
  );
  const sensor = readSensor(row, table, quantities);
  return atPlace(place, () => new Site({ id, latitudeDeg, longitudeDeg, heightM, sensor }));
}

/** A spreadsheet may end the list with the sum of each column. */
function endsWithTotals(rows: readonly CsvRecord[], table: Table, quantities: Quantities): boolean {
  const [above, last] = [rows.slice(0, -1), rows[rows.length - 1]];
  if (above.length === 0 || !/^((grand )?totals?|sum):?$/i.test(table.text(last, 'site'))) return false;
  return COORDINATES.every((column) => {
    const sum = above.reduce((sum, row) => sum + (quantities.read(row, column) ?? 0), 0);
    return Math.abs((quantities.read(last, column) ?? sum) - sum) <= TOTAL_ROUNDING;
  });
}

export function readCsvSites(source: Source, options: TableOptions): SiteList {
  const table = new Table(source, SITE_SCHEMA, options);
  const missing = SITE_SCHEMA.usual.filter((name) => !table.field(name));
  if (missing.length > 0) table.failFor(`a column named ${missing.join(', ')}`);
  if (table.rowLines.length > MAX_SITES)
    throw new FormatError(source, `the list is over the limit of ${MAX_SITES} sites`);
  const quantities = new Quantities(table, [...COORDINATES, ...SENSOR_NUMBERS], options);
  const rows = table.rowLines.map((line) => table.row(line));
  if (endsWithTotals(rows, table, quantities))
    table.warnings.push(located(table.place(rows.pop() as CsvRecord), 'ignored a row of totals'));

  const seen = new Map<string, { site: Site; line: number }>();
  for (const row of rows) {
    const site = readSite(row, table, quantities);
    const earlier = seen.get(site.id) ?? { site, line: row.line };
    seen.set(site.id, earlier);
    const differs = (key: keyof Site): boolean =>
      JSON.stringify(site[key]) !== JSON.stringify(earlier.site[key]);
    if (earlier.site !== site && (differs('itrfPosition') || differs('sensor'))) {
      const what = differs('itrfPosition') ? 'other coordinates' : 'another sensor';
      throw new FormatError(table.place(row), `site ${quote(site.id)} has ${what} on line ${earlier.line}`);
    }
  }
  return { sites: [...seen.values()].map(({ site }) => site), warnings: table.warnings };
}
