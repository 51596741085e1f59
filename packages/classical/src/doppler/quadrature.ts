// Three-point Gauss-Legendre, exact for a quintic.
const NODES = [-Math.sqrt(0.6), 0, Math.sqrt(0.6)];
const WEIGHTS = [5 / 9, 8 / 9, 5 / 9];

/** The integral of a smooth function from the first time to each. */
export function runningIntegral(rateAt: (time: number) => number, times: readonly number[]): number[] {
  const integrals = [0];
  for (let n = 1; n < times.length; n++) {
    const [middle, half] = [(times[n] + times[n - 1]) / 2, (times[n] - times[n - 1]) / 2];
    const parts = NODES.map((node, k) => WEIGHTS[k] * half * rateAt(middle + half * node));
    integrals.push(parts.reduce((sum, part) => sum + part, integrals[n - 1]));
  }
  return integrals;
}
