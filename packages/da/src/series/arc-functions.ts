import { integral, quadraticPower } from './univariate.js';

/** An odd inverse function whose derivative is (1 + sign · x²) ^ exponent. */
export interface ArcFunction {
  value: (x: number) => number;
  sign: 1 | -1;
  exponent: -1 | -0.5;
}

/** The inverse sine. */
export const ASIN: ArcFunction = { value: Math.asin, sign: -1, exponent: -0.5 };
/** The inverse tangent. */
export const ATAN: ArcFunction = { value: Math.atan, sign: 1, exponent: -1 };
/** The inverse hyperbolic sine. */
export const ASINH: ArcFunction = { value: Math.asinh, sign: 1, exponent: -0.5 };
/** The inverse hyperbolic tangent. */
export const ATANH: ArcFunction = { value: Math.atanh, sign: -1, exponent: -1 };

/** The distance from x to the nearest singularity, which is at ±i or ±1. */
export function convergenceRadius(arc: ArcFunction, x: number): number {
  return arc.sign > 0 ? Math.hypot(1, x) : 1 - Math.abs(x);
}

/** The series in t of arc(x + step · t). A step near the radius keeps very long series in range. */
export function arcSeries(arc: ArcFunction, x: number, order: number, step = 1): number[] {
  if (order === 0) return [arc.value(x)];
  const { sign, exponent } = arc;
  // √(1 + sign · x²), without overflow at large x or cancellation near ±1.
  const root = sign > 0 ? Math.hypot(1, x) : Math.sqrt((1 - x) * (1 + x));
  const ratio = step / root;
  const slope = {
    value: exponent === -1 ? ratio / root : ratio,
    shift: sign * (x / root) * ratio,
    rest: sign * (ratio / root) ** 2,
    exponent,
  };
  return integral(arc.value(x), quadraticPower(slope, order));
}
