import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Epoch, Propagator, stateFromArray, stateToArray, toKeplerian } from '@iod/astro';
import { beforeAll, expect, it } from 'vitest';
import { distances, example, holds, iod, RADAR_FLAGS, scratchFile, scratchFolder } from '../testing/run.js';

const solve = (...flags: string[]) =>
  iod('solve', example('radar.tdm'), ...RADAR_FLAGS, '--method', 'lambert', ...flags);
let saved = '';
beforeAll(async () => {
  saved = (await solve('--out', '-')).stdout;
});
const propagate = (text: string, ...flags: string[]) =>
  iod('propagate', scratchFile('orbits', text), ...flags);

it('saves the printed keys and the set, and prints no set', async () => {
  const { distribution, ...printed } = JSON.parse(saved);
  expect(distribution.kind).toBe('orbit-set');
  expect((await solve('--json')).results()).toEqual([
    { ...printed, provenance: { ...printed.provenance, input: undefined } },
  ]);
});

it('moves the estimate in the saved dynamics, with bounds that hold its samples', async () => {
  const before = JSON.parse(saved);
  const run = await propagate(saved, '--to', '+2h', '--json', '--samples', '50');
  const [later] = run.results();
  const epoch = Epoch.parse(before.epoch);
  const wanted = stateToArray(new Propagator('j2', epoch).propagate(stateFromArray(before.state), 7200));
  expect([run.status, later.epoch, later.distribution]).toEqual([
    0,
    epoch.plus(7200).toISOString(),
    undefined,
  ]);
  expect(distances(later.state, wanted)[0]).toBeLessThan(1e-5);
  const sizes = later.samples.map((sample: number[]) => toKeplerian(stateFromArray(sample)).a);
  expect(sizes.filter((a: number) => holds(later.bounds.a_km, a))).toHaveLength(50);
});

it('propagates its own output again, as in one step', async () => {
  const out = join(scratchFolder(), 'later');
  expect(await propagate(saved, '--to', '+1h', '--dynamics', 'kepler', '--out', out)).toMatchObject({
    status: 0,
    stdout: '',
  });
  const [twice] = (await propagate(readFileSync(out, 'utf8'), '--to', '-30min', '--json')).results();
  const [once] = (await propagate(saved, '--to', twice.epoch, '--dynamics', 'kepler', '--json')).results();
  expect({ ...twice, provenance: 0 }).toEqual({ ...once, provenance: 0 });
  expect(twice.provenance.settings).toMatchObject({
    to: '-30min',
    source: { settings: { to: '+1h', source: { settings: { 'sigma-range': '25m' } } } },
  });
});

it('keeps the saved settings of full that no flag changes', async () => {
  const flags = ['--to', '+5s', '--out', '-', '--dynamics', 'full'];
  const debris = (await propagate(saved, ...flags, '--area-to-mass', '2m2/kg', '--gravity-degree', '3'))
    .stdout;
  expect(await propagate(saved, '--to', '+5s', '--reflectivity', '2')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('need --dynamics full'),
  });
  for (const [more, reflectivity] of [
    [['--dynamics', 'full'], 1.3],
    [['--reflectivity', '2'], 2],
  ] as const) {
    const { legs } = JSON.parse((await propagate(debris, ...flags.slice(0, 4), ...more)).stdout).distribution;
    const { spacecraft, gravity } = legs.at(-1).dynamics;
    expect(spacecraft).toEqual({ areaToMassM2PerKg: 2, dragCoefficient: 2.2, reflectivity });
    expect(gravity.cosine).toHaveLength(4);
  }
});

it('answers the other tracks when some fail', async () => {
  const failed = '{"track":"lost","status":"failed","error":"too few observations"}';
  const text = `\uFEFF${failed}\r\n\r\n${saved.slice(0, 500)}\n${(await solve('--json')).stdout}${saved}`;
  const run = await propagate(text, '--to', '+60s', '--json');
  expect(run.status).toBe(1);
  expect(run.results().map(({ track, error }) => [track, error])).toEqual([
    ['lost', 'too few observations'],
    ['POLAR', expect.stringMatching(/line 3: Expected one result/)],
    ['POLAR', expect.stringMatching(/line 4: It holds no orbit set.*--out/)],
    ['POLAR', undefined],
  ]);
});

it('leaves a file of results whole when no track is answered', async () => {
  const out = scratchFile('kept', saved);
  expect((await propagate(saved, '--to', '+900d', '--out', out)).status).toBe(1);
  expect(readFileSync(out, 'utf8')).toBe(saved);
});

it('writes an ephemeris in order of time, whose end is the propagated state', async () => {
  const { stdout } = await propagate(saved, '--from', '+100s', '--to', '-50s', '--step', '1min');
  const rows = (stdout.match(/^\d{4}-.*/gm) ?? []).map((row) => row.split(' '));
  const epoch = Epoch.parse(JSON.parse(saved).epoch);
  expect(rows.map(([time]) => Math.round(Epoch.parse(time).secondsSince(epoch)))).toEqual([-50, 10, 70, 100]);
  const [later] = (await propagate(saved, '--to', '+100s', '--json')).results();
  expect(distances(rows[3].slice(1).map(Number), later.state)[0]).toBeLessThan(1e-6);
  const variance = /GCRF\n(\S+)\n(.*\n){5}COVARIANCE_STOP/.exec(stdout)?.[1];
  expect(Number(variance) / later.covariance[0][0]).toBeCloseTo(1, 12);
});

it('tells an OEM from an OPM in XML by --step', async () => {
  const out = join(scratchFolder(), 'orbit.xml');
  await propagate(saved, '--to', '+20min', '--step', '10min', '--out', out);
  expect(readFileSync(out, 'utf8')).toMatch(/<oem [^]*too far apart to interpolate/);
  await propagate(saved, '--to', '+60s', '--out', out);
  expect(readFileSync(out, 'utf8')).toContain('<opm ');
});

it('refuses an ephemeris over the limit', async () => {
  expect(await propagate(saved, '--to', '+30d', '--step', '1s')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('over the limit of 100000'),
  });
});

it('prints a summary', async () => {
  expect((await propagate(saved, '--to', '+60s')).stdout).toMatch(/^Track POLAR: ok.*\nEpoch /);
});

it.each([
  [[], /--to/],
  [['--to', 'tomorrow'], /Expected a time/],
  [['--to', '+1'], /Expected a time/],
  [['--to', '2025-02-30T00:00:00Z'], /--to/],
  [['--to', '+1h', '--dynamics', 'sgp4'], /--dynamics/],
  [['--to', '+1h', '--step', '60'], /--step.*unit/],
  [['--to', '+1h', '--step', '60s', '--json'], /--step asks for an ephemeris/],
  [['--to', '+1h', '--samples', '2', '--format', 'opm'], /--samples needs/],
])('refuses %j', async (flags, message) => {
  expect(await propagate(saved, ...flags)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

it('refuses files that hold no results', async () => {
  for (const [file, message] of [
    [example('optical.csv'), 'holds no saved results'],
    [example('truth.json'), 'holds no saved results'],
    [scratchFile('truth', '{"format":"iod-truth","version":1,"tracks":[\n]}'), 'holds no saved results'],
    [scratchFile('empty', ''), 'is empty'],
    ['absent.json', 'cannot read absent.json'],
  ]) {
    const run = await iod('propagate', file, '--to', '+1h');
    expect(run).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  }
});
