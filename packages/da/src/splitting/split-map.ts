import {
  BOUND_KEYS,
  boundPieces,
  type BoundOptions,
  type Extremes,
  type Piece,
  type Range,
} from '../bounds/bound.js';
import {
  checkBall,
  checkBox,
  intersect,
  meets,
  type Ball,
  type Box,
  type Ellipsoid,
} from '../bounds/region.js';
import { checkInteger, checkKeys, checkLength, checkPoint, expected } from '../checks.js';
import { DomainError } from '../errors.js';
import { TaylorMap } from '../maps/taylor-map.js';
import { splitMapFromJson, splitMapToJson, type SplitMapJson } from '../storage/split-json.js';
import type { Algebra } from '../taylor/algebra.js';
import { liftAll } from '../taylor/members.js';
import { checkMember, type Taylor } from '../taylor/taylor.js';
import { evaluatePatches } from './evaluate-patches.js';

/**
 * Why a patch was not split further.
 * - `'converged'`: it meets the tolerance.
 * - `'depth-limit'`: it does not, and the variables that would help have had all their splits.
 * - `'patch-limit'`: it does not, and the cap on patches was reached.
 * - `'outside'`: it lies outside the ball that matters. Its map is not held to the tolerance.
 * - `'failed'`: the function has no expansion at its centre.
 */
export type PatchStatus = 'converged' | 'depth-limit' | 'patch-limit' | 'outside' | 'failed';

/** One box of a split domain. */
export interface Patch {
  /** Its place in the whole domain, [−1, 1]ⁿ. */
  readonly box: Box;
  /** Why it was not split further. */
  readonly status: PatchStatus;
  /** The outputs in the patch's own δ, which run from −1 to 1 across it. Absent if there is an error. */
  readonly map?: TaylorMap;
  /** Why it has no map. */
  readonly error?: DomainError;
}

/** A patch's number, or a box cut in half across one variable. */
export type SplitTree =
  | number
  | { readonly variable: number; readonly at: number; readonly lower: SplitTree; readonly upper: SplitTree };

/** Refuses anything but `count` polynomials of the algebra, if the count is known. */
export function checkOutputs(
  operation: string,
  algebra: Algebra,
  outputs: TaylorMap | readonly (Taylor | number)[],
  count?: number,
): TaylorMap {
  const map = outputs instanceof TaylorMap ? outputs : new TaylorMap(liftAll(operation, outputs, algebra));
  checkMember(operation, algebra, map.components[0]);
  if (count !== undefined) checkLength(operation, 'outputs, as on the other patches', map.components, count);
  return map;
}

/** An immutable map over [−1, 1]ⁿ, as one polynomial map for each patch of that box. */
export class SplitMap {
  /** The algebra of every patch's map. */
  readonly algebra: Algebra;
  /** The patches. They tile the domain. */
  readonly patches: readonly Patch[];
  /** The part of the domain that was held to the tolerance, if not all of it. */
  readonly ball: Ball | undefined;
  /** @internal */
  readonly tree: SplitTree;

  /** @internal */
  constructor(algebra: Algebra, tree: SplitTree, patches: readonly Patch[], ball?: Ellipsoid) {
    this.algebra = algebra;
    this.tree = tree;
    this.patches = Object.freeze(patches);
    this.ball = ball && { centre: ball.centre, radius: ball.radii };
  }

  /** Whether every patch that matters meets the tolerance. */
  get converged(): boolean {
    return this.patches.every(({ status }) => status === 'converged' || status === 'outside');
  }

  /** The patch that holds δ, found by descending the tree. For a δ beyond the domain, the nearest one. */
  locate(delta: ArrayLike<number>): Patch {
    checkPoint('locate', delta, this.algebra.variables);
    return this.#descend(delta);
  }

  /**
   * The outputs at a δ of the whole domain. Beyond the domain the nearest patch is extrapolated.
   * @throws {@link DomainError} in a patch that failed.
   */
  evaluate(delta: ArrayLike<number>): number[] {
    checkPoint('evaluate', delta, this.algebra.variables);
    const patch = this.#descend(delta);
    const { centre, halfWidth } = patch.box;
    return mapOf('evaluate', patch).evaluate(centre.map((middle, v) => (delta[v] - middle) / halfWidth[v]));
  }

