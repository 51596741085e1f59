import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { iod, scratchFile, scratchFolder } from '../testing/run.js';

const RADAR = '--sensor range-radar --site HILL=46.88,7.47,950 --sigma-angle 0.02deg --sigma-range 25m'.split(
  ' ',
);
const SHORT = ['--passes', '1', '--max-arc', '1min', '--step', '20s'];
// Both are invented.
const OPM = `CCSDS_OPM_VERS = 2.0
CREATION_DATE = 2025-03-14T00:00:00
ORIGINATOR = TEST
OBJECT_NAME = POLAR
OBJECT_ID = 2025-001A
CENTER_NAME = EARTH
REF_FRAME = GCRF
TIME_SYSTEM = UTC
EPOCH = 2025-03-14T00:00:00
X = 7100
Y = 0
Z = 0
X_DOT = 0
Y_DOT = 0
Z_DOT = 7.5
`;
const OMM = JSON.stringify([
  {
    ...{ OBJECT_NAME: 'POLAR', NORAD_CAT_ID: 90001, EPOCH: '2025-03-14T12:00:00', MEAN_MOTION: 14.5 },
    ...{ ECCENTRICITY: 0.001, INCLINATION: 98, RA_OF_ASC_NODE: 40, ARG_OF_PERICENTER: 10, MEAN_ANOMALY: 20 },
    BSTAR: 0,
  },
]);

async function truthOf(...flags: string[]) {
  const truth = join(scratchFolder(), 'truth.json');
  const { status, stderr, stdout } = await iod('simulate', ...RADAR, ...SHORT, ...flags, '--truth', truth);
  expect(status, stderr).toBe(0);
  return { stdout, ...JSON.parse(readFileSync(truth, 'utf8')).tracks[0] };
}

it('takes an OPM as the state that it holds', async () => {
  const typed = await truthOf('--state', '7100,0,0,0,0,7.5', '--epoch', '2025-03-14');
  expect(await truthOf('--orbits', scratchFile('polar.opm', OPM))).toMatchObject({
    target: 'POLAR',
    epoch: typed.epoch,
    state: typed.state.map((value: number) => expect.closeTo(value, 6)),
  });
});

it('takes an OMM', async () => {
  const { target, elements } = await truthOf('--orbits', scratchFile('polar.json', OMM));
  expect(target).toBe('90001');
  expect(Math.abs(elements.a_km - 7104)).toBeLessThan(15);
});

it('moves a target by the full forces, and says so for iod solve', async () => {
  const orbit = ['--state', '7100,0,0,0,0,7.5', '--epoch', '2025-03-14'];
  const [simple, full] = [
    await truthOf(...orbit),
    await truthOf(...orbit, '--dynamics', 'full', '--gravity-degree', '4'),
  ];
  expect(full.stdout).toContain('--dynamics full --gravity-degree 4');
  const gap = Math.hypot(...[0, 1, 2].map((n) => full.state[n] - simple.state[n]));
  expect(gap).toBeGreaterThan(0.01);
  expect(gap).toBeLessThan(200);
});

it('writes a TDM, by flag or extension, that gives the orbit of the CSV', async () => {
  const states = [];
  for (const [name, ...flags] of [['a.csv'], ['a.tdm'], ['a.txt', '--format', 'tdm-xml']]) {
    const out = join(scratchFolder(), name);
    // The second run replaces the first's file.
    for (const seed of ['1', '2'])
      expect((await iod('simulate', ...RADAR, ...SHORT, ...flags, '--seed', seed, '--out', out)).status).toBe(
        0,
      );
    expect(readFileSync(out, 'utf8').includes('CCSDS_TDM_VERS')).toBe(name !== 'a.csv');
    states.push(
      (await iod('solve', out, ...RADAR.slice(2), '--method', 'lambert', '--json')).results()[0].state,
    );
  }
  for (const state of states)
    expect(state).toEqual(states[0].map((value: number) => expect.closeTo(value, 5)));
});

it('refuses a TDM of what it has no keyword for', async () => {
  const { status, stderr } = await iod(
    'simulate',
    ...RADAR,
    ...SHORT,
    '--sensor',
    'coherent-radar',
    '--format',
    'tdm',
  );
  expect([status, stderr]).toEqual([2, expect.stringContaining('CSV')]);
});
