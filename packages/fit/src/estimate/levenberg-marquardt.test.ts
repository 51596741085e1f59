import { OrbitError } from '@iod/astro';
import { expect, it } from 'vitest';
import { levenbergMarquardt } from '../internal.js';

it.each([10, 1e5])("follows Rosenbrock's valley, of steepness %d, to its end", (steepness) => {
  const valley = ([x, y]) => ({
    residuals: [steepness * (x * x - y), 1 - x],
    columns: [
      [-2 * steepness * x, 1],
      [steepness, 0],
    ],
  });
  const { unknowns, converged } = levenbergMarquardt(valley, [-1.2, 1], [1, 1], { tolerance: 1e-9 });
  expect(converged).toBe(true);
  unknowns.forEach((value) => expect(value).toBeCloseTo(1, 7));
});

it('steps back from where the model fails, and refuses to start there', () => {
  const logarithm = ([x]) => {
    if (x <= 0) throw new OrbitError('outside');
    return { residuals: [-8 - Math.log(x)], columns: [[1 / x]] };
  };
  expect(Math.log(levenbergMarquardt(logarithm, [1], [10]).unknowns[0])).toBeCloseTo(-8, 2);
  expect(levenbergMarquardt(logarithm, [-1], [10])).toBeUndefined();
});
