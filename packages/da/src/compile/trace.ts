/** Records a formula as a list of steps, each done once however often the formula asks for it. */
import { checkFinite, expected } from '../checks.js';
import { ArgumentError } from '../errors.js';
import { DIV, MUL } from '../operations/binary.js';
import { noExpansion, type BinaryOperation, type UnaryOperation } from '../operations/operation.js';
import { Scalar } from '../scalar/scalar.js';
import type { Algebra } from '../taylor/algebra.js';
import { checkMember, Taylor } from '../taylor/taylor.js';

/** A step's operands are the numbers of earlier steps. A linear step is α·first + β·second + offset. */
export type Step =
  | { readonly kind: 'input'; readonly operands: readonly []; readonly index: number }
  | { readonly kind: 'constant'; readonly operands: readonly []; readonly polynomial: Taylor }
  | {
      readonly kind: 'linear';
      readonly operands: readonly [number, number];
      readonly alpha: number;
      readonly beta: number;
      readonly offset: number | undefined;
    }
  | { readonly kind: 'unary'; readonly operands: readonly [number]; readonly operation: UnaryOperation }
  | {
      readonly kind: 'binary';
      readonly operands: readonly [number, number];
      readonly operation: BinaryOperation;
    };

/** Factors are put off only within this range, so that putting them off hardly narrows the range of floats. */
const MAX_PENDING_FACTOR = 1e30;

/** Strings and maps take −0 for 0, and `atan2` does not. */
const keyOf = (value: unknown): unknown => (Object.is(value, -0) ? '-0' : value);

export class Trace {
  readonly algebra: Algebra;
  readonly steps: Step[] = [];
  #isOpen = true;
  readonly #known = new Map<string, number>();
  readonly #identities = new Map<unknown, number>();

  constructor(algebra: Algebra) {
    this.algebra = algebra;
  }

  close(): void {
    this.#isOpen = false;
  }

  input(index: number): Traced {
    return this.#record(`input ${index}`, { kind: 'input', operands: [], index });
  }

  /** Any operand as a value of this trace. */
  adopt(operation: string, operand: Traced | Taylor | number): Traced {
    if (typeof operand === 'number')
      return this.#constant(this.algebra.constant(checkFinite(operation, operand)), keyOf(operand));
    if (operand instanceof Taylor)
      return this.#constant(checkMember(operation, this.algebra, operand), operand);
    if (operand instanceof Traced && operand.trace === this) return operand;
    throw expected(operation, 'a value of this formula, a Taylor or a number', operand);
  }

