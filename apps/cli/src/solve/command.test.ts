import { EGM96 } from '@iod/astro';
import { describe, expect, it } from 'vitest';
import {
  distances,
  example,
  exampleText,
  iod,
  OPTICAL_FLAGS,
  RADAR_FLAGS,
  scratchFile,
  SITES,
} from '../testing/run.js';

const OPTICAL = example('optical.csv');
const RADAR = example('radar.tdm');

async function solved(...args: string[]) {
  const { status, stderr, results } = await iod('solve', ...args, '--json');
  expect([status, stderr]).toEqual([0, '']);
  return results()[0];
}
const radar = (...flags: string[]) =>
  solved(RADAR, ...RADAR_FLAGS, '--two-way', 'round-trip', '--method', 'lambert', ...flags);
const width = ({ bounds }: { bounds: { a_km: number[] } }) => bounds.a_km[1] - bounds.a_km[0];
const trace = ({ covariance }: { covariance: number[][] }) =>
  covariance.reduce((sum, row, k) => sum + row[k], 0);

describe('flags', () => {
  it('fits every measurement, unless another method is named', async () => {
    expect((await solved(OPTICAL, ...OPTICAL_FLAGS)).method).toBe('fit');
    expect((await solved(RADAR, ...RADAR_FLAGS)).method).toBe('fit');
    expect(await radar('--method', 'gauss')).toMatchObject({
      method: 'gauss',
      warnings: expect.arrayContaining([expect.stringContaining('gauss does not use range')]),
    });
  });

  it('takes a site from --site as from --sites', async () => {
    const inline = await solved(OPTICAL, '--site', 'HILL=46.88,7.47,950', ...OPTICAL_FLAGS.slice(2));
    expect(inline).toEqual(await solved(OPTICAL, ...OPTICAL_FLAGS));
  });

  it('scales the bounds with the sigmas and the confidence', async () => {
    const ideal = ['--no-bias', '--dynamics', 'kepler'];
    const base = width(await radar(...ideal));
    expect(
      width(await radar(...ideal, '--sigma-angle', '2.4arcmin', '--sigma-range', '0.05km')) / base,
    ).toBeCloseTo(2, 1);
    const half = await radar(...ideal, '--confidence', '0.5');
    expect(half.confidence).toBe(0.5);
    // The 50% and 99% points of chi-square with six degrees of freedom.
    expect(width(half) / base).toBeCloseTo(Math.sqrt(5.348 / 16.812), 1);
  });

  it.each([
    ['--bias-angle', '0.05deg'],
    ['--bias-time', '500ms'],
    ['--bias-range', '1km'],
  ])('widens the set with %s', async (...flag) => {
    expect(trace(await radar(...flag))).toBeGreaterThan(1.1 * trace(await radar()));
  });

  it('narrows the set with --no-bias and with --dynamics kepler', async () => {
    expect(trace(await radar('--no-bias'))).toBeLessThan(0.9 * trace(await radar()));
    expect(width(await radar('--dynamics', 'kepler'))).toBeLessThan(width(await radar()));
  });

  it.each([
    ['middle', '09:32:20'],
    ['last', '09:35:00'],
    ['2025-03-14T10:31:00+01:00', '09:31:00'],
  ])('gives the state at --epoch %s', async (when, time) => {
    expect((await radar('--epoch', when)).epoch).toBe(`2025-03-14T${time}.000Z`);
  });

  it('draws the same samples for the same seed', async () => {
    const draw = async (seed: string) => (await radar('--samples', '3', '--seed', seed)).samples;
    expect(await draw('1')).toHaveLength(3);
    expect(await draw('1')).toEqual(await draw('1'));
    expect(await draw('2')).not.toEqual(await draw('1'));
  });

  it('moves the estimate with each setting of --dynamics full', async () => {
    const rows = EGM96.cosine.flatMap((orders, n) =>
      orders.map((c, m) => `${n} ${m} ${c} ${EGM96.sine[n][m]}`),
    );
    const egm = scratchFile('egm.txt', rows.join('\n'));
    const stateWith = async (...flags: string[]) => (await radar('--dynamics', 'full', ...flags)).state;
    const usual = await stateWith();
    expect(usual).not.toEqual((await radar()).state);
    expect(await stateWith('--gravity', egm)).toEqual(usual);
    expect(await stateWith('--gravity', egm, '--gravity-degree', '3')).toEqual(
      await stateWith('--gravity-degree', '3'),
    );
    for (const flag of [
      '--gravity-degree 3',
      '--area-to-mass 1m2/kg',
      '--drag-coefficient 9',
      '--reflectivity 2',
    ])
      expect(await stateWith(...flag.split(' ')), flag).not.toEqual(usual);
  });

  it('turns the Earth by the UT1 of --eop', async () => {
    const eop = scratchFile('eop.txt', '2025 03 14 60748 0 0 0.5 0\n2025 03 15 60749 0 0 0.5 0\n');
    const [{ state }, turned] = [await radar(), await radar('--eop', eop)];
    expect(distances(state, turned.state)[0]).toBeCloseTo(
      0.5 * 7.292115e-5 * Math.hypot(state[0], state[1]),
      2,
    );
  });

  it('applies --corrections, and warns when a fine sensor leaves them unsaid', async () => {
    const unsaid = await solved(OPTICAL, ...SITES, '--sigma-angle', '1arcsec');
    const said = await solved(OPTICAL, ...OPTICAL_FLAGS, '--corrections', 'light-time');
    expect(unsaid.warnings).toContainEqual(expect.stringContaining('--corrections astrometric'));
    expect([said.state, said.warnings]).toEqual([unsaid.state, []]);
    expect(distances(said.state, (await solved(OPTICAL, ...OPTICAL_FLAGS)).state)[0]).toBeGreaterThan(1);
  });
});

