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

/** The function value · (1 + linear · t + quadratic · t²) ^ exponent. */
export interface QuadraticPower {
  value: number;
  linear: number;
  quadratic: number;
  exponent: number;
}

/** The first `length` coefficients of a power of a quadratic, by Gegenbauer's recurrence. */
export function quadraticPower(power: QuadraticPower, length: number): number[] {
  const { value, linear, quadratic, exponent } = power;
  const series: number[] = [];
  let previous = 0;
  let current = value;
  for (let k = 1; k <= length; k++) {
    series.push(current);
    const next = ((exponent + 1 - k) * linear * current + (2 * exponent + 2 - k) * quadratic * previous) / k;
    previous = current;
    current = next;
  }
  return series;
}

/** Turns derivatives into Taylor coefficients. */
export function fromDerivatives(derivatives: number[]): number[] {
  let factorial = 1;
  return derivatives.map((derivative, k) => derivative / (factorial *= k || 1));
}
