import { readFileSync } from 'node:fs';
import { ARCSECOND, DEGREE, stateFromArray, toKeplerian } from '@iod/astro';
import { solveDoubleR, solveGibbs, solveGooding, solveHerrickGibbs, solveLaplace } from '@iod/classical';
import { readSites, readTracks } from '@iod/formats';
import { SolveError } from '@iod/solvers';
import { expect, test } from 'vitest';

const read = (path: string) =>
  readFileSync(new URL(`../../../../../shared/${path}`, import.meta.url), 'utf8');

function tracksOf(folder: string, file: string) {
  return [...readTracks(read(`${folder}/${file}`), { sites: readSites(read(`${folder}/sites.csv`)) })].map(
    (reading) => {
      if (reading.status !== 'ok') throw new Error(`A track of ${folder} is unreadable`);
      return reading.track;
    },
  );
}

const NOISE = { radar: { angle: 0.1 * DEGREE, range: 0.025 }, optical: { angle: ARCSECOND } };

test.each([
  ['gibbs', 'radar', solveGibbs],
  ['herrick-gibbs', 'radar', solveHerrickGibbs],
  ['laplace', 'optical', solveLaplace],
  ['double-r', 'optical', solveDoubleR],
  ['gooding', 'optical', solveGooding],
] as const)('the bounded regions of %s hold the truth of the simulated %s tracks', (_, name, solve) => {
  const truths = JSON.parse(read(`simulated/${name}/truth.json`)).tracks;
  const levels = tracksOf(`simulated/${name}`, 'tracks.csv').flatMap((track, n) => {
    if (n % 7 > 0) return [];
    try {
      const { distribution } = solve(track, { noise: NOISE[name], corrections: 'none', biases: 'none' });
      return distribution.isBounded
        ? distribution.confidenceLevelOf(stateFromArray(truths[n].stateGcrf))
        : [];
    } catch (error) {
      if (solve === solveLaplace && error instanceof SolveError) return [];
      throw error;
    }
  });
  expect(levels.length).toBeGreaterThan(20);
  expect(levels.filter((level) => level > 0.99).length).toBeLessThanOrEqual(1);
});

test.each([
  ['geos3-kaena-radar-csv', solveGibbs],
  ['geos3-kaena-radar-csv', solveHerrickGibbs],
  ['sentinel3a-csv', solveLaplace],
  ['sentinel3a-csv', solveDoubleR],
  ['sentinel3b-csv', solveGooding],
])('the true a, e and i of %s are within bounds (%#)', (name, solve) => {
  const { sigma, truth, angles_modelled_as: model } = JSON.parse(read(`real/${name}/case.json`));
  const angle = sigma.azimuth_deg ? sigma.azimuth_deg * DEGREE : sigma.arcsec_per_axis * ARCSECOND;
  const { status, distribution } = solve(tracksOf(`real/${name}`, 'obs.csv')[0], {
    noise: { angle, range: sigma.range_km },
    corrections: model?.startsWith('astrometric') ? 'astrometric' : 'light-time',
  });
  expect(status).toBe('ok');
  const elements = toKeplerian(stateFromArray<number>(truth.state_gcrf));
  for (const element of ['a', 'e', 'i'] as const) {
    const [low, high] = distribution.bounds()[element];
    expect(elements[element]).toBeGreaterThan(low ?? NaN);
    expect(elements[element]).toBeLessThan(high ?? NaN);
  }
});