describe("a TDM's two-way ranges", () => {
  const halved = () =>
    scratchFile(
      'half.tdm',
      exampleText('radar.tdm').replace(/^(RANGE = \S+) (\S+)/gm, (_, start, km) => `${start} ${km / 2}`),
    );

  it.each(['lambert', 'gauss'])('are settled by the orbit, with a warning (%s)', async (method) => {
    const { state } = await radar('--method', method);
    for (const [file, convention] of [
      [RADAR, 'round-trip'],
      [halved(), 'half'],
    ]) {
      const result = await solved(file, ...RADAR_FLAGS, '--method', method);
      expect(result.state).toEqual(state);
      expect(result.warnings[0]).toContain(`pass --two-way ${convention}`);
    }
  });

  it('are left to the user when neither reading gives a satellite', async () => {
    const tripled = exampleText('radar.tdm').replace(
      /^(RANGE = \S+) (\S+)/gm,
      (_, start, km) => `${start} ${km * 3}`,
    );
    const { status, stderr } = await iod('solve', scratchFile('odd.tdm', tripled), ...RADAR_FLAGS);
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining('pass --two-way round-trip or --two-way half'),
    ]);
  });
});

describe('a track that cannot be solved', () => {
  const TIME = '2025-03-14T21:00:00Z';
  const firstLines = exampleText('optical.csv').split('\n').slice(0, 4).join('\n');

  it.each([
    [
      exampleText('optical.csv').replaceAll('HILL', 'Old Mill'),
      [],
      'pass --site "Old Mill=LAT_DEG,LON_DEG,HEIGHT_M" or --sites FILE',
    ],
    [`time,ra_deg,dec_deg\n${TIME},1,2\n`, ['--site', 'B=1,2,3'], 'pass one site alone'],
    [
      exampleText('radar.tdm'),
      ['--method', 'lambert'],
      "a sigma is missing; pass your sensor's noise (1 sigma, with a unit), for example --sigma-range 25m",
    ],
    [firstLines, ['--method', 'gauss'], 'gauss needs angles at 3 or more times, and the track has 2'],
    [exampleText('optical.csv'), ['--method', 'lambert'], 'leave out --method'],
    [`time,range_km\n${TIME},900\n`, [], 'no angles'],
  ])('says what to do (%#)', async (text, flags, advice) => {
    const { status, stderr, results } = await iod(
      'solve',
      scratchFile('a.txt', text),
      ...OPTICAL_FLAGS,
      ...flags,
      '--json',
    );
    expect(status).toBe(1);
    expect(results()).toEqual([
      { track: expect.any(String), status: 'failed', error: expect.stringContaining(advice) },
    ]);
    expect(stderr).toContain(advice);
  });

  it('is not hidden by an unreadable file, which does not cost the others', async () => {
    const files = [scratchFile('short.csv', firstLines), scratchFile('empty.csv', ''), OPTICAL];
    const { status, stderr, results } = await iod(
      'solve',
      ...files,
      ...OPTICAL_FLAGS,
      '--method',
      'gauss',
      '--json',
    );
    expect(status).toBe(2);
    expect(stderr).toContain('empty.csv: the input is empty');
    expect(results()).toMatchObject([
      { track: 'short', status: 'failed' },
      { status: 'ok', file: OPTICAL },
    ]);
  });
});

