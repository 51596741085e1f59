import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { exampleText, holds, iod, scratchFile, scratchFolder, spawnIod } from '../testing/run.js';

const HILL = '--site HILL=46.88,7.47,950';
const RADAR = `--sensor range-radar ${HILL} --sigma-angle 0.02deg --sigma-range 25m`;
// An invented set: 14.5 revolutions a day make a = 7,104 km.
const TLE = `1 90001U 25001A   25073.50000000  .00000000  00000-0  00000-0 0  999
2 90001  98.0000  40.0000 0010000  10.0000  20.0000 14.50000000    1
`;

async function simulated(flags: string, ...more: string[]) {
  const folder = scratchFolder();
  const [out, truth] = [join(folder, 'tracks.csv'), join(folder, 'truth.json')];
  const { status, stderr } = await iod(
    'simulate',
    ...flags.split(' '),
    ...more,
    '--out',
    out,
    '--truth',
    truth,
  );
  expect(status, stderr).toBe(0);
  const text = readFileSync(out, 'utf8');
  const [header, ...lines] = text
    .trim()
    .split('\n')
    .slice(3)
    .map((line) => line.split(','));
  const rows = lines.map((cells) => Object.fromEntries(header.map((name, k) => [name, cells[k]])));
  return { out, text, header, rows, stderr, truths: JSON.parse(readFileSync(truth, 'utf8')).tracks };
}

