/**
 * Units for the rows and columns of a matrix in which no entry is much above 1, and n entries, one in each row and
 * column, are near 1 (Olschowka and Neumaier's scaling). These n have the largest product, in any units.
 */

/** Entry (i, j) is to be multiplied by 2^(rows[i] + columns[j]). */
export interface Balance {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

/** Nothing is returned if every product of n such entries is zero, so that the determinant is zero too. */
export function balance(sizes: readonly (readonly number[])[]): Balance | undefined {
  // The exponents are the dual solution of an assignment problem, found by the Hungarian method.
  const n = sizes.length;
  const costs = sizes.map((row) => row.map((size) => -Math.round(Math.log2(size))));
  const rows = new Array<number>(n).fill(0);
  // Column n is a spare one, from which the search for each row's place sets out.
  const columns = new Array<number>(n + 1).fill(0);
  const rowOf = new Array<number>(n + 1).fill(-1);
  for (let row = 0; row < n; row++) {
    const slack = new Array<number>(n).fill(Infinity);
    const cameFrom = new Array<number>(n).fill(n);
    const reached = new Set<number>();
    let column = n;
    rowOf[n] = row;
    while (rowOf[column] >= 0) {
      reached.add(column);
      const i = rowOf[column];
      let [nearest, gap] = [-1, Infinity];
      for (let j = 0; j < n; j++) {
        if (reached.has(j)) continue;
        const reduced = costs[i][j] - rows[i] - columns[j];
        if (reduced < slack[j]) [slack[j], cameFrom[j]] = [reduced, column];
        if (slack[j] < gap) [nearest, gap] = [j, slack[j]];
      }
      if (nearest < 0) return undefined;
      for (const j of reached) {
        rows[rowOf[j]] += gap;
        columns[j] -= gap;
      }
      for (let j = 0; j < n; j++) slack[j] -= gap;
      column = nearest;
    }
    for (; column !== n; column = cameFrom[column]) rowOf[column] = rowOf[cameFrom[column]];
  }
  return { rows, columns: columns.slice(0, n) };
}

/** Factors whose product is 2^exponent, even where that power is not a float itself. */
export function powersOfTwo(exponent: number): number[] {
  const factors: number[] = [];
  for (let left = exponent; left !== 0;) {
    const part = Math.max(-1000, Math.min(1000, left));
    factors.push(2 ** part);
    left -= part;
  }
  return factors;
}
