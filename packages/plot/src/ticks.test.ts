import fc from 'fast-check';
import { expect, test } from 'vitest';
import { binsOf } from './histogram.js';
import { formatNumbers, roundDomain, roundTicks } from './ticks.js';

test('linear ticks are round', () => {
  expect(roundDomain([0.3, 9.2], false, 5)).toEqual([0, 10]);
  expect(roundTicks([0, 1], false, 5)).toEqual([0, 0.2, 0.4, 0.6, 0.8, 1]);
});

test('log ticks thin out as the decades grow', () => {
  expect(roundDomain([3, 170], true, 5)).toEqual([2, 200]);
  expect(roundTicks([2, 7], true, 5)).toEqual([2, 3, 4, 5, 6, 7]);
  expect(roundTicks([2, 200], true, 5)).toEqual([2, 5, 10, 20, 50, 100, 200]);
  expect(roundTicks([0.001, 20], true, 5)).toEqual([0.001, 0.01, 0.1, 1, 10]);
  expect(roundTicks([1e-12, 1e8], true, 5)).toEqual([1e-12, 1e-9, 1e-6, 1e-3, 1, 1e3, 1e6]);
});

test('labels share a notation and keep the digits that tell them apart', () => {
  expect(formatNumbers([-0.5, 0, 0.1 + 0.2])).toEqual(['−0.5', '0', '0.3']);
  expect(formatNumbers([42164.001, 42164.002])).toEqual(['42164.001', '42164.002']);
  expect(formatNumbers([1e-12, 1, -2.5e6, 0])).toEqual(['10⁻¹²', '10⁰', '−2.5×10⁶', '0']);
});

test('a bin holds its low edge, and the last holds both', () => {
  expect(binsOf({ kind: 'histogram', values: [0, 0.5, 1, 3.5, 4], bins: 4 }, false)).toEqual([
    { x: [0, 1], count: 2 },
    { x: [1, 2], count: 1 },
    { x: [3, 4], count: 2 },
  ]);
  expect(binsOf({ kind: 'histogram', values: [1, 3, 30, 100], bins: 2 }, true)).toEqual([
    { x: [1, 10], count: 2 },
    { x: [10, 100], count: 2 },
  ]);
});

test('a histogram counts every value once', () => {
  const values = fc.array(fc.double({ min: -1e9, max: 1e9, noNaN: true }));
  const property = fc.property(values, fc.integer({ min: 1, max: 60 }), (values, bins) => {
    const counts = binsOf({ kind: 'histogram', values, bins }, false).map(({ count }) => count);
    expect(counts.reduce((sum, count) => sum + count, 0)).toBe(values.length);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
