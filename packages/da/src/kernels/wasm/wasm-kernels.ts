import type { Kernels, Slot } from '../kernels.js';
import { countMonomials, type Monomials } from '../monomials.js';
import { loadBatchKernel, type BatchKernel } from './batch.js';
import { combine, loopedProduct, type LoopedProduct } from './looped.js';
import type { Runtime } from './runtime.js';
import { tapeKernel } from './tape.js';
import { unrolledProduct, unrolledSquare, type PairArrays } from './unrolled.js';

/** Degrees are unrolled while their products number at most this. Past it, code size costs more than loops. */
const UNROLLED_PRODUCTS = 7_000;
/** In an algebra this large the low degrees hardly count, and unrolling fewer of them starts sooner. */
const LARGE = { products: 100_000, unrolled: 2_000 };

type Unrolled = (
  from: number,
  to: number,
  out: number,
  alpha: number,
  z: number,
  beta: number,
  x: number,
  y: number,
) => void;

/**
 * Kernels emitted for one number of variables and one order, each module on its first use.
 * Memory holds two arrays of pairs, the sums and the index table of the looped degrees, and then the slots.
 */
export class WasmKernels implements Kernels {
  readonly backend = 'wasm';
  readonly firstFree: Slot;
  heap: Float64Array;
  readonly #runtime: Runtime;
  readonly #monomials: Monomials;
  readonly #topUnrolled: number;
  readonly #pairs: PairArrays;
  readonly #sums: number;
  readonly #table: number;
  readonly #combine: Kernels['combine'];
  #product: Unrolled | undefined;
  #square: Unrolled | undefined;
  #tape: Kernels['runTape'] | undefined;
  #batch: BatchKernel | undefined;
  #looped: LoopedProduct | undefined;

  constructor(monomials: Monomials, runtime: Runtime) {
    const { variables, order, size, start } = monomials;
    this.#runtime = runtime;
    this.#monomials = monomials;
    const limit = countMonomials(2 * variables, order) > LARGE.products ? LARGE.unrolled : UNROLLED_PRODUCTS;
    let top = order;
    while (top > 1 && countMonomials(2 * variables, top) > limit) top--;
    this.#topUnrolled = top;

    const pairBytes = 16 * (start[order] + 2);
    this.#pairs = { straight: 0, swapped: pairBytes };
    this.#sums = 2 * pairBytes;
    this.#table = this.#sums + (top < order ? 16 * size : 0);
    const tableBytes = top < order ? 4 * monomials.tabulatedProducts : 0;
    this.firstFree = 8 * Math.ceil((this.#table + tableBytes) / 64);
    this.heap = new Float64Array(runtime.buffer);
    this.#combine = runtime.load<Pick<Kernels, 'combine'>>([combine]).combine;
  }

  reserve(length: number): void {
    if (length <= this.heap.length) return;
    this.#runtime.reserve(8 * length);
    this.heap = new Float64Array(this.#runtime.buffer);
  }

  combine(count: number, out: Slot, alpha: number, x: Slot, beta: number, y: Slot): void {
    this.#combine(count, out << 3, alpha, x << 3, beta, y << 3);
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
    const top = this.#topUnrolled;
    this.#product ??= this.#runtime.load<{ run: Unrolled }>(
      unrolledProduct(this.#monomials, top, this.#pairs),
    ).run;
    this.#product(from, to, out << 3, alpha, z << 3, beta, x << 3, y << 3);
    for (let d = Math.max(from, top + 1); d <= to; d++) {
      const { start } = this.#monomials;
      const { straight, swapped } = this.#pairs;
      const looped = this.#loadLooped();
      const middle = start[(d + 1) >> 1];
      looped.interleave(start[(d >> 1) + 1], straight, x << 3, y << 3);
      looped.interleave(start[d] - middle, swapped + 16 * middle, (y + middle) << 3, (x + middle) << 3);
      this.#sumBlocks(looped.pairBlock, 16, d, straight, swapped);
      this.#finish(d, out, alpha, z, beta * this.heap[y], x, beta);
    }
  }

  convolveSelf(from: number, to: number, out: Slot, alpha: number, z: Slot, beta: number, x: Slot): void {
    const top = this.#topUnrolled;
    this.#square ??= this.#runtime.load<{ run: Unrolled }>(unrolledSquare(this.#monomials, top)).run;
    this.#square(from, to, out << 3, alpha, z << 3, beta, x << 3, x << 3);
    for (let d = Math.max(from, top + 1); d <= to; d++) {
      this.#sumBlocks(this.#loadLooped().singleBlock, 8, d, x << 3, x << 3);
      this.#finish(d, out, alpha, z, 0, z, 2 * beta);
    }
  }

  runTape(tape: Slot, end: Slot, base: Slot): void {
    this.#tape ??= this.#runtime.load<{ run: Kernels['runTape'] }>([tapeKernel(this.#monomials.size)]).run;
    this.#tape(tape << 3, end << 3, base << 3);
  }

  evaluate(count: number, out: Slot, points: Slot, outputs: number, polynomials: Slot, scratch: Slot): void {
    this.#batch ??= loadBatchKernel(this.#runtime, this.#monomials);
    this.#batch(count, out << 3, points << 3, outputs, polynomials << 3, scratch << 3);
  }

  #sumBlocks(
    block: LoopedProduct['pairBlock'],
    stride: number,
    degree: number,
    left: number,
    right: number,
  ): void {
    const { start, order, products } = this.#monomials;
    for (let p = 1, q = degree - 1; p <= q; p++, q--) {
      const [i, j] = [start[p], start[q]];
      const table = this.#table + 4 * (products.row[i] + j);
      const rowBytes = 4 * (start[order - p + 1] - i);
      block(
        start[p + 1] - i,
        left + stride * i,
        start[q + 1] - j,
        right + stride * j,
        table,
        rowBytes,
        p === q ? 1 : 0,
      );
    }
  }

  /** out_d = α·z_d + edge·x_d + β·sums. */
  #finish(degree: number, out: Slot, alpha: number, z: Slot, edge: number, x: Slot, beta: number): void {
    const first = this.#monomials.start[degree];
    const count = this.#monomials.start[degree + 1] - first;
    this.combine(count, out + first, alpha, z + first, edge, x + first);
    this.#loadLooped().drain(count, (out + first) << 3, beta, this.#sums + 16 * first);
  }

  #loadLooped(): LoopedProduct {
    if (this.#looped) return this.#looped;
    const { index } = this.#monomials.products;
    const addresses = new Int32Array(this.#runtime.buffer, this.#table, index.length);
    const sums = this.#sums;
    for (let k = 0; k < index.length; k++) addresses[k] = sums + 16 * index[k];
    return (this.#looped = this.#runtime.load<LoopedProduct>(loopedProduct()));
  }
}
