import { join } from 'node:path';
import { expect, it } from 'vitest';
import { example, holds, iod, OPTICAL_FLAGS, scratchFolder } from '../../testing/run.js';

it('samples an example under a prior, saves the cloud and propagates it', async () => {
  const out = join(scratchFolder(), 'cloud.jsonl');
  const flags = [...OPTICAL_FLAGS, '--method', 'sampling', '--perigee-floor', '100km', '--out', out];
  expect((await iod('solve', example('optical.csv'), ...flags)).status).toBe(0);
  const result = JSON.parse((await iod('propagate', out, '--to', '+10min', '--samples', '3', '--json')).stdout);
  expect(result.method).toBe('sampling');
  expect(result.samples).toHaveLength(3);
  expect(holds(result.bounds.a_km, 26_560)).toBe(true);
}, 60_000);
