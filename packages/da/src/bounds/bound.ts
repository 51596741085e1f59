import { checkInteger, checkKeys, expected } from '../checks.js';
import { ArgumentError, DomainError } from '../errors.js';
import type { Monomials } from '../kernels/monomials.js';
import { checkCoefficients, type Coefficients } from '../taylor/polynomial.js';
import { substituteAffine } from '../taylor/substitute.js';
import { negate, type Cell } from './cell.js';
import {
  checkBall,
  checkBox,
  clipToEllipsoid,
  intersect,
  unitBox,
  type Ball,
  type Box,
  type Ellipsoid,
} from './region.js';
import { MinimumSearch, type Source } from './search.js';
import { roundOff, termsRange } from './term-bound.js';

/** An interval. */
export type Range = [low: number, high: number];

/**
 * How hard to work for a bound.
 * - `'terms'`: the sum of each term's range, as DACE does.
 * - `'quadratic'`: nearly exact where the linear part dominates, and never wider than `'terms'`.
 * - `'tight'`: branch and bound, until the bound is within `gap` of values that are reached.
 */
export type Effort = 'terms' | 'quadratic' | 'tight';

/** Where and how to bound. Every choice gives an interval that encloses the polynomial, round-off included. */
export interface BoundOptions {
  /** `'quadratic'` by default, or `'tight'` if a gap is given. */
  readonly effort?: Effort;
  /** For `'tight'`: how far each end may lie from a value that is reached, as a fraction of the range. 0.001 by default. */
  readonly gap?: number;
  /** For `'tight'`: the most boxes to halve for each end, 20,000 by default. Past it the bound is wider than asked. */
  readonly maxBoxes?: number;
  /** A box of δ, in place of [−1, 1]ⁿ. */
  readonly box?: Box;
  /** A ball of δ, in place of [−1, 1]ⁿ. With a box too, the region is the part that they share. */
  readonly ball?: Ball;
}

/** A bound, and the evidence of how tight it is. */
export interface Extremes {
  /** Holds every value. */
  readonly bound: Range;
  /** The lowest and the highest value that were found. The true range lies between this and `bound`. */
  readonly reached: Range;
  /** The δ of the lowest value found. */
  readonly lowestAt: number[];
  /** The δ of the highest value found. */
  readonly highestAt: number[];
}

/** A polynomial. If it has a box, it holds only there and is written in that box's coordinates. */
export interface Piece {
  readonly coefficients: Coefficients;
  readonly box?: Box;
}

export const BOUND_KEYS: readonly (keyof BoundOptions)[] = ['effort', 'gap', 'maxBoxes', 'box', 'ball'];
const EFFORTS: readonly Effort[] = ['terms', 'quadratic', 'tight'];
/** The cells in the queue hold at most about this many coefficients for each end: 128 MB. */
const MAX_QUEUED_COEFFICIENTS = 2 ** 24;

/** A piece in the coordinates of a part of it. Without a part, the piece as it is. */
function restrict(monomials: Monomials, piece: Piece, part: Box | undefined): Cell {
  const own = piece.box ?? unitBox(monomials.variables);
  const box = part ?? own;
  const shifts = box.centre.map((centre, v) => (centre - own.centre[v]) / own.halfWidth[v]);
  const scales = box.halfWidth.map((half, v) => half / own.halfWidth[v]);
  const coefficients = piece.coefficients.slice();
  coefficients[0] = 0;
  let slack = 0;
  if (shifts.some((shift, v) => shift !== 0 || scales[v] !== 1)) {
    slack = roundOff(
      monomials,
      coefficients,
      shifts.map((shift, v) => Math.abs(shift) + scales[v]),
    );
    shifts.forEach((shift, v) => substituteAffine(monomials, coefficients, v, shift, scales[v]));
    checkCoefficients('bound', coefficients);
  }
  return { box, constant: piece.coefficients[0], coefficients, slack };
}

/** The searches for the minimum of the pieces and for that of their negatives. They share the work of cutting a piece. */
function startSearches(
  monomials: Monomials,
  pieces: readonly Piece[],
  wanted: Box | undefined,
  ellipsoid: Ellipsoid | undefined,
): MinimumSearch[] {
  const sources: Source[][] = [[], []];
  for (const piece of pieces) {
    let opened: { cell?: Cell } | undefined;
    const cut = (): Cell | undefined => {
      if (!wanted) return restrict(monomials, piece, undefined);
      const shared = piece.box ? intersect(piece.box, wanted) : wanted;
      const part = shared && ellipsoid ? clipToEllipsoid(shared, ellipsoid) : shared;
      return part && restrict(monomials, piece, part);
    };
    const open = (): Cell | undefined => (opened ??= { cell: cut() }).cell;
    const [low, high] = pieces.length > 1 ? termsRange(monomials, piece.coefficients) : [-Infinity, Infinity];
    sources[0].push({ low, open });
    sources[1].push({ low: -high, open: (cell = open()) => cell && negate(cell) });
  }
  return sources.map((signed) => new MinimumSearch(monomials, signed, ellipsoid));
}

/** Halves boxes until both ends are within the gap, or `limit` times. */
function closeGap(lowest: MinimumSearch, highest: MinimumSearch, gap: number, limit: number): void {
  for (let boxes = 0; boxes < limit; boxes++) {
    const tolerance = -gap * highest.best - gap * lowest.best;
    const isLowOpen = lowest.branch(tolerance);
    if (!highest.branch(tolerance) && !isLowOpen) return;
  }
}

/** The extremes of a piecewise polynomial. One search serves all pieces, so most are never looked into. */
export function boundPieces(monomials: Monomials, pieces: readonly Piece[], options: BoundOptions): Extremes {
  checkKeys('bound', 'the options', options, BOUND_KEYS);
  const { variables } = monomials;
  const {
    gap = 1e-3,
    effort = options.gap === undefined ? 'quadratic' : 'tight',
    maxBoxes = 20_000,
  } = options;
  if (!EFFORTS.includes(effort))
    throw expected('bound', "the effort 'terms', 'quadratic' or 'tight'", effort);
  if (!(Number.isFinite(gap) && gap > 0)) throw expected('bound', 'a positive gap', gap);
  checkInteger('bound', 'maxBoxes', maxBoxes, 0);
  const ellipsoid = options.ball === undefined ? undefined : checkBall('bound', options.ball, variables);
  const wanted =
    options.box === undefined
      ? ellipsoid && { centre: ellipsoid.centre, halfWidth: ellipsoid.radii }
      : checkBox('bound', options.box, variables);

  const [lowest, highest] = startSearches(monomials, pieces, wanted, ellipsoid);
  if (lowest.isEmpty) throw new ArgumentError('bound', options, 'the region is empty');
  for (const search of [lowest, highest]) {
    if (effort === 'terms') search.probe();
    else search.refine();
  }
  if (effort === 'tight')
    closeGap(lowest, highest, gap, Math.min(maxBoxes, MAX_QUEUED_COEFFICIENTS / monomials.size));

  const bound: Range = [lowest.low + 0, 0 - highest.low];
  if (!bound.every(Number.isFinite))
    throw new DomainError('bound', bound, `the bound overflows to [${bound.join(', ')}]`);
  return {
    bound,
    reached: [Math.max(bound[0], lowest.best + 0), Math.min(bound[1], 0 - highest.best)],
    lowestAt: lowest.bestAt,
    highestAt: highest.bestAt,
  };
}
