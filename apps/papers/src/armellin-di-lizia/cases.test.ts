import { describe, expect, test } from 'vitest';
import { CASES, momentsOf, solveCase } from './cases.js';
import { errorsOf } from './errors.js';
import { redoPolar } from './polar.js';
import { PRINTED } from './printed.js';
import { covarianceGaps, largestGap } from './tables.js';

// First-order covariances of the same tracks, computed independently of this project.
const RECOMPUTED = {
  A: [
    [9.208405e5],
    [-9.607226, 1.008048e-4],
    [-1.32806e1, 1.381446e-4, 1.918354e-4],
    [1.83952e-1, -1.936237e-6, -2.640663e-6, 3.732566e-8],
    [-1.309165e-1, 1.342291e-6, 1.905158e-6, -2.535341e-8, 1.971864e-8],
    [-2.504047e-2, 2.599513e-7, 3.620783e-7, -4.963488e-9, 3.613626e-9, 6.853508e-10],
  ],
  B: [
    [7.974163e3],
    [-6.967063e-1, 6.554541e-5],
    [-8.561912e-1, 7.137929e-5, 9.444326e-5],
    [-8.381313e-2, 4.662693e-6, 1.091508e-5, 6.490244e-6],
    [-1.053913e-1, 5.826093e-6, 1.373446e-5, 9.225075e-6, 1.328548e-5],
    [6.180622e-2, -1.321089e-6, -9.56901e-6, -8.792354e-6, -1.265006e-5, 1.239057e-5],
  ],
};

describe.each(['A', 'B'] as const)('case %s', (name) => {
  const set = solveCase(name);
  const printed = PRINTED[name];

  test('the first-order covariance is the recomputed one, to 1e-4 in each entry', () => {
    expect(covarianceGaps(momentsOf(set, 1).covariance, RECOMPUTED[name]).entry).toBeLessThan(1e-4);
  });

  test.each([1, 6] as const)(
    'at order %i it is the printed one, to 0.03 in sigma and 0.06 in each entry',
    (order) => {
      const { sigma, entry } = covarianceGaps(momentsOf(set, order).covariance, printed.covariance[order]);
      expect(sigma).toBeLessThan(0.03);
      expect(entry).toBeLessThan(0.06);
    },
  );

  test('first-order mean errors are within 7% of the printed ones', () => {
    // These samples fix a mean to 0.7%.
    const { mean, mad } = errorsOf(name, set, 1, { count: 40_000, seed: 1 });
    expect(largestGap(mean, printed.errors[1].mean)).toBeLessThan(0.07);
    expect(largestGap(mad, printed.errors[1].mad)).toBeLessThan(0.1);
  });

  test('at order 6 the mean error of each angle is under 2e-5″', () => {
    const { kinds } = CASES[name];
    const { mean } = errorsOf(name, set, 6, { count: 10_000, seed: 1 });
    const angles = mean.filter((_, n) => kinds[n % kinds.length] !== 'range');
    expect(angles).toHaveLength(name === 'A' ? 6 : 4);
    expect(Math.max(...angles)).toBeLessThan(2e-5);
  });
});

test('full dynamics move case B by a small share of a sigma, as in Table 10', () => {
  const [kepler, full] = [solveCase('B'), solveCase('B', 'full')].map((set) => momentsOf(set, 1));
  const shifts = full.mean.map((x, n) => Math.abs(x - kepler.mean[n]) / Math.sqrt(kepler.covariance[n][n]));
  expect(Math.max(...shifts)).toBeLessThan(0.05);
  // J2 pulls by about 1e-5 km/s², so the first velocity changes by 0.5 m/s, of a sigma of 40 m/s.
  expect(Math.max(...shifts)).toBeGreaterThan(0.003);
  expect(covarianceGaps(full.covariance, kepler.covariance).sigma).toBeLessThan(0.01);
});

test('the polar example errs as recomputed, by each method', () => {
  const { partial, full } = redoPolar().errors;
  expect(partial).toBeCloseTo(1.12015e-3, 7);
  expect(full).toBeCloseTo(327.277, 2);
});

test('the gap between covariances is their largest, of either sign', () => {
  const gaps = covarianceGaps(
    [
      [4, -1],
      [-1, 9],
    ],
    [[4], [-2, 6.25]],
  );
  expect(gaps).toEqual({ sigma: expect.closeTo(0.2), entry: 0.5 });
});
