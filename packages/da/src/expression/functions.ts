/** The functions that a formula may call. Each is the method of `Scalar` with that name, and nothing else is. */
import type { Real } from '../scalar/real.js';

type Method = Exclude<keyof Real, symbol | 'toString' | 'toJSON'>;

export interface Signature {
  readonly method: Method;
  /** The fewest and the most arguments. */
  readonly arity: readonly [number, number];
  /** Which argument is a plain number, as the n of `besselJ(n, x)` is. */
  readonly parameter?: number;
}

// prettier-ignore
const UNARY: readonly (Method)[] = [
  'neg', 'square', 'reciprocal', 'sqrt', 'cbrt', 'abs', 'sign', 'floor', 'ceil', 'round', 'trunc',
  'exp', 'expm1', 'log', 'log1p', 'log2', 'log10',
  'sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'sinh', 'cosh', 'tanh', 'asinh', 'acosh', 'atanh',
  'sinc', 'sinhc', 'asinc', 'atanc', 'asinhc', 'atanhc', 'erf', 'erfc', 'gamma', 'logGamma',
];

const group = (methods: readonly Method[], shape: Omit<Signature, 'method'>): [string, Signature][] =>
  methods.map((method) => [method, { method, ...shape }]);

export const FUNCTIONS: ReadonlyMap<string, Signature> = new Map([
  ...group(UNARY, { arity: [1, 1] }),
  ...group(['add', 'sub', 'mul', 'div', 'pow', 'atan2'], { arity: [2, 2] }),
  ...group(['hypot', 'min', 'max'], { arity: [2, 100] }),
  ...group(['root'], { arity: [2, 2], parameter: 1 }),
  ...group(['stumpff', 'polygamma', 'besselJ', 'besselY', 'besselI', 'besselK'], {
    arity: [2, 2],
    parameter: 0,
  }),
]);

/** There is no `e`: a forgotten eccentricity must not pass for 2.718. */
export const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ['pi', Math.PI],
  ['π', Math.PI],
]);
