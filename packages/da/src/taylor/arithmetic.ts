import type { Slot } from '../kernels/kernels.js';
import type { Workspace } from '../kernels/workspace.js';
import { DIV } from '../operations/binary.js';
import { runBinary, runUnary } from '../operations/operation.js';
import type { BinaryOperation, UnaryOperation } from '../operations/operation.js';
import { divide, multiply } from '../operations/recurrences.js';
import { divideByNumber, multiplyByNumber } from './linear.js';
import {
  checkCoefficients,
  inspect,
  maskOf,
  Polynomial,
  sparseLimit,
  type VariableMask,
} from './polynomial.js';
import { findSubspace, sparseProduct, type Subspace } from './sparse.js';

/** Below this many products an operation is all overhead, and no shortcut helps. */
const SMALL_ALGEBRA_PRODUCTS = 500;
const KEPT_SUBSPACES = 256;

/** Runs single operations on polynomials: copies the operands to the kernels, and the result back. */
export class Arithmetic {
  readonly space: Workspace;
  readonly #everyVariable: VariableMask;
  readonly #isSmall: boolean;
  readonly #subspaces = new Map<VariableMask, Subspace | undefined>();

  constructor(space: Workspace) {
    this.space = space;
    this.#everyVariable = 2 * maskOf(space.monomials.variables - 1) - 1;
    this.#isSmall = space.products < SMALL_ALGEBRA_PRODUCTS;
  }

  /** value + slope·δ of one variable. */
  affine(value: number, variable = 0, slope = 0): Polynomial {
    const { space } = this;
    const coefficients = space.zeros();
    coefficients[0] = value;
    const isListed = sparseLimit(space.size) > 0;
    if (slope === 0 || space.order === 0) return new Polynomial(coefficients, 0, isListed ? [0] : undefined);
    coefficients[1 + variable] = slope;
    return new Polynomial(coefficients, maskOf(variable), isListed ? [0, 1 + variable] : undefined);
  }

  /** Takes over an array that nothing else will change. */
  adopt(operation: string, coefficients: number[]): Polynomial {
    checkCoefficients(operation, coefficients);
    return inspect(this.space.monomials, coefficients);
  }

  /** Copies a result out of the stack. */
  collect(operation: string, slot: Slot): Polynomial {
    return inspect(this.space.monomials, this.#read(operation, slot));
  }

  multiply(a: Polynomial, b: Polynomial): Polynomial {
    const mask = a.mask | b.mask;
    if (!this.#isSmall && (a.support || b.support || mask !== this.#everyVariable)) {
      const product = this.#multiplySparse(a, b);
      if (product) return product;
    }
    const { space } = this;
    const x = this.#load(a);
    const y = this.#load(b);
    const ticket = space.takeTicket();
    multiply(space, space.slotOf(ticket), x, y);
    return new Polynomial(this.#read('mul', space.slotOf(ticket)), mask, undefined, ticket);
  }

  divide(a: Polynomial, b: Polynomial): Polynomial {
    const divisor = b.coefficients[0];
    if (b.mask === 0 || divisor === 0) return divideByNumber(a, divisor);
    const mask = a.mask | b.mask;
    if (this.#subspace(mask)) return this.binary(DIV, a, b);
    const { space } = this;
    const x = this.#load(a);
    const y = this.#load(b);
    const ticket = space.takeTicket();
    divide(space, space.slotOf(ticket), x, y);
    return new Polynomial(this.#read('div', space.slotOf(ticket)), mask, undefined, ticket);
  }

  unary(operation: UnaryOperation, a: Polynomial): Polynomial {
    const subspace = this.#subspace(a.mask);
    if (subspace)
      return this.#within(subspace, operation.name, a, a, (space, out, x) =>
        runUnary(space, operation, out, x),
      );
    const { space } = this;
    const x = this.#load(a);
    const ticket = space.takeTicket();
    runUnary(space, operation, space.slotOf(ticket), x);
    return new Polynomial(this.#read(operation.name, space.slotOf(ticket)), a.mask, undefined, ticket);
  }

  binary(operation: BinaryOperation, a: Polynomial, b: Polynomial): Polynomial {
    const mask = a.mask | b.mask;
    const subspace = this.#subspace(mask);
    if (subspace)
      return this.#within(subspace, operation.name, a, b, (space, out, x, y) =>
        runBinary(space, operation, out, x, y),
      );
    const { space } = this;
    const x = this.#load(a);
    const y = this.#load(b);
    const ticket = space.takeTicket();
    runBinary(space, operation, space.slotOf(ticket), x, y);
    return new Polynomial(this.#read(operation.name, space.slotOf(ticket)), mask, undefined, ticket);
  }

  #multiplySparse(a: Polynomial, b: Polynomial): Polynomial | undefined {
    if (a.mask === 0) return multiplyByNumber('mul', b, a.coefficients[0]);
    if (b.mask === 0) return multiplyByNumber('mul', a, b.coefficients[0]);
    const isSparser = (a.support?.length ?? Infinity) <= (b.support?.length ?? Infinity);
    const subspace = this.#subspace(a.mask | b.mask);
    const product = sparseProduct(this.space, isSparser ? a : b, isSparser ? b : a, subspace);
    return product ?? (subspace && this.#within(subspace, 'mul', a, b, multiply));
  }

  #subspace(mask: VariableMask): Subspace | undefined {
    if (mask === this.#everyVariable || this.#isSmall) return undefined;
    if (!this.#subspaces.has(mask)) {
      if (this.#subspaces.size >= KEPT_SUBSPACES) this.#subspaces.clear();
      this.#subspaces.set(mask, findSubspace(this.space, mask));
    }
    return this.#subspaces.get(mask);
  }

  #within(
    { space, indices }: Subspace,
    operation: string,
    a: Polynomial,
    b: Polynomial,
    run: (space: Workspace, out: Slot, x: Slot, y: Slot) => void,
  ): Polynomial {
    const gather = ({ coefficients }: Polynomial): Slot => {
      const slot = space.slotOf(space.takeTicket());
      const { heap } = space.kernels;
      for (let i = 0; i < indices.length; i++) heap[slot + i] = coefficients[indices[i]];
      return slot;
    };
    const x = gather(a);
    const y = a === b ? x : gather(b);
    const out = space.slotOf(space.takeTicket());
    run(space, out, x, y);

    const { heap } = space.kernels;
    const coefficients = this.space.zeros();
    let sum = 0;
    for (let i = 0; i < indices.length; i++) sum += coefficients[indices[i]] = heap[out + i];
    checkCoefficients(operation, coefficients, sum);
    const isSparse = indices.length <= sparseLimit(coefficients.length);
    return new Polynomial(coefficients, a.mask | b.mask, isSparse ? indices : undefined);
  }

  #load(polynomial: Polynomial): Slot {
    const { space } = this;
    if (!space.holds(polynomial.ticket)) {
      polynomial.ticket = space.takeTicket();
      space.write(space.slotOf(polynomial.ticket), polynomial.coefficients);
    }
    return space.slotOf(polynomial.ticket);
  }

  #read(operation: string, slot: Slot): number[] {
    const coefficients = this.space.zeros();
    checkCoefficients(operation, coefficients, this.space.read(slot, coefficients));
    return coefficients;
  }
}
