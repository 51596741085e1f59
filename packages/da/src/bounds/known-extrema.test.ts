import { Algebra, ArgumentError, DomainError, type BoundOptions, type Taylor } from '@iod/da';
import { describe, expect, it } from 'vitest';

const sum = (terms: Taylor[]) => terms.reduce((total, term) => total.add(term));
const six = new Algebra({ variables: 6, order: 4 }).identity();
const [x] = new Algebra({ variables: 1, order: 20 }).identity();

function chebyshev(degree: number, at: Taylor): Taylor {
  let [before, current] = [at.constant(1), at];
  for (let k = 1; k < degree; k++) [before, current] = [current, at.mul(current).mul(2).sub(before)];
  return current;
}

/** The bound holds the true range, and neither it nor the values reached are further from it than the gap. */
function expectRange(polynomial: Taylor, options: BoundOptions, [low, high]: number[], gap = options.gap!) {
  const { bound, reached } = polynomial.extremes(options);
  expect(bound[0]).toBeLessThanOrEqual(low);
  expect(bound[1]).toBeGreaterThanOrEqual(high);
  for (const [lowest, highest] of [bound, reached]) {
    expect(Math.abs(lowest - low)).toBeLessThanOrEqual(gap * (high - low));
    expect(Math.abs(highest - high)).toBeLessThanOrEqual(gap * (high - low));
  }
}

describe('the default effort', () => {
  it('gives [−0.25, 2] for x + x², where the terms give [−1, 2]', () => {
    const parabola = x.add(x.square());
    expect(parabola.bound({ effort: 'terms' })).toEqual([-1, 2]);
    expectRange(parabola, {}, [-0.25, 2], 1e-13);
    expectRange(parabola, { effort: 'tight' }, [-0.25, 2], 1e-13);
  });

  it('is exact for a constant, over any region', () => {
    for (const order of [0, 1, 3]) {
      const constant = new Algebra({ variables: 2, order }).constant(0.1);
      for (const options of [{}, { ball: { radius: 3 } }, { box: { centre: [5, 1], halfWidth: [0, 2] } }])
        for (const effort of ['terms', 'quadratic', 'tight'] as const)
          expect(constant.bound({ ...options, effort })).toEqual([0.1, 0.1]);
    }
  });

  it('gives the support function of an off-centre ellipsoid', () => {
    const [a, b] = new Algebra({ variables: 2, order: 1 }).identity();
    // 3a + 2b is 8 at the centre, and strays by |(3·1, 2·2)| = 5.
    expectRange(a.mul(3).add(b.mul(2)), { ball: { centre: [2, 1], radius: [1, 2] } }, [3, 13], 1e-9);
  });

  it('cuts a ball by a box, flat or not', () => {
    const [a, b] = new Algebra({ variables: 2, order: 2 }).identity();
    const ball = { radius: 5 };
    expectRange(a.add(b), { ball, box: { centre: [3, 0], halfWidth: [0, 9] } }, [-1, 7], 1e-9);
    expectRange(a.add(b), { ball, box: { centre: [0, 0], halfWidth: [3, 9] } }, [-7, 7], 1e-9);
    const touching = a.add(b).bound({ ball, box: { centre: [4, 5], halfWidth: [1, 1] } });
    for (const end of touching) expect(end).toBeCloseTo(7, 9);
  });

  it.each([1, 1e-200, 1e200])('is nearly exact for a nearly linear polynomial of size %d', (size) => {
    // It rises with s, which runs over ±0.21 in the box and ±0.01·√91 in the ball.
    const s = sum(six.map((delta, v) => delta.mul(0.01 * (v + 1))));
    const polynomial = s.exp().mul(size);
    const range = (reach: number) =>
      [-reach, reach].map((t) => size * (1 + t + t ** 2 / 2 + t ** 3 / 6 + t ** 4 / 24));
    expectRange(polynomial, {}, range(0.21), 1e-5);
    expectRange(polynomial, { ball: { radius: 1 } }, range(0.01 * Math.sqrt(91)), 1e-5);
  });

  it('is exact where the minimum is a whole edge', () => {
    const [a, b] = new Algebra({ variables: 2, order: 2 }).identity();
    expectRange(b.add(1).mul(a.add(3)), {}, [0, 8], 1e-12);
    expectRange(b.add(1).mul(a.add(3)).sub(b.square()), {}, [-1, 7], 1e-12);
  });

  it('loses no digits of the range to a large constant part', () => {
    expectRange(x.add(x.square()).add(2 ** 40), {}, [2 ** 40 - 0.25, 2 ** 40 + 2], 1e-3);
  });

  it('works with more variables than a mask has bits', () => {
    const many = new Algebra({ variables: 34, order: 2 }).identity();
    const [a, b] = many.slice(32);
    expectRange(sum(many.slice(0, 32)).add(a.mul(b).mul(3)).add(a).add(b), { gap: 1e-6 }, [-35, 37]);
  });
});

