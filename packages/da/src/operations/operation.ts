import { DomainError } from '../errors.js';
import type { Slot } from '../kernels/kernels.js';
import type { Workspace } from '../kernels/workspace.js';

/** A function of one argument, defined once for floats, polynomials and compiled formulas. */
export interface UnaryOperation {
  readonly name: string;
  /** Tells the members of a family apart, such as the exponent of a power. */
  readonly parameter?: unknown;
  readonly float: (x: number) => number;
  /** Whether there is an expansion at x, given that the value is finite. Left out, there always is. */
  readonly isSmoothAt?: (x: number) => boolean;
  /** Writes the non-constant part. `x` is the operand's constant part and `value` the result's. */
  readonly expand: (space: Workspace, out: Slot, a: Slot, x: number, value: number) => void;
}

/** A function of two arguments. */
export interface BinaryOperation {
  readonly name: string;
  readonly float: (x: number, y: number) => number;
  readonly isSmoothAt?: (x: number, y: number) => boolean;
  readonly expand: (space: Workspace, out: Slot, a: Slot, b: Slot, value: number) => void;
}

/** The error for constant parts at which an operation has no value, or has one but no expansion. */
export function noExpansion(name: string, value: number, ...at: number[]): DomainError {
  const problem = Number.isFinite(value)
    ? 'no Taylor expansion'
    : Number.isNaN(value)
      ? 'no real value'
      : 'no finite value';
  const place = at.length === 1 ? `constant part ${at[0]}` : `constant parts ${at.join(' and ')}`;
  return new DomainError(name, at.length === 1 ? at[0] : at, `${problem} at the ${place}`);
}

export function runUnary(space: Workspace, operation: UnaryOperation, out: Slot, a: Slot): void {
  const x = space.constantAt(a);
  const value = operation.float(x);
  if (!Number.isFinite(value) || !Number.isFinite(x)) throw noExpansion(operation.name, value, x);
  if (operation.isSmoothAt?.(x) === false) {
    // A constant needs no derivatives: the square root of zero is zero.
    if (!space.isConstant(a)) throw noExpansion(operation.name, value, x);
    return space.fill(out, value);
  }
  const { top } = space;
  try {
    operation.expand(space, out, a, x, value);
  } finally {
    space.top = top;
  }
  space.setConstantPart(out, value);
}

export function runBinary(space: Workspace, operation: BinaryOperation, out: Slot, a: Slot, b: Slot): void {
  const x = space.constantAt(a);
  const y = space.constantAt(b);
  const value = operation.float(x, y);
  if (!Number.isFinite(value) || !Number.isFinite(x) || !Number.isFinite(y))
    throw noExpansion(operation.name, value, x, y);
  if (operation.isSmoothAt?.(x, y) === false) {
    if (!space.isConstant(a) || !space.isConstant(b)) throw noExpansion(operation.name, value, x, y);
    return space.fill(out, value);
  }
  const { top } = space;
  try {
    operation.expand(space, out, a, b, value);
  } finally {
    space.top = top;
  }
  space.setConstantPart(out, value);
}
