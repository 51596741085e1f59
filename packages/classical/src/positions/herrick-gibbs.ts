import { add, realVector, scale, subtract, twoBodyAcceleration, vectorValue, type Vec3 } from '@iod/astro';
import { requireOption } from '@iod/solvers/internal';
import { requireRising, requireVector, type FirstOrbit } from '../first-orbit.js';
import { middleDerivatives } from '../parabola.js';

/** Where an object was, and when. */
export interface TimedPosition {
  /** Geocentric and inertial, km. */
  readonly position: Vec3;
  /** From any origin, s. */
  readonly seconds: number;
}

/**
 * The Herrick-Gibbs method: the one orbit from three close positions, by a Taylor series in time. Its error grows
 * with the fourth power of the arc. Throws `SolveError` for bad input.
 */
export function herrickGibbs(fixes: readonly TimedPosition[]): FirstOrbit[] {
  requireRising('positions', fixes);
  const [positions, times] = [fixes.map(({ position }) => position), fixes.map(({ seconds }) => seconds)];
  positions.forEach((position, n) => {
    requireVector(`Position ${n + 1}`, position);
    requireOption(Math.hypot(...position) > 0, `Position ${n + 1}`, 'away from the centre', position);
  });
  const [before, after] = [times[1] - times[0], times[2] - times[1]];
  const [early, middle, late] = positions.map((position) => realVector(twoBodyAcceleration(position)));
  const [slope] = middleDerivatives(positions, times);
  const pull = add(scale(subtract(early, middle), after / 12), scale(subtract(middle, late), before / 12));
  return [{ state: { position: positions[1], velocity: vectorValue(add(slope, pull)) }, seconds: times[1] }];
}
