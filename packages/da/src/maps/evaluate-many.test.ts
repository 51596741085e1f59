import seedrandom from 'seedrandom';
import { describe, expect, it } from 'vitest';
import { Algebra, ArgumentError, TaylorMap } from '@iod/da';
import { BACKENDS, randomPolynomial } from '../testing/polynomials.js';

describe.each(BACKENDS)('evaluateMany (%s)', (backend) => {
  it.each([
    [1, 0, 1, 3],
    [3, 0, 2, 5],
    [2, 1, 2, 1],
    [1, 9, 3, 9001],
    [3, 4, 13, 1030],
    [6, 6, 6, 7],
    [40, 2, 5, 6],
    [2, 2, 4, 0],
  ])(
    'sums the terms in %i variables at order %i, for %i outputs at %i points',
    (variables, order, outputs, count) => {
      const da = new Algebra({ variables, order, backend });
      const components = Array.from({ length: outputs }, (_, i) => randomPolynomial(da, i, { decay: 0.8 }));
      const random = seedrandom('points');
      const points = Float64Array.from({ length: count * variables }, () => 2 * random() - 1);
      const values = new TaylorMap(components).evaluateMany(points);
      expect(values).toHaveLength(count * outputs);
      const terms = components.map((component) => component.terms());
      const misses = values.map((value, k) => {
        const first = Math.floor(k / outputs) * variables;
        const termAt = ([exponents, factor]) =>
          exponents.reduce((product, power, v) => product * points[first + v] ** power, factor);
        return Math.abs(value - terms[k % outputs].reduce((sum, term) => sum + termAt(term), 0));
      });
      expect(misses.reduce((a, b) => Math.max(a, b), 0)).toBeLessThan(1e-13);
    },
  );

  it('names the point that is not finite, or that overflows', () => {
    const map = new TaylorMap(
      new Algebra({ variables: 2, order: 2, backend }).identity().map((x) => x.square()),
    );
    expect(() => map.evaluateMany(Float64Array.of(0, 0, 1, NaN))).toThrow(/NaN in point 1/);
    expect(() => map.evaluateMany(Float64Array.of(0, 0, 1, 1, 1e200, 1))).toThrow(/overflows at point 2/);
    expect(() => map.evaluateMany(Float64Array.of(1, 2, 3))).toThrow(ArgumentError);
    expect(Array.from(map.evaluateMany(Float64Array.of(2, 3)))).toEqual([4, 9]);
  });
});
