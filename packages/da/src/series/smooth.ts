// Quotients g = f / x of functions with f(0) = 0. Their coefficients obey x · gₖ + gₖ₋₁ = fₖ. Solved upwards this
// multiplies errors by 1 / x at each step, and downwards by x, so each coefficient takes the direction that damps them.
import { type ArcFunction, arcSeries, ASIN, ASINH, ATAN, ATANH, convergenceRadius } from './arc-functions.js';
import { fromDerivatives, undefinedSeries } from './univariate.js';

/** −log of the relative error left by starting a downward recurrence from zero. */
const DAMPING = 40;

function quotient(numerator: number, x: number): number {
  return x === 0 ? 1 : numerator / x;
}

/** The series of f / x, where the derivatives of f at x repeat `cycle`. */
function entireQuotient(cycle: number[], x: number, order: number): number[] {
  const derivatives = new Array<number>(order + 1).fill(NaN);
  derivatives[0] = quotient(cycle[0], x);
  const lastUpward = Math.min(order, Math.floor(Math.abs(x)));
  for (let k = 1; k <= lastUpward; k++) {
    derivatives[k] = (cycle[k % cycle.length] - k * derivatives[k - 1]) / x;
  }
  if (lastUpward < order) {
    let derivative = 0;
    for (let k = 2 * order + DAMPING; k > lastUpward; k--) {
      derivative = (cycle[(k + 1) % cycle.length] - x * derivative) / (k + 1);
      if (k <= order) derivatives[k] = derivative;
    }
  }
  return fromDerivatives(derivatives);
}

function arcQuotient(arc: ArcFunction, x: number, order: number): number[] {
  const value = quotient(arc.value(x), x);
  if (order === 0) return [value];
  const radius = convergenceRadius(arc, x);
  if (!(radius > 0)) return undefinedSeries(order);

  const series = [value];
  const growth = Math.log(radius / Math.abs(x));
  if (!(growth * order > Math.LN2)) {
    const numerator = arcSeries(arc, x, order);
    for (let k = 1; k <= order; k++) series.push((numerator[k] - series[k - 1]) / x);
    return series;
  }
  // At least two spare terms, so that a coefficient that is O(x) near zero keeps its own digits.
  const top = order + 2 + Math.ceil(DAMPING / growth);
  const numerator = arcSeries(arc, x, top, radius);
  const descending: number[] = [];
  let scaled = 0;
  for (let k = top - 1; k > 0; k--) {
    scaled = (numerator[k + 1] - x * scaled) / radius;
    if (k <= order) descending.push(scaled / radius ** k);
  }
  return series.concat(descending.reverse());
}

/** Taylor coefficients of sin(x) / x at x (radians). */
export function sincSeries(x: number, order: number): number[] {
  const sin = Math.sin(x);
  if (order === 0) return [quotient(sin, x)];
  const cos = Math.cos(x);
  return entireQuotient([sin, cos, -sin, -cos], x, order);
}

/** Taylor coefficients of sinh(x) / x at x. They overflow with sinh, beyond |x| = 710. */
export function sinhcSeries(x: number, order: number): number[] {
  const sinh = Math.sinh(x);
  return order === 0 ? [quotient(sinh, x)] : entireQuotient([sinh, Math.cosh(x)], x, order);
}

/** Taylor coefficients of asin(x) / x at x, for |x| < 1. */
export function asincSeries(x: number, order: number): number[] {
  return arcQuotient(ASIN, x, order);
}

/** Taylor coefficients of atan(x) / x at x. */
export function atancSeries(x: number, order: number): number[] {
  return arcQuotient(ATAN, x, order);
}

/** Taylor coefficients of asinh(x) / x at x. */
export function asinhcSeries(x: number, order: number): number[] {
  return arcQuotient(ASINH, x, order);
}

/** Taylor coefficients of atanh(x) / x at x, for |x| < 1. */
export function atanhcSeries(x: number, order: number): number[] {
  return arcQuotient(ATANH, x, order);
}
