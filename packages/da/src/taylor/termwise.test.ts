import { Algebra, AlgebraMismatchError, ArgumentError, DomainError, TaylorMap } from '@iod/da';
import { expect, it } from 'vitest';

const da = new Algebra({ variables: 2, order: 3 });
const [x, y] = da.identity();

it('divides by a variable that every term holds', () => {
  expect(String(da.expr`3*${x}^2 - ${x}^2*${y}`.divideByVariable(0, 2))).toBe('3 - d1');
  expect(() => x.add(y).divideByVariable(0)).toThrow(DomainError);
  expect(() => x.divideByVariable(2)).toThrow(ArgumentError);
});

it('multiplies term by term', () => {
  expect(String(x.add(2).pow(2).multiplyTerms(x.mul(3).add(y).sub(1)))).toBe('-4 + 12*d0');
  expect(() => x.multiplyTerms(new Algebra({ variables: 2, order: 3 }).constant(1))).toThrow(
    AlgebraMismatchError,
  );
});

it('takes the remainder of the constant part alone', () => {
  expect(String(x.mul(9).sub(7.5).mod(2))).toBe('-1.5 + 9*d0');
  expect(() => x.mod(0)).toThrow(DomainError);
});

it('works on each component of a map', () => {
  const map = new TaylorMap([x.mul(y), y.add(2)]);
  const results = [map.derivative(1), map.antiderivative(0), map.truncate(1, 1), map.fixVariable(1, 3)];
  expect(results.map(({ components }) => components.join('; '))).toEqual([
    'd0; 1',
    '0.5*d0^2*d1; 2*d0 + d0*d1',
    '0; d1',
    '3*d0; 5',
  ]);
});
