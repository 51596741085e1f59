// Covers a ridge with trapezoids, fits the orbits at Chebyshev nodes of each, and halves those that are not smooth.

import {
  chebyshevBasis,
  logVolume,
  placeIn,
  skyAt,
  sliceValues,
  times,
  type CloudPatch,
  type Rows,
  type Slice,
  type Trapezoid,
} from '@iod/solvers/internal';
import { bestAt, LOG_RANGE, RATE, settle, sliceOf, type Landscape, type Tangent } from './landscape.js';
import type { Ridge } from './ridge.js';
import { clearOfObserver, overlap, type Span } from './room.js';
import { windowOf } from './section.js';

const NODES = 6;
const TICKS = Array.from({ length: NODES }, (_, n) => -Math.cos((Math.PI * (n + 0.5)) / NODES));
/** From values at the ticks to Chebyshev coefficients. */
const TRANSFORM = TICKS.map((_, degree) =>
  TICKS.map((x) => ((degree ? 2 : 1) * chebyshevBasis(x, NODES)[degree]) / NODES),
);
/** The share of a window that is added on each side, for the ridge's bend between sections. */
const PADDING = 0.08;
/** A trapezoid is at most this many times as wide as the ridge, and this long in log range. */
const [WIDEST, LONGEST] = [2.2, 1.6];
/** The most that the last terms of a series may add: to the misfit, to the centre in sigmas, and to a sigma as a share. */
const TOLERANCE = { misfit: 0.3, centre: 0.3, root: 0.1 };
/** The edges keep this share of the range from the observer, where the fits have a pole. */
const CLOSEST_SHARE = 0.25;
const MAX_HALVINGS = 16;
/** A patch with less than this share of the heaviest's probability is not refined. */
const NEGLIGIBLE = 3e-4;
/** A patch whose every node is this far over the threshold holds nothing. */
const EMPTY = 60;
const WILD_MISFIT = 10;

interface Piece {
  readonly shape: Trapezoid;
  readonly mode: number;
  /** Points of the landscape in or near it, to start from. */
  readonly known: readonly Tangent[];
}

interface Fitted extends Piece {
  /** Absent if some node has no orbit. */
  readonly series?: number[][];
  /** The error of the series along u and along v, in tolerances. */
  readonly errors: readonly number[];
  /** The logarithm of its probability, roughly and up to a constant. */
  readonly logMass: number;
  /** The size of the last terms of the misfit's series. */
  readonly misfitError: number;
}

/** The patches of a cloud, whether they hold all of the ridges, and whether to the tolerance. */
export interface Cover {
  readonly patches: CloudPatch[];
  readonly isWhole: boolean;
  readonly isCoarse: boolean;
}

export function coverRidges(landscape: Landscape, ridges: readonly Ridge[], threshold: number): Cover {
  const fit = (piece: Piece): Fitted[] => fitPiece(landscape, piece, threshold);
  // The two halves of a horseshoe are one family if they meet.
  const meets = ridges.map(({ sections }) =>
    sections.some(
      (section) =>
        section.misfit < threshold &&
        windowOf(section, threshold)?.some((rate) => section.side.includes(rate)),
    ),
  );
  const modeOf = (n: number): number => (meets[n] ? meets.indexOf(true) : n);
  let fitted = ridges.flatMap((ridge, n) => piecesOf(landscape, ridge, modeOf(n), threshold)).flatMap(fit);
  const errorOf = ({ errors }: Fitted): number => Math.max(...errors);
  const least = Math.max(...fitted.map(({ logMass }) => logMass)) + Math.log(NEGLIGIBLE);
  const matters = ({ logMass }: Fitted): boolean => logMass > least;
  const urgencyOf = (each: Fitted): number => (matters(each) ? errorOf(each) : 0);
  for (let count = 0; count < MAX_HALVINGS && fitted.length > 0; count++) {
    const worst = fitted.reduce((a, b) => (urgencyOf(b) > urgencyOf(a) ? b : a));
    if (urgencyOf(worst) <= 1) break;
    const halves = halvesOf(worst.shape, worst.errors[0] >= worst.errors[1]);
    fitted = fitted.flatMap((each) =>
      each === worst ? halves.flatMap((shape) => fit({ ...worst, shape })) : each,
    );
  }
  const patches = fitted.flatMap((each) => {
    // A surface that is known only roughly is given a thickness to match.
    const blur = Math.max(1, TOLERANCE.centre * errorOf(each));
    const series = each.series?.map((row, n) => row.map((x) => (n > RATE ? x / blur : x)));
    // A series that far off could have a false minimum, which would take the whole probability.
    return series && each.misfitError < WILD_MISFIT ? [{ ...each.shape, mode: each.mode, series }] : [];
  });
  return {
    patches,
    isWhole:
      fitted.every((each) => each.misfitError < WILD_MISFIT || !matters(each)) &&
      ridges.every(({ isWhole }) => isWhole),
    isCoarse: fitted.some((each) => each.series && TOLERANCE.centre * urgencyOf(each) > 1),
  };
}

