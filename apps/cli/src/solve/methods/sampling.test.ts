import { join } from 'node:path';
import { expect, it } from 'vitest';
import {
  example,
  exampleText,
  holds,
  iod,
  OPTICAL_FLAGS,
  scratchFile,
  scratchFolder,
  SITES,
} from '../../testing/run.js';

/** One minute of a geostationary object, with a = 42,164 km, e = 0.001 and i = 3°. */
function glimpse() {
  const lines = exampleText('survey.csv').match(/^(track|glimpse),.*\n/gm);
  return [scratchFile('glimpse.csv', lines.join('')), ...OPTICAL_FLAGS];
}

it('saves the cloud of a short arc, which then propagates and predicts', async () => {
  const out = join(scratchFolder(), 'cloud.jsonl');
  const flags = ['--method', 'sampling', '--perigee-floor', '100km', '--out', out];
  expect((await iod('solve', ...glimpse(), ...flags)).status).toBe(0);
  const [moved] = (await iod('propagate', out, '--to', '+10min', '--samples', '3', '--json')).results();
  expect([moved.method, moved.status, moved.samples.length]).toEqual(['sampling', 'weak', 3]);
  expect(holds(moved.bounds.a_km, 42_164) && holds(moved.bounds.i_deg, 3)).toBe(true);
  const [{ ra_deg: ra, patch }] = (await iod('predict', out, '--at', '+10min', '--json')).results();
  // The object keeps to the sidereal rate from its first RA.
  expect(Math.abs(ra - (144.1458 + 10 * 0.25068))).toBeLessThan(patch.radius_deg);
  expect(patch.radius_deg).toBeLessThan(0.3);
});

it('estimates the sigma and sets an outlier aside', async () => {
  // The second declination is made 0.1° too great.
  const file = scratchFile('spoilt.csv', exampleText('optical.csv').replace('15.994639', '16.094639'));
  const flags = [...SITES, '--corrections', 'astrometric', '--method', 'sampling', '--json'];
  const [result] = (await iod('solve', file, ...flags)).results();
  expect(result.warnings.join()).toMatch(
    /estimated from the residuals.*outliers: angles of observation 2 \([^,]*$/,
  );
  expect(result.status).toBe('ok');
  expect(holds(result.bounds.a_km, 26_560)).toBe(true);
});

it('gives the same narrow bounds as a fit under the prior flags', async () => {
  const priors = ['--prior-a', '42166km,100km', '--near-circular', '0.001', '--json'];
  const [fit] = (await iod('solve', ...glimpse(), '--method', 'fit', ...priors)).results();
  const [cloud] = (await iod('solve', ...glimpse(), '--method', 'sampling', ...priors)).results();
  for (const { status, bounds } of [fit, cloud]) {
    expect(status).toBe('ok');
    expect(holds(bounds.a_km, 42_164) && holds(bounds.e, 0.001) && holds(bounds.i_deg, 3)).toBe(true);
    // The bounds reach 4.1 sigmas, and the track adds next to nothing to the prior on e.
    expect(bounds.e[1]).toBeCloseTo(0.0041, 3);
  }
  fit.bounds.a_km.forEach((end, n) => expect(Math.abs(end - cloud.bounds.a_km[n])).toBeLessThan(30));
});

it('holds a fit to a perigee floor', async () => {
  // The true perigee is 19,916 km high.
  const flags = [...OPTICAL_FLAGS, '--method', 'fit', '--perigee-floor', '20000km', '--json'];
  const [{ elements }] = (await iod('solve', example('optical.csv'), ...flags)).results();
  expect(Math.abs(elements.a_km * (1 - elements.e) - 6378.137 - 20_000)).toBeLessThan(5);
});

it.each([
  ['--prior-a', '42166km', /a mean and a sigma/],
  ['--prior-a', '42166,100', /unit/],
  ['--near-circular', '0', /above 0/],
])('refuses %s %s', async (flag, value, message) => {
  const { status, stderr } = await iod('solve', ...glimpse(), '--method', 'fit', flag, value);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
