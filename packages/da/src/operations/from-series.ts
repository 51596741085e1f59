/** The functions of one argument that are expanded from their own univariate series. */
import { checkInteger, expected } from '../checks.js';
import * as bessel from '../series/bessel.js';
import { erfcSeries, erfSeries } from '../series/error-function.js';
import { gammaSeries, logGammaSeries, MAX_POLYGAMMA_INDEX, polygammaSeries } from '../series/gamma.js';
import { MAX_STUMPFF_INDEX, stumpffSeries } from '../series/stumpff.js';
import * as elementary from '../series/elementary.js';
import * as smooth from '../series/smooth.js';
import { noExpansion, type UnaryOperation } from './operation.js';
import { substituteSeries } from './recurrences.js';

/** The Taylor coefficients f⁽ᵏ⁾(x)/k! of a function at x, for k from 0 to `order`. */
export type Series = (x: number, order: number) => ArrayLike<number>;

export function coefficientsOf(name: string, series: Series, x: number, order: number): ArrayLike<number> {
  if (typeof series !== 'function') throw expected(name, 'a function (x, order) => coefficients', series);
  const coefficients = series(x, order);
  if (coefficients?.length > order) return coefficients;
  throw expected(name, `the coefficients of degrees 0 to ${order}`, coefficients);
}

export function fromSeries(
  name: string,
  series: Series,
  float = (x: number): number => coefficientsOf(name, series, x, 0)[0],
): UnaryOperation {
  return {
    name,
    parameter: series,
    float,
    expand(space, out, a, x, value) {
      const coefficients = coefficientsOf(name, series, x, space.order);
      for (let k = 1; k <= space.order; k++) {
        if (Number.isFinite(coefficients[k])) continue;
        if (space.isConstant(a)) return space.fill(out, value);
        throw noExpansion(name, value, x);
      }
      substituteSeries(space, out, a, coefficients);
    },
  };
}

/** A family of functions with a whole-number index. Members are kept, so that `compile` can match them. */
function family(
  name: string,
  low: number,
  high: number,
  series: (n: number, x: number, order: number) => number[],
): (n: number) => UnaryOperation {
  const members = new Map<number, UnaryOperation>();
  return (n) => {
    let member = members.get(n);
    if (!member) {
      checkInteger(name, 'the index', n, low, high);
      members.set(n, (member = fromSeries(name, (x, order) => series(n, x, order))));
    }
    return member;
  };
}

export const TAN = fromSeries('tan', elementary.tanSeries, Math.tan);
export const TANH = fromSeries('tanh', elementary.tanhSeries, Math.tanh);
export const ASIN = fromSeries('asin', elementary.asinSeries, Math.asin);
export const ACOS = fromSeries('acos', elementary.acosSeries, Math.acos);
export const ATAN = fromSeries('atan', elementary.atanSeries, Math.atan);
export const ASINH = fromSeries('asinh', elementary.asinhSeries, Math.asinh);
export const ACOSH = fromSeries('acosh', elementary.acoshSeries, Math.acosh);
export const ATANH = fromSeries('atanh', elementary.atanhSeries, Math.atanh);

export const SINC = fromSeries('sinc', smooth.sincSeries);
export const SINHC = fromSeries('sinhc', smooth.sinhcSeries);
export const ASINC = fromSeries('asinc', smooth.asincSeries);
export const ATANC = fromSeries('atanc', smooth.atancSeries);
export const ASINHC = fromSeries('asinhc', smooth.asinhcSeries);
export const ATANHC = fromSeries('atanhc', smooth.atanhcSeries);
export const stumpffOf = family('stumpff', 0, MAX_STUMPFF_INDEX, stumpffSeries);

export const ERF = fromSeries('erf', erfSeries);
export const ERFC = fromSeries('erfc', erfcSeries);
export const GAMMA = fromSeries('gamma', gammaSeries);
export const LOG_GAMMA = fromSeries('logGamma', logGammaSeries);
export const polygammaOf = family('polygamma', 0, MAX_POLYGAMMA_INDEX, polygammaSeries);

const BESSEL_INDICES = [-bessel.MAX_BESSEL_INDEX, bessel.MAX_BESSEL_INDEX] as const;
export const besselJOf = family('besselJ', ...BESSEL_INDICES, bessel.besselJSeries);
export const besselYOf = family('besselY', ...BESSEL_INDICES, bessel.besselYSeries);
export const besselIOf = family('besselI', ...BESSEL_INDICES, bessel.besselISeries);
export const besselKOf = family('besselK', ...BESSEL_INDICES, bessel.besselKSeries);
