// The length and the angle of a plane vector have no expansion near zero, but its components have. So we bound
// the components along several directions, and read the length and the angle off the polygon that results.

import type { Taylor } from '@iod/da';

export type Range = readonly [low: number, high: number];
type Point = readonly [number, number];
type PlaneVector = readonly [x: Taylor, y: Taylor];
type Enclose = (polynomial: Taylor) => Range;

// A vector that strays by less than this share of its length has a length and an angle that expand well.
const STEADY_SHARE = 0.25;

/** The range of a vector's length, given a way to enclose any polynomial. */
export function lengthRange(vector: PlaneVector, enclose: Enclose): Range {
  if (isSteady(vector)) return enclose(vector[0].hypot(vector[1]));
  const corners = outline(vector, enclose);
  const farthest = Math.max(...corners.map((corner) => Math.hypot(...corner)));
  if (anglesOf(corners)[0] === -Infinity) return [0, farthest];
  const distances = corners.map((from, n) => distanceToEdge(from, corners[(n + 1) % corners.length]));
  return [Math.min(...distances), farthest];
}

/** The range of a vector's angle, rad. It is infinite if the vector may be zero, and so point anywhere. */
export function angleRange(vector: PlaneVector, enclose: Enclose): Range {
  return isSteady(vector) ? enclose(vector[1].atan2(vector[0])) : anglesOf(outline(vector, enclose));
}

function isSteady([x, y]: PlaneVector): boolean {
  const stray = (component: Taylor): number =>
    component.norms().reduce((sum, size, d) => (d ? sum + size : 0), 0);
  return Math.hypot(stray(x), stray(y)) < STEADY_SHARE * Math.hypot(x.value, y.value);
}

/** The corners of a convex polygon that holds the vector. */
function outline([x, y]: PlaneVector, enclose: Enclose): Point[] {
  const rangeAlong = (angle: number): Range => enclose(x.mul(Math.cos(angle)).add(y.mul(Math.sin(angle))));
  const major = majorAxis(x.gradient(), y.gradient());
  let corners = rectangle(major, rangeAlong(major), rangeAlong(major + Math.PI / 2));
  for (const angle of [major + Math.PI / 4, major - Math.PI / 4, Math.atan2(y.value, x.value)]) {
    const [low, high] = rangeAlong(angle);
    corners = clip(clip(corners, angle, high), angle + Math.PI, -low);
  }
  // Only round-off empties the polygon, when the vector does not vary.
  return corners.length > 0 ? corners : [[x.value, y.value]];
}

function anglesOf(corners: Point[]): Range {
  const [x, y] = corners[0];
  const turns = corners.map(([cx, cy]) => Math.atan2(x * cy - y * cx, x * cx + y * cy));
  const [first, last] = [Math.min(...turns), Math.max(...turns)];
  if (last - first >= Math.PI || (x === 0 && y === 0)) return [-Infinity, Infinity];
  return [Math.atan2(y, x) + first, Math.atan2(y, x) + last];
}

/** The direction in which the vector varies most. */
function majorAxis(dx: readonly number[], dy: readonly number[]): number {
  let [along, across] = [0, 0];
  dx.forEach((_, n) => {
    along += dx[n] ** 2 - dy[n] ** 2;
    across += 2 * dx[n] * dy[n];
  });
  return Math.atan2(across, along) / 2;
}

function rectangle(angle: number, [left, right]: Range, [bottom, top]: Range): Point[] {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = (u: number, v: number): Point => [u * cos - v * sin, u * sin + v * cos];
  return [turned(left, bottom), turned(right, bottom), turned(right, top), turned(left, top)];
}

/** The part of a convex polygon that reaches at most `limit` in the direction `angle`. */
function clip(corners: Point[], angle: number, limit: number): Point[] {
  const excess = corners.map(([x, y]) => x * Math.cos(angle) + y * Math.sin(angle) - limit);
  return corners.flatMap((from, n) => {
    const next = (n + 1) % corners.length;
    const kept = excess[n] <= 0 ? [from] : [];
    if (excess[n] <= 0 === excess[next] <= 0) return kept;
    return [...kept, between(from, corners[next], excess[n] / (excess[n] - excess[next]))];
  });
}

function distanceToEdge(from: Point, to: Point): number {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const foot = -(from[0] * dx + from[1] * dy) / (dx ** 2 + dy ** 2) || 0;
  return Math.hypot(...between(from, to, Math.min(1, Math.max(0, foot))));
}

function between(from: Point, to: Point, fraction: number): Point {
  return [from[0] + fraction * (to[0] - from[0]), from[1] + fraction * (to[1] - from[1])];
}
