/**
 * Arithmetic and the elementary functions on slots, written once for both back ends.
 *
 * With D the operator that multiplies degree d by d, D f(a) = f′(a)·Da. Read degree by degree, that gives
 * each degree of the result from the lower ones, for about the cost of one product.
 * `out` is never an operand, and `value` is the constant part of the result. The caller frees temporaries.
 */
import type { Slot } from '../kernels/kernels.js';
import type { Workspace } from '../kernels/workspace.js';

export function multiply(space: Workspace, out: Slot, a: Slot, b: Slot): void {
  const a0 = space.constantAt(a);
  space.setConstantPart(out, a0 * space.constantAt(b));
  if (a === b) space.kernels.convolveSelf(1, space.order, out, 2 * a0, a, 1, a);
  else space.kernels.convolve(1, space.order, out, a0, b, 1, a, b);
}

/** From b·out = a. */
export function divide(space: Workspace, out: Slot, a: Slot, b: Slot): void {
  const b0 = space.constantAt(b);
  space.setConstantPart(out, space.constantAt(a) / b0);
  space.kernels.convolve(1, space.order, out, 1 / b0, a, -1 / b0, b, out);
}

/** From a·out = 1. */
export function reciprocal(space: Workspace, out: Slot, a: Slot, value: number): void {
  space.setConstantPart(out, value);
  space.kernels.convolve(1, space.order, out, 0, a, -value, a, out);
}

/** From out² = a. */
export function squareRoot(space: Workspace, out: Slot, a: Slot, value: number): void {
  space.setConstantPart(out, value);
  space.kernels.convolveSelf(1, space.order, out, 0.5 / value, a, -0.5 / value, out);
}

/** Da, in a new temporary. */
function weighByDegree(space: Workspace, a: Slot): Slot {
  const weighted = space.push();
  space.setConstantPart(weighted, 0);
  for (let d = 1; d <= space.order; d++) space.scaleDegree(d, weighted, d, a);
  return weighted;
}

/** From D out = out·Da. */
export function exponential(space: Workspace, out: Slot, a: Slot, value: number): void {
  const slope = weighByDegree(space, a);
  space.setConstantPart(out, value);
  for (let d = 1; d <= space.order; d++) space.kernels.convolve(d, d, out, 0, a, 1 / d, slope, out);
}

/** factor·log(base + a − a₀), from D out = factor·Da ÷ (base + a − a₀). The constant part is left zero. */
export function logarithm(space: Workspace, out: Slot, a: Slot, base: number, factor: number): void {
  const slope = weighByDegree(space, a);
  space.setConstantPart(out, 0);
  space.kernels.convolve(1, space.order, out, factor / base, slope, -1 / base, a, out);
  for (let d = 2; d <= space.order; d++) space.scaleDegree(d, out, 1 / d, out);
}

/** From a·D out = exponent·out·Da. */
export function power(space: Workspace, out: Slot, a: Slot, exponent: number, value: number): void {
  const { kernels, monomials } = space;
  const a0 = space.constantAt(a);
  // Working on a ÷ a₀ keeps the intermediate values in range whatever the units.
  const unit = space.push();
  space.scale(unit, 1 / a0, a);
  const slope = weighByDegree(space, unit);
  const weights = space.push();
  space.setConstantPart(out, value);
  for (let d = 1; d <= space.order; d++) {
    kernels.combine(monomials.start[d], weights, exponent + 1, slope, -d, unit);
    space.scaleDegree(d, weights, exponent, slope);
    kernels.convolve(d, d, out, 0, a, 1 / d, weights, out);
  }
}

/** By squaring, which needs no constant part and keeps whole coefficients exact. */
export function naturalPower(space: Workspace, out: Slot, a: Slot, exponent: number): void {
  if (exponent === 0) return space.fill(out, 1);
  if (exponent === 1) return space.scale(out, 1, a);
  const isOdd = exponent % 2 === 1;
  const lower = isOdd ? exponent - 1 : exponent / 2;
  const part = lower === 1 ? a : space.push();
  if (lower > 1) naturalPower(space, part, a, lower);
  multiply(space, out, part, isOdd ? a : part);
}

/** A function with f″ = sign·f, such as sin or cosh, from its value and its slope at a₀. */
export function oscillator(
  space: Workspace,
  out: Slot,
  a: Slot,
  sign: number,
  value: number,
  slope: number,
): void {
  const { kernels, order } = space;
  const weighted = weighByDegree(space, a);
  const derivative = space.push();
  space.setConstantPart(out, value);
  space.setConstantPart(derivative, slope);
  for (let d = 1; d <= order; d++) {
    kernels.convolve(d, d, out, 0, a, 1 / d, weighted, derivative);
    if (d < order) kernels.convolve(d, d, derivative, 0, a, sign / d, weighted, out);
  }
}

/** Σ coefficients[k]·(a − a₀)ᵏ by Horner's rule. A step still to be multiplied k times drops k degrees. */
export function substituteSeries(
  space: Workspace,
  out: Slot,
  a: Slot,
  coefficients: ArrayLike<number>,
): void {
  const { kernels, order } = space;
  const spare = space.push();
  for (let k = order; k >= 0; k--) {
    const target = k % 2 === 0 ? out : spare;
    space.setConstantPart(target, coefficients[k]);
    kernels.convolve(1, order - k, target, 0, a, 1, a, k % 2 === 0 ? spare : out);
  }
}
