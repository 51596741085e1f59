import { describe, expect, it } from 'vitest';
import { Algebra, real } from '@iod/da';
import { BACKENDS, expectClose, randomPolynomial } from '../testing/polynomials.js';

const one = (x) => x.constant(1);
const unitRoot = (x, sign) => x.square().mul(sign).add(1).sqrt();

/** Each function's derivative. With its value at one point, that fixes every coefficient. */
const DERIVATIVES = {
  sqrt: (x) => x.sqrt().mul(2).reciprocal(),
  cbrt: (x) => x.cbrt().div(x.mul(3)),
  exp: (x) => x.exp(),
  expm1: (x) => x.exp(),
  log: (x) => x.reciprocal(),
  log1p: (x) => x.add(1).reciprocal(),
  log2: (x) => x.mul(Math.LN2).reciprocal(),
  log10: (x) => x.mul(Math.LN10).reciprocal(),
  sin: (x) => x.cos(),
  cos: (x) => x.sin().neg(),
  tan: (x) => x.cos().pow(-2),
  asin: (x) => unitRoot(x, -1).reciprocal(),
  acos: (x) => unitRoot(x, -1).reciprocal().neg(),
  atan: (x) => x.square().add(1).reciprocal(),
  sinh: (x) => x.cosh(),
  cosh: (x) => x.sinh(),
  tanh: (x) => x.cosh().pow(-2),
  asinh: (x) => unitRoot(x, 1).reciprocal(),
  acosh: (x) => x.square().sub(1).pow(-0.5),
  atanh: (x) => one(x).sub(x.square()).reciprocal(),
  abs: one,
};

describe.each(
  BACKENDS.flatMap((backend) => [
    [backend, 3, 6],
    [backend, 4, 11],
    [backend, 2, 1],
  ]),
)('functions (%s, %i variables, order %i)', (backend, variables, order) => {
  const da = new Algebra({ variables, order, backend });
  const at = (constant, seed = 'x') => randomPolynomial(da, seed, { constant, decay: 0.2 });
  const expectChainRule = (f, slope, x) =>
    expectClose(f.derivative(0), slope.mul(x.derivative(0)).truncate(order - 1), 1e-10);

  it.each(Object.keys(DERIVATIVES))('%s has the value of Math and obeys the chain rule', (name) => {
    const x = at(name === 'acosh' ? 1.7 : 0.6);
    expect(x[name]().value).toBe(Math[name](x.value));
    expect(real(x.value)[name]().value).toBe(Math[name](x.value));
    expectChainRule(x[name](), DERIVATIVES[name](x), x);
  });

  it('relates the special functions to their derivatives', () => {
    const x = at(1.3);
    const bell = x
      .square()
      .neg()
      .exp()
      .mul(2 / Math.sqrt(Math.PI));
    expectChainRule(x.erf(), bell, x);
    expectChainRule(x.erfc(), bell.neg(), x);
    expectChainRule(x.logGamma(), x.polygamma(0), x);
    expectChainRule(x.polygamma(1), x.polygamma(2), x);
    expectClose(x.add(1).gamma(), x.gamma().mul(x), 1e-10);
    expectChainRule(x.besselJ(0), x.besselJ(1).neg(), x);
    expectChainRule(x.besselY(0), x.besselY(1).neg(), x);
    expectChainRule(x.besselI(0), x.besselI(1), x);
    expectChainRule(x.besselK(0), x.besselK(1).neg(), x);
  });

  it.each([0, 1e-9, 0.4])('keeps the sinc family smooth at %f', (constant) => {
    const x = at(constant);
    for (const name of ['sin', 'sinh', 'asin', 'atan', 'asinh', 'atanh'])
      expectClose(x[`${name}c`]().mul(x), x[name](), 1e-11);
    expectClose(x.square().stumpff(2).mul(x.square()), x.div(2).sin().square().mul(2), 1e-11);
  });

  it('takes powers and roots', () => {
    const [x, y] = [at(1.4), at(-0.8, 'y')];
    expectClose(x.pow(y), x.log().mul(y).exp(), 1e-11);
    expectClose(y.pow(da.constant(3)), y.mul(y).mul(y));
    expectClose(y.pow(-2).mul(y).mul(y), da.constant(1), 1e-12, 1);
    expectClose(y.root(5).pow(5), y, 1e-12, 1);
    expectClose(x.root(-2), x.sqrt().reciprocal(), 1e-11);
    expectClose(at(0).pow(0), da.constant(1));
  });

  it.each([0, 1, 2, 3, 4, -1, -2, -3])('undoes polar coordinates at %i eighths of a turn', (eighths) => {
    const [radius, angle] = [at(7000), at((eighths * Math.PI) / 4, 'angle')];
    const onAxis = (value) => (Math.abs(value.value) < 1e-9 ? value.sub(value.value) : value);
    const [y, x] = angle.sincos().map((part) => onAxis(part.mul(radius)));
    expectClose(y.atan2(x), angle, 1e-13, 1);
    expectClose(x.hypot(y), radius, 1e-13, 7000);
  });

  it('takes the length of a vector whose first components are zero, or whose squares overflow', () => {
    expect(at(0).hypot(at(0, 'y'), at(-2, 'z')).value).toBe(2);
    for (const unit of [1e200, 1e-200]) {
      const [x, y, z] = [at(2), at(3, 'y'), at(6, 'z')];
      const length = x.square().add(y.square()).add(z.square()).sqrt().mul(unit);
      expectClose(x.mul(unit).hypot(y.mul(unit), z.mul(unit)), length, 1e-11);
      expect(real(2 * unit).hypot(3 * unit, 6 * unit).value / unit).toBeCloseTo(7, 14);
    }
  });

  it('follows the constant part in step functions and choices', () => {
    const [x, y] = [at(-2.5), at(1, 'y')];
    for (const name of ['sign', 'floor', 'ceil', 'round', 'trunc'])
      expectClose(x[name](), da.constant(Math[name](-2.5)), 0);
    expectClose(x.min(y), x, 0);
    expectClose(x.max(y), y, 0);
    expect([y.min(0, x, 4).value, x.max(y, 9, 0).value, real(3).min(4, 1).value]).toEqual([-2.5, 9, 1]);
    expectClose(x.abs(), x.neg(), 0);
  });

  it("expands a user's own series", () => {
    const geometric = (x, top) => Array.from({ length: top + 1 }, (_, k) => (1 - x) ** -(k + 1));
    expectClose(at(0.2).series(geometric), one(at(0)).sub(at(0.2)).reciprocal(), 1e-11);
  });
});
