import { Algebra, AlgebraSizeError, ArgumentError, DomainError, TaylorMap } from '@iod/da';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

/** E[δⁿ] from the textbook formulas. */
const RAW = {
  gaussian: (n: number): number => (n % 2 ? 0 : n === 0 ? 1 : (n - 1) * RAW.gaussian(n - 2)),
  uniform: (n: number) => (n % 2 ? 0 : 1 / (n + 1)),
};

const expectNear = (actual: number, wanted: number, relative = 1e-13) =>
  expect(Math.abs(actual - wanted)).toBeLessThanOrEqual(relative * Math.abs(wanted));

describe('moments', () => {
  it('gives those of a chi-square, whose powers pass the order', () => {
    const da = new Algebra({ variables: 6, order: 2 });
    const chiSquare = da.identity().reduce((sum, x) => sum.add(x.square()), da.constant(0));
    const moments = chiSquare.moments('gaussian');
    expectNear(moments.mean, 6);
    expectNear(moments.variance, 12);
    expectNear(moments.skewness(), Math.sqrt(8 / 6));
    expectNear(moments.kurtosis(), 3 + 12 / 6);
  });

  it('gives those of a sum of uniform inputs', () => {
    const [x, y, z] = new Algebra({ variables: 3, order: 1 }).identity();
    const moments = x.add(y).add(z).moments('uniform', { scale: 0.5 });
    expect([moments.mean, moments.skewness()]).toEqual([0, 0]);
    expectNear(moments.variance, 3 / 12);
    expectNear(moments.kurtosis(), 3 - 6 / (5 * 3));
  });

  it.each([
    [1, 40, 0.5, 1e-12],
    [6, 6, 0.01, 1e-9],
  ])('approaches a log-normal with %i variables at order %i', (variables, order, sigma, tolerance) => {
    const sum = new Algebra({ variables, order }).identity().reduce((a, b) => a.add(b));
    const moments = sum.exp().moments('gaussian', { scale: sigma / Math.sqrt(variables) });
    const w = Math.exp(sigma ** 2);
    expectNear(moments.mean, Math.sqrt(w), tolerance);
    expectNear(moments.variance, w * Math.expm1(sigma ** 2), tolerance);
    expectNear(moments.skewness(), (w + 2) * Math.sqrt(Math.expm1(sigma ** 2)), tolerance);
    expectNear(moments.kurtosis(), w ** 4 + 2 * w ** 3 + 3 * w ** 2 - 3, tolerance);
  });

  it('agrees with powers taken in an algebra of four times the order', () => {
    const da = new Algebra({ variables: 3, order: 3 });
    const wide = new Algebra({ variables: 3, order: 12 });
    const exponents = fc.array(fc.nat(2), { minLength: 3, maxLength: 3 });
    const terms = fc.array(fc.tuple(exponents, fc.integer({ min: -9, max: 9 })), { maxLength: 20 });
    const kinds = fc.array(fc.constantFrom('gaussian', 'uniform'), { minLength: 3, maxLength: 3 });
    fc.assert(
      fc.property(terms, terms, kinds, (first, second, inputs) => {
        const map = new TaylorMap([first, second].map((t, v) => da.fromTerms(t).add(da.variable(v, 0, 0.5))));
        const average = (p: (typeof map.components)[0]) =>
          p.terms().reduce((sum, [e, c]) => sum + e.reduce((t, n, v) => t * RAW[inputs[v]](n), c), 0);
        const { mean, covariance, skewness, kurtosis } = map.moments(inputs);
        const centred = map.moveTo(wide).components.map((p) => p.sub(average(p)));
        centred.forEach((p, i) => {
          const variance = average(p.square());
          expect(mean[i]).toBeCloseTo(average(map.components[i]), 11);
          centred.forEach((q, j) => expect(covariance[i][j]).toBeCloseTo(average(p.mul(q)), 9));
          expect(skewness()[i]).toBeCloseTo(average(p.pow(3)) / variance ** 1.5, 10);
          expectNear(kurtosis()[i], average(p.pow(4)) / variance ** 2, 1e-11);
        });
      }),
      { seed: 1 },
    );
  });

  it.each([1e-200, 1e-9, 1e100])('loses nothing to a large constant part or to a unit of %d', (unit) => {
    const x = new Algebra({ variables: 2, order: 2 }).variable(1);
    const moments = x.square().mul(unit).add(1e15).moments('gaussian');
    expectNear(moments.variance, 2 * unit ** 2);
    expectNear(moments.skewness(), Math.sqrt(8));
    expectNear(moments.kurtosis(), 15);
  });

  it('pays only for the variables in use, and refuses a square that is too large', () => {
    const delta = new Algebra({ variables: 20, order: 4 }).identity();
    expectNear(delta[3].mul(delta[17]).moments('gaussian').kurtosis(), 9);
    const dense = delta.reduce((a, b) => a.add(b)).pow(4);
    const moments = dense.moments('gaussian');
    expectNear(moments.variance, 96 * 20 ** 4);
    expect(moments.kurtosis).toThrow(AlgebraSizeError);
  });

  it('refuses what has no answer', () => {
    const da = new Algebra({ variables: 2, order: 2 });
    const [x] = da.identity();
    const still = new TaylorMap([x, da.constant(4)]).moments('uniform');
    expect(still.mean).toEqual([0, 4]);
    expect(still.skewness).toThrow(/output 1 does not vary/);
    expect(new Algebra({ variables: 1, order: 0 }).constant(2).moments('gaussian').variance).toBe(0);
    expect(() => x.mul(1e200).moments('gaussian')).toThrow(DomainError);
    expect(() => x.moments('normal' as never)).toThrow(/'gaussian' or 'uniform'/);
    expect(() => x.moments(['gaussian'])).toThrow(ArgumentError);
    expect(() => x.moments('gaussian', { scale: -1 })).toThrow(ArgumentError);
    expect(() => x.moments('gaussian', 3 as never)).toThrow(ArgumentError);
  });
});
