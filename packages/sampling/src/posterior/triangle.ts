import type { Rows } from '@iod/solvers/internal';

/**
 * The square upper-triangular R with RᵀR = AᵀA and no negative diagonal, from the columns of A. If the last column
 * is the residuals, R holds the least-squares solution for every leading set of unknowns, and what each leaves over.
 * It is Gram-Schmidt on plain arrays, since it runs at every step and A may have fewer rows than columns.
 */
export function triangleOf(columns: Rows): number[][] {
  const rest = columns.map((column) => [...column]);
  return rest.map((pivot, i) => {
    const row = new Array<number>(rest.length).fill(0);
    let square = 0;
    for (let n = 0; n < pivot.length; n++) square += pivot[n] * pivot[n];
    let whole = 0;
    for (const value of columns[i]) whole += value * value;
    // What is left of a dependent column is round-off, and must take nothing from the others.
    if (square <= 1e-26 * whole) return row;
    row[i] = Math.sqrt(square);
    for (let j = i + 1; j < rest.length; j++) {
      const other = rest[j];
      let product = 0;
      for (let n = 0; n < pivot.length; n++) product += pivot[n] * other[n];
      row[j] = product / row[i];
      for (let n = 0; n < pivot.length; n++) other[n] -= (product / square) * pivot[n];
    }
    return row;
  });
}
