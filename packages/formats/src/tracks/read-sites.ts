import { TABLE_RULES, type TableOptions } from '../csv/options.js';
import { readCsvSites } from '../csv/sites.js';
import { isSattoolsList, readSattoolsSites } from '../seesat/sites.js';
import { decode } from '../text/decode.js';
import { checkOptions } from '../text/options.js';
import { checkColumnNames } from './read-tracks.js';
import type { SiteList } from './sites.js';

/**
 * Reads the `sites.txt` of sattools, or a CSV file with the columns site, lat_deg, lon_deg (east positive) and
 * height_m, on WGS84. Further columns, such as sigma_angle_arcsec, give each site's `sensor`. Throws `FormatError`.
 */
export function readSites(input: string | Uint8Array, options: TableOptions = {}): SiteList {
  checkOptions(options, TABLE_RULES);
  checkColumnNames(options);
  const source = decode(input, options);
  return isSattoolsList(source) ? readSattoolsSites(source) : readCsvSites(source, options);
}
