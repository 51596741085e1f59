import { describe, expect, it } from 'vitest';
import { Algebra, AlgebraMismatchError, ArgumentError, real, weightedSum } from '@iod/da';

describe('weightedSum', () => {
  const da = new Algebra({ variables: 2, order: 2 });
  const [x, y] = da.identity([1, 2]);
  const formula = ([a, b]) => [weightedSum([a, a.mul(b)], [3, -2], 5)];

  it('is the same for floats, polynomials and compiled formulas', () => {
    expect(formula([real(1), real(2)])[0].value).toBe(4);
    for (const run of [formula, da.compile(2, formula)])
      expect(String(run([x, y])[0])).toBe('4 - d0 - 2*d1 - 2*d0*d1');
  });

  it('refuses wrong arguments', () => {
    expect(() => weightedSum([], [])).toThrow(ArgumentError);
    expect(() => weightedSum([x, y], [1])).toThrow(/2 weights/);
    expect(() => weightedSum([x], [NaN])).toThrow(/weightedSum/);
    const stranger = new Algebra({ variables: 2, order: 2 }).variable(0);
    expect(() => weightedSum([x, stranger], [1, 1])).toThrow(AlgebraMismatchError);
  });
});
