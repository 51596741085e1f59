import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Algebra } from '@iod/da';
import { BACKENDS, expectClose, multiplyTerms, randomPolynomial } from '../testing/polynomials.js';

// Small, odd and even sizes; unrolled and looped degrees; more variables than a mask has bits.
const SHAPES = [
  [1, 0],
  [1, 1],
  [1, 30],
  [2, 4],
  [2, 25],
  [3, 3],
  [3, 7],
  [6, 1],
  [6, 2],
  [6, 4],
  [6, 6],
  [8, 4],
  [4, 11],
  [6, 8],
  [12, 5],
  [33, 2],
];

describe.each(BACKENDS)('arithmetic (%s)', (backend) => {
  it('runs on the back end that was asked for', () => {
    expect(new Algebra({ variables: 2, order: 2, backend }).backend).toBe(backend);
  });

  it.each(SHAPES)('agrees with the schoolbook product in %i variables at order %i', (variables, order) => {
    const da = new Algebra({ variables, order, backend });
    const [a, b] = [randomPolynomial(da, 'a'), randomPolynomial(da, 'b', { constant: -2 })];
    const product = da.fromTerms(multiplyTerms(a.terms(), b.terms(), order));
    const square = da.fromTerms(multiplyTerms(a.terms(), a.terms(), order));
    expectClose(a.mul(b), product);
    expectClose(a.square(), square);
    expectClose(product.div(b), a, 1e-10);
    expectClose(square.sqrt(), a, 1e-10);
  });

  const da = new Algebra({ variables: 5, order: 4, backend });
  const polynomial = fc
    .record({
      seed: fc.nat(),
      constant: fc.constantFrom(-3, -1, 0.75, 2),
      density: fc.constantFrom(0, 0.02, 0.1, 1),
      variables: fc.subarray([0, 1, 2, 3, 4]).chain((some) => fc.constantFrom(some, undefined)),
    })
    .map((shape) => randomPolynomial(da, shape.seed, shape));
  const check = (law) =>
    fc.assert(fc.property(polynomial, polynomial, polynomial, law), { seed: 1, numRuns: 150 });

  it('multiplies sparse and dense operands, and what was made from them, alike', () => {
    check((a, b, c) => {
      for (const left of [a, a.add(c), a.mul(c), a.exp(), a.sub(a.value), a.mul(0)])
        expectClose(left.mul(b), multiplyTerms(left.terms(), b.terms(), da.order), 1e-13, 1);
    });
  });

  it('obeys the laws of a field', () => {
    check((a, b, c) => {
      expectClose(a.mul(b), b.mul(a), 1e-13, 1);
      expectClose(a.mul(b).mul(c), a.mul(b.mul(c)), 1e-13, 1);
      expectClose(a.mul(b.add(c)), a.mul(b).add(a.mul(c)), 1e-13, 1);
      expectClose(a.div(b).mul(b), a, 1e-13, 1);
      expectClose(a.reciprocal().mul(a), da.constant(1), 1e-13, 1);
      expect(a.sub(a).terms()).toEqual([]);
    });
  });

  it('obeys the product rule, and integrates what it differentiates', () => {
    check((a, b) => {
      const rule = a
        .derivative(1)
        .mul(b)
        .add(a.mul(b.derivative(1)));
      expectClose(a.mul(b).derivative(1), rule.truncate(da.order - 1), 1e-13, 1);
      expectClose(a.derivative(2).antiderivative(2), a.sub(a.fixVariable(2, 0)), 1e-15, 1);
    });
  });

  it('never changes a value, however much work follows it', () => {
    const x = randomPolynomial(da, 'x');
    const kept = [x];
    for (let n = 0; n < 3000; n++) kept.push(kept[n].mul(x).div(x).add(1));
    const twin = new Algebra({ variables: 5, order: 4, backend });
    for (let n = 0; n < 3000; n++) randomPolynomial(twin, 0, { density: 0 }).add(twin.variable(0)).sin();
    expect(x.terms()).toEqual(randomPolynomial(da, 'x').terms());
    for (let n = 0; n <= 3000; n += 125) expectClose(kept[n].mul(x), x.add(n).mul(x), 1e-9, 1);
  });

  it('keeps tiny coefficients: gravity in metres', () => {
    const line = new Algebra({ variables: 1, order: 8, backend });
    const gravity = line.variable(0, 7e6).pow(-2);
    for (let k = 0; k <= 8; k++)
      expect(gravity.coefficient([k]) / ((k + 1) * (-1) ** k * 7e6 ** (-2 - k))).toBeCloseTo(1, 13);
  });

  it('keeps whole coefficients exact', () => {
    const plane = new Algebra({ variables: 2, order: 10, backend });
    const [x, y] = plane.identity();
    expect(x.add(y).add(1).pow(10).coefficient([3, 4])).toBe(4200);
    expect(x.pow(2).terms()).toEqual([[[2, 0], 1]]);
    expect(x.mul(3).div(3).terms()).toEqual(x.terms());
  });
});
