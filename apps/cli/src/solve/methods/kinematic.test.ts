import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { holds, iod, scratchFile, scratchFolder } from '../../testing/run.js';

const SITE = '--site EQ=0,0,0 --sigma-angle 2mrad --sigma-range 2m';
const RADAR = '--radar-carrier 3GHz --radar-bandwidth 5MHz --radar-integration 10s --radar-snr 25dB';
const SIGMAS = '--sigma-range-rate 0.27mm/s --sigma-range-accel 0.085mm/s2 --sigma-range-jerk 0.1mm/s3';
// Northbound, 8° east of the site at the start.
const ORBIT = '--elements 7128,0,90,108.6,0,0 --duration 1min --step 10s';

const run = (words: string) => iod(...words.split(' '));

async function simulated(arc: string) {
  const truth = join(scratchFolder(), 'truth.json');
  const { stdout } = await run(
    `simulate --sensor coherent-radar ${SITE} ${RADAR} ${ORBIT} --max-arc ${arc} --truth ${truth}`,
  );
  const [{ elements }] = JSON.parse(readFileSync(truth, 'utf8')).tracks;
  return {
    file: scratchFile('radar.csv', stdout),
    flags: /Flags for iod solve: ([^"\n]*)/.exec(stdout)[1],
    elements,
  };
}

it('solves what iod simulate writes, with the flags that the file gives', async () => {
  const { file, flags, elements } = await simulated('20s');
  expect(flags).toContain('--radar-carrier 3000000000Hz');
  const [result] = (await run(`solve ${file} --method kinematic ${flags} --json`)).results();
  expect(result).toMatchObject({ status: 'ok', method: 'kinematic', alternatives: [] });
  for (const key of ['a_km', 'e', 'i_deg', 'raan_deg'])
    expect(holds(result.bounds[key], elements[key])).toBe(true);
});

it.each([
  [RADAR, 'weak'],
  [`${RADAR} --heading north`, 'ok'],
  [`${SIGMAS} --heading=-5deg`, 'ok'],
  [`${SIGMAS} --azimuth-rate -0.4deg/s`, 'ok'],
])('one row with %s is %s', async (flags, status) => {
  const { file, elements } = await simulated('1s');
  const [result] = (await run(`solve ${file} --method kinematic ${SITE} ${flags} --json`)).results();
  expect([result.status, result.alternatives.length]).toEqual([status, status === 'ok' ? 0 : 1]);
  expect(holds(result.bounds.raan_deg, elements.raan_deg) || status === 'weak').toBe(true);
});

it.each([
  ['--radar-carrier 3GHz', 'add, for example, --radar-bandwidth 5MHz'],
  [`${RADAR} --sigma-range-jerk 1mm/s3`, 'not both'],
  [RADAR.replace('25dB', '25'), 'such as 25dB'],
  [RADAR.replace('3GHz', '3Hz'), 'twice the carrier'],
  [`${RADAR} --heading up`, 'Expected north, east'],
  [`${RADAR} --heading 10`, 'such as 350deg'],
])('refuses %s', async (flags, message) => {
  const { status, stderr } = await run(
    `solve ${scratchFile('radar.csv', '')} --method kinematic ${SITE} ${flags}`,
  );
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
