import { readFileSync } from 'node:fs';
import { DEGREE, stateFromArray, toKeplerian } from '@iod/astro';
import { integrateDoppler, solveDopplerIntegration } from '@iod/classical';
import { readSites, readTracks } from '@iod/formats';
import { expect, test } from 'vitest';

function passesAt(level: number) {
  const read = (name: string) =>
    readFileSync(
      new URL(`../../../../../shared/simulated/doppler-k${level}/${name}`, import.meta.url),
      'utf8',
    );
  const truths = JSON.parse(read('truth.json')).tracks;
  const noise = { angle: level * 0.01 * DEGREE, rangeRate: level * 1e-4 };
  return [...readTracks(read('tracks.csv'), { sites: readSites(read('sites.csv')) })].map((reading, n) => {
    if (reading.status !== 'ok') throw new Error(`Track ${n} is unreadable`);
    const options = { noise, corrections: 'none', biases: 'none' } as const;
    return {
      track: reading.track,
      options,
      truth: stateFromArray<number>(truths[n].stateGcrf),
      arc: truths[n].arcOverPeriod,
    };
  });
}

// 75th percentiles of an independent implementation of the same steps, with order-4 regression at k2.
const INDEPENDENT = { a: [3744, 3508, 1981, 581, 439], e: [0.82, 0.73, 0.36, 0.075, 0.055] };

test('the errors are those of an independent implementation', () => {
  const results = passesAt(2).map(({ track, options, truth, arc }) => {
    const { state } = integrateDoppler(track, { ...options, regress: { order: 4 } });
    return { arc, ours: toKeplerian(state), exact: toKeplerian(truth) };
  });
  for (const name of ['a', 'e'] as const) {
    const ratios = INDEPENDENT[name].map((expected, column) => {
      const errors = results
        .filter(({ arc }) => arc < (column + 1) / 100)
        .map(({ ours, exact }) => Math.abs(ours[name] - exact[name]))
        .sort((a, b) => a - b);
      return errors[Math.floor(0.75 * errors.length)] / expected;
    });
    // The two differ in the frame and the weights of the regression, which the description leaves open.
    for (const ratio of ratios) expect(Math.abs(ratio - 1)).toBeLessThan(0.25);
  }
});

test.each([2, 10])('at k%i the 99% region of an answer that is not weak holds the truth', (level) => {
  const levels = passesAt(level)
    .filter((_, n) => n % 18 === 0)
    .flatMap(({ track, options, truth }) => {
      const { status, distribution } = solveDopplerIntegration(track, options);
      return status === 'ok' ? distribution.confidenceLevelOf(truth) : [];
    });
  expect(levels.length).toBeGreaterThan(20);
  expect(levels.filter((level) => level > 0.99).length).toBeLessThanOrEqual(1);
});
