// Tracks from an independent simulator, with the Cramér-Rao covariance of each.

import { ARCSECOND, DEGREE, EARTH_MU, stateFromArray, stateToArray } from '@iod/astro';
import { difference, sumOfSquares, times } from '@iod/solvers/internal';
import { expect, it } from 'vitest';
import { solveFit } from './index.js';
import { median } from './noise/statistics.js';
import { inner } from './problem/whitening.js';
import { readShared, tracksIn } from './testing/shared.js';

function campaign(name, noise, step) {
  const truths = JSON.parse(readShared(`simulated/${name}/truth.json`)).tracks;
  return tracksIn(`simulated/${name}`).flatMap((track, n) => {
    if (n % step) return [];
    const { stateGcrf: truth, crlbCovarianceGcrf: bound, elements } = truths[n];
    const { status, distribution } = solveFit(track, { noise, corrections: 'none', biases: 'none' });
    const radius = Math.hypot(...truth.slice(0, 3));
    const slopesOfA = truth.map((x, k) => (2 * elements.aKm ** 2 * x) / (k < 3 ? radius ** 3 : EARTH_MU));
    const variance = bound[0][0] + bound[1][1] + bound[2][2];
    const [low, high] = distribution.bounds().a;
    return {
      status,
      isHeld: distribution.confidenceLevelOf(stateFromArray(truth)) <= 0.99,
      error: sumOfSquares(difference(stateToArray(distribution.state), truth).slice(0, 3)) / variance,
      halfWidth: (high - low) / 2 / Math.sqrt(inner(slopesOfA, times(bound, slopesOfA))),
      isStrong: Math.sqrt(variance) < 0.005 * radius,
    };
  });
}

it.each([
  ['doppler-k2', { angle: 0.02 * DEGREE, rangeRate: 2e-4 }, 15],
  ['doppler-k10', { angle: 0.1 * DEGREE, rangeRate: 1e-3 }, 15],
  ['radar', { angle: 0.1 * DEGREE, range: 0.025 }, 5],
  ['optical', { angle: ARCSECOND }, 10],
])('is as accurate as the bound allows on %s, with regions that are tight and hold', (name, noise, step) => {
  const all = campaign(name, noise, step);
  const sound = all.filter(({ status }) => status === 'ok');
  expect(all.filter(({ isStrong, status }) => isStrong && status !== 'ok')).toEqual([]);
  expect(sound.filter(({ isHeld }) => !isHeld).length).toBeLessThanOrEqual(2);
  // The scatter of an RMS of n errors is up to 1 ÷ √(2n).
  const rms = Math.sqrt(sound.reduce((sum, { error }) => sum + error, 0) / sound.length);
  expect(rms).toBeLessThan(1 + 2 / Math.sqrt(2 * sound.length));
  expect(median(sound.map(({ halfWidth }) => halfWidth))).toBeLessThan(5.5);
});