it('writes tracks that iod solve bounds, with the flags that the file gives', async () => {
  const { out, text, truths } = await simulated(`${RADAR} --passes 5 --min-samples 20 --bias-time 50ms`);
  const flags = /Flags for iod solve: ([^"\n]*)/.exec(text)![1];
  expect(flags).toContain(
    '--sigma-angle 72arcsec --sigma-range 0.025km --bias-angle 0arcsec --bias-time 0.05s',
  );
  const results = (await iod('solve', out, ...flags.split(' '), '--json')).results();
  expect(results).toHaveLength(5);
  results.forEach(({ track, epoch, bounds, warnings }, k) => {
    expect([track, epoch, warnings]).toEqual([truths[k].track, truths[k].epoch, []]);
    expect(Object.keys(truths[k].biases)).toEqual(['time_s']);
    for (const key of ['a_km', 'e', 'i_deg']) expect(holds(bounds[key], truths[k].elements[key])).toBe(true);
  });
});

it('gives a site the errors that its file states, and names that file for iod solve', async () => {
  const sites = scratchFile(
    'sites.csv',
    'site,lat_deg,lon_deg,height_m,sigma_angle_arcsec,sigma_range_m,offset_range_m,refraction\nHILL,46.88,7.47,950,10,5,3000,radio\n',
  );
  const { out, text, truths } = await simulated(
    '--sensor range-radar --passes 1 --max-arc 1min',
    '--sites',
    sites,
  );
  expect(truths[0].offsets).toEqual({ range_km: 3 });
  const flags = /Flags for iod solve: ([^"\n]*)/.exec(text)[1].split(' ');
  const [result] = (await iod('solve', out, ...flags, '--json')).results();
  expect([result.status, result.warnings]).toEqual(['ok', []]);
  expect(holds(result.bounds.a_km, truths[0].elements.a_km)).toBe(true);
});

it('repeats itself for one seed only, from source or built', async () => {
  const { text } = await simulated(`${RADAR} --passes 2 --seed 7`);
  expect(spawnIod(['simulate', ...`${RADAR} --passes 2 --seed 7`.split(' ')]).stdout).toBe(text);
  expect((await simulated(`${RADAR} --passes 2 --seed 8`)).rows[0]).not.toEqual(
    (await simulated(`${RADAR} --passes 2 --seed 7`)).rows[0],
  );
});

it('takes elements in km and degrees, or a state, at their epoch', async () => {
  const { epoch, state, elements } = JSON.parse(exampleText('truth.json')).files['radar.tdm'].tracks.POLAR;
  const { a_km, e, i_deg, raan_deg, argp_deg, nu_deg } = elements;
  const orbits = `--elements ${[a_km, e, i_deg, raan_deg, argp_deg, nu_deg]} --state ${state} --epoch ${epoch}`;
  const { truths } = await simulated(`${RADAR} ${orbits} --duration 5min`);
  const near = state.map((value: number) => expect.closeTo(value, 6));
  expect(truths).toMatchObject([
    { epoch, state: near },
    { epoch, state: near },
  ]);
});

it('reads TLEs in any encoding', async () => {
  const file = scratchFile('catalog.txt', '');
  writeFileSync(file, Buffer.from(`\ufeff${TLE.replaceAll('\n', '\r\n')}`, 'utf16le'));
  const [{ target, elements }] = (await simulated(`${RADAR} --passes 1`, '--tle', file)).truths;
  expect(target).toBe('90001');
  expect(Math.abs(elements.a_km - 7104)).toBeLessThan(15);
});

it('keeps to the field and the sampling', async () => {
  const { rows, stderr } = await simulated(
    `--sensor range-radar ${HILL} --passes 3 --azimuth 90,180 --elevation 20,50 --distance 900,1800 --step 2s --max-arc 10s --min-samples 6 --start 2024-05-01 --duration 6h --corrections none`,
  );
  expect(stderr).toContain('measurements with no sigma are exact');
  expect(rows).toHaveLength(18);
  for (const { time, az_deg, el_deg, range_km } of rows) {
    expect(time).toMatch(/^2024-05-01T0[0-5]/);
    expect([
      holds([90, 180], +az_deg),
      holds([20, 50], +el_deg),
      holds([900, 1800], +range_km),
    ]).not.toContain(false);
  }
});

it('observes only at night with --sunlit', async () => {
  const { rows } = await simulated(`--sensor optical ${HILL} --passes 10 --step 30s --sunlit`);
  // On 1 January the Sun is higher than −12° there from about 06:00 to 17:05 UTC.
  expect(rows.filter(({ time }) => time.slice(11) > '06:10' && time.slice(11) < '17:00')).toEqual([]);
});

it.each([
  [`--sensor optical ${HILL}`, 'ra_deg,dec_deg'],
  [
    `--sensor doppler-radar ${HILL} --site TX=47,5,0 --transmitter TX`,
    'transmitter,az_deg,el_deg,range_rate_km_s',
  ],
  [`${RADAR} --measures azel,range-jerk`, 'az_deg,el_deg,range_jerk_km_s3'],
])('%s measures %s', async (flags, columns) => {
  expect((await simulated(`${flags} --passes 1`)).header.join()).toBe(`track,time,site,${columns}`);
});

it('changes only what is asked of the graves preset', async () => {
  const { text } = await simulated('--sensor graves --passes 1 --sigma-angle 0.1deg');
  expect(text).toMatch(
    /--site RX=\S+ --site TX=\S+ --sigma-angle 360arcsec --sigma-range-rate 0.0001km\/s --no-bias/,
  );
});

it.each([
  [HILL, "required option '--sensor"],
  ['--sensor optical', 'pass --site ID='],
  [`${RADAR} --site B=1,2,3`, 'pass --receiver ID'],
  [`${RADAR} --transmitter TX`, 'unknown site "TX"'],
  [`--sensor graves ${HILL}`, 'has its own sites'],
  [`${RADAR} --elements 7000,0,50`, 'Expected A_KM,E,I_DEG'],
  [`${RADAR} --elements 500,0,50,0,0,0`, 'meets the Earth'],
  [`${RADAR} --epoch 2025-01-01`, 'pass --start'],
  [`${RADAR} --duration 5`, 'Expected a number and a unit'],
  [`${RADAR} --elevation 50,20`, 'must rise'],
  [`${RADAR} --measures ra`, 'radec, azel'],
  [`${RADAR} --truth -`, 'must be different files'],
])('refuses %s', async (flags, message) => {
  expect(await iod('simulate', ...flags.split(' '))).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

it.each([
  [1, ['--elements', '7000,0,0,0,0,0']],
  [2, ['--passes', '1', '--truth', '.']],
])('leaves the old tracks when it ends with status %i', async (status, flags) => {
  const out = scratchFile('tracks.csv', 'old');
  expect((await iod('simulate', ...RADAR.split(' '), ...flags, '--out', out)).status).toBe(status);
  expect([readFileSync(out, 'utf8'), readdirSync(dirname(out))]).toEqual(['old', ['tracks.csv']]);
});

it("replaces its own tracks, but never a user's observations", async () => {
  const flags = ['--sensor', 'graves', '--passes', '1'];
  const { out, text } = await simulated(flags.join(' '));
  expect((await iod('simulate', ...flags, '--seed', '1', '--out', out)).status).toBe(0);
  expect(readFileSync(out, 'utf8')).not.toBe(text);
  const real = text.replace('Simulated by', 'Converted by');
  writeFileSync(out, real);
  for (const flag of ['--out', '--truth']) {
    const { status, stderr } = await iod('simulate', ...flags, flag, out);
    expect([status, stderr]).toEqual([2, expect.stringContaining('holds observations')]);
    expect(readFileSync(out, 'utf8')).toBe(real);
  }
});

it.each([
  ['--sigma-range 10m', '--sigma-range changes nothing'],
  ['--bias-range 10m', '--bias-range changes nothing'],
  ['--state 7000000,0,0,0,5300,5300', 'Lengths are in km'],
  ['--elements 500,0.001,98,0,0,0', 'not from the ground'],
])('explains the mistake in %s', async (flags, advice) => {
  const { stderr } = await iod('simulate', '--sensor', 'graves', '--passes', '1', ...flags.split(' '));
  expect(stderr).toContain(advice);
});
