/** Branch and bound for a minimum. The cheaper efforts are its first stages. */
import type { Monomials } from '../kernels/monomials.js';
import { PriorityQueue } from '../queue.js';
import { monomialValues } from '../taylor/evaluate.js';
import { substituteAffine } from '../taylor/substitute.js';
import { convexLow, lowAbout, roundOff, sumByVariable, valueAt } from './quadratic.js';
import { fromBox, halfOf, meets, seenFrom, unitBox, type Box, type Ellipsoid } from './region.js';
import { minimiseSeparable } from './separable.js';
import { isInexactSum, termsLow } from './term-bound.js';

/** The polynomial `constant + coefficients`, in the coordinates of `box`, to within `slack`. */
export interface Cell {
  readonly box: Box;
  /** Kept apart so that a large constant part costs the other terms no digits. */
  readonly constant: number;
  readonly coefficients: readonly number[];
  readonly slack: number;
}

interface Node {
  readonly cell: Cell;
  low: number;
  isRefined: boolean;
}

/** How often a cell is expanded anew about the best point so far. */
const ROUNDS = 4;

/** a + b, rounded down. */
const sumDown = (a: number, b: number): number =>
  isInexactSum(a, b) ? a + b - 2 * Number.EPSILON * Math.abs(a + b) : a + b;

export class MinimumSearch {
  /** The lowest value found, and where. */
  best = Infinity;
  bestAt: number[] = [];
  readonly #monomials: Monomials;
  readonly #ellipsoid: Ellipsoid | undefined;
  readonly #queue = new PriorityQueue<Node>((node) => node.low);

  constructor(monomials: Monomials, cells: readonly Cell[], ellipsoid: Ellipsoid | undefined) {
    this.#monomials = monomials;
    this.#ellipsoid = ellipsoid;
    for (const cell of cells) {
      this.#add(cell, -Infinity);
      const slope = cell.box.centre.map((_, v) => cell.coefficients[1 + v] ?? 0);
      const local = this.#ellipsoidIn(cell);
      this.#try(
        cell,
        minimiseSeparable({ slope, curvature: slope.map(() => 0) }, local).point ?? local?.centre,
      );
    }
  }

  /** No value is below this. */
  get low(): number {
    return Math.min(this.#queue.peek()?.low ?? Infinity, this.best);
  }

  /** Applies the quadratic bounder to the lowest cell, until the lowest has had it. */
  refine(tolerance = 0): void {
    for (let node = this.#queue.peek(); node && !node.isRefined; node = this.#queue.peek()) {
      this.#queue.pop();
      this.#refineNode(node, tolerance);
      if (node.low <= this.best) this.#queue.push(node);
    }
  }

  /** Halves the lowest cell. Returns false if that cannot help. */
  branch(tolerance: number): boolean {
    const monomials = this.#monomials;
    const node = this.#queue.peek();
    if (!node) return false;
    const { box, constant, coefficients, slack } = node.cell;
    const weights = monomialValues(monomials, box.centre);
    for (let m = 0; m < monomials.size; m++)
      weights[m] = monomials.degree[m] > 1 ? Math.abs(coefficients[m]) : 0;
    const bends = sumByVariable(monomials, weights);
    const variable = bends.indexOf(Math.max(...bends));
    if (!(bends[variable] > slack)) return false;

    this.#queue.pop();
    const error =
      (2 * monomials.order + 2) * Number.EPSILON * coefficients.reduce((sum, c) => sum + Math.abs(c), 0);
    for (const side of [-1, 1]) {
      const half = halfOf(box, variable, side);
      if (this.#ellipsoid && !meets(half, this.#ellipsoid)) continue;
      const halved = coefficients.slice();
      substituteAffine(monomials, halved, variable, side / 2, 1 / 2);
      this.#add({ box: half, constant, coefficients: halved, slack: slack + error }, node.low);
    }
    this.refine(tolerance);
    return true;
  }

  #add(cell: Cell, floor: number): void {
    const low = sumDown(cell.coefficients[0], termsLow(this.#monomials, cell.coefficients));
    this.#queue.push({
      cell,
      low: Math.max(floor, sumDown(cell.constant, low - cell.slack)),
      isRefined: false,
    });
  }

  #refineNode(node: Node, tolerance: number): void {
    const { cell } = node;
    const ellipsoid = this.#ellipsoidIn(cell);
    const raise = (low: number): boolean => {
      const whole = sumDown(cell.constant, low - cell.slack);
      if (whole > node.low) node.low = whole;
      return node.low >= this.best - Math.max(tolerance, 4 * roundOff(this.#monomials, cell.coefficients));
    };
    node.isRefined = true;
    let point: readonly number[] = unitBox(this.#monomials.variables).centre;
    for (let round = 0; round < ROUNDS; round++) {
      const { low, point: next } = lowAbout(this.#monomials, cell.coefficients, point, ellipsoid);
      this.#try(cell, next);
      if (raise(low)) return;
      if (!next || next.every((x, v) => x === point[v])) break;
      point = next;
    }
    const convex = convexLow(this.#monomials, cell.coefficients);
    if (!convex) return;
    this.#try(cell, convex.point);
    raise(convex.low);
  }

  #try({ box, constant, coefficients }: Cell, guess: readonly number[] | undefined): void {
    if (!guess) return;
    const point = guess.map((x) => Math.max(-1, Math.min(1, x)));
    const value = constant + valueAt(this.#monomials, coefficients, point);
    if (!(value < this.best)) return;
    const centre = fromBox(box, point);
    if (this.#ellipsoid && !meets({ centre, halfWidth: centre.map(() => 0) }, this.#ellipsoid)) return;
    [this.best, this.bestAt] = [value, centre];
  }

  #ellipsoidIn({ box }: Cell): Ellipsoid | undefined {
    if (!this.#ellipsoid) return undefined;
    // A side of no width has no coordinates. Leaving its variable out of the form only widens the region.
    const { centre, radii } = seenFrom(box, this.#ellipsoid);
    const isFlat = (v: number): boolean => box.halfWidth[v] === 0;
    return {
      centre: centre.map((x, v) => (isFlat(v) ? 0 : x)),
      radii: radii.map((r, v) => (isFlat(v) ? 1e100 : r)),
    };
  }
}
