import { readFileSync } from 'node:fs';
import {
  createTrack,
  DEGREE,
  earthPole,
  Epoch,
  Site,
  stateFromArray,
  type Observation,
  type Trajectory,
} from '../index.js';
import { integrate, oblateGravity } from './integrate.js';

export function readShared(path: string) {
  return readFileSync(new URL(`../../../../../shared/${path}`, import.meta.url), 'utf8');
}

export function readJson(path: string) {
  return JSON.parse(readShared(path));
}

function readRows(path: string) {
  const [header, ...rows] = readShared(path)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return rows.map((row) => Object.fromEntries(header.map((name, k) => [name, row[k]])));
}

export function readSites(folder: string) {
  return readRows(`${folder}/sites.csv`).map(
    (row) =>
      new Site({
        id: row.site,
        latitudeDeg: +row.lat_deg,
        longitudeDeg: +row.lon_deg,
        heightM: +row.height_m,
      }),
  );
}

/** The tracks of a clean CSV file. The real reader lives in a package above this one. */
export function readTracks(folder: string, file: string) {
  const sites = readSites(folder);
  const groups = new Map<string, Observation[]>();
  for (const row of readRows(`${folder}/${file}`)) {
    const cell = (name: string, unit = 1) => (row[name] ? +row[name] * unit : undefined);
    const id = row.track ?? folder;
    if (!groups.has(id)) groups.set(id, []);
    groups.get(id)!.push({
      epoch: Epoch.parse(row.time ?? row.time_utc),
      site: sites.find((site) => site.id === row.site) ?? sites[0],
      transmitter: sites.find((site) => site.id === row.transmitter),
      ra: cell('ra_deg', DEGREE),
      dec: cell('dec_deg', DEGREE),
      az: cell('az_deg', DEGREE),
      el: cell('el_deg', DEGREE),
      range: cell('range_km'),
      rangeRate: cell('range_rate_km_s'),
    });
  }
  return [...groups].map(([id, observations]) => createTrack(id, observations));
}

/** Motion under J2, each state integrated from the one asked for before. */
export function j2Trajectory(start: Epoch, components: number[]): Trajectory {
  const gravity = oblateGravity(earthPole(start));
  let last = { epoch: start, state: stateFromArray(components) };
  return (epoch) => {
    last = { epoch, state: integrate(last.state, epoch.secondsSince(last.epoch), gravity, 10) };
    return last.state;
  };
}
