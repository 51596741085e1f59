// A series here is the array of its Taylor coefficients, constant term first.

/** The answer outside a function's domain. */
export function undefinedSeries(order: number): number[] {
  return new Array<number>(order + 1).fill(NaN);
}

/** The series with the given constant term and derivative: one coefficient longer than `slope`. */
export function integral(value: number, slope: number[]): number[] {
  return [value, ...slope.map((coefficient, k) => coefficient / (k + 1))];
}

/** The series of value · exp(∫ slope): one coefficient longer than `slope`, its logarithmic derivative. */
export function fromLogarithmicSlope(value: number, slope: number[]): number[] {
  const series = [value];
  for (let k = 1; k <= slope.length; k++) {
    let sum = 0;
    for (let j = 0; j < k; j++) sum += slope[j] * series[k - 1 - j];
    series.push(sum / k);
  }
  return series;
}

/** The function value · ((1 + shift · t)² + rest · t²) ^ exponent. */
export interface QuadraticPower {
  value: number;
  shift: number;
  rest: number;
  exponent: number;
}

/**
 * The first `length` coefficients of a power of a quadratic, by Gegenbauer's recurrence.
 * It runs on the differences yₖ + shift · yₖ₋₁, which keeps it accurate when the two roots are close.
 */
export function quadraticPower(power: QuadraticPower, length: number): number[] {
  const { value, shift, rest, exponent } = power;
  const series: number[] = [];
  let [previous, current, difference] = [0, value, value];
  for (let k = 1; k <= length; k++) {
    series.push(current);
    difference = ((2 * exponent + 2 - k) / k) * (shift * difference + rest * previous);
    previous = current;
    current = difference - shift * current;
  }
  return series;
}

/** Turns derivatives into Taylor coefficients. */
export function fromDerivatives(derivatives: number[]): number[] {
  let factorial = 1;
  return derivatives.map((derivative, k) => derivative / (factorial *= k || 1));
}
