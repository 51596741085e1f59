import { ArgumentError } from '../errors.js';
import { ATAN2, HYPOT, MAGNITUDE, MAX, MIN, POW } from '../operations/binary.js';
import * as elementary from '../operations/elementary.js';
import * as expanded from '../operations/from-series.js';
import type { Series } from '../operations/from-series.js';
import type { BinaryOperation, UnaryOperation } from '../operations/operation.js';

/**
 * What floats (`Real`), polynomials (`Taylor`) and the values that `compile` traces have in common.
 * Write a formula once for `T extends Scalar<T>`, and it runs on all three. Values are immutable.
 * Methods are named as in `Math`, and angles are in radians.
 */
export abstract class Scalar<T> {
  /** The constant part: the value at δ = 0. */
  abstract get value(): number;
  /** The highest degree that is kept; 0 for a float. */
  abstract get order(): number;
  /** A number as a value of the same kind as this one. */
  abstract constant(value: number): T;

  /** this + other. */
  abstract add(other: T | number): T;
  /** this − other. */
  abstract sub(other: T | number): T;
  /** this × other. */
  abstract mul(other: T | number): T;
  /** this ÷ other. */
  abstract div(other: T | number): T;

  /** @internal */
  protected abstract apply(operation: UnaryOperation): T;
  /** @internal */
  protected abstract applyWith(operation: BinaryOperation, other: T | number): T;

  /** Refuses `x + 1` and `x < y`, which JavaScript would otherwise answer with nonsense. */
  [Symbol.toPrimitive](hint: string): string | number {
    if (hint === 'string') return this.toString();
    throw new ArgumentError(
      'operator',
      this,
      '+, < and the like do not work on polynomials; use the methods',
    );
  }

  /** this to a power. A whole exponent of 0 or more works at any constant part, zero included. */
  pow(exponent: T | number): T {
    return typeof exponent === 'number'
      ? this.apply(elementary.powerOf(exponent))
      : this.applyWith(POW, exponent);
  }

  /** The angle of the point (x, this), from −π to π. */
  atan2(x: T | number): T {
    return this.applyWith(ATAN2, x);
  }

  /** The length of the vector (this, other, …). */
  hypot(other: T | number, ...more: (T | number)[]): T {
    if (more.length === 0) return this.applyWith(HYPOT, other);
    // Pair by pair would fail where the first two components are both zero.
    const parts = [this, other, ...more].map(
      (x) => (typeof x === 'number' ? this.constant(x) : x) as Scalar<T>,
    );
    const unit = parts.reduce((a, b) => a.applyWith(MAGNITUDE, b as T) as Scalar<T>).apply(elementary.UNIT);
    const squares = parts.map((part) => (part.div(unit) as Scalar<T>).square() as Scalar<T>);
    const sum = squares.reduce((a, b) => a.add(b as T) as Scalar<T>);
    return (sum.apply(elementary.LENGTH) as Scalar<T>).mul(unit);
  }

  /** The one with the lowest constant part; the first on a tie. */
  min(other: T | number, ...more: (T | number)[]): T {
    return more.reduce<T>((low, next) => (low as Scalar<T>).min(next), this.applyWith(MIN, other));
  }

  /** The one with the highest constant part; the first on a tie. */
  max(other: T | number, ...more: (T | number)[]): T {
    return more.reduce<T>((high, next) => (high as Scalar<T>).max(next), this.applyWith(MAX, other));
  }

  /** −this. */
  neg(): T {
    return this.mul(-1);
  }

  /** this², for half the work of a product. */
  square(): T {
    return this.apply(elementary.SQUARE);
  }

  /** 1 ÷ this. */
  reciprocal(): T {
    return this.apply(elementary.RECIPROCAL);
  }

  /** The square root. */
  sqrt(): T {
    return this.apply(elementary.SQRT);
  }

  /** The real cube root. */
  cbrt(): T {
    return this.apply(elementary.CBRT);
  }

  /** The n-th root, for a whole n. Odd roots of negative values are real. */
  root(n: number): T {
    return this.apply(elementary.rootOf(n));
  }

  /** this or −this, by the sign of the constant part. */
  abs(): T {
    return this.apply(elementary.ABS);
  }

  /** The sign of the constant part, as a constant. */
  sign(): T {
    return this.apply(elementary.SIGN);
  }

  /** The constant part rounded down, as a constant. */
  floor(): T {
    return this.apply(elementary.FLOOR);
  }

  /** The constant part rounded up, as a constant. */
  ceil(): T {
    return this.apply(elementary.CEIL);
  }

  /** The constant part rounded to the nearest whole number, as a constant. */
  round(): T {
    return this.apply(elementary.ROUND);
  }

