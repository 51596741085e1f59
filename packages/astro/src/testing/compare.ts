import { Algebra, type Taylor } from '@iod/da';
import { expect } from 'vitest';
import type { State } from '../index.js';

export const SEEDED = { seed: 20210817, numRuns: 300 };

export function distance(a: readonly number[], b: readonly number[]) {
  if (a.length !== b.length) throw new Error(`Cannot compare ${a.length} numbers with ${b.length}`);
  return Math.hypot(...a.map((x, k) => x - b[k]));
}

export function expectNear(
  actual: number | readonly number[],
  expected: number | readonly number[],
  tolerance: number,
) {
  expect(distance([actual].flat(), [expected].flat()), `${actual} against ${expected}`).toBeLessThanOrEqual(
    tolerance,
  );
}

export function expectStateNear(actual: State, expected: State, km: number, kmPerSecond: number) {
  expectNear(actual.position, expected.position, km);
  expectNear(actual.velocity, expected.velocity, kmPerSecond);
}

export function expectSameState(actual: State, expected: State, relative: number) {
  const [radius, speed] = [Math.hypot(...expected.position), Math.hypot(...expected.velocity)];
  expectStateNear(actual, expected, relative * radius, relative * speed);
}

/**
 * Expands `formula` to order 6 about `centre`, and checks it against the same formula on plain numbers:
 * the value, the gradient by finite differences, and two corners of the box, where the higher orders count.
 */
export function expectExpansion(
  formula: (x: Taylor[]) => readonly Taylor[],
  centre: number[],
  scales: number[],
) {
  const plain = formula as unknown as (x: number[]) => number[];
  const at = (delta: number[]) => plain(centre.map((x, k) => x + scales[k] * delta[k]));
  const expansion = formula(new Algebra({ variables: centre.length, order: 6 }).identity(centre, scales));
  const along = (variable: number, step: number) => centre.map((_, k) => (k === variable ? step : 0));
  const corners = [centre.map(() => 1), centre.map((_, k) => (k % 2 ? 1 : -1))];

  expect(expansion.length).toBeGreaterThan(0);
  expansion.forEach((polynomial, output) => {
    const value = at(along(0, 0))[output];
    const slopes = centre.map((_, k) => {
      const difference = (step: number) => at(along(k, step))[output] - at(along(k, -step))[output];
      return (8 * difference(0.05) - difference(0.1)) / 0.6;
    });
    const tolerance = 1e-8 * Math.hypot(...slopes) + 1e-12 * Math.abs(value);
    expectNear(polynomial.value, value, tolerance);
    expectNear(
      centre.map((_, k) => polynomial.coefficient(along(k, 1))),
      slopes,
      tolerance,
    );
    for (const corner of corners) expectNear(polynomial.evaluate(corner), at(corner)[output], tolerance);
  });
}
