import { describe, expect, it } from 'vitest';
import { Algebra, ArgumentError } from '@iod/da';
import { BACKENDS, expectClose, randomPolynomial } from '../testing/polynomials.js';

describe.each(BACKENDS)('structure (%s)', (backend) => {
  const da = new Algebra({ variables: 2, order: 4, backend });
  // 2 − 3xy + x³ + 5y
  const p = da.fromTerms([
    [[0, 0], 2],
    [[1, 1], -3],
    [[3, 0], 1],
    [[0, 1], 5],
    [[5, 0], 9],
  ]);

  it('lists, prints and evaluates terms', () => {
    expect(p.terms()).toEqual([
      [[0, 0], 2],
      [[0, 1], 5],
      [[1, 1], -3],
      [[3, 0], 1],
    ]);
    expect(String(p)).toBe('2 + 5*d1 - 3*d0*d1 + d0^3');
    expect(p.evaluate([2, -1])).toBe(11);
    expect(p.coefficient([5, 0])).toBe(0);
    expect(da.identity([5, 4], [2, 3]).map(String)).toEqual(['5 + 2*d0', '4 + 3*d1']);
  });

  it('gives derivatives at any point', () => {
    expect(p.gradient()).toEqual([0, 5]);
    expect(p.gradient([2, -1])).toEqual([15, -1]);
    expect(p.hessian([2, -1])).toEqual([
      [12, -3],
      [-3, 0],
    ]);
    expect(String(p.derivative(0))).toBe('-3*d1 + 3*d0^2');
    expect(String(p.antiderivative(1))).toBe('2*d1 + 2.5*d1^2 - 1.5*d0*d1^2 + d0^3*d1');
  });

  it('truncates, fixes, shifts and scales', () => {
    expect(String(p.truncate(2, 1))).toBe('5*d1 - 3*d0*d1');
    expect(String(p.fixVariable(0, 2))).toBe('10 - d1');
    expect(String(p.scaleVariable(0, 2))).toBe('2 + 5*d1 - 6*d0*d1 + 8*d0^3');
    const q = randomPolynomial(da, 'q');
    expect(q.shiftVariable(1, 0.5, -2).evaluate([0.3, 0.4])).toBeCloseTo(q.evaluate([0.3, -0.3]), 14);
  });

  it('moves between algebras', () => {
    const wide = new Algebra({ variables: 3, order: 2, backend });
    expect(String(p.moveTo(wide, [2, 0]))).toBe('2 + 5*d0 - 3*d0*d2');
    expectClose(p.moveTo(wide).moveTo(da), p.truncate(2), 0);
    expect(() => p.moveTo(new Algebra({ variables: 1, order: 4 }))).toThrow(ArgumentError);
  });

  it('measures degrees, and the radius of a geometric series', () => {
    expect(p.add(da.variable(0, 0, -12)).norms()).toEqual([2, 17, 3, 1, 0]);
    expect(p.add(da.variable(0, 0, -12)).norms('euclidean')[1]).toBe(13);
    const geometric = da.variable(0, 1, -0.5).reciprocal();
    expect(geometric.truncationError()).toBeCloseTo(2 ** -5, 14);
    expect(geometric.convergenceRadius(1e-5)).toBeCloseTo(0.2, 12);
  });

  it.each([1e-6, 1, 7000, 7e6, 1.5e11, 1e20])('finds one radius whatever the unit of δ: %d', (unit) => {
    const x = new Algebra({ variables: 1, order: 8, backend }).variable(0, 1, -1 / unit);
    // The first term that 1 ÷ (1 − δ/unit) lacks is (δ/unit)⁹.
    expect(x.reciprocal().convergenceRadius(1e-9) / unit).toBeCloseTo(0.1, 10);
    expect(x.square().convergenceRadius(1e-9)).toBe(Infinity);
  });

  it('finds a radius when the top degrees are tiny, and none when they are round-off', () => {
    const x = new Algebra({ variables: 1, order: 20, backend }).variable(0);
    // δ²¹ ÷ 21! = 10⁻⁶ at δ = 4.496. The estimate errs on the safe side.
    expect(x.exp().convergenceRadius(1e-6)).toBeGreaterThan(3.5);
    expect(x.exp().convergenceRadius(1e-6)).toBeLessThan(4.5);
    expect(x.add(1.7).log().exp().convergenceRadius(1e-6)).toBe(Infinity);
  });
});
