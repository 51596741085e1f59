// First guesses of the distances at the first and last of three sightings.

import { cross, dot, EARTH_MU, EARTH_RADIUS, lineOfSight, realVector, type Vec3 } from '@iod/astro';
import { meanMotionOf } from '@iod/astro/internal';
import type { Path } from '../lambert/paths.js';
import { bracketedRoot, type Tangent } from '../numerics/roots.js';
import type { Sighting } from '../solving/sightings.js';

/** km. */
export type Ranges = readonly [first: number, last: number];

/** A site and the unit vector from it to the object. */
export interface Ray {
  readonly site: Vec3;
  readonly sight: Vec3;
  readonly seconds: number;
}

/** The heights at which orbits are sought, km. */
export const HEIGHTS = [200, 600, 1800, 5000, 11_000, 20_000, 36_000, 80_000, 300_000];
/** Those, and one between each two. */
export const FINE_HEIGHTS = HEIGHTS.flatMap((height, n) =>
  n ? [Math.sqrt(height * HEIGHTS[n - 1]), height] : height,
);

export function rayOf({ observation, observer, seconds }: Sighting): Ray {
  return { site: observer.receiver.position, sight: lineOfSight(observation, observer), seconds };
}

function inner(a: Vec3, b: Vec3): number {
  return dot(realVector(a), b).value;
}

function triple(a: Vec3, b: Vec3, c: Vec3): number {
  return dot(cross(realVector(a), b), c).value;
}

/** The distance along a ray to this height above the equatorial radius. */
export function rangeToHeight({ site, sight }: Ray, height: number): number {
  const along = inner(site, sight);
  return Math.sqrt(along ** 2 + (EARTH_RADIUS + height) ** 2 - inner(site, site)) - along;
}

/**
 * The ranges from each positive root of Gauss's polynomial r⁸ + a r⁶ + b r³ + c in the middle radius, and from its
 * turning points, where its truncated series may have lost a pair of roots.
 */
export function gaussRanges(rays: readonly Ray[]): Ranges[] {
  const [first, middle, last] = rays;
  const [before, after] = [middle.seconds - first.seconds, last.seconds - middle.seconds];
  const span = before + after;
  // The middle position is c₁r₁ + c₃r₃, and each c is linear in μ/r³.
  const weights = (gravity: number): number[] => [
    (after / span) * (1 + (gravity * (span ** 2 - after ** 2)) / 6),
    -1,
    (before / span) * (1 + (gravity * (span ** 2 - before ** 2)) / 6),
  ];
  const volume = triple(first.sight, middle.sight, last.sight);
  const rangeAt = (n: number, gravity: number): number => {
    const c = weights(gravity);
    const [next, other] = [rays[(n + 1) % 3].sight, rays[(n + 2) % 3].sight];
    return -rays.reduce((sum, { site }, k) => sum + c[k] * triple(site, next, other), 0) / (c[n] * volume);
  };
  const far = rangeAt(1, 0);
  const pull = rangeAt(1, EARTH_MU) - far;
  const along = inner(middle.site, middle.sight);
  const a = -(far ** 2 + 2 * far * along + inner(middle.site, middle.site));
  return radiiOf(a, -2 * pull * (far + along), -(pull ** 2))
    .map((radius): Ranges => [rangeAt(0, EARTH_MU / radius ** 3), rangeAt(2, EARTH_MU / radius ** 3)])
    .filter((ranges) => ranges.every((range) => range > 0 && range < Infinity));
}

export function radiiOf(a: number, b: number, c: number): number[] {
  const beyond = 2 * Math.max(Math.sqrt(-a), Math.abs(b) ** (1 / 5), (-c) ** (1 / 8));
  if (!Number.isFinite(beyond)) return [];
  // The slope is r² times this quintic, which itself turns only once.
  const quintic = (r: number): Tangent => [
    8 * r ** 5 + 6 * a * r ** 3 + 3 * b,
    40 * r ** 4 + 18 * a * r ** 2,
  ];
  const octic = (r: number): Tangent => [r ** 8 + a * r ** 6 + b * r ** 3 + c, r ** 2 * quintic(r)[0]];
  const turns = rootsBetween(quintic, [0, Math.sqrt(-0.45 * a), beyond]);
  return [...rootsBetween(octic, [0, ...turns, beyond]), ...turns];
}

/** The roots of a function that is monotonic between each two of these points. */
function rootsBetween(tangentAt: (x: number) => Tangent, points: readonly number[]): number[] {
  return points.slice(1).flatMap((high, n) => {
    const [negative, positive] = tangentAt(high)[0] > 0 ? [points[n], high] : [high, points[n]];
    const changesSign = tangentAt(negative)[0] < 0 && tangentAt(positive)[0] > 0;
    return changesSign ? [bracketedRoot(tangentAt, { negative, positive })] : [];
  });
}

/** The ranges of the circular orbits that follow this path from the first ray to the last. */
export function circularRanges([first, , last]: readonly Ray[], { direction, revolutions }: Path): Ranges[] {
  const lead = (height: number): number => {
    const [from, to] = [first, last].map((ray) => {
      const range = rangeToHeight(ray, height);
      return ray.site.map((x, n) => x + range * ray.sight[n]);
    });
    const radius = EARTH_RADIUS + height;
    const angle = 2 * Math.asin(Math.min(1, Math.hypot(...to.map((x, n) => x - from[n])) / (2 * radius)));
    const swept = 2 * Math.PI * revolutions + (direction === 'short-way' ? angle : 2 * Math.PI - angle);
    return swept - meanMotionOf(radius) * (last.seconds - first.seconds);
  };
  const tangentAt = (height: number): Tangent => [lead(height), lead(height + 0.5) - lead(height - 0.5)];
  return rootsBetween(tangentAt, FINE_HEIGHTS).map((height) => [
    rangeToHeight(first, height),
    rangeToHeight(last, height),
  ]);
}
