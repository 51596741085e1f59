// Error-free arithmetic (Dekker and Knuth), for the few places where one rounding would cost several digits.

const SPLITTER = 2 ** 27 + 1;

/** A number of about 32 digits, held as an unevaluated sum. */
export type Wide = [high: number, low: number];

function highHalf(x: number): number {
  const spread = SPLITTER * x;
  return spread - (spread - x);
}

/** What rounding drops from a · b, exactly. Needs a, b and the product to be below 1e300. */
export function productError(a: number, b: number): number {
  const [aHigh, bHigh] = [highHalf(a), highHalf(b)];
  const [aLow, bLow] = [a - aHigh, b - bHigh];
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

function exactSum(a: number, b: number): Wide {
  const sum = a + b;
  const part = sum - a;
  return [sum, a - (sum - part) + (b - part)];
}

/** a − b. */
export function wideDifference(a: Wide, b: Wide): Wide {
  const [high, low] = exactSum(a[0], -b[0]);
  return exactSum(high, low + (a[1] - b[1]));
}

/** a · factor. */
export function wideProduct(a: Wide, factor: number): Wide {
  return exactSum(a[0] * factor, productError(a[0], factor) + a[1] * factor);
}

/** a / divisor. */
export function wideQuotient(a: Wide, divisor: number): Wide {
  const high = a[0] / divisor;
  return exactSum(high, (a[0] - high * divisor - productError(high, divisor) + a[1]) / divisor);
}