  /** The constant part rounded towards zero, as a constant. */
  trunc(): T {
    return this.apply(elementary.TRUNC);
  }

  /** eˣ. */
  exp(): T {
    return this.apply(elementary.EXP);
  }

  /** eˣ − 1, accurate near zero. */
  expm1(): T {
    return this.apply(elementary.EXPM1);
  }

  /** The natural logarithm. */
  log(): T {
    return this.apply(elementary.LOG);
  }

  /** log(1 + x), accurate near zero. */
  log1p(): T {
    return this.apply(elementary.LOG1P);
  }

  /** The logarithm to base 2. */
  log2(): T {
    return this.apply(elementary.LOG2);
  }

  /** The logarithm to base 10. */
  log10(): T {
    return this.apply(elementary.LOG10);
  }

  /** The sine. */
  sin(): T {
    return this.apply(elementary.SIN);
  }

  /** The cosine. */
  cos(): T {
    return this.apply(elementary.COS);
  }

  /** The sine and the cosine. */
  sincos(): [sin: T, cos: T] {
    return [this.sin(), this.cos()];
  }

  /** The tangent. */
  tan(): T {
    return this.apply(expanded.TAN);
  }

  /** The inverse sine. */
  asin(): T {
    return this.apply(expanded.ASIN);
  }

  /** The inverse cosine. */
  acos(): T {
    return this.apply(expanded.ACOS);
  }

  /** The inverse tangent. */
  atan(): T {
    return this.apply(expanded.ATAN);
  }

  /** The hyperbolic sine. */
  sinh(): T {
    return this.apply(elementary.SINH);
  }

  /** The hyperbolic cosine. */
  cosh(): T {
    return this.apply(elementary.COSH);
  }

  /** The hyperbolic tangent. */
  tanh(): T {
    return this.apply(expanded.TANH);
  }

  /** The inverse hyperbolic sine. */
  asinh(): T {
    return this.apply(expanded.ASINH);
  }

  /** The inverse hyperbolic cosine. */
  acosh(): T {
    return this.apply(expanded.ACOSH);
  }

  /** The inverse hyperbolic tangent. */
  atanh(): T {
    return this.apply(expanded.ATANH);
  }

  /** sin(x) ÷ x, smooth through zero. */
  sinc(): T {
    return this.apply(expanded.SINC);
  }

  /** sinh(x) ÷ x, smooth through zero. */
  sinhc(): T {
    return this.apply(expanded.SINHC);
  }

  /** asin(x) ÷ x, smooth through zero. */
  asinc(): T {
    return this.apply(expanded.ASINC);
  }

  /** atan(x) ÷ x, smooth through zero. */
  atanc(): T {
    return this.apply(expanded.ATANC);
  }

  /** asinh(x) ÷ x, smooth through zero. */
  asinhc(): T {
    return this.apply(expanded.ASINHC);
  }

  /** atanh(x) ÷ x, smooth through zero. */
  atanhc(): T {
    return this.apply(expanded.ATANHC);
  }

  /** The Stumpff function cₖ(x) = Σ (−x)ʲ ÷ (k + 2j)!, for k from 0 to 170. */
  stumpff(k: number): T {
    return this.apply(expanded.stumpffOf(k));
  }

  /** The error function. */
  erf(): T {
    return this.apply(expanded.ERF);
  }

  /** 1 − erf(x), accurate in the tail. */
  erfc(): T {
    return this.apply(expanded.ERFC);
  }

  /** Γ(x). */
  gamma(): T {
    return this.apply(expanded.GAMMA);
  }

  /** log |Γ(x)|. */
  logGamma(): T {
    return this.apply(expanded.LOG_GAMMA);
  }

  /** The n-th derivative of the digamma function, for n from 0 to 100. */
  polygamma(n: number): T {
    return this.apply(expanded.polygammaOf(n));
  }

  /** The Bessel function of the first kind, of whole order n with |n| ≤ 1000. */
  besselJ(n: number): T {
    return this.apply(expanded.besselJOf(n));
  }

  /** The Bessel function of the second kind, of whole order n with |n| ≤ 1000. */
  besselY(n: number): T {
    return this.apply(expanded.besselYOf(n));
  }

  /** The modified Bessel function of the first kind, of whole order n with |n| ≤ 1000. */
  besselI(n: number): T {
    return this.apply(expanded.besselIOf(n));
  }

  /** The modified Bessel function of the second kind, of whole order n with |n| ≤ 1000. */
  besselK(n: number): T {
    return this.apply(expanded.besselKOf(n));
  }

  /** Your own function of one argument, given by its Taylor coefficients at any point. */
  series(coefficientsAt: Series): T {
    return this.apply(expanded.fromSeries('series', coefficientsAt));
  }
}
