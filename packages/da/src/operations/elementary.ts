/** The functions of one argument that have a degree recurrence, or need none. */
import { expected } from '../checks.js';
import type { UnaryOperation } from './operation.js';
import {
  exponential,
  logarithm,
  multiply,
  naturalPower,
  oscillator,
  power,
  reciprocal,
  squareRoot,
} from './recurrences.js';

const isNonZero = (x: number): boolean => x !== 0;

export const SQUARE: UnaryOperation = {
  name: 'square',
  float: (x) => x * x,
  expand: (space, out, a) => multiply(space, out, a, a),
};

export const RECIPROCAL: UnaryOperation = {
  name: 'reciprocal',
  float: (x) => 1 / x,
  expand: (space, out, a, _, value) => reciprocal(space, out, a, value),
};

export const SQRT: UnaryOperation = {
  name: 'sqrt',
  float: Math.sqrt,
  isSmoothAt: isNonZero,
  expand: (space, out, a, _, value) => squareRoot(space, out, a, value),
};

/** The last step of `hypot`, under its name. */
export const LENGTH: UnaryOperation = { ...SQRT, name: 'hypot' };

/** A constant power of two near a magnitude. In that unit, squares neither overflow nor vanish. */
export const UNIT: UnaryOperation = {
  name: 'unit',
  float: (x) => (x > 0 && x < Infinity ? 2 ** Math.min(1000, Math.max(-1000, Math.round(Math.log2(x)))) : 1),
  expand: (space, out) => space.fill(out, 0),
};

export const ABS: UnaryOperation = {
  name: 'abs',
  float: Math.abs,
  isSmoothAt: isNonZero,
  expand: (space, out, a, x) => space.scale(out, Math.sign(x), a),
};

function realPower(name: string, exponent: number, float: (x: number) => number): UnaryOperation {
  return {
    name,
    parameter: exponent,
    float,
    isSmoothAt: isNonZero,
    expand: (space, out, a, _, value) => power(space, out, a, exponent, value),
  };
}

export const CBRT = realPower('cbrt', 1 / 3, Math.cbrt);

export function powerOf(exponent: number): UnaryOperation {
  const float = (x: number): number => x ** exponent;
  if (!Number.isSafeInteger(exponent) || exponent < 0) return realPower('pow', exponent, float);
  return {
    name: 'pow',
    parameter: exponent,
    float,
    expand: (space, out, a) => naturalPower(space, out, a, exponent),
  };
}

/** Odd roots are real for negative arguments too. */
export function rootOf(n: number): UnaryOperation {
  if (!Number.isInteger(n) || n === 0) throw expected('root', 'a whole number other than 0', n);
  if (n === 1) return powerOf(1);
  if (n === 3) return { ...CBRT, name: 'root' };
  return realPower('root', 1 / n, (x) => (x < 0 && n % 2 !== 0 ? -((-x) ** (1 / n)) : x ** (1 / n)));
}

function exponentialOf(name: 'exp' | 'expm1'): UnaryOperation {
  return { name, float: Math[name], expand: (space, out, a, x) => exponential(space, out, a, Math.exp(x)) };
}

export const EXP = exponentialOf('exp');
export const EXPM1 = exponentialOf('expm1');

function logarithmOf(
  name: 'log' | 'log1p' | 'log2' | 'log10',
  shift: number,
  factor: number,
): UnaryOperation {
  return {
    name,
    float: Math[name],
    expand: (space, out, a, x) => logarithm(space, out, a, shift + x, factor),
  };
}

export const LOG = logarithmOf('log', 0, 1);
export const LOG1P = logarithmOf('log1p', 1, 1);
export const LOG2 = logarithmOf('log2', 0, Math.LOG2E);
export const LOG10 = logarithmOf('log10', 0, Math.LOG10E);

function oscillatorOf(
  name: 'sin' | 'cos' | 'sinh' | 'cosh',
  sign: number,
  slope: (x: number) => number,
): UnaryOperation {
  return {
    name,
    float: Math[name],
    expand: (space, out, a, x, value) => oscillator(space, out, a, sign, value, slope(x)),
  };
}

export const SIN = oscillatorOf('sin', -1, Math.cos);
export const COS = oscillatorOf('cos', -1, (x) => -Math.sin(x));
export const SINH = oscillatorOf('sinh', 1, Math.cosh);
export const COSH = oscillatorOf('cosh', 1, Math.sinh);

/** A step function expands to a constant: that of the step which holds the constant part. */
function stepOf(name: 'sign' | 'floor' | 'ceil' | 'round' | 'trunc'): UnaryOperation {
  return { name, float: Math[name], expand: (space, out) => space.fill(out, 0) };
}

export const SIGN = stepOf('sign');
export const FLOOR = stepOf('floor');
export const CEIL = stepOf('ceil');
export const ROUND = stepOf('round');
export const TRUNC = stepOf('trunc');