function piecesOf(landscape: Landscape, { sections }: Ridge, mode: number, threshold: number): Piece[] {
  const own = sections.map((section) => windowOf(section, threshold));
  // Only the last section of a side can be beyond the limits.
  const filled = own.map((window, n) => window ?? own[n - 1] ?? own[n + 1]) as Span[];
  // A horseshoe meets the divide at a right angle, so a straight edge to the next section would cut its corner.
  const windows = filled.map((window, n): Span => {
    const { side } = sections[n];
    const end = (k: 0 | 1): number =>
      own[n - 1]?.[k] === side[k] || own[n + 1]?.[k] === side[k] ? side[k] : window[k];
    return [end(0), end(1)];
  });
  const clearances = sections.map(({ state, logRange, side }) =>
    overlap(side, clearOfObserver(landscape, state, logRange, CLOSEST_SHARE)),
  );
  const between = (first: number, last: number): Piece[] => {
    const places = sections.slice(first, last + 1).map(({ logRange }) => logRange);
    const spans = windows.slice(first, last + 1);
    const logRange = [places[0], places[places.length - 1]] as const;
    const widest = Math.max(...spans.map(([low, high]) => high - low));
    const clear = clearances.slice(first, last + 1);
    let isClear = true;
    const edge = (side: 0 | 1, sign: number): Span => {
      const [from, to] = [spans[0][side], spans[spans.length - 1][side]];
      const line = places.map(
        (place) => from + ((to - from) * (place - logRange[0])) / (logRange[1] - logRange[0]),
      );
      const needed = Math.max(...line.map((rate, n) => sign * (spans[n][side] - rate)));
      const spare = Math.min(...line.map((rate, n) => sign * (clear[n][side] - rate))) - needed;
      isClear &&= spare > -1e-9;
      const shift = needed + Math.max(0, Math.min(spare, PADDING * widest));
      return [from + sign * shift, to + sign * shift];
    };
    const [low, high] = [edge(0, -1), edge(1, 1)];
    const isSnug =
      isClear &&
      Math.max(high[0] - low[0], high[1] - low[1]) <= WIDEST * widest &&
      logRange[1] - logRange[0] <= LONGEST;
    const known = sections.slice(first, last + 1).map(({ tangent }) => tangent);
    if (isSnug || last === first + 1) return [{ shape: { logRange, low, high }, mode, known }];
    const middle = (first + last) >> 1;
    return [...between(first, middle), ...between(middle, last)];
  };
  return sections.length > 1 ? between(0, sections.length - 1) : [];
}

function halvesOf(shape: Trapezoid, alongRange: boolean): Trapezoid[] {
  const part = ([u0, u1]: Span, [v0, v1]: Span): Trapezoid => ({
    logRange: [placeIn(shape, u0, 0)[1], placeIn(shape, u1, 0)[1]],
    low: [placeIn(shape, u0, v0)[0], placeIn(shape, u1, v0)[0]],
    high: [placeIn(shape, u0, v1)[0], placeIn(shape, u1, v1)[0]],
  });
  const halves: Span[] = [
    [-1, 0],
    [0, 1],
  ];
  return halves.map((half) => (alongRange ? part(half, [-1, 1]) : part([-1, 1], half)));
}

