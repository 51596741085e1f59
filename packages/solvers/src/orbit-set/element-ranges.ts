// Each element is read off quantities that are smooth on circular, equatorial and parabolic orbits.

import {
  cross,
  dot,
  eccentricityVector,
  inverseSemiMajorAxis,
  planeAngles,
  stateFromArray,
  unit,
  type ElementBounds,
  type Interval,
  type State,
} from '@iod/astro';
import { wrapAngle } from '@iod/astro/internal';
import type { BoundOptions, Patch, SplitMap, Taylor } from '@iod/da';
import { orUndefined } from '../numerics/or-undefined.js';
import { angleRange, lengthRange, type Range } from './outline.js';

/** The ranges of 1/a (km⁻¹), e and three angles (rad). An infinite end means that nothing is known. */
export type ElementRanges = Readonly<Record<'inverseA' | 'e' | 'i' | 'raan' | 'u', Range>>;

const ANYTHING: Range = [-Infinity, Infinity];
export const UNKNOWN_RANGES: ElementRanges = {
  inverseA: ANYTHING,
  e: [0, Infinity],
  i: [0, Math.PI],
  raan: ANYTHING,
  u: ANYTHING,
};

// While the first degree cut off is under this share of the linear part, each degree is under half the last,
// and all that is cut off is at most twice that first degree.
const CONVERGING_SHARE = 0.05;
const TAIL_FACTOR = 2;
const UNIT_BOX = { centre: [0, 0, 0, 0, 0, 0], halfWidth: [1, 1, 1, 1, 1, 1] };

/** The ranges on each patch of a map to states, or undefined if its polynomials do not describe them all. */
export function rangesByPatch(states: SplitMap): ElementRanges[] | undefined {
  const patches = states.patches.filter(({ status }) => status !== 'outside');
  if (!patches.every(isTrusted)) return undefined;
  return orUndefined(() =>
    patches.map(({ map, box }) => {
      const ball = {
        centre: box.centre.map((middle, v) => -middle / box.halfWidth[v]),
        radius: box.halfWidth.map((half) => 1 / half),
      };
      return rangesOn(
        stateFromArray([...(map?.components ?? [])]),
        states.ball ? { box: UNIT_BOX, ball } : {},
      );
    }),
  );
}

/** The bounds that hold all these ranges, with angles unwrapped about those of the estimate. */
export function boundsOf(parts: readonly ElementRanges[], estimate: State): ElementBounds {
  const hull = (ranges: Range[]): Range =>
    ranges.reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);
  const plain = (name: keyof ElementRanges): Range => hull(parts.map((part) => part[name]));
  const centres = orUndefined(() => planeAngles(estimate)) ?? { raan: 0, u: 0 };
  const around = (name: 'raan' | 'u'): Interval => {
    const centre = centres[name];
    const circle: Range = [centre - Math.PI, centre + Math.PI];
    const unwrapped = parts.map(({ [name]: [low, high] }): Range => {
      if (!Number.isFinite(high - low)) return circle;
      const middle = wrapAngle((low + high) / 2, centre);
      return [middle - (high - low) / 2, middle + (high - low) / 2];
    });
    const [low, high] = hull([[centre, centre], ...unwrapped]);
    return high - low < 2 * Math.PI ? [low, high] : circle;
  };
  const [lowestE, highestE] = plain('e');
  return {
    a: semiMajorAxes(plain('inverseA'), inverseSemiMajorAxis(estimate)),
    e: [lowestE, highestE < Infinity ? highestE : null],
    i: plain('i'),
    raan: around('raan'),
    u: around('u'),
  };
}

/** Across the parabola a passes through infinity. The interval always holds the estimate. */
function semiMajorAxes([low, high]: Range, estimate: number): Interval {
  if (low > 0 || high < 0) return [1 / high, 1 / low];
  return [estimate > 0 && high < Infinity ? 1 / high : null, null];
}

function isTrusted({ status, map }: Patch): boolean {
  if (!map || status === 'converged') return map !== undefined;
  return [map.components.slice(0, 3), map.components.slice(3)].every(
    (vector) =>
      Math.hypot(...vector.map((x) => x.truncationError())) <=
      CONVERGING_SHARE * Math.hypot(...vector.map((x) => x.norms()[1])),
  );
}

function rangesOn(state: State<Taylor>, region: BoundOptions): ElementRanges {
  const enclose = (polynomial: Taylor): Range => {
    const [low, high] = polynomial.bound(region);
    const margin = TAIL_FACTOR * polynomial.truncationError();
    return [low - margin, high + margin];
  };
  const radial = unit(state.position);
  const normal = unit(cross(state.position, state.velocity));
  const forward = cross(normal, radial);
  const toPerigee = eccentricityVector(state);
  // Both have the length sin i. The first is at the angle raan, and the second at u.
  const node = [normal[1].neg(), normal[0]] as const;
  const climb = [forward[2], radial[2]] as const;
  return {
    inverseA: enclose(inverseSemiMajorAxis(state)),
    e: lengthRange([dot(toPerigee, radial), dot(toPerigee, forward)], enclose),
    i: inclinations(enclose(normal[2]), () => lengthRange(node, enclose)),
    raan: angleRange(node, enclose),
    u: angleRange(climb, enclose),
  };
}

/** Near the equator the cosine is flat, and the sine says more. */
function inclinations(cosines: Range, sines: () => Range): Range {
  const clamp = (x: number): number => Math.max(-1, Math.min(1, x));
  const [low, high] = cosines;
  if (low < Math.SQRT1_2 && high > -Math.SQRT1_2) return [Math.acos(clamp(high)), Math.acos(clamp(low))];
  const [least, most] = sines().map((sine) => Math.asin(clamp(sine)));
  return low > 0 ? [least, most] : [Math.PI - most, Math.PI - least];
}
