import {
  Algebra,
  AlgebraMismatchError,
  ArgumentError,
  DaError,
  DomainError,
  expr,
  FormatError,
} from '@iod/da';
import { real, Real, Taylor, type Scalar } from '@iod/da';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BACKENDS, expectClose } from '../testing/polynomials.js';

const da = new Algebra({ variables: 2, order: 4 });
const [x, y] = da.identity([0.5, 4]);

describe('expr', () => {
  it.each([
    ['-2^2', -4],
    ['2^3^2', 512],
    ['2**-1 * 4', 2],
    ['-2^-2^2', -1 / 16],
    ['1 - 2 - 3', -4],
    ['8 / 4 / 2', 1],
    ['1 + 2 * -3', -5],
    ['(1 + 2) * 3', 9],
    ['+-+.5e1 + 2.', -3],
    ['6 ÷ 2 × 3 − 1·2', 7],
    ['cos(pi) + cos(π) + log(exp(1))', -1],
    ['max(1, 7, 3) + min(4, 5, 2) + hypot(0, 0, 5)', 14],
    ['root(-8, 3) + stumpff(2, 0)', -1.5],
    ['atan2(1, 0)', Math.PI / 2],
  ])('reads %s', (formula, value) => {
    expect(da.expr(formula).value).toBeCloseTo(value, 14);
  });

  it('has every function of Scalar', () => {
    const others = ['constructor', 'apply', 'applyWith', 'sincos', 'series'];
    const prototype = Object.getPrototypeOf(Real.prototype);
    const names = Object.getOwnPropertyNames(prototype).filter((name) => !others.includes(name));
    expect(names.length).toBeGreaterThan(45);
    for (const name of [...names, 'add', 'sub', 'mul', 'div']) {
      const a = name === 'acosh' ? y : x;
      const method = (...rest: unknown[]) =>
        (a as unknown as Record<string, (...r: unknown[]) => Taylor>)[name](...rest);
      const [call, wanted] = /^(bessel|stumpff|polygamma)/.test(name)
        ? ['2, a', method(2)]
        : name === 'root'
          ? ['a, 5', method(5)]
          : Real.prototype[name as 'add'].length > 0
            ? ['a, y', method(y)]
            : ['a', method()];
      expect(String(da.expr(`${name}(${call})`, { a, y })), name).toBe(String(wanted));
    }
  });

  it('takes numbers on either side, and whole powers at zero', () => {
    expectClose(
      da.expr`${2} / ${y} + 2 * ${x} + (1 - ${x}) + 2^${x}`,
      y.reciprocal().mul(2).add(x).add(1).add(x.mul(Math.LN2).exp()),
    );
    expect(String(da.expr`${da.variable(0)}^(1 + 1)`)).toBe('d0^2');
    expect(da.expr`${-3}^2`.value).toBe(9);
    expect(() => da.expr('1 - e^2')).toThrow(/"e" has no value/);
    expect(da.expr('e + σ_1', { e: 1, σ_1: x }).value).toBe(1.5);
  });

  it.each(BACKENDS)('serves floats, polynomials and compile from one template, %s', (backend) => {
    const length = <T extends Scalar<T>>(a: T, b: T): T => expr`sqrt(${a}^2 + ${b}^2)`;
    expect(length(real(3), real(4)).value).toBe(5);
    const algebra = new Algebra({ variables: 2, order: 4, backend });
    const [p, q] = algebra.identity([3, 4]);
    const compiled = algebra.compile(2, ([a, b]) => [
      length(a, b),
      algebra.expr`hypot(${p}, ${b})`,
      algebra.expr('(p * a + b^2)^(1/2)', { a, b, p }),
    ]);
    for (const found of [length(p, q), ...compiled([p, q])]) expectClose(found, p.hypot(q));
    expect(expr('2', { p })).toBeInstanceOf(Taylor);
    expect(expr`2`).toBeInstanceOf(Real);
  });

  it('reads what toString writes', () => {
    const exponents = fc.tuple(fc.nat(2), fc.nat(2));
    const terms = fc.array(fc.tuple(exponents, fc.double({ min: -1e300, max: 1e300, noNaN: true })));
    const [d0, d1] = da.identity();
    fc.assert(
      fc.property(terms, (list) => {
        const polynomial = da.fromTerms(list);
        expect(da.expr(String(polynomial), { d0, d1 }).terms()).toEqual(polynomial.terms());
      }),
      { seed: 4 },
    );
  });

  it.each([
    ['', 'column 1: expected a value, got the end'],
    ['2x', 'column 2: expected an operator, got "x"'],
    ['1 + * 2', 'column 5: expected a value, got "*"'],
    ['(1 + 2', 'column 7: expected an operator or ")"'],
    ['1 +\n  sine(x)', 'line 2, column 3: there is no function "sine"'],
    ['x + z', 'column 5: "z" has no value'],
    ['sin + 1', 'column 1: sin needs its arguments in brackets'],
    ['atan2(x)', 'column 1: atan2 takes 2 arguments, not 1'],
    ['besselJ(x, 2)', 'column 1: argument 1 of besselJ must be a plain number'],
    ['1e999', 'column 1: the number is too large'],
    ['x + □', 'column 5: unexpected "□"'],
    ['x.constructor', 'column 2: unexpected "."'],
    ['constructor(x)', 'there is no function "constructor"'],
    ['__proto__', '"__proto__" has no value'],
    ['('.repeat(5000), 'nested more than 200 deep'],
    ['-'.repeat(5000), 'nested more than 200 deep'],
    ['x^'.repeat(5000), 'nested more than 200 deep'],
    [' '.repeat(100_001), 'at most 100000 characters'],
  ])('says where a formula goes wrong, case %#', (formula, message) => {
    expect(() => da.expr(formula, { x })).toThrow(FormatError);
    expect(() => da.expr(formula, { x })).toThrow(message);
  });

  it('runs a sum as long as the limit', () => {
    expect(da.expr(`${'1+'.repeat(49_999)}1`).value).toBe(50_000);
  });

  it('never splices a value into the text', () => {
    expect(() => da.expr`${x}${y}`).toThrow(/column 2: expected an operator/);
    expect(() => da.expr`1 + ${'2' as never}`).toThrow(/value 1 of the template/);
  });

  it('refuses values that have no place in the algebra', () => {
    expect(() => da.expr`${new Algebra({ variables: 2, order: 4 }).variable(0)}`).toThrow(
      AlgebraMismatchError,
    );
    expect(() => da.expr`${real(1) as never}`).toThrow(ArgumentError);
    expect(() => da.expr(5 as never)).toThrow(ArgumentError);
    expect(() => da.expr('x', x as never)).toThrow(ArgumentError);
    expect(() => da.expr`${NaN}`).toThrow(DomainError);
    expect(() => da.expr`1 / (1 / 0)`).toThrow(DomainError);
    expect(() => da.expr`log(-${x})`).toThrow(DomainError);
  });

  it('answers any text with a polynomial or an error of its own', () => {
    const pieces = fc.constantFrom(
      ...'x 0 2 .5 1e9 + - * / ^ ( ( ) ) , sin( root( hypot( besselJ( pi ` \\'.split(' '),
    );
    const texts = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.array(pieces, { maxLength: 8 }).map((all) => all.join('')),
    );
    fc.assert(
      fc.property(texts, (text) => {
        try {
          return da.expr(text, { x }) instanceof Taylor;
        } catch (error) {
          return error instanceof DaError;
        }
      }),
      { seed: 5, numRuns: 5000 },
    );
  });
});
