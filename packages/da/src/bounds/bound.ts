import { checkInteger, expected } from '../checks.js';
import { ArgumentError, DomainError } from '../errors.js';
import type { Monomials } from '../kernels/monomials.js';
import { checkCoefficients, type Coefficients } from '../taylor/polynomial.js';
import { substituteAffine } from '../taylor/substitute.js';
import { roundOff } from './quadratic.js';
import { checkBall, checkBox, clipToEllipsoid, intersect, unitBox, type Ball, type Box } from './region.js';
import { MinimumSearch, type Cell } from './search.js';

/** An interval. */
export type Range = [low: number, high: number];

/**
 * How hard to work for a bound.
 * - `'terms'`: the sum of each term's range, as DACE does.
 * - `'quadratic'`: exact for a polynomial that its linear part dominates, and never wider than `'terms'`.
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

const EFFORTS: readonly Effort[] = ['terms', 'quadratic', 'tight'];
/** The cells in the queue hold at most about this many coefficients: 256 MB. */
const MAX_QUEUED_COEFFICIENTS = 2 ** 25;

/** A piece in the coordinates of a part of it. */
function restrict(
  monomials: Monomials,
  { coefficients, box: own = unitBox(monomials.variables) }: Piece,
  box: Box,
): Cell {
  const shifts = box.centre.map((centre, v) => (centre - own.centre[v]) / own.halfWidth[v]);
  const scales = box.halfWidth.map((half, v) => half / own.halfWidth[v]);
  const varying = coefficients.with(0, 0);
  const isSame = shifts.every((shift, v) => shift === 0 && scales[v] === 1);
  const slack = isSame
    ? 0
    : roundOff(
        monomials,
        varying,
        shifts.map((shift, v) => Math.abs(shift) + scales[v]),
      );
  shifts.forEach((shift, v) => substituteAffine(monomials, varying, v, shift, scales[v]));
  checkCoefficients('bound', varying);
  return { box, constant: coefficients[0], coefficients: varying, slack };
}

const negate = (cell: Cell): Cell => ({
  ...cell,
  constant: -cell.constant,
  coefficients: cell.coefficients.map((c) => -c),
});

/** The extremes of a piecewise polynomial. One search serves all pieces, so most are never looked into. */
export function boundPieces(monomials: Monomials, pieces: readonly Piece[], options: BoundOptions): Extremes {
  if (typeof options !== 'object' || !options) throw expected('bound', 'an object of options', options);
  const { variables } = monomials;
  const {
    gap = 1e-3,
    effort = options.gap === undefined ? 'quadratic' : 'tight',
    maxBoxes = 20_000,
  } = options;
  if (!EFFORTS.includes(effort))
    throw expected('bound', "the effort 'terms', 'quadratic' or 'tight'", effort);
  if (!(gap > 0)) throw expected('bound', 'a positive gap', gap);
  checkInteger('bound', 'maxBoxes', maxBoxes, 0);
  const ellipsoid = options.ball && checkBall('bound', options.ball, variables);
  const wanted = options.box
    ? checkBox('bound', options.box, variables)
    : ellipsoid && { centre: ellipsoid.centre, halfWidth: ellipsoid.radii };

  const cells = pieces.flatMap((piece) => {
    const shared =
      piece.box && wanted ? intersect(piece.box, wanted) : (piece.box ?? wanted ?? unitBox(variables));
    const box = shared && ellipsoid ? clipToEllipsoid(shared, ellipsoid) : shared;
    return box ? [restrict(monomials, piece, box)] : [];
  });
  if (cells.length === 0) throw new ArgumentError('bound', options, 'the region is empty');

  const searches = [cells, cells.map(negate)].map(
    (signed) => new MinimumSearch(monomials, signed, ellipsoid),
  );
  const [lowest, highest] = searches;
  if (effort !== 'terms') for (const search of searches) search.refine();
  if (effort === 'tight') {
    const limit = Math.min(maxBoxes, MAX_QUEUED_COEFFICIENTS / monomials.size);
    for (let boxes = 0, isOpen = true; isOpen && boxes < limit; boxes++) {
      const tolerance = gap * (-highest.best - lowest.best);
      isOpen = searches
        .map((search) => search.best - search.low > tolerance && search.branch(tolerance))
        .includes(true);
    }
  }
  const bound: Range = [lowest.low + 0, 0 - highest.low];
  if (!bound.every(Number.isFinite))
    throw new DomainError('bound', bound, `the bound overflows to [${bound.join(', ')}]`);
  return {
    bound,
    reached: [lowest.best + 0, 0 - highest.best],
    lowestAt: lowest.bestAt,
    highestAt: highest.bestAt,
  };
}
