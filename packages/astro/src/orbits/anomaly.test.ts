import { Algebra } from '@iod/da';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convertAnomaly, DEGREE, OrbitError } from '../index.js';
import { expectExpansion, expectNear, SEEDED } from '../testing/compare.js';

test("solves Vallado's example of Kepler's equation", () => {
  expectNear(
    convertAnomaly(235.4 * DEGREE, { from: 'mean', to: 'eccentric', e: 0.4 }) / DEGREE,
    220.512074,
    1e-6,
  );
});

test.each([0, 0.3, 0.99, 1, 1.01, 4])('agrees with the closed forms at e = %d', (e) => {
  fc.assert(
    fc.property(fc.integer({ min: -3000, max: 3000 }), (step) => {
      const x = step / 1000;
      const stretch = Math.sqrt((1 + e) / Math.abs(1 - e));
      const [mean, tangent] =
        e < 1
          ? [x - e * Math.sin(x), stretch * Math.tan(x / 2)]
          : e > 1
            ? [e * Math.sinh(x) - x, stretch * Math.tanh(x / 2)]
            : [x + x ** 3 / 3, x];
      const anomalies = { mean, eccentric: x, true: 2 * Math.atan(tangent) };
      const kinds = ['mean', 'eccentric', 'true'] as const;
      for (const from of kinds)
        for (const to of kinds)
          expectNear(convertAnomaly(anomalies[from], { from, to, e }), anomalies[to], 1e-11);
    }),
    { ...SEEDED, numRuns: 100 },
  );
});

test('whole revolutions carry over', () => {
  expectNear(convertAnomaly(-7 * Math.PI, { from: 'mean', to: 'true', e: 0.7 }), -7 * Math.PI, 1e-13);
});

test('expanding in e gives the equation of the centre', () => {
  const [e] = new Algebra({ variables: 1, order: 3 }).identity([0]);
  const M = 0.8;
  const nu = convertAnomaly(e.constant(M), { from: 'mean', to: 'true', e });
  const series = [M, 2 * Math.sin(M), 1.25 * Math.sin(2 * M), (13 * Math.sin(3 * M) - 3 * Math.sin(M)) / 12];
  expectNear(
    series.map((_, k) => nu.coefficient([k])),
    series,
    1e-13,
  );
});

test.each([0.6, 2])('expands at e = %d', (e0) => {
  expectExpansion(
    ([x, e]) => [
      convertAnomaly(x, { from: 'mean', to: 'true', e }),
      convertAnomaly(x, { from: 'true', to: 'mean', e }),
    ],
    [1.2, e0],
    [0.01, 0.005],
  );
});

test('refuses points that are on no orbit', () => {
  expect(() => convertAnomaly(3, { from: 'true', to: 'mean', e: 2 })).toThrow(/asymptotes/);
  expect(() => convertAnomaly(1, { from: 'true', to: 'mean', e: -0.1 })).toThrow(OrbitError);
  expect(() => convertAnomaly(NaN, { from: 'mean', to: 'true', e: 0.1 })).toThrow(OrbitError);
});
