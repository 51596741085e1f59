import { cross, dot, norm, realVector, scale, SPEED_OF_LIGHT, subtract, unit, type Vec3 } from '@iod/astro';
import { stateBetween } from '@iod/solvers/internal';
import { searchRanges, type Equations, type RangeSearchOptions, type SightedOrbit } from './range-search.js';
import { fixAlong, type Sightline } from './sightline.js';

/**
 * Gooding's method: the two-body orbits through three sightlines. It seeks the outer ranges whose Lambert arc
 * meets the middle line, both ways round and over whole revolutions, and needs no guess. Orbits that would go
 * through the ground between the sightings are left out. Throws `SolveError` for bad input.
 */
export function gooding(sightlines: readonly Sightline[], options: RangeSearchOptions = {}): SightedOrbit[] {
  return searchRanges(sightlines, options, targetFunctions);
}

/** The offsets of the arc from the middle sightline, on two axes across it. */
const targetFunctions: Equations = ([first, middle, last], path, options) => {
  const sight = realVector(middle.sight);
  const aside: Vec3 = Math.abs(middle.sight[2]) < 0.9 ? [0, 0, 1] : [1, 0, 0];
  const across = unit(cross(sight, aside));
  const axes = [across, cross(sight, across)];
  return (ranges) => {
    const ends = [fixAlong(first, ranges[0], options), fixAlong(last, ranges[1], options)];
    const state = stateBetween(ends, path, last.seconds - first.seconds, middle.seconds - first.seconds);
    if (!state) return undefined;
    const present = subtract(state.position, middle.site);
    const earlierBy = (offset: typeof present): typeof present =>
      subtract(present, scale(state.velocity, norm(offset).div(SPEED_OF_LIGHT)));
    const seen = options.lightTime ? earlierBy(earlierBy(present)) : present;
    // Over this length the offsets are angles near the sight, and do not vanish again behind the site.
    const length = (norm(seen).value + dot(seen, sight).value) / 2;
    return length > 0
      ? { miss: axes.map((axis) => dot(seen, axis).value / length), state: () => state }
      : undefined;
  };
};
