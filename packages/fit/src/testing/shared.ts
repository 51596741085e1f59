import { readdirSync, readFileSync } from 'node:fs';
import type { Track } from '@iod/astro';
import { readSites, readTracks } from '@iod/formats';

const root = new URL('../../../../../shared/', import.meta.url);

export function readShared(path: string): string {
  return readFileSync(new URL(path, root), 'utf8');
}

/** The tracks of a folder that holds `sites.csv` and one file of observations. */
export function tracksIn(folder: string): Track[] {
  const file = readdirSync(new URL(`${folder}/`, root)).find((name) => !/^sites\.csv$|\.json$/.test(name));
  const sites = readSites(readShared(`${folder}/sites.csv`));
  return readTracks(readShared(`${folder}/${file}`), { sites }).flatMap((reading) => reading.track ?? []);
}
