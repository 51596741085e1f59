import { expected } from '../checks.js';
import type { BinaryOperation, UnaryOperation } from '../operations/operation.js';
import { Scalar } from './scalar.js';

function numberOf(operation: string, operand: Real | number): number {
  if (typeof operand === 'number') return operand;
  if (operand instanceof Real) return operand.value;
  throw expected(operation, 'a Real or a number', operand);
}

/** A float as a `Scalar`. It follows `Math`: outside a function's domain it gives NaN and does not throw. */
export class Real extends Scalar<Real> {
  // An own property, so that printing and deep equality see it. The engine is spared a first, undefined value.
  declare private readonly float: number;

  /** @internal */
  constructor(value: number) {
    super();
    this.float = value;
  }

  get value(): number {
    return this.float;
  }

  get order(): number {
    return 0;
  }

  constant(value: number): Real {
    return real(value);
  }

  add(other: Real | number): Real {
    return new Real(this.float + numberOf('add', other));
  }

  sub(other: Real | number): Real {
    return new Real(this.float - numberOf('sub', other));
  }

  mul(other: Real | number): Real {
    return new Real(this.float * numberOf('mul', other));
  }

  div(other: Real | number): Real {
    return new Real(this.float / numberOf('div', other));
  }

  override pow(exponent: Real | number): Real {
    return new Real(this.float ** numberOf('pow', exponent));
  }

  /** Under an operator such as `<` it is its number. */
  override [Symbol.toPrimitive](): number {
    return this.float;
  }

  /** The number as text. */
  override toString(): string {
    return String(this.float);
  }

  /** `JSON.stringify` writes the number. */
  toJSON(): number {
    return this.float;
  }

  /** @internal */
  protected apply(operation: UnaryOperation): Real {
    return new Real(operation.float(this.float));
  }

  /** @internal */
  protected applyWith(operation: BinaryOperation, other: Real | number): Real {
    return new Real(operation.float(this.float, numberOf(operation.name, other)));
  }
}

/** A number as a `Scalar`, to run a generic formula in floats. Read the result with `.value`. */
export function real(value: number): Real {
  if (typeof value !== 'number') throw expected('real', 'a number', value);
  return new Real(value);
}
