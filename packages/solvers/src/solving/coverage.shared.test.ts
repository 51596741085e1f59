import { ARCSECOND, DEGREE, stateFromArray } from '@iod/astro';
import { solveGauss, solveLambert } from '@iod/solvers';
import { expect, it } from 'vitest';
import { missedElements } from '../testing/coverage.js';
import { readJson, readTracks } from '../testing/shared.js';

it.each([
  ['radar', solveLambert, { angle: 0.1 * DEGREE, range: 0.025 }, 0.95],
  ['optical', solveGauss, { angle: ARCSECOND }, 0.35],
])('answers every simulated %s track, with a region that holds the truth', (name, solve, noise, okShare) => {
  const truths = readJson(`simulated/${name}/truth.json`).tracks;
  const outcomes = readTracks(`simulated/${name}`, 'tracks.csv').map((track, n) => {
    const { status, distribution } = solve(track, { noise, corrections: 'none', biases: 'none' });
    const truth = stateFromArray(truths[n].stateGcrf);
    return {
      status,
      isBounded: distribution.isBounded,
      isHeld: missedElements(distribution.bounds(), truth).length === 0,
      level: distribution.confidenceLevelOf(truth),
    };
  });
  // Open bounds hold anything, so they do not count.
  const bounded = outcomes.filter(({ isBounded }) => isBounded);
  const share = (some: unknown[], all: unknown[]) => some.length / all.length;
  expect(
    share(
      outcomes.filter(({ status }) => status === 'ok'),
      outcomes,
    ),
  ).toBeGreaterThan(okShare);
  expect(
    share(
      bounded.filter(({ isHeld }) => isHeld),
      bounded,
    ),
  ).toBeGreaterThanOrEqual(0.99);
  expect(
    share(
      bounded.filter(({ level }) => level <= 0.99),
      bounded,
    ),
  ).toBeGreaterThanOrEqual(0.97);
  expect(
    Math.abs(
      share(
        bounded.filter(({ level }) => level <= 0.5),
        bounded,
      ) - 0.5,
    ),
  ).toBeLessThan(0.12);
});

it.each(['sentinel3a-csv', 'sentinel3b-csv'])('bounds the true orbit of %s', (name) => {
  const { sigma, truth, angles_modelled_as: model } = readJson(`real/${name}/case.json`);
  const { status, distribution } = solveGauss(readTracks(`real/${name}`, 'obs.csv')[0], {
    noise: { angle: sigma.arcsec_per_axis * ARCSECOND },
    corrections: model.startsWith('astrometric') ? 'astrometric' : 'light-time',
  });
  expect(status).toBe('ok');
  expect(missedElements(distribution.bounds(), stateFromArray(truth.state_gcrf))).toEqual([]);
});

it('gives a likely orbit for two short tracklets of a GPS satellite, two days apart', () => {
  const { truth } = readJson('real/gps04-two-nights-csv/case.json');
  const [track] = readTracks('real/gps04-two-nights-csv', 'obs.csv');
  const { distribution } = solveGauss(track, { noise: { angle: 2 * ARCSECOND } });
  expect(distribution.confidenceLevelOf(stateFromArray(truth.state_gcrf))).toBeLessThan(0.99);
  expect(Math.abs(Math.hypot(...distribution.state.position) / truth.elements.a_km - 1)).toBeLessThan(0.05);
});
