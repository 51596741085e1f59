/** Just enough of the WebAssembly binary format to write the kernels as nested expressions. */

/** Bytes, nested freely and flattened once at the end. */
export type Code = number | Uint8Array | readonly Code[];

export const I32 = 0x7f;
export const F64 = 0x7c;
export const V128 = 0x7b;

function unsigned(value: number): Code {
  return value < 0x80 ? value : [(value & 0x7f) | 0x80, unsigned(value >>> 7)];
}

function signed(value: number): Code {
  return value >= -64 && value < 64 ? value & 0x7f : [(value & 0x7f) | 0x80, signed(value >> 7)];
}

type Binary = (a: Code, b: Code) => Code;
type Load = (address: Code, offset?: number) => Code;
type Store = (address: Code, offset: number, value: Code) => Code;

const simd = (opcode: number): Code => [0xfd, unsigned(opcode)];
const binary =
  (opcode: Code): Binary =>
  (a, b) => [a, b, opcode];
const load =
  (opcode: Code): Load =>
  (address, offset = 0) => [address, opcode, 0, unsigned(offset)];
const store =
  (opcode: Code): Store =>
  (address, offset, value) => [address, value, opcode, 0, unsigned(offset)];
const laneBytes = (lane: number): number[] => Array.from({ length: 8 }, (_, byte) => 8 * lane + byte);
/** Lanes 0 and 1 belong to the first operand, 2 and 3 to the second. */
const shuffle = (first: number, second: number): Binary =>
  binary(Uint8Array.of(0xfd, 0x0d, ...laneBytes(first), ...laneBytes(second)));

export const i32 = {
  constant: (value: number): Code => [0x41, signed(value)],
  load: load(0x28),
  add: binary(0x6a),
  sub: binary(0x6b),
  mul: binary(0x6c),
  and: binary(0x71),
  truncate: (float: Code): Code => [float, 0xaa],
  less: binary(0x48),
  atMost: binary(0x4c),
  /** Addresses are unsigned. */
  below: binary(0x49),
};

/** What one double and a pair of doubles have in common, so that a kernel can be written once for both. */
export interface Lanes {
  readonly type: number;
  readonly bytes: number;
  readonly zero: Code;
  readonly load: Load;
  readonly store: Store;
  readonly add: Binary;
  readonly mul: Binary;
  /** Puts an f64 in every lane. */
  readonly splat: (value: Code) => Code;
  readonly isNonZero: (value: Code) => Code;
}

const f64Constant = (value: number): Code => {
  const bytes = new DataView(new ArrayBuffer(8));
  bytes.setFloat64(0, value, true);
  return [0x44, new Uint8Array(bytes.buffer)];
};

export const f64 = {
  type: F64,
  bytes: 8,
  zero: f64Constant(0),
  constant: f64Constant,
  load: load(0x2b),
  store: store(0x39),
  add: binary(0xa0),
  mul: binary(0xa2),
  differs: binary(0x62),
  splat: (value: Code): Code => value,
  isNonZero: (value: Code): Code => [value, f64Constant(0), 0x62],
};

export const f64x2 = {
  type: V128,
  bytes: 16,
  zero: [simd(0x0c), new Array<number>(16).fill(0)] as Code,
  load: load(simd(0x00)),
  loadSplat: load(simd(0x0a)),
  /** Loads the first lane and zeroes the second. */
  loadFirst: load(simd(0x5d)),
  store: store(simd(0x0b)),
  add: binary(simd(0xf0)),
  mul: binary(simd(0xf2)),
  splat: (value: Code): Code => [value, simd(0x14)],
  isNonZero: (value: Code): Code => [value, simd(0x53)],
  lane: (value: Code, lane: number): Code => [value, simd(0x21), lane],
  firsts: shuffle(0, 2),
  seconds: shuffle(1, 3),
};

/** A parameter or a local variable. */
export interface Local {
  readonly get: Code;
  readonly set: (value: Code) => Code;
}

export const advance = (pointer: Local, bytes: number): Code =>
  pointer.set(i32.add(pointer.get, i32.constant(bytes)));
export const when = (condition: Code, ...body: Code[]): Code => [condition, 0x04, 0x40, body, 0x0b];
export const loopWhile = (condition: Code, ...body: Code[]): Code =>
  when(condition, [0x03, 0x40, body, condition, 0x0d, 0, 0x0b]);
export const call = (index: number, ...parameters: Code[]): Code => [parameters, 0x10, unsigned(index)];
export const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));

/** A function with no result. It is exported if it has a name. */
export interface WasmFunction {
  readonly name?: string;
  readonly parameters: readonly number[];
  readonly body: (parameters: Local[], declare: (type: number) => Local) => Code;
}

let written = new Uint8Array(65536);

function append(code: Exclude<Code, number>, from: number): number {
  let end = from;
  if (code instanceof Uint8Array) {
    if (end + code.length <= written.length) written.set(code, end);
    return end + code.length;
  }
  for (let i = 0; i < code.length; i++) {
    const part = code[i];
    if (typeof part === 'number') written[end++] = part;
    else end = append(part, end);
  }
  return end;
}

/** The bytes. Code that is used many times is quicker to assemble if it is flattened first. */
export function flatten(...code: Code[]): Uint8Array {
  const length = append(code, 0);
  if (length <= written.length) return written.slice(0, length);
  written = new Uint8Array(4 * length);
  return flatten(code);
}

const list = (items: readonly Code[]): Code => [unsigned(items.length), items];

function sized(code: Code): Code {
  const bytes = flatten(code);
  return [unsigned(bytes.length), bytes];
}

const text = (name: string): Code => list([...name].map((letter) => letter.charCodeAt(0)));
const local = (index: number): Local => ({
  get: [0x20, unsigned(index)],
  set: (value) => [value, 0x21, unsigned(index)],
});

function encodeBody({ parameters, body }: WasmFunction): Code {
  const locals: Code[] = [];
  const declare = (type: number): Local => local(parameters.length + locals.push([1, type]) - 1);
  const code = body(times(parameters.length, local), declare);
  return sized([list(locals), code, 0x0b]);
}

/** A module that imports its memory as `env.memory`. Functions are numbered in the order given. */
export function assemble(functions: readonly WasmFunction[]): Uint8Array {
  const section = (id: number, items: readonly Code[]): Code => [id, sized(list(items))];
  return flatten([
    [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    section(
      1,
      functions.map(({ parameters }) => [0x60, list(parameters), 0]),
    ),
    section(2, [[text('env'), text('memory'), 0x02, 0, 0]]),
    section(
      3,
      functions.map((_, index) => unsigned(index)),
    ),
    section(
      7,
      functions.flatMap(({ name }, index) => (name ? [[text(name), 0, unsigned(index)]] : [])),
    ),
    section(10, functions.map(encodeBody)),
  ]);
}
