import { isDeepStrictEqual } from 'node:util';
import { Site } from '@iod/astro';
import { readSites } from '@iod/formats';
import type { Command } from 'commander';
import { UsageError } from '../exit.js';
import { readInput } from '../io/input.js';
import { tell } from '../io/messages.js';
import type { ReadingFlags } from './reading.js';
import { checked, decimal, path, refuse, repeatable } from './values.js';

/** The flags that say where the sensors are. */
export interface SiteFlags extends Pick<ReadingFlags, 'decimal' | 'column'> {
  readonly sites?: readonly string[];
  readonly site?: readonly Site[];
}

export const SITE_COORDINATES = 'LAT_DEG,LON_DEG,HEIGHT_M';

/** No ground is higher, m. */
const HIGHEST_GROUND = 9000;

export function parseSite(text: string): Site {
  const equals = text.lastIndexOf('=');
  const id = text.slice(0, Math.max(equals, 0)).trim().normalize('NFC');
  const numbers = text
    .slice(equals + 1)
    .split(',')
    .map(decimal);
  if (id === '' || numbers.length !== 3 || numbers.some(Number.isNaN)) {
    refuse(`Expected ID=${SITE_COORDINATES} with east positive, such as HILL=46.88,7.47,950.`);
  }
  const [latitudeDeg, longitudeDeg, heightM] = numbers;
  return checked(() => new Site({ id, latitudeDeg, longitudeDeg, heightM }));
}

/** The flag that gives this site, as it would be typed. */
export function siteFlag(id: string, coordinates: string): string {
  const value = `${id}=${coordinates}`;
  return `--site ${/[^\w=,.-]/.test(value) ? `"${value}"` : value}`;
}

export function addSiteFlags(command: Command): void {
  command
    .optionsGroup('Sites (WGS84, east positive; a lone site need not be named elsewhere):')
    .option(
      '--sites <file>',
      "CSV of site, lat_deg, lon_deg, height_m, or sattools' sites.txt; may be repeated",
      repeatable(path),
    )
    .option(
      '--site <id=lat,lon,height>',
      'one site, in degrees and metres; may be repeated',
      repeatable(parseSite),
    );
}

/** All the sites that the flags give. One id with two positions is refused. */
export async function loadSites(flags: SiteFlags): Promise<Site[]> {
  const known = new Map<string, { site: Site; source: string }>();
  function add(site: Site, source: string): void {
    const earlier = known.get(site.id);
    if (earlier?.site.itrfPosition.some((value, axis) => value !== site.itrfPosition[axis])) {
      throw new UsageError(
        `site "${site.id}" has one position in ${earlier.source} and another in ${source}`,
      );
    }
    if (!earlier && site.heightM > HIGHEST_GROUND) {
      tell(`warning: site "${site.id}" is ${site.heightM} m high, above any mountain; check its height`);
    }
    if (earlier?.site.sensor && site.sensor && !isDeepStrictEqual(earlier.site.sensor, site.sensor))
      throw new UsageError(`site "${site.id}" has one sensor in ${earlier.source} and another in ${source}`);
    if (site.sensor || !earlier) known.set(site.id, { site, source });
  }

  for (const sitesPath of flags.sites ?? []) {
    const { file, bytes } = await readInput(sitesPath);
    const { sites, warnings } = readSites(bytes, { file, decimal: flags.decimal, columns: flags.column });
    for (const warning of warnings) tell(`warning: ${warning}`);
    for (const site of sites) add(site, file);
  }
  for (const site of flags.site ?? []) add(site, '--site');
  return [...known.values()].map(({ site }) => site);
}
