// The range of each element over a cloud's region. The region is a union of small ellipsoids, one for each slice.

import {
  cross,
  eccentricityVector,
  inverseSemiMajorAxis,
  planeAngles,
  realVector,
  unit,
  vectorValue,
  type ElementBounds,
  type State,
} from '@iod/astro';
import { wrapAngle } from '@iod/astro/internal';
import { AXES, times, type Rows } from '../numerics/matrices.js';
import { orUndefined } from '../numerics/or-undefined.js';
import { boundsOf } from '../orbit-set/element-ranges.js';
import type { Range } from '../orbit-set/outline.js';
import { leastSemiMajorAxis, type OrbitLimits } from './limits.js';
import type { Sheet, Spot } from './sheet.js';

/** An ellipsoid: its centre, and then the end of each of its axes. */
export type Ellipsoid = readonly State[];

/** The places in a list of features: five elements, the eccentricity vector in a fixed plane, and the node vector. */
const [INVERSE_A, E, I, RAAN, U, APSE, NODE] = [0, 1, 2, 3, 4, 5, 7];
const BISECTIONS = 7;
const DIRECTIONS = 48;
/** The share of a range that is added at each end, for what lies between the ellipsoids. */
const PADDING = 0.015;
/** Neighbouring ellipsoids are at most about this share of the region's size apart. */
const GAP = 1 / 8;

function featuresAbout(estimate: State): (state: State) => number[] | undefined {
  const radial = unit(realVector(estimate.position));
  const forward = orUndefined(() => unit(cross(cross(radial, estimate.velocity), radial))) ?? radial;
  const plane = [radial, forward].map(vectorValue);
  const centre = orUndefined(() => planeAngles(estimate)) ?? { raan: 0, u: 0 };
  return (state) =>
    orUndefined(() => {
      const { i, raan, u } = planeAngles(state);
      const apse = eccentricityVector(state);
      const node = [Math.sin(i) * Math.cos(raan), Math.sin(i) * Math.sin(raan)];
      const angles = [i, wrapAngle(raan, centre.raan), wrapAngle(u, centre.u)];
      return [inverseSemiMajorAxis(state), Math.hypot(...apse), ...angles, ...times(plane, apse), ...node];
    });
}

/** About `count` ellipsoids of the region whose misfit is under `threshold`, those with extreme elements among them. */
export function regionOutline(sheet: Sheet, threshold: number, estimate: State, count: number): Ellipsoid[] {
  const isInside = ({ slice, margin }: Spot): boolean => slice.misfit < threshold && margin > 0;
  const edgeBetween = (inner: Spot, outer: Spot): Spot => {
    for (let n = 0; n < BISECTIONS; n++) {
      const middle = sheet.spotAt(inner.patch, (inner.u + outer.u) / 2, (inner.v + outer.v) / 2);
      if (isInside(middle)) inner = middle;
      else outer = middle;
    }
    return inner;
  };
  const rim = sheet.cells.flatMap(({ corners: [first, second, third] }) =>
    [second, third]
      .filter((next) => isInside(next) !== isInside(first))
      .map((next) => (isInside(first) ? edgeBetween(first, next) : edgeBetween(next, first))),
  );
  const interior = [...new Set(sheet.cells.flatMap(({ corners }) => corners.filter(isInside)))];
  const featuresOf = featuresAbout(estimate);
  const scouted = [...rim, ...evenly(interior, 2 * count)].flatMap((spot) => {
    const features = featuresOf(spot.state);
    return features ? [{ spot, features }] : [];
  });
  const extremes = [INVERSE_A, E, I, RAAN, U].flatMap((place) => {
    const sorted = scouted.toSorted((a, b) => a.features[place] - b.features[place]);
    return [...sorted.slice(0, 1), ...sorted.slice(-1)].map(({ spot }) => spot);
  });
  return [...new Set([...extremes, ...evenly(rim, count / 2), ...evenly(interior, count / 2)])].map(
    (spot) => {
      const radius = Math.sqrt(threshold - spot.slice.misfit);
      const ends = AXES.slice(0, 4).map((axis) => axis.map((x) => x * radius));
      return [spot.state, ...ends.map((variables) => sheet.stateAt(spot, variables))];
    },
  );
}

