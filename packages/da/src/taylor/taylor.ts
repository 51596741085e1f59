import { boundPieces, type BoundOptions, type Extremes, type Range } from '../bounds/bound.js';
import { checkFinite, checkInteger, expected } from '../checks.js';
import { AlgebraMismatchError } from '../errors.js';
import { composeAll } from '../maps/compose.js';
import { polynomialMoments } from '../moments/moments.js';
import type { InputDistributions, MomentOptions, Moments } from '../moments/moments.js';
import { coefficientsOf, fromSeries, type Series } from '../operations/from-series.js';
import type { BinaryOperation, UnaryOperation } from '../operations/operation.js';
import { Scalar } from '../scalar/scalar.js';
import { taylorFromJson, taylorToJson, type TaylorJson } from '../storage/json.js';
import type { Algebra } from './algebra.js';
import { capturedBy } from './capture.js';
import { evaluateAll, gradientOf, hessianOf, recentre } from './evaluate.js';
import { addNumber, addSigned, divideByNumber, multiplyByNumber } from './linear.js';
import { moveCoefficients } from './move.js';
import { degreeNorms, estimateNextDegree, radiusFor, type Norm } from './norms.js';
import type { Coefficients, Polynomial } from './polynomial.js';
import { differentiate, integrate, substituteAffine } from './substitute.js';
import { findMonomial, formatTerms, listTerms, type Term } from './terms.js';
import { keepDegrees, lowerExponents, multiplyCoefficients, reduceConstant } from './termwise.js';

/** Refuses anything but a polynomial of this algebra. */
export function checkMember(operation: string, algebra: Algebra, value: unknown): Taylor {
  if (!(value instanceof Taylor)) throw expected(operation, 'a Taylor', value);
  if (value.algebra === algebra) return value;
  const shape = ({ variables, order }: Algebra): string => `${variables} variables at order ${order}`;
  const problem = `the operands belong to two algebras (${shape(algebra)}; ${shape(value.algebra)}); see moveTo`;
  throw new AlgebraMismatchError(operation, value.algebra, problem);
}

/**
 * An immutable polynomial in the δ of its algebra. Its coefficients are always finite: an operation that has
 * no expansion at the constant part, or that overflows, throws a `DomainError`.
 */
export class Taylor extends Scalar<Taylor> {
  /** The algebra that it belongs to. */
  declare readonly algebra: Algebra;
  /** @internal */
  declare readonly data: Polynomial;

  /** @internal */
  constructor(algebra: Algebra, data: Polynomial) {
    super();
    this.algebra = algebra;
    this.data = data;
  }

  /** @internal */
  get coefficients(): Coefficients {
    return this.data.coefficients;
  }

  get value(): number {
    return this.data.coefficients[0];
  }

  get order(): number {
    return this.algebra.order;
  }

  constant(value: number): Taylor {
    return this.algebra.constant(value);
  }

  add(other: Taylor | number): Taylor {
    if (typeof other === 'number') return this.with(addNumber('add', this.data, checkFinite('add', other)));
    if (this.isForeign(other)) return capturedBy('add', this, other).add(other);
    return this.with(addSigned('add', this.data, 1, other.data));
  }

  sub(other: Taylor | number): Taylor {
    if (typeof other === 'number') return this.with(addNumber('sub', this.data, -checkFinite('sub', other)));
    if (this.isForeign(other)) return capturedBy('sub', this, other).sub(other);
    return this.with(addSigned('sub', this.data, -1, other.data));
  }

  mul(other: Taylor | number): Taylor {
    if (typeof other === 'number')
      return this.with(multiplyByNumber('mul', this.data, checkFinite('mul', other)));
    if (this.isForeign(other)) return capturedBy('mul', this, other).mul(other);
    return this.with(this.algebra.arithmetic.multiply(this.data, other.data));
  }

