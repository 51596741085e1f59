import { stateFromArray, stateToArray } from '@iod/astro';
import { inner, seededNormals, times } from '@iod/solvers/internal';
import { inverse, Matrix } from 'ml-matrix';
import { expect, it } from 'vitest';
import { FitProblem } from '../internal.js';
import { passesOf } from '../internal.js';
import { every, joined, LOW, observe, RADAR } from '../testing/simulated.js';
import { Whitening } from './whitening.js';

it.each([1, 2, 3])('whitens by the inverse of the whole covariance (seed %d)', (seed) => {
  const draw = seededNormals(seed);
  const sigmas = draw().map(Math.exp);
  const shared = [draw(), draw().map((x) => 100 * x)];
  const covariance = Matrix.diag(sigmas.map((sigma) => sigma ** 2));
  covariance.set(1, 3, -0.9 * sigmas[1] * sigmas[3]).set(3, 1, -0.9 * sigmas[1] * sigmas[3]);
  const precision = inverse(covariance.add(new Matrix(shared).transpose().mmul(new Matrix(shared))));
  const whitening = new Whitening(sigmas, [{ first: 1, second: 3, correlation: -0.9 }], shared);
  const [x, y] = [draw(), draw()];
  const expected = times(precision.to2DArray(), x);
  expect(inner(whitening.apply(x), whitening.apply(y))).toBeCloseTo(inner(expected, y), 7);
  whitening
    .applyTransposed(whitening.apply(x))
    .forEach((value, n) => expect(value).toBeCloseTo(expected[n], 7));
  whitening.precisions().forEach((value, n) => expect(value).toBeCloseTo(precision.get(n, n), 7));
});

it('has the Jacobian that central differences give', () => {
  const track = observe({ kinds: ['az', 'el', 'range', 'rangeRate'], times: every(60, 4) });
  const problem = FitProblem.of(track, { noise: RADAR });
  const { columns } = problem.linearise({ state: LOW, seconds: 0 });
  columns.forEach((column, k) => {
    const step = k < 3 ? 1e-2 : 1e-5;
    const [below, above] = [-step, step].map((change) =>
      problem.residuals({
        state: stateFromArray(stateToArray(LOW).map((x, n) => (n === k ? x + change : x))),
        seconds: 0,
      }),
    );
    const error = column.map((slope, n) => slope - (below[n] - above[n]) / (2 * step));
    expect(Math.hypot(...error) / Math.hypot(...column)).toBeLessThan(1e-6);
  });
});

it('divides into passes, and thins each mix of measurements with its ends kept', () => {
  const track = joined(
    observe({ kinds: ['az', 'el'] }),
    observe({ kinds: ['range'], times: every(10, 5, 6000) }),
  );
  const problem = FitProblem.of(track, { noise: RADAR });
  expect(passesOf(problem).map(({ size }) => size)).toEqual([26, 5]);
  expect(problem.thinned(3).parts.sightings.map(({ index }) => index)).toEqual([0, 6, 12, 13, 15, 17]);
});