describe('bad usage', () => {
  it.each([
    ['--sigma-angle 1', 'Expected a number and a unit (deg,'],
    ['--sigma-angle 0arcsec', 'Expected a value above zero'],
    ['--sigma-range 1deg', 'such as 25m'],
    ['--bias-time -1s', 'Expected zero or more'],
    ['--no-bias --bias-time 1s', 'cannot be used with'],
    ['--method guess', 'This version has: auto, fit, '],
    ['--dynamics sgp4', 'This version has: kepler, j2, full'],
    ['--reflectivity 1', '--reflectivity needs --dynamics full'],
    ['--dynamics full --area-to-mass 0.02', 'and its unit, such as 0.01m2/kg'],
    ['--dynamics full --drag-coefficient 22', 'from 0 to 10'],
    ['--dynamics full --gravity-degree 9', 'pass --gravity FILE'],
    ['--dynamics full --gravity absent.gfc', 'cannot read absent.gfc'],
    ['--regress --method gauss', '--regress needs --method daiod'],
    ['--regress-order 0', 'from 1 to 16'],
    ['--preset other', 'losacco'],
    ['--confidence 99', 'such as 0.99'],
    ['--epoch noon', 'Expected first, middle, last'],
    ['--epoch 2025-02-30T00:00:00', 'Cannot read the time'],
    ['--samples 1e9', 'from 1 to 100000'],
    ['--out orbit.html', 'pass --report orbit.html'],
    ['--resume', '--resume needs the --out FILE'],
    ['--json --format csv', 'cannot be used with'],
    ['--format tle --samples 2', 'no room for --samples'],
    ['--offset clock=1s', 'The kinds are time, ra'],
    ['--offset range=3', 'such as 25m'],
    ['--offset el=1deg --offset el=2deg', 'already given'],
    ['--column range', 'HEADING=NAME'],
    ['--column ra_deg=rnge_m', 'rnge_m'],
    ['--jobs 0', 'from 1 to 64'],
    ['--site A=1,2', 'Expected ID=LAT_DEG,LON_DEG,HEIGHT_M'],
    ['--site A=91,2,3', 'latitude of site A'],
    ['--site HILL=1,2,3', 'site "HILL" has one position in'],
    ['--eop absent.txt', 'cannot read absent.txt'],
    ['- --eop -', 'can be read only once'],
    ['--sigma-angel 1deg', 'Did you mean --sigma-angle?'],
  ])('%s', async (flags, message) => {
    const { status, stdout, stderr } = await iod('solve', OPTICAL, ...OPTICAL_FLAGS, ...flags.split(' '));
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain(message);
    expect(stderr).toMatch(/^(iod: .*\n)+$/);
  });

  it('includes giving no sigma to a method that cannot estimate one', async () => {
    const { status, stderr } = await iod('solve', RADAR, ...SITES, '--method', 'lambert');
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining('--sigma-angle 0.5arcsec --sigma-range 25m'),
    ]);
  });

  it('does not include asking for help', async () => {
    expect(await iod('solve', '--help')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Examples:'),
    });
  });
});
