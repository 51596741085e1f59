import { readFileSync } from 'node:fs';
import { createTrack, DEGREE, Epoch, Site, type Observation } from '@iod/astro';

export function readText(path: string) {
  return readFileSync(new URL(`../../../../../shared/${path}`, import.meta.url), 'utf8');
}

export function readJson(path: string) {
  return JSON.parse(readText(path));
}

function readRows(path: string) {
  const [header, ...rows] = readText(path)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return rows.map((row) => Object.fromEntries(header.map((name, k) => [name, row[k]])));
}

/** The tracks of a clean CSV file. The real reader is in a package that this one may not import. */
export function readTracks(folder: string, file: string) {
  const sites = new Map(
    readRows(`${folder}/sites.csv`).map(({ site: id, lat_deg, lon_deg, height_m }) => [
      id,
      new Site({ id, latitudeDeg: +lat_deg, longitudeDeg: +lon_deg, heightM: +height_m }),
    ]),
  );
  const tracks = new Map<string, Observation[]>();
  for (const { track = folder, time, time_utc, site, transmitter, ...cells } of readRows(
    `${folder}/${file}`,
  )) {
    const angles = ['ra', 'dec', 'az', 'el'].map((kind) => [kind, parseFloat(cells[`${kind}_deg`]) * DEGREE]);
    const values = [
      ...angles,
      ['range', parseFloat(cells.range_km)],
      ['rangeRate', parseFloat(cells.range_rate_km_s)],
    ];
    const observation = {
      epoch: Epoch.parse(time ?? time_utc),
      site: sites.get(site) ?? [...sites.values()][0],
      transmitter: sites.get(transmitter),
      ...Object.fromEntries(values.filter(([, value]) => Number.isFinite(value))),
    };
    tracks.set(track, [...(tracks.get(track) ?? []), observation]);
  }
  return [...tracks].map(([id, observations]) => createTrack(id, observations));
}
