import {
  add,
  cross,
  dot,
  EARTH_MU,
  norm,
  propagateKepler,
  realVector,
  scale,
  stateValue,
  type Vec3,
} from '@iod/astro';
import { checkKeys, orUndefined, radiiOf } from '@iod/solvers/internal';
import { requireVector, type FirstOrbit } from '../first-orbit.js';
import { middleDerivatives } from '../parabola.js';
import { checkedSightlines, fixAlong, type Sightline, type SightlineOptions } from './sightline.js';

/** What Laplace's method is told. */
export interface LaplaceOptions extends SightlineOptions {
  /**
   * Of a lone site at the middle time, km/s and km/s². By default they are those of the parabola through the three
   * sites, which is what different sites need.
   */
  readonly siteMotion?: { readonly velocity: Vec3; readonly acceleration: Vec3 };
}

// A turning point of the polynomial misses its own radius by more than this share, and a root by less.
const ROOT_MISS = 1e-6;
// rad. A middle sight this near the great circle through the others is on it, to round-off.
const LEAST_BEND = 1e-14;
// km. A site in orbit is itself a root.
const LEAST_RANGE = 1;

/**
 * Laplace's method: an orbit for each root of its polynomial that lies in front of the site, the nearest first.
 * It differentiates the sight by a parabola, so its error grows with the square of the arc. Three sights on one
 * great circle give none. Throws `SolveError` for bad input.
 */
export function laplace(sightlines: readonly Sightline[], options: LaplaceOptions = {}): FirstOrbit[] {
  checkKeys(options, ['lightTime', 'siteMotion']);
  const lines = checkedSightlines(sightlines, options);
  const times = lines.map(({ seconds }) => seconds);
  const { site, sight, seconds } = lines[1];
  const { siteMotion } = options;
  if (siteMotion !== undefined) {
    requireVector('siteMotion.velocity', siteMotion?.velocity);
    requireVector('siteMotion.acceleration', siteMotion.acceleration);
  }
  const [siteVelocity, siteAcceleration] = siteMotion
    ? [siteMotion.velocity, siteMotion.acceleration].map(realVector)
    : middleDerivatives(
        lines.map((line) => line.site),
        times,
      );
  const [turn, bend] = middleDerivatives(
    lines.map((line) => line.sight),
    times,
  );

  // The equation of motion across the sight and its rate gives the range, and across the sight and its bend the rate.
  const [forRange, forRate] = [turn, bend].map((derivative) => cross(realVector(sight), derivative));
  const determinant = dot(forRange, bend).value;
  if (!(Math.abs(determinant) * (times[2] - times[0]) ** 2 > LEAST_BEND * norm(turn).value)) return [];
  const far = -dot(forRange, siteAcceleration).value / determinant;
  const pull = (-EARTH_MU * dot(forRange, site).value) / determinant;
  const along = dot(realVector(site), sight).value;
  const a = -(far ** 2 + 2 * far * along + Math.hypot(...site) ** 2);

  return radiiOf(a, -2 * pull * (far + along), -(pull ** 2))
    .map((radius) => ({ radius, range: far + pull / radius ** 3 }))
    .filter(({ range }) => range > LEAST_RANGE && range < Infinity)
    .sort((one, other) => one.range - other.range)
    .flatMap(({ radius, range }) => {
      const { position, lightTime } = fixAlong(lines[1], range, options);
      if (!(Math.abs(norm(position).value - radius) < ROOT_MISS * radius)) return [];
      const forcing = add(siteAcceleration, scale(realVector(site), EARTH_MU / radius ** 3));
      const rate = dot(forRate, forcing).value / (2 * determinant);
      const velocity = add(add(scale(realVector(sight), rate), scale(turn, range)), siteVelocity);
      const state = orUndefined(() => propagateKepler({ position, velocity }, lightTime));
      return state ? [{ state: stateValue(state), seconds }] : [];
    });
}