describe("the effort 'tight'", () => {
  it.each([3, 8, 13, 20])('finds ±1 for the Chebyshev polynomial of degree %i', (degree) => {
    expectRange(chebyshev(degree, x), { gap: 1e-6 }, [-1, 1]);
  });

  it.each([3, 4])('finds ±6 for a sum of six Chebyshev polynomials of degree %i', (degree) => {
    expectRange(sum(six.map((delta) => chebyshev(degree, delta))), { gap: 1e-6 }, [-6, 6]);
  });

  it("finds the range of Rosenbrock's function in six variables", () => {
    const valleys = six
      .slice(1)
      .map((next, v) => next.sub(six[v].square()).square().mul(100).add(six[v].sub(1).square()));
    const box = { centre: six.map(() => 0), halfWidth: six.map(() => 2) };
    expectRange(sum(valleys), { box, gap: 1e-3 }, [0, 5 * (100 * 36 + 9)]);
  });

  it("finds the bottom of Rosenbrock's valley in two variables", () => {
    const [a, b] = new Algebra({ variables: 2, order: 4 }).identity([0, 0], 1.5);
    expectRange(b.sub(a.square()).square().mul(100).add(a.sub(1).square()), { gap: 1e-10 }, [0, 1412.5]);
  });

  it('finds the extreme eigenvalues of a quadratic form on a sphere', () => {
    // The path of six nodes has the eigenvalues 2·cos(kπ/7).
    const form = sum(six.slice(1).map((next, v) => next.mul(six[v])));
    expectRange(form, { ball: { radius: 1 }, gap: 1e-3 }, [-Math.cos(Math.PI / 7), Math.cos(Math.PI / 7)]);
  });

  it('finds ±1/16 for a product of four coordinates on a sphere', () => {
    const product = six.slice(0, 4).reduce((all, delta) => all.mul(delta));
    expectRange(product, { ball: { radius: 1 }, gap: 1e-3 }, [-1 / 16, 1 / 16]);
  });

  it('stops at maxBoxes with a bound that still holds, and shows the gap', () => {
    const { bound, reached } = chebyshev(20, x).extremes({ effort: 'tight', maxBoxes: 3 });
    expect(bound[0]).toBeLessThan(-2);
    expect(reached[0]).toBeGreaterThanOrEqual(-1 - 1e-6);
  });

  it('stops at round-off when the gap cannot be met', () => {
    expectRange(chebyshev(4, x), { gap: 1e-300, maxBoxes: 1e9 }, [-1, 1], 1e-11);
  });
});

describe('bad options', () => {
  it.each([
    [null, /the options as an object/],
    [{ effort: 'best' }, /the effort/],
    [{ gap: 0 }, /a positive gap/],
    [{ gap: '0.1' }, /a positive gap/],
    [{ maxBoxes: 0.5 }, /maxBoxes/],
    [{ ball: 1 }, /a ball/],
    [{ ball: { radius: 0 } }, /a positive radius/],
    [{ ball: { radius: [1, 1] } }, /1 values of radius/],
    [{ box: [-1, 1] }, /a box/],
    [{ box: { centre: [0], halfWidth: [-1] } }, /half-widths/],
    [{ box: { centre: [3], halfWidth: [1] }, ball: { radius: 1 } }, /the region is empty/],
  ])('%j is refused', (options, message) => {
    expect(() => x.bound(options as BoundOptions)).toThrow(ArgumentError);
    expect(() => x.bound(options as BoundOptions)).toThrow(message);
  });

  it('reports an overflow', () => {
    expect(() => x.pow(20).bound({ ball: { radius: 1e20 } })).toThrow(DomainError);
    expect(() => x.add(x.square()).mul(1e308).bound()).toThrow(DomainError);
  });
});
