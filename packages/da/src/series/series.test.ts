import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as bessel from './bessel.js';
import * as elementary from './elementary.js';
import * as errorFunction from './error-function.js';
import * as gamma from './gamma.js';
import * as smooth from './smooth.js';
import { stumpffSeries } from './stumpff.js';
import { DEGREES, REFERENCE } from './testing/reference.js';

const { besselISeries, besselJSeries, besselKSeries, besselYSeries } = bessel;
const { gammaSeries, logGammaSeries, polygammaSeries } = gamma;

const functions = Object.fromEntries(
  Object.entries({ ...bessel, ...elementary, ...errorFunction, ...gamma, ...smooth, stumpffSeries })
    .filter(([name]) => name.endsWith('Series'))
    .map(([name, series]) => [name.replace('Series', ''), series as (...args: number[]) => number[]]),
);

function expectClose(actual: number, expected: number, size = Math.abs(expected)) {
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(5e-14 * size);
}

function forAll(indices: [number, number], range: [number, number], check: (n: number, x: number) => void) {
  const index = fc.integer({ min: indices[0], max: indices[1] });
  const x = fc.integer({ min: 0, max: 1e9 }).map((i) => range[0] + ((range[1] - range[0]) * i) / 1e9);
  fc.assert(fc.property(index, x, check), { seed: 7, numRuns: 200 });
}

describe('reference values', () => {
  it.each(REFERENCE)('%s%j', (name, args, expected) => {
    for (const order of [...DEGREES, 60]) {
      const series = functions[name](...args, order);
      expect(series).toHaveLength(order + 1);
      DEGREES.forEach((degree, i) => degree <= order && expectClose(series[degree], expected[i]));
    }
  });

  it.each([
    ['sinc', [], [1, 0, -1 / 6, 0, 1 / 120]],
    ['sinhc', [], [1, 0, 1 / 6, 0, 1 / 120]],
    ['asinc', [], [1, 0, 1 / 6, 0, 3 / 40]],
    ['atanc', [], [1, 0, -1 / 3, 0, 1 / 5]],
    ['asinhc', [], [1, 0, -1 / 6, 0, 3 / 40]],
    ['atanhc', [], [1, 0, 1 / 3, 0, 1 / 5]],
    ['stumpff', [2], [1 / 2, -1 / 24, 1 / 720, -1 / 40320, 1 / 3628800]],
    ['besselJ', [-1], [0, -1 / 2, 0, 1 / 16, 0]],
    ['besselI', [0], [1, 0, 1 / 4, 0, 1 / 64]],
  ])('%s has its Maclaurin series at zero', (name, index, expected) => {
    functions[name](...index, 0, 4).forEach((coefficient, k) => expectClose(coefficient, expected[k]));
  });

  it('gives factorials exactly', () => {
    for (let n = 1, factorial = 1; n <= 23; factorial *= n++) expect(gammaSeries(n, 0)).toEqual([factorial]);
  });
});

describe('identities', () => {
  it('Wronskian of J and Y', () => {
    forAll([-40, 40], [0.01, 80], (n, x) => {
      const [j, y] = [besselJSeries(n, x, 1), besselYSeries(n, x, 1)];
      expectClose(j[0] * y[1] - j[1] * y[0], 2 / (Math.PI * x));
    });
  });

  it('Wronskian of I and K', () => {
    forAll([-40, 40], [0.01, 80], (n, x) => {
      const [i, k] = [besselISeries(n, x, 1), besselKSeries(n, x, 1)];
      expectClose(i[1] * k[0] - i[0] * k[1], 1 / x);
    });
  });

  it('Γ(x + 1) = x Γ(x), at every degree', () => {
    forAll([1, 30], [-30, 60], (k, near) => {
      const x = Math.round(near * 64) / 64 + 1 / 128;
      const series = gammaSeries(x, k);
      const size = Math.abs(x * series[k]) + Math.abs(series[k - 1]);
      expectClose(gammaSeries(x + 1, k)[k], x * series[k] + series[k - 1], size);
    });
  });

  it('reflection of the trigamma function', () => {
    forAll([-20, 20], [0.1, 0.9], (n, fraction) => {
      const x = n + fraction;
      const sum = polygammaSeries(1, x, 0)[0] + polygammaSeries(1, 1 - x, 0)[0];
      expectClose(sum, (Math.PI / Math.sin(Math.PI * (x - n))) ** 2);
    });
  });

  it('2 cₖ′ = k cₖ₊₂ − cₖ₊₁', () => {
    forAll([0, 12], [-600, 600], (k, x) => {
      const [next, after] = [stumpffSeries(k + 1, x, 0)[0], k * stumpffSeries(k + 2, x, 0)[0]];
      expectClose(2 * stumpffSeries(k, x, 1)[1], after - next, Math.abs(after) + Math.abs(next));
    });
  });
});

describe('edges', () => {
  const extremes = [0, 5e-324, 1e-300, 1, 1300, 1e15, 1e300, Number.MAX_VALUE, Infinity].flatMap((x) => [
    x,
    -x,
  ]);

  it.each(Object.keys(functions))('%s answers at any argument, and NaN at NaN', (name) => {
    const series = functions[name];
    for (const index of series.length === 3 ? [[0], [3], [100]] : [[]]) {
      for (const order of [0, 1, 40]) {
        for (const x of extremes) expect(series(...index, x, order)).toHaveLength(order + 1);
        expect(series(...index, NaN, order)).toEqual(Array(order + 1).fill(NaN));
      }
    }
  });

  it.each([
    ['asin', [1]],
    ['acos', [-1.5]],
    ['acosh', [1]],
    ['acosh', [-2]],
    ['atanh', [2]],
    ['asinc', [-1]],
    ['atanhc', [1]],
    ['gamma', [0]],
    ['gamma', [-3]],
    ['gamma', [172]],
    ['logGamma', [-1]],
    ['polygamma', [1, -2]],
    ['polygamma', [-1, 2]],
    ['polygamma', [101, 2]],
    ['stumpff', [1.5, 2]],
    ['stumpff', [171, 2]],
    ['stumpff', [2, -1e300]],
    ['besselJ', [0.5, 2]],
    ['besselJ', [-1001, 2]],
    ['besselY', [0, 0]],
    ['besselK', [1, -1]],
    ['besselI', [0, 720]],
  ])('%s%j has no finite series', (name, args) => {
    expect(functions[name](...args, 2).every(Number.isFinite)).toBe(false);
  });

  it('stays finite far out, where the function does', () => {
    expect(errorFunction.erfSeries(-1e300, 2)).toEqual([-1, 0, 0]);
    expect(besselKSeries(2, 1e300, 2).map(Math.abs)).toEqual([0, 0, 0]);
    expectClose(elementary.asinhSeries(1e300, 2)[1], 1e-300);
    expectClose(logGammaSeries(1e300, 2)[2], 0.5e-300);
    expectClose(stumpffSeries(3, 1e300, 2)[0], 1e-300);
    expectClose(besselJSeries(1, 1e-300, 2)[0], 0.5e-300);
    expectClose(besselKSeries(1, 1e-300, 0)[0], 1e300);
  });
});