/** Nothing if the piece holds no probability. */
function fitPiece(landscape: Landscape, piece: Piece, threshold: number): Fitted[] {
  const { shape } = piece;
  const [length, width] = [shape.logRange[1] - shape.logRange[0], shape.high[0] - shape.low[0]];
  const known = [...piece.known];
  const slices = TICKS.flatMap((u) =>
    TICKS.map((v) => {
      const [rate, logRange] = placeIn(shape, u, v);
      const distance = ({ at }: Tangent): number =>
        (3 * Math.abs(at[LOG_RANGE] - logRange)) / length + Math.abs(at[RATE] - rate) / width;
      const nearest = known.reduce((a, b) => (distance(b) < distance(a) ? b : a));
      const tangent = settle(landscape, bestAt(nearest, rate, logRange));
      if (tangent) known.push(tangent);
      return tangent && sliceOf(tangent, rate, logRange);
    }),
  );
  const found = slices.filter((slice) => slice !== undefined);
  if (found.every(({ misfit }) => misfit > threshold + EMPTY)) return [];
  const logMass =
    Math.log(length * width) +
    Math.max(...found.map(({ misfit, root }) => logVolume(placeIn(shape, 0, 0)[1], root) - misfit / 2));
  const near = known.slice(-found.length);
  if (found.length < slices.length) {
    // The side on which the failures lie is the one to cut off. They wait until the smooth patches are served.
    const failed = (keyOf: (n: number) => number): number =>
      new Set(slices.flatMap((slice, n) => (slice ? [] : keyOf(n)))).size;
    const errors = [(n: number): number => Math.floor(n / NODES), (n: number): number => n % NODES].map(
      (keyOf) => 1 + (length * width * (NODES + 1 - failed(keyOf))) / NODES,
    );
    return [{ ...piece, known: near, errors, logMass, misfitError: Infinity }];
  }
  const values = found.map(sliceValues);
  const series = values[0].map((_, k) => seriesOf(values.map((row) => row[k])));
  const best = found.reduce((a, b) => (b.misfit < a.misfit ? b : a));
  const errors = [
    (n: number): number => (NODES - 1) * NODES + n,
    (n: number): number => n * NODES + NODES - 1,
  ].map((placeOf) =>
    TICKS.reduce(
      (sum, _, n) =>
        sum +
        termSize(
          series.map((row) => row[placeOf(n)]),
          best,
        ),
      0,
    ),
  );
  const misfitError = series[0].reduce(
    (sum, x, n) => sum + (n >= (NODES - 1) * NODES || n % NODES === NODES - 1 ? Math.abs(x) : 0),
    0,
  );
  return [{ ...piece, known: near, series, errors, logMass, misfitError }];
}

function seriesOf(values: readonly number[]): number[] {
  const inV = TICKS.map((_, i) => times(TRANSFORM, values.slice(i * NODES, (i + 1) * NODES)));
  return TRANSFORM.flatMap((weights) =>
    TICKS.map((_, j) => weights.reduce((sum, x, i) => sum + x * inV[i][j], 0)),
  );
}

/** One term of all the series, in tolerances. */
function termSize(term: readonly number[], { root }: Slice): number {
  const axes: Rows = root.map((_, k) =>
    skyAt(
      { misfit: 0, centre: [0, 0, 0, 0], root },
      root.map((_, n) => +(n === k)),
    ),
  );
  let next = 1 + RATE;
  const change = root.map((row, i) => row.map((_, j) => (j < i ? 0 : term[next++])));
  return Math.max(
    Math.abs(term[0]) / TOLERANCE.misfit,
    Math.hypot(...times(root, term.slice(1, 1 + RATE))) / TOLERANCE.centre,
    Math.max(...axes.map((axis) => Math.hypot(...times(change, axis)))) / TOLERANCE.root,
  );
}
