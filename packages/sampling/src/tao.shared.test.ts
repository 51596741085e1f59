import { toKeplerian } from '@iod/astro';
import { seededNormals } from '@iod/solvers/internal';
import { expect, it } from 'vitest';
import {
  acceptanceThreshold,
  candidateOrbits,
  fitAtShapes,
  intervalOf,
  momentsOf,
  monteCarloOrbits,
  solveSampling,
} from './index.js';
import { holds, radialVelocity } from './testing/arcs.js';
import { taoCase } from './testing/shared.js';

const CASES = ['tao-heo', 'tao-leo', 'tao-geo'];

function expectNear({ mean, sigma }, centre, spread, [shift, share]) {
  mean.forEach((x, n) => expect(Math.abs(x - centre[n]) / spread[n]).toBeLessThan(shift));
  sigma.forEach((x, n) => expect(Math.abs(x / spread[n] - 1)).toBeLessThan(share));
}

it("has the paper's threshold", () => {
  expect(0.5 * acceptanceThreshold(62)).toBeCloseTo(
    taoCase('tao-heo').reference.recomputed.threshold_arcsec,
    6,
  );
});

it.each(CASES)('samples the reference posterior of %s', (id) => {
  const { reference, track, options } = taoCase(id);
  const { mean, sigma, a_e_mean, a_e_sigma, probability_ascending } = reference.noisy_set.posterior;
  const { distribution } = solveSampling(track, options);
  const samples = distribution.sample(4000).map((state) => ({ state, weight: 1 }));
  for (const orbits of [distribution.orbits, samples]) {
    expectNear(momentsOf(orbits), mean, sigma, [0.1, 0.05]);
    expectNear(
      momentsOf(orbits, (state) => [toKeplerian(state).a, toKeplerian(state).e]),
      a_e_mean,
      a_e_sigma,
      [0.1, 0.05],
    );
    expect(
      Math.abs(momentsOf(orbits, (state) => [+(radialVelocity(state) > 0)]).mean[0] - probability_ascending),
    ).toBeLessThan(0.02);
  }
});

it("finds the HEO posterior with the paper's weights, and the least-squares orbit at its own a and e", () => {
  const { reference, track, options } = taoCase('tao-heo');
  const { posterior, ls_cartesian, ls_chi2 } = reference.noisy_set;
  const { orbits, threshold, rejected } = candidateOrbits(track, { ...options, count: 100 });
  expect(orbits.every(({ rms }) => rms <= threshold) && rejected.every(({ rms }) => rms > threshold)).toBe(
    true,
  );
  expectNear(momentsOf(orbits), posterior.mean, posterior.sigma, [0.1, 0.05]);
  const best = toKeplerian({ position: ls_cartesian.slice(0, 3), velocity: ls_cartesian.slice(3) });
  expect(fitAtShapes(track, [best], options)[0][0].chiSquare).toBeCloseTo(ls_chi2, 2);
});

it('finds both branches of a nearly circular shape, near f and −f', () => {
  const { track, options } = taoCase('tao-geo');
  const [[better, worse]] = fitAtShapes(track, [{ a: 42_150, e: 0.001 }], options);
  // The reference posterior is ascending with a probability of 0.91.
  expect([radialVelocity(better.state) > 0, radialVelocity(worse.state) < 0]).toEqual([true, true]);
  expect(Math.abs(better.nu + worse.nu)).toBeLessThan(0.3);
  for (const { state } of [better, worse]) {
    expect(toKeplerian(state).a).toBeCloseTo(42_150, 5);
    expect(toKeplerian(state).e).toBeCloseTo(0.001, 9);
  }
  expect(worse.chiSquare).toBeLessThan(62 * acceptanceThreshold(62) ** 2);
});

it('follows the thin arms of the GEO region to their ends', () => {
  const { reference, track, options } = taoCase('tao-geo');
  const { ls_cartesian, ls_covariance, ls_chi2 } = reference.noisy_set;
  const { orbits, threshold } = candidateOrbits(track, { ...options, spacing: { a: 60, e: 0.0007 } });
  // In the linear problem the region reaches this many sigmas from the least-squares orbit.
  const reach = Math.sqrt(62 * threshold ** 2 - ls_chi2);
  const sigmas = orbits.map(
    ({ state }) => (state.position[0] - ls_cartesian[0]) / Math.sqrt(ls_covariance[0][0]),
  );
  expect(Math.min(...sigmas)).toBeLessThan(-0.7 * reach);
  expect(Math.max(...sigmas)).toBeGreaterThan(0.7 * reach);
});

it('scatters Monte Carlo orbits as the least-squares covariance says', () => {
  const { reference, track, options } = taoCase('tao-leo');
  const { ls_cartesian, ls_covariance } = reference.noisy_set;
  const orbits = monteCarloOrbits(track, options);
  expect(orbits).toHaveLength(2000);
  expectNear(
    momentsOf(orbits),
    ls_cartesian,
    ls_covariance.map((row, n) => Math.sqrt(row[n])),
    [0.1, 0.06],
  );
});

// The whole campaign is `pnpm bench posterior-coverage`.
it('holds the truth in its 95% intervals', () => {
  const draw = seededNormals(0);
  const outcomes = CASES.flatMap((id) => {
    const { truth, noisy, options } = taoCase(id);
    return Array.from({ length: 30 }).flatMap(() => {
      const { orbits } = solveSampling(noisy(draw), options).distribution;
      return [(state) => toKeplerian(state).a, radialVelocity].map((of) =>
        holds(intervalOf(orbits, of), of(truth)),
      );
    });
  });
  const share = outcomes.filter(Boolean).length / outcomes.length;
  expect(share).toBeGreaterThanOrEqual(0.92);
  expect(share).toBeLessThanOrEqual(0.98);
}, 120_000);
