const SPLITTER = 2 ** 27 + 1;

/** What rounding drops from x · x, exactly (Dekker's product). Needs x² to be finite. */
export function squareError(x: number): number {
  const spread = SPLITTER * x;
  const high = spread - (spread - x);
  const low = x - high;
  return high * high - x * x + 2 * high * low + low * low;
}
