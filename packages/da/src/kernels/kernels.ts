/** Which kernels an algebra runs on: WebAssembly with SIMD, or plain TypeScript. */
export type Backend = 'wasm' | 'reference';

/** Where a polynomial starts in the heap, counted in coefficients. */
export type Slot = number;

/** The distance between slots: whole cache lines, with room for SIMD to read one coefficient past the end. */
export const strideOf = (size: number): number => 8 * Math.ceil((size + 1) / 8);

/**
 * `evaluate` reads and writes as if the number of points were rounded up to a multiple of this.
 * Its scratch is this many slots.
 */
export const BATCH_MULTIPLE = 8;

/** The numbers in one record of a tape. */
export const TAPE_RECORD = 6;

/**
 * The few loops that every operation is built from. Below, x_d is the part of x of degree d.
 * Degrees are done in rising order, so an operand may be `out` itself: that is a degree recurrence.
 * The arguments are positional because these calls are the hot path.
 */
export interface Kernels {
  readonly backend: Backend;
  /** Replaced by `reserve`, so read it anew after anything that allocates. */
  readonly heap: Float64Array;
  /** The first slot that the kernels do not use themselves. */
  readonly firstFree: Slot;

  /** Makes the heap at least this long, keeping its contents. */
  reserve(length: number): void;

  /** out = α·x + β·y over `count` coefficients. */
  combine(count: number, out: Slot, alpha: number, x: Slot, beta: number, y: Slot): void;

  /** out_d = α·z_d + β·Σ x_p·y_(d−p) over 1 ≤ p ≤ d, for 1 ≤ from ≤ d ≤ to. `y` and `z` may be `out`. */
  convolve(from: number, to: number, out: Slot, alpha: number, z: Slot, beta: number, x: Slot, y: Slot): void;

  /** out_d = α·z_d + β·Σ x_p·x_(d−p) over 1 ≤ p < d, in half the products. `x` and `z` may be `out`. */
  convolveSelf(from: number, to: number, out: Slot, alpha: number, z: Slot, beta: number, x: Slot): void;

  /**
   * At order 1 only: the records from `tape` up to `end`, each out, x, y, α, β, offset, with slots counted from `base`.
   * A record is out = α·x + β·y + offset, or out = x·y if α is not a number.
   */
  runTape(tape: Slot, end: Slot, base: Slot): void;

  /** The polynomials in `outputs` neighbouring slots, at `count` points. Points and values lie a row a point. */
  evaluate(count: number, out: Slot, points: Slot, outputs: number, polynomials: Slot, scratch: Slot): void;
}