  div(other: Taylor | number): Taylor {
    if (typeof other === 'number') return this.with(divideByNumber(this.data, checkFinite('div', other)));
    if (this.isForeign(other)) return capturedBy('div', this, other).div(other);
    return this.with(this.algebra.arithmetic.divide(this.data, other.data));
  }

  override square(): Taylor {
    return this.mul(this);
  }

  override series(coefficientsAt: Series): Taylor {
    // The function may use this algebra itself, so it runs before any operand is in the workspace.
    const coefficients = coefficientsOf('series', coefficientsAt, this.value, this.order);
    return this.apply(fromSeries('series', () => coefficients));
  }

  /** The coefficient of the term with these exponents, one a variable. Above the order it is 0. */
  coefficient(exponents: ArrayLike<number>): number {
    const index = findMonomial('coefficient', this.algebra.monomials, exponents);
    return index < 0 ? 0 : this.coefficients[index] + 0;
  }

  /** The terms that are not zero, by rising degree. */
  terms(): Term[] {
    return listTerms(this.algebra.monomials, this.coefficients);
  }

  /** The value at δ. */
  evaluate(delta: ArrayLike<number>): number {
    return evaluateAll(this.algebra.monomials, [this.coefficients], delta)[0];
  }

  /** The first derivatives at δ, which is 0 unless given. */
  gradient(delta?: ArrayLike<number>): number[] {
    const { monomials } = this.algebra;
    return gradientOf(monomials, recentre('gradient', monomials, this.coefficients, delta));
  }

  /** The second derivatives at δ, which is 0 unless given. */
  hessian(delta?: ArrayLike<number>): number[][] {
    const { monomials } = this.algebra;
    return hessianOf(monomials, recentre('hessian', monomials, this.coefficients, delta));
  }

  /** The derivative in one variable, counted from 0. Its top degree is empty: that came from terms cut off. */
  derivative(variable: number): Taylor {
    this.checkVariable('derivative', variable);
    return this.algebra.build('derivative', (out) =>
      differentiate(this.algebra.monomials, this.coefficients, variable, out),
    );
  }

  /** The integral from 0 in one variable, counted from 0, and truncated at the order. */
  antiderivative(variable: number): Taylor {
    this.checkVariable('antiderivative', variable);
    return this.algebra.build('antiderivative', (out) =>
      integrate(this.algebra.monomials, this.coefficients, variable, out),
    );
  }

  /** Only the terms of degree `highest` and below, and of degree `lowest` and above. */
  truncate(highest: number, lowest = 0): Taylor {
    return keepDegrees(this, highest, lowest);
  }

  /** This ÷ a power of one variable, counted from 0. Every term must hold that power. The top degrees are empty. */
  divideByVariable(variable: number, power = 1): Taylor {
    return lowerExponents(this, variable, power);
  }

  /** Each coefficient times the same coefficient of `other`. */
  multiplyTerms(other: Taylor): Taylor {
    return multiplyCoefficients(this, checkMember('multiplyTerms', this.algebra, other));
  }

  /** The constant part becomes its remainder, as by `%`. The other terms stay. */
  mod(divisor: number): Taylor {
    return reduceConstant(this, divisor);
  }

  /** Partial evaluation: one variable takes a value, and the others stay. */
  fixVariable(variable: number, value: number): Taylor {
    return this.changeVariable('fixVariable', variable, value, 0);
  }

  /** One variable δ becomes shift + scale·δ. */
  shiftVariable(variable: number, shift: number, scale = 1): Taylor {
    return this.changeVariable('shiftVariable', variable, shift, scale);
  }

  /** One variable δ becomes scale·δ. */
  scaleVariable(variable: number, scale: number): Taylor {
    return this.changeVariable('scaleVariable', variable, 0, scale);
  }

  /** The polynomials `inner`, one a variable, stand in for the δ. */
  compose(inner: readonly (Taylor | number)[] | { readonly components: readonly Taylor[] }): Taylor {
    return composeAll(this.algebra, [this], inner)[0];
  }

