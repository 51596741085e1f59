import { ballRadius, bracketedRoot } from '@iod/solvers/internal';

/**
 * How much larger the confidence ball must be when the noise is estimated with this many degrees of freedom:
 * the squared radius is then 6·F(6, ν), not χ²(6).
 */
export function wideningFor(freedom: number, confidence: number): number {
  const a = freedom / 2;
  // The tail of F(6, ν) is a beta function that ends after three terms. It rises with s = a·log(ν ÷ (ν + radius²)).
  const tail = (s: number): [number, number] => {
    const y = -Math.expm1(s / a);
    const terms = 1 + a * y + (a * (a + 1) * y * y) / 2;
    return [s + Math.log(terms) - Math.log1p(-confidence), ((a + 1) * (a + 2) * y * y) / (2 * terms)];
  };
  const s = bracketedRoot(tail, { negative: -100, positive: 0 });
  return Math.sqrt(freedom * Math.expm1(-s / a)) / ballRadius(confidence);
}

/** The χ² that chance falls below about once in 10,000 times (Wilson and Hilferty), or 0 with little freedom. */
export function rarelyLowChiSquare(freedom: number): number {
  const variance = 2 / (9 * freedom);
  return freedom * Math.max(0, 1 - variance - 3.719 * Math.sqrt(variance)) ** 3;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** Whether χ² is less than two of its own sigmas above its mean. */
export function bearsOutSigmas(chiSquare: number, freedom: number): boolean {
  return chiSquare <= freedom + 2 * Math.sqrt(2 * freedom);
}
