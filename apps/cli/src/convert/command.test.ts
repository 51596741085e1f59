import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stateToArray } from '@iod/astro';
import { readOrbits } from '@iod/formats';
import { beforeAll, expect, it } from 'vitest';
import {
  distances,
  example,
  exampleText,
  iod,
  RADAR_FLAGS,
  scratchFile,
  scratchFolder,
  SITES,
} from '../testing/run.js';

const solve = (file: string, ...flags: string[]) =>
  iod('solve', file, ...RADAR_FLAGS, '--method', 'lambert', ...flags);
const FAILED = '{"track":"lost","status":"failed","error":"too few"}\n';
let saved = '';
beforeAll(async () => {
  saved = (await solve(example('radar.tdm'), '--out', '-')).stdout;
});
const convert = (text: string, ...flags: string[]) => iod('convert', scratchFile('input', text), ...flags);

it.each([
  ['pass.csv', /^# iod tracks/],
  ['pass.tdm', /^CCSDS_TDM_VERS/],
  ['pass.xml', /<tdm /],
])('gives the same orbit from %s', async (name, start) => {
  const out = join(scratchFolder(), name);
  const run = await iod('convert', example('radar.tdm'), ...SITES, '--two-way', 'round-trip', '--out', out);
  expect([run.status, readFileSync(out, 'utf8')]).toEqual([0, expect.stringMatching(start)]);
  const [{ state }] = (await solve(out, '--json')).results();
  expect(distances(state, JSON.parse(saved).state)[0]).toBeLessThan(1e-8);
});

it('keeps tracks of one name apart, and goes past a bad track and a bad file', async () => {
  const text =
    'track,time,range_km,range_jerk_km_s3\nA,2025-03-14T21:00:00Z,900,\nB,2025-03-14T21:00:00Z,900,0\n';
  const file = scratchFile('a.csv', text);
  const run = await iod('convert', file, 'absent', file, '--site', 'S=1,2,3', '--format', 'tdm');
  expect([run.status, run.stdout.match(/(?<=TRACK_ID = ).*/g)]).toEqual([2, ['A', 'A (2)']]);
  expect(run.stderr).toMatch(/track B: .*jerk[^]*cannot read absent/);
});

it.each([
  ['opm', 1e-9],
  ['opm-xml', 1e-9],
  ['tle', 0.03],
])('writes saved results as %s, and tells of the failed', async (format, km) => {
  const run = await convert(FAILED + saved, '--format', format);
  expect([run.status, run.stderr]).toEqual([1, expect.stringContaining('track lost: too few')]);
  expect(run.stderr.includes('from the solution at its epoch')).toBe(format === 'tle');
  const [orbit] = readOrbits(run.stdout).orbits;
  expect(distances([...stateToArray(orbit.state)], JSON.parse(saved).state)[0]).toBeLessThan(km);
});

it('converts a printed line as it does a saved one, with the settings that made it', async () => {
  const { distribution, ...printed } = JSON.parse(saved);
  const cells = async (line: object) =>
    (await convert(JSON.stringify(line))).stdout
      .split(',')
      .map((cell) => (+cell ? (+cell).toPrecision(10) : cell));
  expect(await cells(printed)).toEqual(await cells({ ...printed, distribution }));
  expect((await cells(printed)).join()).toContain('sigma-range=25m');
  expect((await cells({ ...printed, state: [1] })).join()).toMatch(/failed.*line 1: Expected ""state""/);
});

it('refuses a format of the other kind, and to replace observations', async () => {
  const data = scratchFile('data.csv', exampleText('optical.csv'));
  for (const [run, message] of [
    [await convert(saved, '--format', 'tdm'), 'holds results, so the formats are'],
    [await convert(exampleText('optical.csv'), '--out', 'a.tle'), 'iod solve finds'],
    [await convert(saved, '--out', data), 'holds observations'],
  ] as const)
    expect(run).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

it('takes a folder of observations', async () => {
  const file = scratchFile('optical.csv', exampleText('optical.csv'));
  const { status, stdout } = await iod('convert', dirname(file), ...SITES);
  expect([status, stdout]).toEqual([0, (await iod('convert', file, ...SITES)).stdout]);
});
