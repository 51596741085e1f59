import { expect, test } from 'vitest';
import { mean, quantile } from './statistics.js';

test('a quantile lies between ranks, and failures rank last', () => {
  expect(quantile([10, 2, 1, 4], 0.75)).toBe(5.5);
  expect(quantile([Infinity, 3, 1, 2, 9], 0.75)).toBe(9);
  expect(quantile([Infinity, 3, 1, 2], 0.75)).toBe(Infinity);
  expect(quantile([Infinity, Infinity, 1], 0.75)).toBe(Infinity);
  expect(quantile([], 0.75)).toBeUndefined();
});

test('the mean of facts is the share that are true', () => {
  expect(mean([true, false, true, true])).toBe(0.75);
  expect(mean([])).toBeUndefined();
});
