/** The δ at which a split map takes given values. */
import { LuDecomposition, Matrix } from 'ml-matrix';
import { fromBox } from '../bounds/region.js';
import { DomainError } from '../errors.js';
import { TaylorMap } from '../maps/taylor-map.js';
import { invertLinear } from '../matrices/linear-inverse.js';
import type { Patch, SplitMap } from '../splitting/split-map.js';
import { combine, times, type Rows } from '../matrices/products.js';

/** A δ of the whole domain, and the patch whose polynomials gave it. */
export interface Preimage {
  readonly patch: Patch;
  readonly delta: number[];
}

interface Root extends Preimage {
  /** How far out it lies in its patch: 1 is the edge. */
  readonly reach: number;
}

/** A patch's map less its constant part, and times the inverse of its linear part, so that it has no units. */
interface Inverter {
  readonly whitening: Rows;
  readonly forward: TaylorMap;
  readonly backward: TaylorMap;
}

const MAX_STEPS = 40;
const SETTLED_STEP = 1e-9;
/** Neighbours differ by their truncation errors, so a value on a seam may lie just outside both. */
const SEAM = 0.05;
/** Beyond the domain, this many of the nearest patches are extrapolated. */
const EXTRAPOLATED_PATCHES = 4;

const largest = (vector: readonly number[]): number => Math.max(...vector.map(Math.abs));

/** Undefined if the result is singular or overflows. */
function attempt<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof DomainError) return undefined;
    throw error;
  }
}

function inverterOf(map: TaylorMap): Inverter {
  const whitening = invertLinear('density', 'the linear part', map.jacobian());
  const forward = new TaylorMap(combine(whitening, map.truncate(map.algebra.order, 1).components));
  return { whitening, forward, backward: forward.invert() };
}

function newton(map: TaylorMap, target: readonly number[], start: number[]): number[] | undefined {
  let point = start;
  for (let count = 0; count < MAX_STEPS; count++) {
    const jacobian = new LuDecomposition(map.jacobian(point));
    if (jacobian.isSingular()) return undefined;
    const miss = map.evaluate(point).map((value, i) => target[i] - value);
    const step = jacobian.solve(Matrix.columnVector(miss)).to1DArray();
    point = point.map((x, v) => x + step[v]);
    if (largest(step) <= SETTLED_STEP * Math.max(1, largest(point))) return point;
  }
  return undefined;
}

/** Inverts patch by patch: the inverse polynomial gives a start, and Newton's method removes its truncation error. */
export class Preimages {
  readonly #periods: readonly number[];
  readonly #pieces: readonly { patch: Patch; map: TaylorMap; spans: number[] }[];
  readonly #inverters = new Map<Patch, Inverter | undefined>();

  /** A period of 0 marks an output that is no angle. */
  constructor(split: SplitMap, periods: readonly number[]) {
    this.#periods = periods;
    this.#pieces = split.patches.flatMap((patch) => {
      const { map, status } = patch;
      if (!map || status === 'outside') return [];
      const spans = map.components.map((output) =>
        output.norms().reduce((sum, size, d) => (d > 0 ? sum + size * (1 + SEAM) ** d : 0), 0),
      );
      return [{ patch, map, spans }];
    });
  }

  /** Every root in a patch. If there is none, the one that the least extrapolation finds. */
  of(values: readonly number[]): Preimage[] {
    const candidates = this.#pieces.map(({ patch, map, spans }) => {
      const offset = map.components.map(({ value }, i) => {
        const [gap, period] = [values[i] - value, this.#periods[i]];
        return period > 0 ? gap - period * Math.round(gap / period) : gap;
      });
      return { patch, map, offset, distance: largest(offset.map((gap, i) => gap / spans[i] || 0)) };
    });
    candidates.sort((a, b) => a.distance - b.distance);
    const roots: Root[] = [];
    for (const [rank, { patch, map, offset, distance }] of candidates.entries()) {
      if (distance > 1 && (rank >= EXTRAPOLATED_PATCHES || roots.some(({ reach }) => reach <= 1))) break;
      const local = this.#solve(patch, map, offset);
      if (local) roots.push({ patch, delta: fromBox(patch.box, local), reach: largest(local) });
    }
    roots.sort((a, b) => a.reach - b.reach);
    const isSame = (a: Root, b: Root): boolean =>
      a.delta.every(
        (x, v) => Math.abs(x - b.delta[v]) <= SEAM * (a.patch.box.halfWidth[v] + b.patch.box.halfWidth[v]),
      );
    return roots.filter(
      (root, n) => n === 0 || (root.reach <= 1 + SEAM && !roots.slice(0, n).some((b) => isSame(root, b))),
    );
  }

  #solve(patch: Patch, map: TaylorMap, offset: readonly number[]): number[] | undefined {
    if (!this.#inverters.has(patch)) {
      const made = attempt(() => inverterOf(map));
      this.#inverters.set(patch, made);
    }
    const inverter = this.#inverters.get(patch);
    if (!inverter) return undefined;
    const { whitening, forward, backward } = inverter;
    const target = times(whitening, offset);
    const first = attempt(() => newton(forward, target, backward.evaluate(target)));
    if (first && largest(first) <= 1 + SEAM) return first;
    const second = attempt(() => newton(forward, target, target));
    return second && (!first || largest(second) < largest(first)) ? second : first;
  }
}
