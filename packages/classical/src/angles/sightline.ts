import {
  add,
  realVector,
  scale,
  SPEED_OF_LIGHT,
  unit,
  vectorValue,
  type PositionFix,
  type Vec3,
} from '@iod/astro';
import { real, type Real } from '@iod/da';
import { requireOption } from '@iod/solvers/internal';
import { requireRising, requireVector } from '../first-orbit.js';

/** Where a site was and which way it looked. Each sightline may have a site of its own, on the ground or in orbit. */
export interface Sightline {
  /** Geocentric and inertial, km. */
  readonly site: Vec3;
  /** From the site towards the object, of any length. */
  readonly sight: Vec3;
  /** From any origin, s. */
  readonly seconds: number;
}

/** How sightlines are to be read. */
export interface SightlineOptions {
  /** Whether each points to where the object was when the light left it. Default false, as in the textbooks. */
  readonly lightTime?: boolean;
}

/** Three sightlines with unit vectors. Throws `SolveError` for bad input. */
export function checkedSightlines(
  lines: readonly Sightline[],
  { lightTime = false }: SightlineOptions,
): Sightline[] {
  requireOption(typeof lightTime === 'boolean', 'lightTime', 'true or false', lightTime);
  requireRising('sightlines', lines);
  return lines.map(({ site, sight, seconds }, n) => {
    requireVector(`The site of sightline ${n + 1}`, site);
    requireVector(`The sight of sightline ${n + 1}`, sight);
    requireOption(Math.hypot(...sight) > 0, `The sight of sightline ${n + 1}`, 'other than zero', sight);
    return { site, sight: vectorValue(unit(realVector(sight))), seconds };
  });
}

/** The point `range` km along a sightline. */
export function fixAlong(
  { site, sight }: Sightline,
  range: number,
  { lightTime }: SightlineOptions,
): PositionFix<Real> {
  return {
    position: add(scale(realVector(sight), range), site),
    lightTime: real(lightTime ? range / SPEED_OF_LIGHT : 0),
  };
}
