import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { exampleText, iod, OPTICAL_FLAGS, scratchFile, scratchFolder, SITES } from '../testing/run.js';
import { sexagesimal } from './text.js';

const RAD = Math.PI / 180;
const LINES = exampleText('optical.csv').trim().split('\n');
const [time, ra, dec] = LINES.at(-1)!
  .split(',')
  .filter((cell) => /^-?\d/.test(cell));
const FAILED = '{"track":"=lost","status":"failed","error":"why, indeed"}\n';
let saved = '';

// The orbit is found without the last 20 minutes of the track, whose last observation is then predicted.
async function orbits() {
  const input = scratchFile('optical.csv', LINES.slice(0, -4).join('\n'));
  saved ||= (await iod('solve', input, ...OPTICAL_FLAGS, '--out', '-')).stdout;
  return saved;
}
const predict = async (flags: string, more = '') =>
  iod('predict', scratchFile('orbits.json', (await orbits()) + more), ...flags.split(' '));
const first = async (flags: string) => (await predict(`${flags} --json`)).results()[0];
const apart = (a: { ra_deg: number; dec_deg: number }, b: { ra_deg: number; dec_deg: number }) =>
  Math.hypot((a.ra_deg - b.ra_deg) * Math.cos(a.dec_deg * RAD), a.dec_deg - b.dec_deg);

it('points at a later observation, from the site and with the corrections of the result', async () => {
  const seen = await first(`--at ${time}`);
  expect(seen).toMatchObject({
    track: 'optical',
    site: 'HILL',
    corrections: 'astrometric',
    above_horizon: true,
  });
  expect(apart(seen, { ra_deg: +ra, dec_deg: +dec })).toBeLessThan(seen.patch.radius_deg);
  expect(seen.patch.radius_deg).toBeLessThan(60 / 3600);
  const reach = Math.max(...seen.patch.outline.map((corner: typeof seen) => apart(seen, corner)));
  expect(reach / seen.patch.radius_deg).toBeCloseTo(1, 2);
  for (const site of ['--site HILL', '--site HILL=46.88,7.47,950', SITES.join(' ')])
    expect(await first(`--at +1h ${site}`)).toEqual(seen);
});

it('follows the flags of the model', async () => {
  const usual = await first('--at +1h');
  const aberration = apart(usual, await first('--at +1h --corrections light-time')) * 3600;
  expect(aberration).toBeGreaterThan(1);
  expect(aberration).toBeLessThan(21);
  // About 1 arcmin × cot(elevation), and a tenth less at this height.
  const lift = ((await first('--at +1h --refraction optical')).el_deg - usual.el_deg) * 60;
  expect(lift * Math.tan(usual.el_deg * RAD)).toBeCloseTo(0.87, 1);
  expect((await first('--at +1h --confidence 0.5')).patch.area_deg2).toBeLessThan(usual.patch.area_deg2 / 3);
  expect(await first('--at +1h --site FAR=-46.88,-172.53,0')).toMatchObject({
    site: 'FAR',
    above_horizon: false,
  });
});

it('covers a span with both its ends, above a lowest elevation', async () => {
  const span = '--from +1h --to +7h --step 2h --json';
  const all = (await predict(span)).results();
  expect(all.map((row) => row.time.slice(11, 16))).toEqual(['22:00', '00:00', '02:00', '04:00']);
  const high = (await predict(`${span} --min-elevation 10deg`)).results();
  expect(high).toEqual(all.filter((row) => row.el_deg >= 10));
  expect([0, all.length]).not.toContain(high.length);
});

it('writes text, with a failed track costing only itself', async () => {
  const { status, stdout } = await predict('--at +1h', FAILED);
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^Track optical from HILL\n[^]*Search \(99%\) .* arcsec[^]*Outline[^]*Track =lost: failed/,
  );
  expect(
    (await predict('--to +4min')).stdout.match(/^2025-03-14T21:0\d:00.000Z .* sunlit, night$/gm),
  ).toHaveLength(5);
  expect((await predict('--at +1h --track optical', FAILED)).status).toBe(0);
});

it('writes CSV with the numbers of the JSON, and may replace its own file', async () => {
  const out = join(scratchFolder(), 'pointing.csv');
  await predict(`--at +2h --out ${out}`);
  await predict(`--at +1h --out ${out}`, FAILED);
  const [head, row, failed] = readFileSync(out, 'utf8').split('\n');
  const cells = Object.fromEntries(head.split(',').map((name, index) => [name, row.split(',')[index]]));
  const { ra_deg, patch } = await first('--at +1h');
  expect([+cells.ra_deg, +cells.patch_length_deg]).toEqual([ra_deg, patch.length_deg]);
  expect(cells.outline_ra_dec_deg.split(' ')).toHaveLength(2 * patch.outline.length);
  expect(failed).toBe(`'=lost,failed${','.repeat(head.split(',').length - 2)}"why, indeed"`);
});

describe('a mistake', () => {
  it.each([
    ['--json', 2, 'say when'],
    ['--at +1h --to +2h', 2, 'cannot be used with'],
    ['--at noon', 2, 'Expected a time'],
    ['--at +1h --confidence 0.1', 2, 'from 0.5 to 0.999'],
    ['--at +1h --track other', 2, 'no track is named other'],
    ['--at +1h --site DOME', 1, 'site "DOME" is not known'],
    ['--to -1h', 1, 'before its start'],
    ['--to +9d', 1, 'pass a longer --step'],
    ['--at now+1h', 1, 'within 60 days'],
  ])('%s', async (flags, status, message) => {
    expect(await predict(flags)).toMatchObject({ status, stderr: expect.stringContaining(message) });
  });
});

it('carries when it rounds sexagesimal angles', () => {
  expect(sexagesimal(12.5 + 7.25 / 3600, 2)).toBe('12 30 07.25');
  expect(sexagesimal(-0.99999999, 1)).toBe('01 00 00.0');
  expect(sexagesimal(23.9999999, 2, 24)).toBe('00 00 00.00');
});
