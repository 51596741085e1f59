import { DEGREE } from '@iod/astro';
import { passGeometry } from '@iod/kinematic';
import { expect, test } from 'vitest';
import { redoZhang } from './campaign.js';
import coverageTrial from './coverage.js';
import monteCarlo from './monte-carlo.js';
import { sceneAt } from './pass.js';
import { SCENARIOS } from './printed.js';

test.each(SCENARIOS)('the pass at $alphaDeg° has that α, and its top at time zero', (scenario) => {
  const { state, observer } = sceneAt(scenario, 'rest', 0);
  const { alpha, beta } = passGeometry(state, observer);
  expect([alpha / DEGREE, beta]).toEqual([expect.closeTo(scenario.alphaDeg, 9), expect.closeTo(0, 9)]);
});

test('Monte Carlo on the rotating Earth gives the VDOP of an independent computation', () => {
  const { vdop, imaginary } = monteCarlo({
    scenario: 1,
    earth: 'rotating',
    seconds: 0,
    runs: 20_000,
    seed: 0,
  });
  expect(imaginary).toBe(0);
  expect(Math.abs(vdop / 0.018163 - 1)).toBeLessThan(0.02);
});

test('the page links its thirteen figures, and its sets hold the truth', async () => {
  const trials = [];
  const files = await redoZhang({
    ...{ isQuick: true, cases: 10, seed: 0, jobs: 1, command: 'pnpm papers' },
    map: async (module, tasks) => {
      if (module.href.includes('monte-carlo')) return tasks.map(monteCarlo);
      trials.push(...tasks.map(coverageTrial));
      return trials;
    },
  });
  const { 'zhang-2020.md': page, ...figures } = files;
  expect([...page.matchAll(/\]\((\S+\.svg)\)/g)].map((link) => link[1]).sort()).toEqual(
    Object.keys(figures).sort(),
  );
  expect(Object.keys(figures)).toHaveLength(13);
  expect(page).not.toMatch(/NaN|undefined/);
  expect(trials.map(({ inRegion }) => inRegion)).toEqual(Array(6).fill(true));
}, 60_000);