  /**
   * The same polynomial in another algebra, truncated at that one's order. Variable v becomes `variables[v]`,
   * or stays v. A variable in use must have a place there: fix it first to be rid of it.
   */
  moveTo(algebra: Algebra, variables?: readonly (number | null)[]): Taylor {
    if (typeof algebra?.build !== 'function') throw expected('moveTo', 'an Algebra', algebra);
    return algebra.build('moveTo', (out) =>
      moveCoefficients(this.algebra.monomials, this.coefficients, algebra.monomials, out, variables),
    );
  }

  /** The size of each degree from 0 to the order. The default, `'sum'`, bounds a degree over [−1, 1]ⁿ. */
  norms(norm: Norm = 'sum'): number[] {
    return degreeNorms(this.algebra.monomials, this.coefficients, norm);
  }

  /** An estimate, from how the degrees fall, of the size over [−1, 1]ⁿ of the first degree that was cut off. */
  truncationError(): number {
    return estimateNextDegree(this.norms());
  }

  /** The half-width of the box in which the estimated truncation error is `tolerance`. Infinite if none is seen. */
  convergenceRadius(tolerance: number): number {
    if (!(checkFinite('convergenceRadius', tolerance) > 0))
      throw expected('convergenceRadius', 'a positive tolerance', tolerance);
    return radiusFor(this.norms(), tolerance);
  }

  /** An interval that holds every value over δ in [−1, 1]ⁿ, or over the region in the options. */
  bound(options?: BoundOptions): Range {
    return this.extremes(options).bound;
  }

  /** The bound, with the lowest and highest values that were found, which show how tight it is. */
  extremes(options: BoundOptions = {}): Extremes {
    return boundPieces(this.algebra.monomials, [{ coefficients: this.coefficients }], options);
  }

  /** The exact mean, variance, skewness and kurtosis when the δ are standard normal or uniform on [−1, 1]. */
  moments(inputs: InputDistributions, options?: MomentOptions): Moments {
    return polynomialMoments(this, inputs, options);
  }

  /** What `JSON.stringify` writes. It keeps every bit. */
  toJSON(): TaylorJson {
    return taylorToJson(this);
  }

  /** Reads JSON text or its parsed value, into `algebra` or else a new one. Bad data is a `FormatError`. */
  static fromJSON(json: unknown, algebra?: Algebra): Taylor {
    return taylorFromJson(json, algebra);
  }

  /** Such as `2 - 3*d0*d1^2`, where `d0` is the first variable. */
  override toString(): string {
    return formatTerms(this.terms());
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Taylor(${this.toString()})`;
  }

  /** @internal */
  protected apply(operation: UnaryOperation): Taylor {
    return this.with(this.algebra.arithmetic.unary(operation, this.data));
  }

  /** @internal */
  protected applyWith(operation: BinaryOperation, other: Taylor | number): Taylor {
    const operand = typeof other === 'number' ? this.constant(checkFinite(operation.name, other)) : other;
    if (this.isForeign(operand))
      return capturedBy(operation.name, this, operand).applyWith(operation, operand);
    return this.with(this.algebra.arithmetic.binary(operation, this.data, operand.data));
  }

  private with(data: Polynomial): Taylor {
    return new Taylor(this.algebra, data);
  }

  private isForeign(operand: Taylor): boolean {
    return operand?.algebra !== this.algebra || operand.data === undefined;
  }

  private checkVariable(operation: string, variable: number): void {
    checkInteger(operation, 'the variable', variable, 0, this.algebra.variables - 1);
  }

  private changeVariable(operation: string, variable: number, shift: number, scale: number): Taylor {
    this.checkVariable(operation, variable);
    const { monomials, arithmetic } = this.algebra;
    const out = this.coefficients.slice();
    substituteAffine(monomials, out, variable, checkFinite(operation, shift), checkFinite(operation, scale));
    return this.with(arithmetic.adopt(operation, out));
  }
}
