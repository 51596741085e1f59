import { assemble, f64, f64x2, V128, type WasmFunction } from './assembler.js';

/** The part of the WebAssembly global in use. Its own typings come only with the DOM's. */
declare const WebAssembly: {
  Memory: new (limits: { initial: number }) => RawMemory;
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: unknown };
};

interface RawMemory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

const PAGE_BYTES = 65536;
const NOP = 0x01;

/** One WebAssembly memory, shared by the modules that are emitted for it as they are needed. */
export class Runtime {
  readonly #memory: RawMemory = new WebAssembly.Memory({ initial: 16 });

  /** Replaced when the memory grows. */
  get buffer(): ArrayBuffer {
    return this.#memory.buffer;
  }

  reserve(bytes: number): void {
    const missing = bytes - this.buffer.byteLength;
    if (missing > 0) this.#memory.grow(Math.ceil((missing + bytes / 8) / PAGE_BYTES));
  }

  load<Exports>(functions: readonly WasmFunction[]): Exports {
    const module = new WebAssembly.Module(assemble(functions));
    return new WebAssembly.Instance(module, { env: { memory: this.#memory } }).exports as Exports;
  }
}

/** Old browsers refuse to compile more than 4 kB at once on the main thread, so the probe is longer. */
const probe: WasmFunction = {
  parameters: [],
  body: (_, declare) => [declare(V128).set(f64x2.splat(f64.zero)), new Uint8Array(4096).fill(NOP)],
};

/** A runtime, or nothing where WebAssembly or its SIMD is missing, forbidden or out of memory. */
export function tryRuntime(): Runtime | undefined {
  try {
    const runtime = new Runtime();
    runtime.load([probe]);
    return runtime;
  } catch {
    return undefined;
  }
}
