import { AlgebraSizeError } from '../errors.js';
import { strideOf, type Backend, type Kernels, type Slot } from './kernels.js';
import { countMonomials, Monomials } from './monomials.js';
import { ReferenceKernels } from './reference.js';
import { tryRuntime } from './wasm/runtime.js';
import { WasmKernels } from './wasm/wasm-kernels.js';

/** Slots for the operands and results of single operations. A power of two. */
const RING_SLOTS = 16;
/** An operation takes up to three ring slots, which must not overwrite its own operands. */
const RING_LIFETIME = RING_SLOTS - 3;
/** 2 GiB, so that byte addresses fit signed 32-bit integers. */
const MAX_HEAP_LENGTH = 2 ** 28;
const KEPT_WORKSPACES = 64;
/** A workspace with more products holds tens of megabytes, which must go when its algebra does. */
const MAX_KEPT_PRODUCTS = 1e7;

/** A ticket that was never handed out. */
export const NO_TICKET = -RING_SLOTS;

/**
 * The kernels of one shape of algebra and the memory they work in: a ring of recent values, and a stack
 * of temporaries. Polynomials live on the JavaScript heap and are only ever copied here, so users free
 * nothing and algebras of one shape can share a workspace without seeing each other.
 */
export class Workspace {
  readonly monomials: Monomials;
  readonly kernels: Kernels;
  readonly size: number;
  readonly order: number;
  /** The multiplications in a dense product. */
  readonly products: number;
  /** The top of the stack. Setting it back frees the slots pushed since. */
  top: Slot;
  readonly #stride: number;
  readonly #zeros: readonly number[];
  #nextTicket = 0;

  constructor(variables: number, order: number, backend: Backend) {
    this.monomials = new Monomials(variables, order);
    this.size = this.monomials.size;
    this.order = order;
    this.products = countMonomials(2 * variables, order);
    const runtime = backend === 'wasm' ? tryRuntime() : undefined;
    this.kernels = runtime ? new WasmKernels(this.monomials, runtime) : new ReferenceKernels(this.monomials);
    this.#stride = strideOf(this.size);
    this.top = this.kernels.firstFree;
    this.push(RING_SLOTS);
    // Starting from a fraction makes the engine store unboxed doubles, in this array and its copies.
    const zeros = [0.5];
    while (zeros.length < this.size) zeros.push(0);
    zeros[0] = 0;
    this.#zeros = zeros;
  }

  /** The distance between neighbouring slots. */
  get stride(): number {
    return this.#stride;
  }

  /** Takes `count` neighbouring slots from the stack and returns the first. They hold garbage. */
  push(count = 1): Slot {
    const slot = this.top;
    const top = slot + count * this.#stride;
    if (top > MAX_HEAP_LENGTH) {
      throw new AlgebraSizeError(
        'allocate',
        8 * top,
        `the work needs ${8 * top} bytes at once; the limit is 2 GiB`,
      );
    }
    this.kernels.reserve(top);
    this.top = top;
    return slot;
  }

  /** Runs `work` and frees the slots that it pushed. */
  withStack<T>(work: () => T): T {
    const { top } = this;
    try {
      return work();
    } finally {
      this.top = top;
    }
  }

  takeTicket(): number {
    return this.#nextTicket++;
  }

  /** Whether the value stored under a ticket will outlast the next operation. */
  holds(ticket: number): boolean {
    return this.#nextTicket - ticket <= RING_LIFETIME;
  }

  slotOf(ticket: number): Slot {
    return this.kernels.firstFree + (ticket & (RING_SLOTS - 1)) * this.#stride;
  }

  /** New coefficients, all zero. A plain array is several times cheaper to make than a typed one. */
  zeros(): number[] {
    return this.#zeros.slice();
  }

  write(slot: Slot, coefficients: readonly number[]): void {
    const { heap } = this.kernels;
    const { size } = this;
    let i = 0;
    for (; i + 3 < size; i += 4) {
      heap[slot + i] = coefficients[i];
      heap[slot + i + 1] = coefficients[i + 1];
      heap[slot + i + 2] = coefficients[i + 2];
      heap[slot + i + 3] = coefficients[i + 3];
    }
    for (; i < size; i++) heap[slot + i] = coefficients[i];
  }

  /** Copies a slot into `coefficients` and returns their sum, which is not finite if any of them is not. */
  read(slot: Slot, coefficients: number[]): number {
    const { heap } = this.kernels;
    const { size } = this;
    let sum = 0;
    let i = 0;
    for (; i + 3 < size; i += 4) {
      const a = heap[slot + i];
      const b = heap[slot + i + 1];
      const c = heap[slot + i + 2];
      const d = heap[slot + i + 3];
      coefficients[i] = a;
      coefficients[i + 1] = b;
      coefficients[i + 2] = c;
      coefficients[i + 3] = d;
      sum += a + b + (c + d);
    }
    for (; i < size; i++) sum += coefficients[i] = heap[slot + i];
    return sum;
  }

  constantAt(slot: Slot): number {
    return this.kernels.heap[slot];
  }

  setConstantPart(slot: Slot, value: number): void {
    this.kernels.heap[slot] = value;
  }

  /** Makes a slot the constant polynomial `value`. */
  fill(slot: Slot, value: number): void {
    const { heap } = this.kernels;
    // The built-in costs as much as a loop over a few dozen.
    if (this.size > 32) heap.fill(0, slot, slot + this.size);
    else for (let i = 1; i < this.size; i++) heap[slot + i] = 0;
    heap[slot] = value;
  }

  isConstant(slot: Slot): boolean {
    const { heap } = this.kernels;
    for (let i = 1; i < this.size; i++) if (heap[slot + i] !== 0) return false;
    return true;
  }

  /** out = factor·x. The second weight is a zero of the factor's sign, which keeps the sign of a zero. */
  scale(out: Slot, factor: number, x: Slot): void {
    this.kernels.combine(this.size, out, factor, x, 0 * factor, x);
  }

  /** out = factor·x in one degree. */
  scaleDegree(degree: number, out: Slot, factor: number, x: Slot): void {
    const first = this.monomials.start[degree];
    this.kernels.combine(
      this.monomials.start[degree + 1] - first,
      out + first,
      factor,
      x + first,
      0,
      x + first,
    );
  }
}

const recent = new Map<string, Workspace>();

/** The workspace of a shape. Recent ones are kept, since emitting and optimising kernels takes milliseconds. */
export function workspaceFor(variables: number, order: number, backend: Backend): Workspace {
  const key = `${variables} ${order} ${backend}`;
  const workspace = recent.get(key) ?? new Workspace(variables, order, backend);
  if (workspace.products > MAX_KEPT_PRODUCTS) return workspace;
  recent.delete(key);
  recent.set(key, workspace);
  if (recent.size > KEPT_WORKSPACES) recent.delete(recent.keys().next().value as string);
  return workspace;
}
