import { readFileSync } from 'node:fs';
import { ARCSECOND, stateToArray } from '@iod/astro';
import { firstFits, FitProblem } from '@iod/fit/internal';
import { momentsOf, solveSampling } from '@iod/sampling';
import { describe, expect, test } from 'vitest';
import { ARCS, exactTrack, optionsOf, stateOf, TABLE_1_ARC, TABLE_2_ARC } from './cases.js';
import { PRINTED, REGIMES, TABLE_2 } from './printed.js';
import { rebuiltTrack } from './rebuilt-track.js';
import scatter, { boundOn, spreadOf } from './scatter.js';
import { worstMiss } from './tables.js';

const { cases } = JSON.parse(
  readFileSync(new URL('../../../../../shared/reference/tao-armellin-cases.json', import.meta.url), 'utf8'),
);
const caseOf = (name: string) => cases.find(({ id }) => id === `tao-${name.toLowerCase()}`);
const inSigmas = (values, expected, sigmas) =>
  Math.max(...values.map((value, n) => Math.abs(value - expected[n]) / sigmas[n]));

describe('Table 2', () => {
  const { paper, recomputed } = caseOf('table1-reconstructed');

  test('is typed as printed, and its bounds are the recomputed ones', () => {
    expect(Object.values(TABLE_2)).toEqual([
      paper.crlb_sigma_coe,
      paper.laplace_ls_sigma_coe,
      paper.improved_laplace_sigma_coe,
    ]);
    expect(worstMiss(boundOn(TABLE_2_ARC), recomputed.crlb_sigma_coe)).toBeLessThan(1e-4);
    expect(
      worstMiss(boundOn(TABLE_1_ARC), caseOf('table1-as-printed').recomputed.crlb_sigma_coe),
    ).toBeLessThan(1e-4);
  });

  test.each([
    ['leastSquares', recomputed.laplace_ls_coe],
    ['laplace', recomputed.improved_laplace_coe],
  ] as const)('%s has the recomputed bias and scatter in a, e, i and Ω', (estimator, expected) => {
    const count = 30;
    const { bias, sigma } = spreadOf(scatter({ estimator, first: 0, count, seed: 0 }))!;
    expect(inSigmas(bias.slice(0, 4), expected.bias, expected.sigma)).toBeLessThan(3 / Math.sqrt(count));
    expect(worstMiss(sigma.slice(0, 4), expected.sigma)).toBeLessThan(3 / Math.sqrt(2 * count));
  });
});

describe.each(REGIMES)('%s', (regime) => {
  const { paper, observations, noisy_set: set } = caseOf(regime);
  const { truth, leastSquares, map, candidates, monteCarlo } = PRINTED[regime];

  test('is typed as printed, but for the lost sign', () => {
    expect(truth.state.map(Math.abs)).toEqual(paper.true_cartesian.map(Math.abs));
    expect([truth.elements, leastSquares.state, leastSquares.elements, map]).toEqual([
      paper.coe,
      paper.ls_cartesian,
      paper.ls_coe,
      paper.map_coe,
    ]);
    expect([candidates, monteCarlo]).toEqual([
      { mean: paper.candidate_mean, sigma: paper.candidate_sigma },
      { mean: paper.mc_mean, sigma: paper.mc_sigma },
    ]);
  });

  test('has the reference angles', () => {
    const angles = exactTrack(ARCS[regime], stateOf(truth.elements)).observations.flatMap(({ ra, dec }) => [
      ra,
      dec,
    ]);
    const expected = observations.flatMap(({ ra_rad, dec_rad }) => [ra_rad, dec_rad]);
    expect(angles).toEqual(expected.map((angle) => expect.closeTo(angle, -Math.log10(0.02 * ARCSECOND))));
  });

  test('is rebuilt with the printed least-squares orbit and the reference posterior', () => {
    const { track, truth } = rebuiltTrack(regime, 3);
    expect(stateToArray(truth)).toEqual(set.underlying_truth.map((value) => expect.closeTo(value, 6)));
    const options = optionsOf(ARCS[regime]);
    const problem = FitProblem.of(track, options);
    const [fit] = firstFits(problem);
    expect(fit.chiSquare).toBeCloseTo(56, 2);
    expect(inSigmas(stateToArray(problem.stateAt(fit)), set.ls_cartesian, set.posterior.sigma)).toBeLessThan(
      0.01,
    );
    const { mean, sigma } = momentsOf(solveSampling(track, options).distribution.orbits);
    expect(inSigmas(mean, set.posterior.mean, set.posterior.sigma)).toBeLessThan(0.1);
    expect(worstMiss(sigma, set.posterior.sigma)).toBeLessThan(0.05);
  });
});
