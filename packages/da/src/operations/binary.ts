/** The functions of two arguments. */
import type { Slot } from '../kernels/kernels.js';
import type { Workspace } from '../kernels/workspace.js';
import { LOG, powerOf } from './elementary.js';
import { ATAN } from './from-series.js';
import { runUnary, type BinaryOperation } from './operation.js';
import { divide, exponential, multiply, squareRoot } from './recurrences.js';

const isOffOrigin = (x: number, y: number): boolean => x !== 0 || y !== 0;

export const MUL: BinaryOperation = { name: 'mul', float: (x, y) => x * y, expand: multiply };
export const DIV: BinaryOperation = { name: 'div', float: (x, y) => x / y, expand: divide };

export const POW: BinaryOperation = {
  name: 'pow',
  float: Math.pow,
  expand(space, out, base, exponent, value) {
    if (space.isConstant(exponent)) return runUnary(space, powerOf(space.constantAt(exponent)), out, base);
    const product = space.push();
    runUnary(space, { ...LOG, name: 'pow' }, out, base);
    multiply(space, product, out, exponent);
    exponential(space, out, product, value);
  },
};

/** The components of (x, y) along and across its constant part, in units of that part's length. */
function alignWithConstantPart(space: Workspace, x: Slot, y: Slot): { along: Slot; across: Slot } {
  const length = Math.hypot(space.constantAt(x), space.constantAt(y));
  const cos = space.constantAt(x) / length / length;
  const sin = space.constantAt(y) / length / length;
  const [along, across] = [space.push(), space.push()];
  space.kernels.combine(space.size, along, cos, x, sin, y);
  space.kernels.combine(space.size, across, -sin, x, cos, y);
  space.setConstantPart(along, 1);
  space.setConstantPart(across, 0);
  return { along, across };
}

/** Measured from the constant part's direction the angle is near zero, so no quadrant or axis is special. */
export const ATAN2: BinaryOperation = {
  name: 'atan2',
  float: Math.atan2,
  isSmoothAt: isOffOrigin,
  expand(space, out, y, x) {
    const { along, across } = alignWithConstantPart(space, x, y);
    const tangent = space.push();
    divide(space, tangent, across, along);
    runUnary(space, ATAN, out, tangent);
  },
};

export const HYPOT: BinaryOperation = {
  name: 'hypot',
  float: Math.hypot,
  isSmoothAt: isOffOrigin,
  expand(space, out, x, y, value) {
    const { along, across } = alignWithConstantPart(space, x, y);
    const squares = space.push();
    multiply(space, squares, along, along);
    multiply(space, out, across, across);
    space.kernels.combine(space.size, squares, 1, squares, 1, out);
    squareRoot(space, out, squares, 1);
    space.scale(out, value, out);
  },
};

/** The larger magnitude of two constant parts, as a constant. */
export const MAGNITUDE: BinaryOperation = {
  name: 'hypot',
  float: (x, y) => Math.max(Math.abs(x), Math.abs(y)),
  expand: (space, out) => space.fill(out, 0),
};

/** The operand whose constant part wins; the first on a tie. */
function choiceOf(name: 'min' | 'max'): BinaryOperation {
  return {
    name,
    float: Math[name],
    expand: (space, out, a, b, value) => space.scale(out, 1, space.constantAt(a) === value ? a : b),
  };
}

export const MIN = choiceOf('min');
export const MAX = choiceOf('max');