/** Up to `count` of the items, spread by the golden ratio so that they do not line up with the grid. */
function evenly<T>(items: readonly T[], count: number): readonly T[] {
  if (items.length <= count) return items;
  const placeOf = (n: number): number => Math.floor(((n + ((n * 0.618034) % 1)) * items.length) / count);
  return Array.from({ length: Math.floor(count) }, (_, n) => items[placeOf(n)]);
}

/** The bounds that hold these ellipsoids and the estimate. */
export function boundsOver(
  ellipsoids: readonly Ellipsoid[],
  estimate: State,
  limits: OrbitLimits,
): ElementBounds {
  const featuresOf = featuresAbout(estimate);
  const parts = [[estimate], ...ellipsoids]
    .map((states) => states.map(featuresOf).filter((features) => features !== undefined))
    .filter((rows) => rows.length > 0);
  const rangeOf = (valueOf: (features: readonly number[]) => number, isAngle = false): Range => {
    let [low, high] = [Infinity, -Infinity];
    for (const rows of parts) {
      const centre = valueOf(rows[0]);
      let variance = 0;
      for (let n = 1; n < rows.length; n++) {
        const offset = valueOf(rows[n]) - centre;
        variance += (isAngle ? wrapAngle(offset) : offset) ** 2;
      }
      low = Math.min(low, centre - Math.sqrt(variance));
      high = Math.max(high, centre + Math.sqrt(variance));
    }
    return [low - PADDING * (high - low), high + PADDING * (high - low)];
  };
  // A length has a sharp minimum at zero, which may lie between the ellipsoids. Their convex hull shows it.
  const lengthsOf = (place: number): Range => {
    const ranges = Array.from({ length: DIRECTIONS }, (_, n) => {
      const [x, y] = [Math.cos((Math.PI * n) / DIRECTIONS), Math.sin((Math.PI * n) / DIRECTIONS)];
      return rangeOf((features) => x * features[place] + y * features[place + 1]);
    });
    const hullDistance = Math.max(0, ...ranges.map(([low, high]) => Math.max(low, -high)));
    const diameter = Math.max(...ranges.map(([low, high]) => high - low));
    const [nearest] = rangeOf((features) => Math.hypot(features[place], features[place + 1]));
    return [Math.max(hullDistance, nearest - GAP * diameter), Math.max(...ranges.flat().map(Math.abs))];
  };
  const [inverseA, e, i] = [INVERSE_A, E, I].map((place) => rangeOf((features) => features[place]));
  const [apse, node] = [lengthsOf(APSE), lengthsOf(NODE)];
  const angleOf = (place: number): Range => {
    const [low, high] = rangeOf((features) => features[place], true);
    return node[0] > 0 && high - low < 1.75 * Math.PI ? [low, high] : [-Infinity, Infinity];
  };
  const highestE = Math.max(e[1], apse[1]);
  const mostInverseA = Math.max(1 / leastSemiMajorAxis(limits), inverseSemiMajorAxis(estimate));
  const ranges = {
    // A wide ellipsoid reaches far beyond the limits, which cut it.
    inverseA: [inverseA[0], Math.min(inverseA[1], mostInverseA)] as const,
    e: [Math.max(0, Math.min(e[0], apse[0])), limits.bound ? Math.min(1, highestE) : highestE] as const,
    i: inclinations(i, node),
    raan: angleOf(RAAN),
    u: angleOf(U),
  };
  return boundsOf([ranges], estimate);
}

/** Near the equator, the length of the node vector says more than the inclinations themselves. */
function inclinations([low, high]: Range, sines: Rows[number]): Range {
  const [least, most] = sines.map((sine) => Math.asin(Math.min(1, sine)));
  if (high < Math.PI / 8) return [Math.max(0, Math.min(low, least)), Math.max(high, most)];
  if (low > (7 * Math.PI) / 8)
    return [Math.min(low, Math.PI - most), Math.min(Math.PI, Math.max(high, Math.PI - least))];
  const mayBeEquatorial = least === 0;
  return [
    mayBeEquatorial && low < Math.PI / 8 ? 0 : Math.max(0, low),
    mayBeEquatorial && high > (7 * Math.PI) / 8 ? Math.PI : Math.min(Math.PI, high),
  ];
}
