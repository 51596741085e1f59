import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { holds, iod, scratchFile, scratchFolder } from '../../testing/run.js';

const TRIALS = 100;
const SENSOR =
  '--site EQ=0,0,0 --sigma-angle 2mrad --sigma-range 2m ' +
  '--radar-carrier 3GHz --radar-bandwidth 5MHz --radar-integration 10s --radar-snr 25dB';
// The sidereal angle of Greenwich at the default start, degrees, from the GCRF's x axis.
const GREENWICH = 100.58;

it.each([8, 3])('at α = %d°, the bounds hold the truth in 97 trials of 100', async (alpha) => {
  // Each copy of the orbit gets its own noise.
  const targets = Array(TRIALS)
    .fill(`--elements 7128.137,0,90,${GREENWICH + alpha},0,0`)
    .join(' ');
  const truth = join(scratchFolder(), 'truth.json');
  const plan = `--sensor coherent-radar ${SENSOR} ${targets} --duration 1s --seed ${alpha} --truth ${truth}`;
  const file = scratchFile('radar.csv', (await iod('simulate', ...plan.split(' '))).stdout);
  const flags = `--method kinematic ${SENSOR} --heading north --no-bias --jobs 1 --json`;
  const results = (await iod('solve', file, ...flags.split(' '))).results();
  const { tracks } = JSON.parse(readFileSync(truth, 'utf8'));
  const held = results.filter(({ status, bounds, elements }, n) => {
    const near = (key: string) => {
      const value = tracks[n].elements[key];
      return key.endsWith('_deg') ? value + 360 * Math.round((elements[key] - value) / 360) : value;
    };
    return status === 'ok' && Object.keys(bounds).every((key) => holds(bounds[key], near(key)));
  });
  expect(results).toHaveLength(TRIALS);
  expect(held.length).toBeGreaterThanOrEqual(0.97 * TRIALS);
});
