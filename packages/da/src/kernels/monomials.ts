/** How many monomials there are in `variables` variables up to degree `order`. Huge counts are approximate. */
export function countMonomials(variables: number, order: number): number {
  let count = 1;
  for (let k = 1; k <= order; k++) count = (count * (variables + k)) / k;
  return Math.round(count);
}

/** Where the product of two monomials lands: `index[row[i] + j]`, for 1 ≤ degree(i) ≤ degree(j). */
export interface ProductTable {
  readonly row: Int32Array;
  readonly index: Int32Array;
}

/** out[j] = table[keys[j]·stride]. Alone, this loop is optimised within its first few calls. */
function lookUp(out: Int32Array, keys: Int32Array, table: Int32Array, stride: number): void {
  for (let j = 0; j < out.length; j++) out[j] = table[keys[j] * stride];
}

/**
 * The layout of coefficients: by degree, and within a degree in dictionary order. Two variables, order 2:
 *
 *     index      0   1   2   3    4    5
 *     monomial   1   x   y   x²   xy   y²        start = [0, 1, 3, 6]
 *     parent     -   0   0   1    1    2         a monomial is its parent times its last variable
 *     last       -   0   1   0    1    1
 *
 * So a lower order is a prefix, and the parents form the tree that Horner's rule walks.
 */
export class Monomials {
  readonly variables: number;
  readonly order: number;
  readonly size: number;
  /** Degree d occupies the indices from `start[d]` up to `start[d + 1]`. */
  readonly start: number[] = [0, 1];
  readonly parent: Int32Array;
  readonly last: Int32Array;
  readonly degree: Int32Array;
  /** `timesVariable[m * variables + v]` is monomial m times variable v, for m below the top degree. */
  readonly timesVariable: Int32Array;
  #products: ProductTable | undefined;

  constructor(variables: number, order: number) {
    this.variables = variables;
    this.order = order;
    this.size = countMonomials(variables, order);
    const parent = (this.parent = new Int32Array(this.size));
    const last = (this.last = new Int32Array(this.size));
    this.degree = new Int32Array(this.size);
    const times = (this.timesVariable = new Int32Array(
      order && countMonomials(variables, order - 1) * variables,
    ));
    let next = 1;
    for (let d = 0; d < order; d++) {
      for (let m = this.start[d]; m < this.start[d + 1]; m++) {
        for (let v = 0; v < last[m]; v++) {
          times[m * variables + v] = times[times[parent[m] * variables + v] * variables + last[m]];
        }
        for (let v = last[m]; v < variables; v++) {
          parent[next] = m;
          last[next] = v;
          this.degree[next] = d + 1;
          times[m * variables + v] = next++;
        }
      }
      this.start.push(next);
    }
  }

  get products(): ProductTable {
    return (this.#products ??= this.#tabulateProducts());
  }

  /** The length of `products.index`, which may be huge, without making it. */
  get tabulatedProducts(): number {
    const { start, order } = this;
    let length = 0;
    for (let d = 1; 2 * d <= order; d++)
      length += (start[d + 1] - start[d]) * (start[order - d + 1] - start[d]);
    return length;
  }

  /** The index of a monomial whose degree is within the order. */
  indexOf(exponents: ArrayLike<number>): number {
    const { variables, timesVariable } = this;
    let index = 0;
    for (let v = 0; v < variables; v++) {
      for (let k = exponents[v]; k > 0; k--) index = timesVariable[index * variables + v];
    }
    return index;
  }

  exponentsOf(index: number): number[] {
    const exponents = new Array<number>(this.variables).fill(0);
    for (let m = index; m > 0; m = this.parent[m]) exponents[this.last[m]]++;
    return exponents;
  }

  exponentOf(index: number, variable: number): number {
    let exponent = 0;
    for (let m = index; m > 0; m = this.parent[m]) if (this.last[m] === variable) exponent++;
    return exponent;
  }

  /** Fills `values` with every monomial's value at a point. */
  valuesAt(point: ArrayLike<number>, values: Float64Array): Float64Array {
    const { parent, last, size } = this;
    values[0] = 1;
    for (let m = 1; m < size; m++) values[m] = values[parent[m]] * point[last[m]];
    return values;
  }

  /** The product of two monomials whose degrees sum to at most the order. */
  productOf(i: number, j: number): number {
    if (i === 0 || j === 0) return i + j;
    const { row, index } = this.products;
    return i < j ? index[row[i] + j] : index[row[j] + i];
  }

  #tabulateProducts(): ProductTable {
    const { start, order, degree, parent, last, timesVariable, variables } = this;
    const rows = start[(order >> 1) + 1];
    const row = new Int32Array(rows);
    let length = 0;
    for (let i = 1; i < rows; i++) {
      row[i] = length - start[degree[i]];
      length += start[order - degree[i] + 1] - start[degree[i]];
    }
    const index = new Int32Array(length);
    const itself = Int32Array.from({ length: start[order] }, (_, j) => j);
    for (let i = 1; i < rows; i++) {
      const first = start[degree[i]];
      const parents = degree[i] === 1 ? itself.subarray(first) : index.subarray(row[parent[i]] + first);
      const own = index.subarray(row[i] + first, row[i] + start[order - degree[i] + 1]);
      lookUp(own, parents, timesVariable.subarray(last[i]), variables);
    }
    return { row, index };
  }
}
