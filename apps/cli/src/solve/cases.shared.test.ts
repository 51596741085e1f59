import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { distances, holds, ROOT, spawnIod } from '../testing/run.js';

const shared = (...parts: string[]) => join(ROOT, '..', 'shared', ...parts);
const readJson = (...parts: string[]) => JSON.parse(readFileSync(shared(...parts), 'utf8'));

function solve(folder: string, flags: string) {
  const file = readdirSync(shared(folder)).find((name) => /^(obs|tracks)\.csv$|\.tdm$/.test(name))!;
  return spawnIod([
    'solve',
    shared(folder, file),
    '--sites',
    shared(folder, 'sites.csv'),
    '--json',
    ...flags.split(' '),
  ]);
}

it.each(['', ' --corrections astrometric'])('Gauss bounds the true a and e of GPS 16%s', (corrections) => {
  const { truth, sigma } = readJson('real/gps16-tdm/case.json');
  const { status, results } = solve(
    'real/gps16-tdm',
    `--method gauss --sigma-angle ${sigma.arcsec_per_axis}arcsec${corrections}`,
  );
  const [{ epoch, bounds }] = results();
  expect([status, epoch]).toEqual([0, `${truth.epoch_utc}Z`]);
  for (const key of ['a_km', 'e']) {
    expect(bounds[key]).not.toContain(null);
    expect(holds(bounds[key], truth.elements[key]), key).toBe(true);
  }
});

it('Lambert is within 2 km and 5 m/s of GEOS-3', () => {
  const { truth, sigma } = readJson('real/geos3-kaena-radar-csv/case.json');
  const flags = `--method lambert --sigma-angle ${sigma.azimuth_deg}deg --sigma-range ${sigma.range_km}km`;
  const [result] = solve('real/geos3-kaena-radar-csv', flags).results();
  const [position, velocity] = distances(result.state, truth.state_gcrf);
  expect(result.status).toBe('ok');
  expect(position).toBeLessThan(2);
  expect(velocity).toBeLessThan(0.005);
});

it('Lambert answers every simulated radar track, and bounds the true a, e and i of 97%', () => {
  const { flags, tracks } = readJson('simulated/radar/truth.json');
  const { status, results } = solve('simulated/radar', `--method lambert ${flags.join(' ')}`);
  expect([status, results().length]).toEqual([0, tracks.length]);
  const held = results().filter(({ track, bounds }) => {
    const { aKm, e, iDeg } = tracks[track].elements;
    return holds(bounds.a_km, aKm) && holds(bounds.e, e) && holds(bounds.i_deg, iDeg);
  });
  // An open bound holds anything, so it does not count.
  const closed = held.filter(({ bounds }) => !bounds.a_km.includes(null));
  expect(closed.length / tracks.length).toBeGreaterThanOrEqual(0.97);
});

it('says why a track with no angles is not solved', () => {
  const { status, results } = solve(
    'real/envisat-eiscat-doppler-tdm',
    '--sigma-range 30m --sigma-range-rate 23m/s',
  );
  expect([status, results()[0].error]).toEqual([1, expect.stringContaining('no angles')]);
});