  /** The outputs at many δ, as in `evaluate` but several times faster. Points and results lie one after another. */
  evaluateMany(deltas: Float64Array): Float64Array {
    return evaluatePatches(this, deltas, (patch) => mapOf('evaluateMany', patch));
  }

  /**
   * A bound of each output over the ball that was split for, or else the domain, or over the part of the domain
   * that the options name. It bounds the polynomials: their truncation error is not added, and beyond the ball
   * that was split for they are not held to the tolerance.
   * @throws {@link DomainError} if a patch in the region failed, since nothing is known there.
   */
  bounds(options?: BoundOptions): Range[] {
    const { components } = mapOf('bounds', this.patches.find(({ map }) => map) ?? this.patches[0]);
    return components.map((_, output) => this.extremes(output, options).bound);
  }

  /** The bound of one output, as in `bounds`, with the lowest and highest values found. */
  extremes(output: number, options: BoundOptions = {}): Extremes {
    checkKeys('bounds', 'the options', options, BOUND_KEYS);
    const { variables, monomials } = this.algebra;
    const ball = options.ball ?? (options.box ? undefined : this.ball);
    const ellipsoid = ball && checkBall('bounds', ball, variables);
    const box = options.box && checkBox('bounds', options.box, variables);
    const pieces: Piece[] = [];
    for (const patch of this.patches) {
      if (!patch.map) {
        const shared = box ? intersect(patch.box, box) : patch.box;
        if (!shared || (ellipsoid && !meets(shared, ellipsoid))) continue;
      }
      const { components } = mapOf('bounds', patch);
      checkInteger('extremes', 'the output', output, 0, components.length - 1);
      pieces.push({ box: patch.box, coefficients: components[output].coefficients });
    }
    return boundPieces(monomials, pieces, { ...options, ball });
  }

  /**
   * A function of the outputs, on the same patches. A patch on which it throws a `DomainError` fails.
   * The others keep their status, which speaks of the old outputs: to hold the new ones to a tolerance, split anew.
   * The outputs are in the patch's own δ, so they must not be mixed with a polynomial in the whole domain's.
   */
  transform(
    convert: (outputs: Taylor[], patch: Patch) => TaylorMap | readonly (Taylor | number)[],
  ): SplitMap {
    if (typeof convert !== 'function') throw expected('transform', 'a function', convert);
    let count: number | undefined;
    const patches = this.patches.map((patch): Patch => {
      if (!patch.map) return patch;
      try {
        const map = checkOutputs('transform', this.algebra, convert([...patch.map.components], patch), count);
        count = map.components.length;
        return { ...patch, map };
      } catch (error) {
        if (!(error instanceof DomainError)) throw error;
        return { box: patch.box, status: patch.status === 'outside' ? 'outside' : 'failed', error };
      }
    });
    return new SplitMap(
      this.algebra,
      this.tree,
      patches,
      this.ball && checkBall('transform', this.ball, this.algebra.variables),
    );
  }

  /** What `JSON.stringify` writes. It keeps every bit. */
  toJSON(): SplitMapJson {
    return splitMapToJson(this);
  }

  /** Reads JSON text or its parsed value, into `algebra` or else a new one. Bad data is a `FormatError`. */
  static fromJSON(json: unknown, algebra?: Algebra): SplitMap {
    return splitMapFromJson(json, algebra);
  }

  #descend(delta: ArrayLike<number>): Patch {
    let node = this.tree;
    while (typeof node !== 'number') node = delta[node.variable] < node.at ? node.lower : node.upper;
    return this.patches[node];
  }
}

export function mapOf(operation: string, { map, box, error }: Patch): TaylorMap {
  if (map) return map;
  throw new DomainError(
    operation,
    box,
    `the patch about [${box.centre.join(', ')}] has no map (${error?.message})`,
  );
}
