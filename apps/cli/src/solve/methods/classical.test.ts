import { expect, it } from 'vitest';
import { example, holds, iod, OPTICAL_FLAGS, RADAR_FLAGS } from '../../testing/run.js';

const RADAR = [example('radar.tdm'), ...RADAR_FLAGS, '--two-way', 'round-trip'];
const OPTICAL = [example('optical.csv'), ...OPTICAL_FLAGS];

it.each([
  ['gibbs', RADAR, 7180],
  ['herrick-gibbs', RADAR, 7180],
  ['laplace', OPTICAL, 26_560],
  ['double-r', OPTICAL, 26_560],
  ['gooding', OPTICAL, 26_560],
])('solves an example by --method %s', async (method, args, a) => {
  const result = JSON.parse((await iod('solve', ...args, '--method', method, '--json')).stdout);
  expect(result).toMatchObject({ status: 'ok', method });
  expect(holds(result.bounds.a_km, a)).toBe(true);
});
