import { productError } from './rounding.js';
import { integral } from './univariate.js';

const TWO_OVER_ROOT_PI = 2 / Math.sqrt(Math.PI);
/** The power series serves below this, and the continued fraction above. */
const SERIES_LIMIT = 1;

/** exp(−x²). In the tail, the rounding of x² alone would cost three digits. */
function gaussian(x: number): number {
  const rounded = Math.exp(-x * x);
  return rounded === 0 ? 0 : rounded * (1 - productError(x, x));
}

/** erf near zero, by its series of positive terms. */
function centralErf(x: number): number {
  let sum = 1;
  for (let n = 41; n > 1; n -= 2) sum = 1 + (2 * x * x * sum) / n;
  return TWO_OVER_ROOT_PI * gaussian(x) * x * sum;
}

/** erfc for x ≥ 1, by its continued fraction, whose error falls as exp(−4x√depth). */
function tailErfc(x: number): number {
  if (gaussian(x) === 0) return 0;
  const base = 2 * x * x + 1;
  let tail = 0;
  for (let n = Math.ceil(110 / (x * x)) + 6; n > 0; n--) tail = (2 * n * (2 * n - 1)) / (base + 4 * n - tail);
  return ((TWO_OVER_ROOT_PI * x) / (base - tail)) * gaussian(x);
}

/** The first `length` coefficients of scale · exp(−x²), by Hermite's recurrence. */
function gaussianSeries(scale: number, x: number, length: number): number[] {
  if (length === 0) return [];
  const series = [scale * gaussian(x)];
  if (series[0] === 0) return new Array<number>(length).fill(0);
  for (let k = 1; k < length; k++) series.push((-2 * (x * series[k - 1] + (k > 1 ? series[k - 2] : 0))) / k);
  return series;
}

/** Taylor coefficients of the error function at x. */
export function erfSeries(x: number, order: number): number[] {
  const value = Math.abs(x) < SERIES_LIMIT ? centralErf(x) : Math.sign(x) * (1 - tailErfc(Math.abs(x)));
  return integral(value, gaussianSeries(TWO_OVER_ROOT_PI, x, order));
}

/** Taylor coefficients of 1 − erf at x, accurate in the tail until exp(−x²) underflows near x = 27. */
export function erfcSeries(x: number, order: number): number[] {
  const value = Math.abs(x) < SERIES_LIMIT ? 1 - centralErf(x) : x > 0 ? tailErfc(x) : 2 - tailErfc(-x);
  return integral(value, gaussianSeries(-TWO_OVER_ROOT_PI, x, order));
}
