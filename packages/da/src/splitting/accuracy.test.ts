import { Algebra, real, splitDomain, type Scalar, type SplitMap } from '@iod/da';
import { describe, expect, it } from 'vitest';
import { uniformStream } from '../bounds/testing/uniform.js';

type Formula = <T extends Scalar<T>>(delta: T[]) => T;

const FUNCTIONS: [name: string, variables: number, Formula][] = [
  ['an odd series', 1, ([x]) => x.mul(3).sin()],
  ['an even series', 1, ([x]) => x.mul(5).cos()],
  ['a sine with round-off at its empty degrees', 1, ([x]) => x.mul(2).add(Math.PI).sin()],
  ['a series in x⁴', 1, ([x]) => x.square().mul(2).sin()],
  ['a series in x⁴ with round-off at degree 4', 1, ([x]) => x.square().mul(2).add(Math.PI).sin()],
  ["Runge's function", 1, ([x]) => x.square().mul(25).add(1).pow(-1)],
  ['a steep arctangent', 1, ([x]) => x.mul(8).atan()],
  ['a logarithm near its singularity', 1, ([x]) => x.add(1.05).log()],
  ['a pole behind a large linear part', 1, ([x]) => x.mul(1e6).add(x.add(1.2).pow(-1))],
  ['a sine behind a large square', 1, ([x]) => x.square().mul(100).add(x.mul(4).sin())],
  ['a power above the order', 2, ([x, y]) => y.pow(9).add(x)],
  ['a large constant part', 2, ([x, y]) => x.add(y.mul(0.3)).exp().add(1e7)],
  ['a variable with no top degrees', 2, ([x, y]) => x.exp().add(y.square().sin())],
  ['a small wave on a large slope', 2, ([x, y]) => x.div(100).exp().mul(1e4).add(y.mul(5).sin().div(100))],
  ['a Gaussian', 2, ([x, y]) => x.square().add(y.square()).mul(-4).exp()],
  ['a polar angle', 2, ([x, y]) => y.add(0.2).atan2(x.add(1.5))],
  ['the sine of a product', 3, ([x, y, z]) => x.mul(y).mul(z).sin()],
];

function worstError(
  split: SplitMap,
  formula: Formula,
  draw: (uniform: () => number) => number[],
  output = 0,
) {
  const uniform = uniformStream(1);
  let worst = 0;
  for (let n = 0; n < 1000; n++) {
    const point = draw(uniform);
    worst = Math.max(
      worst,
      Math.abs(split.evaluate(point)[output] - formula(point.map((x) => real(x))).value),
    );
  }
  return worst;
}

const inBox = (variables: number) => (uniform: () => number) => Array.from({ length: variables }, uniform);

describe('the error at 1,000 random points is within three times the tolerance', () => {
  it.each(FUNCTIONS)('for %s', (_, variables, formula) => {
    for (const [order, tolerance] of [
      [2, 1e-2],
      [3, 1e-3],
      [4, 1e-2],
      [4, 1e-4],
      [5, 1e-4],
      [8, 1e-7],
    ]) {
      const split = splitDomain(new Algebra({ variables, order }), (delta) => [formula(delta)], {
        tolerance,
      });
      const setting = `order ${order}, tolerance ${tolerance}`;
      expect(split.converged, setting).toBe(true);
      expect(worstError(split, formula, inBox(variables)), setting).toBeLessThan(3 * tolerance);
    }
  });

  it('for each output, against its own tolerance', () => {
    const da = new Algebra({ variables: 2, order: 4 });
    const formulas: Formula[] = [([x]) => x.mul(3).sin().mul(7000), ([, y]) => y.mul(2).exp().div(1000)];
    const tolerance = [1, 1e-9];
    const split = splitDomain(da, (delta) => formulas.map((formula) => formula(delta)), { tolerance });
    formulas.forEach((formula, i) => {
      const error = worstError(split, formula, inBox(2), i);
      expect(error).toBeLessThan(3 * tolerance[i]);
      expect(error).toBeGreaterThan(tolerance[i] / 100);
    });
  });

  it('on a ball in six variables, with fewer patches than the box needs', () => {
    const da = new Algebra({ variables: 6, order: 4 });
    const formula: Formula = ([a, b, c, d, e, f]) =>
      a.add(b).add(c.mul(d).div(2)).add(4).sqrt().mul(e.sub(f).div(3).cos());
    const [ball, box] = [{ radius: 1 }, undefined].map((region) =>
      splitDomain(da, (delta) => [formula(delta)], { tolerance: 3e-4, ball: region }),
    );
    const onSphere = (uniform: () => number) => {
      const point = inBox(6)(uniform);
      return point.map((x) => x / Math.hypot(...point));
    };
    expect(ball.converged).toBe(true);
    expect(worstError(ball, formula, onSphere)).toBeLessThan(9e-4);
    expect(ball.patches.length).toBeLessThan(box.patches.length);
  });
});

