import { Site } from '@iod/astro';
import { decode, type SourceOptions } from '../text/decode.js';
import { atPlace, FormatError } from '../text/format-error.js';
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

/** Reads a CSV file with the columns site, lat_deg, lon_deg (east positive) and height_m, on WGS84. Throws `FormatError`. */
export function readSites(input: string | Uint8Array, options?: SourceOptions): SiteList {
  const table = new Table(decode(input, options), SCHEMA);
  const seen = new Map<string, { site: Site; line: number }>();
  for (const row of table.rows) {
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
  return { sites: [...seen.values()].map(({ site }) => site), warnings: table.warnings };
}
