import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Algebra, AlgebraMismatchError, ArgumentError, real } from '@iod/da';
import { BACKENDS, expectClose, randomPolynomial } from '../testing/polynomials.js';

/** Steps that are safe at any constant part. */
const STEPS = [
  (a, b) => a.add(b),
  (a, b) => a.sub(b),
  (a, b, k) => a.mul(k).add(b.div(3)),
  (a, b, k) => a.add(k).sub(b).add(a),
  (a, b) => a.mul(b),
  (a, b, k) => a.mul(k).mul(b.neg()).add(a),
  (a, b) => a.div(b.square().add(1)),
  (a, b, k) => a.constant(k).sub(b),
  (a) => a.sin(),
  (a, b) => a.mul(2).atan2(b.cos().add(2)),
  (a) => a.square().add(2).pow(-1.5),
  (a) => a.square().add(2).sqrt(),
];
const recipe = fc.array(
  fc.tuple(fc.nat(STEPS.length - 1), fc.nat(), fc.nat(), fc.constantFrom(0, 1, -0.5, 1.25)),
  { maxLength: 25, size: 'max' },
);

const formulaOf = (steps) => (inputs) => {
  const values = [...inputs];
  for (const [kind, a, b, k] of steps)
    values.push(STEPS[kind](values[a % values.length], values[b % values.length], k));
  return [inputs[1], ...values.slice(-3), values.at(-1)];
};

describe.each(BACKENDS)('compile (%s)', (backend) => {
  it.each([
    [1, 0],
    [1, 1],
    [3, 1],
    [6, 1],
    [2, 3],
    [6, 4],
    [4, 11],
  ])('agrees with step-by-step work in %i variables at order %i', (variables, order) => {
    const da = new Algebra({ variables, order, backend });
    const inputs = [0.7, -0.4, 1.1].map((constant, seed) => randomPolynomial(da, seed, { constant }));
    fc.assert(
      fc.property(recipe, (steps) => {
        const formula = formulaOf(steps);
        const [wanted, floats] = [formula(inputs), formula(inputs.map(({ value }) => real(value)))];
        da.compile(
          3,
          formula,
        )(inputs).forEach((output, i) => {
          const scale = Math.max(1, ...wanted[i].norms('max'));
          expectClose(output, wanted[i], 1e-11, scale);
          expect(Math.abs(output.value - floats[i].value)).toBeLessThan(1e-11 * scale);
        });
      }),
      { seed: 2, numRuns: order > 10 ? 15 : 120 },
    );
  });

  const da = new Algebra({ variables: 2, order: 3, backend });
  const [x, y] = da.identity([1, 2]);

  it('traces once, and takes numbers and outside polynomials', () => {
    let traces = 0;
    const step = da.compile(2, ([a, b]) => (traces++, [y.mul(a).add(b), 4, x]));
    expect(step([x, 3]).map(String)).toEqual(['5 + 2*d0 + d1 + d0*d1', '4', '1 + d0']);
    expect(String(step([2, y])[0])).toBe('6 + 3*d1');
    expect(traces).toBe(1);
  });

  it('refuses a branch on a value, a leaked value, and wrong inputs', () => {
    expect(() => da.compile(1, ([a]) => [a.value > 0 ? a : a.neg()])).toThrow(/cannot read the value/);
    expect(() => da.compile(1, ([a]) => [a > 0 ? a : a.neg()])).toThrow(/do not work on polynomials/);
    let leaked;
    const step = da.compile(1, ([a]) => [(leaked = a)]);
    expect(() => leaked.sin()).toThrow(/after its formula returned/);
    expect(() => step([x, y])).toThrow(ArgumentError);
    expect(() => step([new Algebra({ variables: 2, order: 3 }).variable(0)])).toThrow(AlgebraMismatchError);
  });

  it('keeps the sign of zero, which decides between π and −π', () => {
    const angles = ([zero, west]) =>
      [
        zero.neg(),
        zero.neg().mul(zero.constant(2)),
        zero.neg().add(zero.mul(zero)),
        zero.neg().add(0),
        zero.neg().sub(0),
        zero.constant(0),
        zero.constant(-0),
      ].map((north) => north.atan2(west));
    for (const order of [1, 4]) {
      const wide = new Algebra({ variables: 6, order, backend });
      const inputs = [wide.variable(0), wide.variable(1, -1)];
      for (const results of [angles([real(0), real(-1)]), angles(inputs), wide.compile(2, angles)(inputs)])
        expect(results.map(({ value }) => value / Math.PI)).toEqual([-1, -1, 1, 1, -1, 1, -1]);
    }
  });

  it('takes factors whose product is out of range', () => {
    const scaled = da.compile(2, ([a, b]) => [a.mul(1e-30).mul(1e-300), b.mul(1e30).mul(1e300)]);
    const [small, large] = scaled([1e100, 1e-100]);
    expect(small.value / 1e-230).toBeCloseTo(1, 14);
    expect(large.value / 1e230).toBeCloseTo(1, 14);
  });
});
