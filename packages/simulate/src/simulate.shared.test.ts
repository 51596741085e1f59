import { readFileSync } from 'node:fs';
import { DEGREE, Epoch, Site, stateFromArray, type MeasurementKind } from '@iod/astro';
import { wrapAngle } from '@iod/astro/internal';
import { test } from 'vitest';
import { gravesLikeRadar, observePass, type SimulatedSensor } from './index.js';
import { expectStandardNormal } from './testing/scene.js';

const read = (path: string) => readFileSync(new URL(`../../../../shared/${path}`, import.meta.url), 'utf8');
const site = new Site({ id: 'OGS', latitudeDeg: 28.301, longitudeDeg: -16.5118, heightM: 2393 });

// Each measurement is a kind, its column, the column's unit and the noise in that unit.
test.each<[string, SimulatedSensor, [MeasurementKind, string, number, number][]]>([
  [
    'doppler-k2',
    gravesLikeRadar(0),
    [
      ['az', 'az_deg', DEGREE, 0.02],
      ['el', 'el_deg', DEGREE, 0.02],
      ['rangeRate', 'range_rate_km_s', 1, 0.0002],
    ],
  ],
  [
    'radar',
    { kind: 'range-radar', site },
    [
      ['el', 'el_deg', DEGREE, 0.1],
      ['range', 'range_km', 1, 0.025],
    ],
  ],
  ['optical', { kind: 'optical', site }, [['dec', 'dec_deg', DEGREE, 1 / 3600]]],
])('the independent %s tracks are ours plus their noise', (name, sensor, measurements) => {
  const [header, ...lines] = read(`simulated/${name}/tracks.csv`)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const rows = lines.map((line) => Object.fromEntries(header.map((key, k) => [key, line[k]])));
  const truths: { stateGcrf: number[] }[] = JSON.parse(read(`simulated/${name}/truth.json`)).tracks.slice(
    0,
    200,
  );
  const pairs = truths.flatMap(({ stateGcrf }, id) => {
    const theirs = rows.filter(({ track }) => +track === id);
    const [epoch, last] = [theirs[0], theirs.at(-1)!].map(({ time }) => Epoch.parse(time));
    const step = last.secondsSince(epoch) / (theirs.length - 1);
    const pass = {
      id: String(id),
      target: 'A',
      epoch,
      state: stateFromArray(stateGcrf),
      samples: theirs.length,
    };
    const { track } = observePass(pass, { sensor: { ...sensor, step, corrections: 'none' } });
    return track.observations.map((ours, k) => ({ ours, row: theirs[k] }));
  });
  for (const [kind, key, unit, sigma] of measurements)
    expectStandardNormal(
      pairs.map(({ ours, row }) => wrapAngle(row[key] * unit - ours[kind]!) / (sigma * unit)),
    );
});
