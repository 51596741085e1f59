import fc from 'fast-check';
import { expect, test } from 'vitest';
import { minimise } from './minimise.js';
import { runningIntegral } from './quadrature.js';

const grid = [0, 1, 2, 3, 4, 5, 6];

test('the integral of a quintic is exact at uneven times', () => {
  const integrals = runningIntegral((t) => 6 * t ** 5, [-1, 0.5, 2, 3]);
  expect(integrals).toEqual([0, 1 / 64 - 1, 63, 728].map((value) => expect.closeTo(value, 10)));
});

test('the minimum is found, smooth or not, and at an end if it lies beyond', () => {
  const property = fc.property(
    fc.double({ min: -1, max: 7, noNaN: true }),
    fc.constantFrom(1, 2, 4),
    (at, power) => {
      const found = minimise((x) => Math.abs(x - at) ** power, grid, 1e-7);
      expect(found).toBeCloseTo(Math.max(0, Math.min(6, at)), 6);
    },
  );
  fc.assert(property, { seed: 1 });
});

test('a narrow minimum wins over a broad one that looks lower on the grid', () => {
  expect(minimise((x) => Math.min(0.5 + (x - 1) ** 2, 10 * (x - 4.4) ** 2), grid, 1e-7)).toBeCloseTo(4.4, 6);
});

test('places with no value are passed over', () => {
  expect(minimise((x) => (x < 2.5 ? Infinity : (x - 2.7) ** 2), grid, 1e-7)).toBeCloseTo(2.7, 6);
  expect(minimise(() => Infinity, grid, 1e-7)).toBeUndefined();
});