  linear(alpha: number, x: number, beta: number, y: number, offset?: number): Traced {
    return this.#record(`linear ${keyOf(alpha)} ${x} ${beta} ${y} ${keyOf(offset)}`, {
      kind: 'linear',
      operands: [x, y],
      alpha,
      beta,
      offset,
    });
  }

  unary(operation: UnaryOperation, x: number): Traced {
    return this.#record(`${operation.name} ${this.#identify(operation.parameter)} of ${x}`, {
      kind: 'unary',
      operands: [x],
      operation,
    });
  }

  binary(operation: BinaryOperation, x: number, y: number): Traced {
    return this.#record(`${this.#identify(operation)} of ${x} ${y}`, {
      kind: 'binary',
      operands: [x, y],
      operation,
    });
  }

  #constant(polynomial: Taylor, source: unknown): Traced {
    return this.#record(`constant ${this.#identify(source)}`, { kind: 'constant', operands: [], polynomial });
  }

  #identify(thing: unknown): number {
    if (!this.#identities.has(thing)) this.#identities.set(thing, this.#identities.size);
    return this.#identities.get(thing) as number;
  }

  #record(key: string, step: Step): Traced {
    if (!this.#isOpen)
      throw new ArgumentError('compile', step.kind, 'a traced value was used after its formula returned');
    if (!this.#known.has(key)) this.#known.set(key, this.steps.push(step) - 1);
    return new Traced(this, this.#known.get(key) as number, 1);
  }
}

/** What a formula works on while `compile` traces it. It has no value yet, so the formula cannot branch on it. */
export class Traced extends Scalar<Traced> {
  /** @internal */
  readonly trace: Trace;
  readonly #step: number;
  /** A factor that is put off, since a sum or a product takes it for free. */
  readonly #factor: number;

  /** @internal */
  constructor(trace: Trace, step: number, factor: number) {
    super();
    this.trace = trace;
    this.#step = step;
    this.#factor = factor;
  }

  /** Throws: the formula is traced once, before any value is known. */
  get value(): number {
    throw new ArgumentError(
      'compile',
      undefined,
      'a formula cannot read the value of what it computes: it is traced once for all values',
    );
  }

  get order(): number {
    return this.trace.algebra.order;
  }

  /** A number, or a polynomial from outside the formula, as a value of the formula. */
  constant(value: Taylor | number): Traced {
    return this.trace.adopt('constant', value);
  }

  add(other: Traced | Taylor | number): Traced {
    return this.#addSigned('add', 1, other);
  }

  sub(other: Traced | Taylor | number): Traced {
    return this.#addSigned('sub', -1, other);
  }

  mul(other: Traced | Taylor | number): Traced {
    if (typeof other === 'number') return this.#times(checkFinite('mul', other));
    const that = this.trace.adopt('mul', other);
    const [x, y] = [Math.min(this.#step, that.#step), Math.max(this.#step, that.#step)];
    return this.trace.binary(MUL, x, y).#times(this.#factor * that.#factor);
  }

  div(other: Traced | Taylor | number): Traced {
    if (other === 0) throw noExpansion('div', Infinity, 0);
    if (typeof other === 'number') return this.#times(1 / checkFinite('div', other));
    const that = this.trace.adopt('div', other);
    return this.trace.binary(DIV, this.#step, that.#step).#times(this.#factor / that.#factor);
  }

  override pow(exponent: Traced | Taylor | number): Traced {
    return super.pow(typeof exponent === 'number' ? exponent : this.trace.adopt('pow', exponent));
  }

  override atan2(x: Traced | Taylor | number): Traced {
    return super.atan2(this.trace.adopt('atan2', x));
  }

  override square(): Traced {
    return this.mul(this);
  }

  /** @internal */
  capture(polynomial: Taylor): Traced {
    return this.constant(polynomial);
  }

  /** @internal The step that holds this value, its factor included. */
  settle(): number {
    return this.#factor === 1 ? this.#step : this.#scaled(this.#factor).#step;
  }

  /** @internal */
  protected apply(operation: UnaryOperation): Traced {
    return this.trace.unary(operation, this.settle());
  }

  /** @internal */
  protected applyWith(operation: BinaryOperation, other: Traced | number): Traced {
    return this.trace.binary(operation, this.settle(), this.trace.adopt(operation.name, other).settle());
  }

  #scaled(factor: number, offset?: number): Traced {
    // A zero of the factor's sign keeps the sign of a zero constant part.
    return this.trace.linear(factor, this.#step, 0 * factor, this.#step, offset);
  }

  #times(factor: number): Traced {
    const pending = this.#factor * factor;
    const isModest = Math.abs(pending) <= MAX_PENDING_FACTOR && Math.abs(pending) >= 1 / MAX_PENDING_FACTOR;
    if (isModest) return new Traced(this.trace, this.#step, pending);
    // One after the other, since their product may itself be out of range.
    return new Traced(this.trace, this.settle(), 1).#scaled(factor);
  }

  #addSigned(operation: string, sign: number, other: Traced | Taylor | number): Traced {
    if (typeof other === 'number') return this.#scaled(this.#factor, sign * checkFinite(operation, other));
    const that = this.trace.adopt(operation, other);
    return this.trace.linear(this.#factor, this.#step, sign * that.#factor, that.#step);
  }
}
