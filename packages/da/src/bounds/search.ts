/** Branch and bound for a minimum. The cheaper efforts are its first stages. */
import type { Monomials } from '../kernels/monomials.js';
import { PriorityQueue } from '../queue.js';
import { monomialValues, sumTerms } from '../taylor/evaluate.js';
import { halve, slideDownhill, variableToHalve, type Cell } from './cell.js';
import { descend } from './descent.js';
import { coupledLow, expandAbout, separableLow } from './quadratic.js';
import { formWithin, fromBox, meets, type Ellipsoid, type Form } from './region.js';
import { sumDown, termsRange } from './term-bound.js';

/** A cell that is made only if its rough bound `low` does not rule it out. There is none outside the region. */
export interface Source {
  readonly low: number;
  readonly open: () => Cell | undefined;
}

interface Node {
  readonly cell: Cell;
  /** The width of the cell's term bound. */
  readonly spread: number;
  low: number;
  isRefined: boolean;
}

/** Unless a tighter gap is asked for, a cell whose bound is within this share of its spread gets no more work. */
const NEARLY_EXACT = 1e-5;
/** A bound that is this share of the spread below the best value is worth another try. */
const FAR_FROM_EXACT = 1e-3;

export class MinimumSearch {
  /** The lowest value found, and where. */
  best = Infinity;
  bestAt: number[] = [];
  readonly #monomials: Monomials;
  readonly #ellipsoid: Ellipsoid | undefined;
  readonly #unopened = new PriorityQueue<Source>();
  readonly #queue = new PriorityQueue<Node>();
  /** The best value is rounded, so the cells that it rules out still count towards the bound. */
  #lowestDropped = Infinity;

  constructor(monomials: Monomials, sources: readonly Source[], ellipsoid: Ellipsoid | undefined) {
    this.#monomials = monomials;
    this.#ellipsoid = ellipsoid;
    for (const source of sources) this.#unopened.push(source, source.low);
  }

  get isEmpty(): boolean {
    return this.low === Infinity;
  }

  /** No value is below this. */
  get low(): number {
    const open = this.#lowest()?.low ?? Infinity;
    return Math.min(open, this.#unopened.peek()?.low ?? Infinity, this.#lowestDropped);
  }

  /** Looks for a low value in the lowest cell, and leaves the bounds as they are. */
  probe(): void {
    const cell = this.#lowest()?.cell;
    if (!cell) return;
    const { point, value } = descend(this.#monomials, cell.coefficients, this.#formIn(cell), Infinity);
    this.#record(cell, point, value);
  }

  /** Applies the quadratic bounders to the lowest cell, until the lowest has had them. */
  refine(tolerance?: number): void {
    for (let node = this.#lowest(); node && !node.isRefined; node = this.#lowest()) {
      this.#queue.pop();
      this.#refineNode(node, tolerance ?? NEARLY_EXACT * node.spread);
      node.isRefined = true;
      // Halves have slid downhill already. For any other cell, that is worth a second round only if it is loose.
      const { cell } = node;
      const face =
        !cell.seams && this.#isLoose(node) && slideDownhill(this.#monomials, cell, this.#ellipsoid);
      if (face && face !== cell) this.#add(face, node.low);
      else this.#keep(node);
    }
  }

  /** Halves the lowest cell. Returns false if the bound is within the tolerance, or only round-off is left. */
  branch(tolerance: number): boolean {
    const monomials = this.#monomials;
    const node = this.#lowest();
    if (!node || this.best - node.low <= tolerance) return false;
    const variable = variableToHalve(monomials, node.cell);
    if (variable === undefined) return false;

    this.#queue.pop();
    for (const side of [-1, 1]) {
      const half = halve(monomials, node.cell, variable, side);
      if (this.#ellipsoid && !meets(half.box, this.#ellipsoid)) continue;
      const rest = slideDownhill(monomials, half, this.#ellipsoid);
      if (rest) this.#add(rest, node.low);
    }
    this.refine(tolerance);
    return true;
  }

  /** The cell of lowest bound, once every source that could be lower has been opened. */
  #lowest(): Node | undefined {
    for (let source = this.#unopened.peek(); source; source = this.#unopened.peek()) {
      const node = this.#queue.peek();
      if (source.low > this.best || (node && source.low >= node.low)) break;
      this.#unopened.pop();
      const cell = source.open();
      if (cell) this.#add(cell, source.low);
    }
    return this.#queue.peek();
  }

  #add(cell: Cell, floor: number): void {
    const range = termsRange(this.#monomials, cell.coefficients);
    const node = { cell, spread: range[1] - range[0], low: floor, isRefined: false };
    raise(node, range[0]);
    this.#keep(node);
  }

  #isLoose({ low, spread }: Node): boolean {
    return this.best - low > FAR_FROM_EXACT * spread;
  }

  #keep(node: Node): void {
    if (node.low <= this.best) this.#queue.push(node, node.low);
    else this.#lowestDropped = Math.min(this.#lowestDropped, node.low);
  }

  /** Tries the bounders from the cheapest up, and stops once the cell cannot beat the best value by much. */
  #refineNode(node: Node, tolerance: number): void {
    const monomials = this.#monomials;
    const { cell } = node;
    const { coefficients } = cell;
    const form = this.#formIn(cell);
    const isSettled = (): boolean => node.low >= this.best - tolerance;

    const boundAboutCentre = (): void =>
      raise(node, separableLow(monomials, expandAbout(monomials, coefficients), form));

    // The bound about the centre rules out most cells cheaply, but only once there is a value to beat.
    const isFirst = this.best === Infinity;
    if (!isFirst) boundAboutCentre();
    if (isSettled()) return;

    const { point, value, multiplier } = descend(monomials, coefficients, form, tolerance);
    this.#record(cell, point, value);
    if (isSettled()) return;

    const expansion = expandAbout(monomials, coefficients, point);
    raise(node, separableLow(monomials, expansion, form));
    if (isSettled() || monomials.order < 2) return;

    if (isFirst && this.#isLoose(node)) boundAboutCentre();
    const coupled = coupledLow(monomials, expansion, form, multiplier);
    raise(node, coupled.low);
    this.#record(cell, coupled.point, sumTerms(coefficients, monomialValues(monomials, coupled.point)));
  }

  #record({ box, constant }: Cell, point: readonly number[], value: number): void {
    if (!(constant + value < this.best)) return;
    this.best = constant + value;
    this.bestAt = fromBox(box, point);
  }

  #formIn({ box }: Cell): Form | undefined {
    return this.#ellipsoid && formWithin(box, this.#ellipsoid);
  }
}

/** Takes a lower bound of the cell's coefficients, if it is better than the one held. An overflow is no bound. */
function raise(node: Node, low: number): void {
  const whole = sumDown(node.cell.constant, sumDown(low, -node.cell.slack));
  if (whole > node.low && whole < Infinity) node.low = whole;
}
