import { Site } from '@iod/astro';
import { isSattoolsList, readSattoolsSites } from '../seesat/sites.js';
import { decode, type SourceOptions } from '../text/decode.js';
import { atPlace, FormatError, located } from '../text/format-error.js';
import { quote } from '../text/printable.js';
import type { Schema } from './header.js';
import type { CsvRecord } from './records.js';
import { Table } from './table.js';

const SCHEMA: Schema = {
  text: ['site'],
  numbers: [{ name: 'lat_deg' }, { name: 'lon_deg' }, { name: 'height_m' }],
  required: ['site', 'lat_deg', 'lon_deg', 'height_m'],
  aliases: { site_id: 'site', station: 'site', latitude_deg: 'lat_deg', longitude_deg: 'lon_deg' },
};

/** A total may be shown as a whole number. */
const TOTAL_ROUNDING = 0.5;

/** A sites file's content. */
export interface SiteList {
  readonly sites: readonly Site[];
  /** What was ignored in reading. */
  readonly warnings: readonly string[];
}

function readSite(table: Table, row: CsvRecord): Site {
  table.checkShape(row);
  const place = table.place(row);
  const empty = SCHEMA.required.find((column) => table.text(row, column) === '');
  if (empty) throw new FormatError(place, `expected ${empty}, found an empty cell`);
  const [latitudeDeg, longitudeDeg, heightM] = SCHEMA.numbers.map(
    (field) => table.number(row, field) as number,
  );
  return atPlace(place, () => new Site({ id: table.text(row, 'site'), latitudeDeg, longitudeDeg, heightM }));
}

/** A spreadsheet may end the list with the sum of each column. */
function endsWithTotals(table: Table): boolean {
  const [above, last] = [table.rows.slice(0, -1), table.rows[table.rows.length - 1]];
  if (above.length === 0 || !/^((grand )?totals?|sum):?$/i.test(table.text(last, 'site'))) return false;
  return SCHEMA.numbers.every((field) => {
    const sum = above.reduce((sum, row) => sum + (table.number(row, field) ?? 0), 0);
    return Math.abs((table.number(last, field) ?? sum) - sum) <= TOTAL_ROUNDING;
  });
}

/** Reads a CSV file with the columns site, lat_deg, lon_deg (east positive) and height_m, on WGS84. Throws `FormatError`. */
export function readSites(input: string | Uint8Array, options?: SourceOptions): SiteList {
  const source = decode(input, options);
  if (isSattoolsList(source)) return readSattoolsSites(source);
  const table = new Table(source, SCHEMA);
  const seen = new Map<string, { site: Site; line: number }>();
  const rows = endsWithTotals(table) ? table.rows.slice(0, -1) : table.rows;
  const ignored = table.rows
    .slice(rows.length)
    .map((row) => located(table.place(row), 'ignored a row of totals'));
  for (const row of rows) {
    const site = readSite(table, row);
    const earlier = seen.get(site.id);
    if (!earlier) seen.set(site.id, { site, line: row.line });
    else if (site.itrfPosition.some((value, axis) => value !== earlier.site.itrfPosition[axis])) {
      throw new FormatError(
        table.place(row),
        `site ${quote(site.id)} has other coordinates on line ${earlier.line}`,
      );
    }
  }
  return { sites: [...seen.values()].map(({ site }) => site), warnings: [...table.warnings, ...ignored] };
}