describe('the estimate of the truncation error', () => {
  const [x] = new Algebra({ variables: 1, order: 8 }).identity();

  it('is the next term of a geometric series', () => {
    expect(x.div(-4).add(1).pow(-1).truncationError() * 4 ** 9).toBeCloseTo(1, 10);
  });

  it('is not misled by round-off at the empty degrees of a sine', () => {
    const clean = x.sin().truncationError();
    expect(x.add(Math.PI).sin().truncationError() / clean).toBeCloseTo(1, 10);
    // The first term cut off is 1/9!.
    expect(clean * 362_880).toBeGreaterThan(1);
    expect(clean * 362_880).toBeLessThan(10);
  });

  it('scales with the polynomial and ignores its constant part', () => {
    const error = x.exp().truncationError();
    for (const scale of [1e-200, 1e200])
      expect(x.exp().mul(scale).truncationError() / scale / error).toBeCloseTo(1, 9);
    expect(x.exp().add(1e20).truncationError()).toBe(error);
  });

  it('is zero for a polynomial of low degree', () => {
    expect(x.add(2).pow(5).truncationError()).toBe(0);
  });
});

describe('the nonlinearity index', () => {
  const da = new Algebra({ variables: 2, order: 2 });
  const options = { criterion: 'nonlinearity', maxSplits: 0 } as const;

  it('is the Frobenius norm of the bounds on the Jacobian over that of its centre', () => {
    // The Jacobian is [[3 + 2x + y, x], [0, 4 − 4y]]: √(3² + 1² + 4²) ÷ √(3² + 4²).
    const index = Math.sqrt(26) / 5;
    const convergesAt = (tolerance: number) =>
      splitDomain(da, ([x, y]) => [x.mul(x.add(y).add(3)), y.mul(y.mul(-2).add(4))], {
        ...options,
        tolerance,
      }).converged;
    expect([convergesAt(index * 0.999), convergesAt(index * 1.001)]).toEqual([false, true]);
  });

  it("takes the Jacobian in the domain's variables, not the patch's", () => {
    // For (eˣ, y) on a patch of half-width h about c, the index is h·eᶜ ÷ √(e²ᶜ + 1).
    const indexOf = (c: number, h: number) => h / Math.sqrt(1 + Math.exp(-2 * c));
    const split = splitDomain(da, ([x, y]) => [x.exp(), y], { criterion: 'nonlinearity', tolerance: 0.02 });
    for (const { box } of split.patches) {
      const [[c], [h, across]] = [box.centre, box.halfWidth];
      expect(across).toBe(1);
      expect(indexOf(c, h)).toBeLessThanOrEqual(0.02);
      expect(indexOf(c + h, 2 * h)).toBeGreaterThan(0.02);
    }
  });

  it('leaves a linear map whole', () => {
    const split = splitDomain(da, ([x, y]) => [x.add(y), y], { criterion: 'nonlinearity', tolerance: 1e-9 });
    expect(split.patches).toHaveLength(1);
  });
});

describe('verification finds an error that the series hides', () => {
  it.each<[string, number, Formula]>([
    ['along a sum', 2, ([x, y]) => x.add(y).pow(5)],
    ['along a difference', 2, ([x, y]) => x.sub(y).pow(5)],
    ['along a slanted line', 2, ([x, y]) => x.add(y.mul(2)).div(2).pow(5)],
    ['in a sine of a square', 2, ([x, y]) => x.add(y).square().sin()],
    ['in two of three variables', 3, ([x, , z]) => x.sub(z).square().sin()],
    ['behind a mild term', 1, ([x]) => x.add(20).reciprocal().add(x.pow(5))],
  ])('%s', (_, variables, formula) => {
    const da = new Algebra({ variables, order: 4 });
    const split = splitDomain(da, (delta) => [formula(delta)], { tolerance: 1e-3 });
    expect(split.converged).toBe(true);
    expect(worstError(split, formula, inBox(variables))).toBeLessThan(3e-3);
  });
});
