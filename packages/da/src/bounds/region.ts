/** Boxes and balls, and how they look from inside a box. */
import { checkKeys, checkLength, checkPoint, expected, oneEach } from '../checks.js';

/** The points within `halfWidth[v]` of `centre[v]` in every variable v. */
export interface Box {
  /** In δ, for each variable. */
  readonly centre: readonly number[];
  /** In δ, for each variable. */
  readonly halfWidth: readonly number[];
}

/** The points within `radius` of `centre`. With a radius for each variable it is an ellipsoid. */
export interface Ball {
  /** The origin, unless given. */
  readonly centre?: readonly number[];
  /** In δ: one number, or one for each variable. */
  readonly radius: number | readonly number[];
}

/** Σ ((x − centre) ÷ radii)² ≤ 1. */
export interface Ellipsoid {
  readonly centre: readonly number[];
  readonly radii: readonly number[];
}

/** An ellipsoid in the coordinates x of a box, which may be flat: Σ (scale·x + offset)² ≤ 1. */
export interface Form {
  readonly scale: readonly number[];
  readonly offset: readonly number[];
}

export function unitBox(variables: number): Box {
  return { centre: new Array<number>(variables).fill(0), halfWidth: new Array<number>(variables).fill(1) };
}

export function checkBox(operation: string, box: Box, variables: number): Box {
  checkKeys(operation, 'a box', box, ['centre', 'halfWidth']);
  if (!box.centre || !box.halfWidth) throw expected(operation, 'a box, { centre, halfWidth }', box);
  checkPoint(operation, box.centre, variables);
  checkLength(operation, 'values of halfWidth, one a variable', box.halfWidth, variables);
  checkPoint(operation, box.halfWidth, variables);
  for (const half of box.halfWidth) if (half < 0) throw expected(operation, 'half-widths of 0 or more', half);
  return { centre: Array.from(box.centre), halfWidth: Array.from(box.halfWidth) };
}

export function checkBall(operation: string, ball: Ball, variables: number): Ellipsoid {
  checkKeys(operation, 'a ball', ball, ['radius', 'centre']);
  if (ball.radius === undefined) throw expected(operation, 'a ball, { radius, centre? }', ball);
  const radii = oneEach(operation, 'radius', ball.radius, variables);
  const centre = ball.centre ?? unitBox(variables).centre;
  checkPoint(operation, centre, variables);
  checkPoint(operation, radii, variables);
  for (const radius of radii) if (radius <= 0) throw expected(operation, 'a positive radius', radius);
  return { centre: Array.from(centre), radii: Array.from(radii) };
}

/** One half of a box: `side` is −1 for the lower and 1 for the upper. */
export function halfOf({ centre, halfWidth }: Box, variable: number, side: number): Box {
  const half = halfWidth[variable] / 2;
  return {
    centre: centre.with(variable, centre[variable] + side * half),
    halfWidth: halfWidth.with(variable, half),
  };
}

/** A point given in the box's own coordinates, which run from −1 to 1. */
export function fromBox({ centre, halfWidth }: Box, point: ArrayLike<number>): number[] {
  return centre.map((middle, v) => middle + halfWidth[v] * point[v]);
}

export function formWithin({ centre, halfWidth }: Box, ellipsoid: Ellipsoid): Form {
  return {
    scale: ellipsoid.radii.map((radius, v) => halfWidth[v] / radius),
    offset: ellipsoid.radii.map((radius, v) => (centre[v] - ellipsoid.centre[v]) / radius),
  };
}

export const clampToUnit = (x: number): number => (x < -1 ? -1 : x > 1 ? 1 : x);

/** The point of [−1, 1]ⁿ that lies deepest in the ellipsoid. */
export function innermostPoint({ scale, offset }: Form): number[] {
  return scale.map((factor, v) => (factor > 0 ? clampToUnit(-offset[v] / factor) : 0));
}

/** The last point within the ellipsoid on the way from `inner` to `outer`. */
export function walkOut({ scale, offset }: Form, inner: readonly number[], outer: number[]): number[] {
  let square = 0;
  let cross = 0;
  let room = 1;
  for (let v = 0; v < scale.length; v++) {
    const from = scale[v] * inner[v] + offset[v];
    const step = scale[v] * (outer[v] - inner[v]);
    square += step * step;
    cross += step * from;
    room -= from * from;
  }
  if (square + 2 * cross <= room) return outer;
  const root = Math.sqrt(cross * cross + square * Math.max(0, room));
  const share = Math.max(0, cross > 0 ? room / (root + cross) : (root - cross) / square) || 0;
  return inner.map((x, v) => clampToUnit(x + share * (outer[v] - x)));
}

/** What each variable adds to the ellipsoid's form at the point of the box nearest its centre. */
function nearestShares({ centre, halfWidth }: Box, ellipsoid: Ellipsoid): number[] {
  return ellipsoid.radii.map(
    (radius, v) => (Math.max(0, Math.abs(ellipsoid.centre[v] - centre[v]) - halfWidth[v]) / radius) ** 2,
  );
}

/** Round-off must not turn a box that touches the ellipsoid into one that misses it. */
const TOUCHING = 1 + 1e-12;

export function meets(box: Box, ellipsoid: Ellipsoid): boolean {
  return nearestShares(box, ellipsoid).reduce((sum, share) => sum + share) <= TOUCHING;
}

/** The box shared by two, if there is one. */
export function intersect(a: Box, b: Box): Box | undefined {
  const centre: number[] = [];
  const halfWidth: number[] = [];
  for (let v = 0; v < a.centre.length; v++) {
    const aLow = a.centre[v] - a.halfWidth[v];
    const aHigh = a.centre[v] + a.halfWidth[v];
    const bLow = b.centre[v] - b.halfWidth[v];
    const bHigh = b.centre[v] + b.halfWidth[v];
    const low = Math.max(aLow, bLow);
    const high = Math.min(aHigh, bHigh);
    if (low > high) return undefined;
    // A side that lies within the other is kept as it is, with no rounding.
    const inner = low === aLow && high === aHigh ? a : low === bLow && high === bHigh ? b : undefined;
    centre.push(inner ? inner.centre[v] : (low + high) / 2);
    halfWidth.push(inner ? inner.halfWidth[v] : (high - low) / 2);
  }
  return { centre, halfWidth };
}

/** The smallest box that holds the part of `box` within the ellipsoid, if there is such a part. */
export function clipToEllipsoid(box: Box, ellipsoid: Ellipsoid): Box | undefined {
  const shares = nearestShares(box, ellipsoid);
  const total = shares.reduce((sum, share) => sum + share);
  if (total > TOUCHING) return undefined;
  const halfWidth = ellipsoid.radii.map(
    (radius, v) => radius * Math.sqrt(Math.min(1, TOUCHING * TOUCHING - total + shares[v])),
  );
  return intersect(box, { centre: ellipsoid.centre, halfWidth });
}
