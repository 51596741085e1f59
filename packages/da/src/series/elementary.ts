import { arcSeries, ASIN, ASINH, ATAN, ATANH } from './arc-functions.js';
import { integral, quadraticPower } from './univariate.js';

/** Solves y′ = 1 + sign · y². The first slope is given, because 1 − tanh² cancels. */
function riccatiSeries(start: [value: number, slope: number], sign: number, order: number): number[] {
  const series: number[] = start;
  for (let k = 1; k < order; k++) {
    let square = 0;
    for (let j = 0; j <= k; j++) square += series[j] * series[k - j];
    series.push((sign * square) / (k + 1));
  }
  return series;
}

/** Taylor coefficients of tan at x (radians). */
export function tanSeries(x: number, order: number): number[] {
  const value = Math.tan(x);
  return order === 0 ? [value] : riccatiSeries([value, 1 + value * value], 1, order);
}

/** Taylor coefficients of tanh at x. */
export function tanhSeries(x: number, order: number): number[] {
  const value = Math.tanh(x);
  return order === 0 ? [value] : riccatiSeries([value, (1 / Math.cosh(x)) ** 2], -1, order);
}

/** Taylor coefficients of asin at x, for |x| < 1. */
export function asinSeries(x: number, order: number): number[] {
  return arcSeries(ASIN, x, order);
}

/** Taylor coefficients of acos at x, for |x| < 1. */
export function acosSeries(x: number, order: number): number[] {
  return asinSeries(x, order).map((coefficient, k) => (k === 0 ? Math.acos(x) : -coefficient));
}

/** Taylor coefficients of atan at x. */
export function atanSeries(x: number, order: number): number[] {
  return arcSeries(ATAN, x, order);
}

/** Taylor coefficients of asinh at x. */
export function asinhSeries(x: number, order: number): number[] {
  return arcSeries(ASINH, x, order);
}

/** Taylor coefficients of acosh at x, for x > 1. */
export function acoshSeries(x: number, order: number): number[] {
  if (order === 0) return [Math.acosh(x)];
  const below = 1 / (x - 1);
  const above = 1 / (x + 1);
  const value = Math.sqrt(below) * Math.sqrt(above);
  const slope = { value, shift: (below + above) / 2, rest: -((below * above) ** 2), exponent: -0.5 };
  return integral(Math.acosh(x), quadraticPower(slope, order));
}

/** Taylor coefficients of atanh at x, for |x| < 1. */
export function atanhSeries(x: number, order: number): number[] {
  return arcSeries(ATANH, x, order);
}
