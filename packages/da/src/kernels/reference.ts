import { strideOf, TAPE_RECORD, type Kernels, type Slot } from './kernels.js';
import type { Monomials } from './monomials.js';

/** Plain TypeScript kernels: the check on the WebAssembly ones, and the fallback where those are forbidden. */
export class ReferenceKernels implements Kernels {
  readonly backend = 'reference';
  readonly firstFree: Slot = 0;
  heap: Float64Array = new Float64Array(0);
  readonly #monomials: Monomials;

  constructor(monomials: Monomials) {
    this.#monomials = monomials;
  }

  reserve(length: number): void {
    if (length <= this.heap.length) return;
    const grown = new Float64Array(Math.ceil(1.5 * length));
    grown.set(this.heap);
    this.heap = grown;
  }

  combine(count: number, out: Slot, alpha: number, x: Slot, beta: number, y: Slot): void {
    const { heap } = this;
    for (let i = 0; i < count; i++) heap[out + i] = alpha * heap[x + i] + beta * heap[y + i];
  }

  convolve(
    from: number,
    to: number,
    out: Slot,
    alpha: number,
    z: Slot,
    beta: number,
    x: Slot,
    y: Slot,
  ): void {
    const { start } = this.#monomials;
    for (let d = from; d <= to; d++) {
      const first = start[d];
      this.combine(start[d + 1] - first, out + first, alpha, z + first, beta * this.heap[y], x + first);
      for (let p = 1; 2 * p <= d; p++) {
        this.#addBlock(out, beta, x, p, y, d - p);
        if (2 * p < d) this.#addBlock(out, beta, y, p, x, d - p);
      }
    }
  }

  convolveSelf(from: number, to: number, out: Slot, alpha: number, z: Slot, beta: number, x: Slot): void {
    const { start } = this.#monomials;
    for (let d = from; d <= to; d++) {
      const first = start[d];
      this.combine(start[d + 1] - first, out + first, alpha, z + first, 0, z + first);
      for (let p = 1; 2 * p <= d; p++) this.#addBlock(out, 2 * p < d ? 2 * beta : beta, x, p, x, d - p);
    }
  }

  runTape(tape: Slot, end: Slot, base: Slot): void {
    const { heap } = this;
    for (let n = tape; n < end; n += TAPE_RECORD) {
      const [out, x, y] = [base + heap[n], base + heap[n + 1], base + heap[n + 2]];
      const isProduct = Number.isNaN(heap[n + 3]);
      const [alpha, beta] = isProduct ? [heap[y], heap[x]] : [heap[n + 3], heap[n + 4]];
      this.combine(this.#monomials.size, out, alpha, x, beta, y);
      heap[out] = isProduct ? alpha * beta : heap[out] + heap[n + 5];
    }
  }

  evaluate(count: number, out: Slot, points: Slot, outputs: number, polynomials: Slot, scratch: Slot): void {
    const { heap } = this;
    const { variables, size } = this.#monomials;
    const values = heap.subarray(scratch, scratch + size);
    for (let n = 0; n < count; n++) {
      this.#monomials.valuesAt(heap.subarray(points + n * variables, points + (n + 1) * variables), values);
      for (let i = 0, own = polynomials; i < outputs; i++, own += strideOf(size)) {
        let sum = 0;
        for (let m = size - 1; m >= 0; m--) sum += heap[own + m] * values[m];
        heap[out + n * outputs + i] = sum;
      }
    }
  }

  /** out += factor·x_p·y_q, for p ≤ q. */
  #addBlock(out: Slot, factor: number, x: Slot, p: number, y: Slot, q: number): void {
    const { heap } = this;
    const { start, products } = this.#monomials;
    const { row, index } = products;
    for (let i = start[p]; i < start[p + 1]; i++) {
      const left = factor * heap[x + i];
      if (left === 0) continue;
      const own = row[i];
      for (let j = start[q], end = start[q + 1]; j < end; j++)
        heap[out + index[own + j]] += left * heap[y + j];
    }
  }
}
