import {
  add,
  cross,
  dot,
  EARTH_MU,
  norm,
  realVector,
  scale,
  subtract,
  vectorValue,
  type State,
  type Vec3,
} from '@iod/astro';
import type { Real } from '@iod/da';
import { requireThree, requireVector } from '../first-orbit.js';

// A triangle thinner than this share of its longest side, or of the radius, is a line to round-off.
const THINNEST = 1e-14;

/**
 * Gibbs's method: the state (km, km/s) at the second of three geocentric inertial positions, on the conic that
 * meets them in order within a revolution. The list is empty if they are in a line or curve away from the Earth.
 * It ignores the times, so noise ruins it on an arc of a few degrees. Throws `SolveError` for bad input.
 */
export function gibbs(positions: readonly Vec3[]): State[] {
  requireThree('positions', positions);
  positions.forEach((position, n) => requireVector(`Position ${n + 1}`, position));
  const velocity = conicVelocity(positions.map(realVector));
  return velocity ? [{ position: positions[1], velocity: vectorValue(velocity) }] : [];
}

/** Gibbs's vectors D, N and S are formed from the chords, which keeps their digits on a short arc. */
export function conicVelocity([first, middle, last]: readonly Vec3<Real>[]): Vec3<Real> | undefined {
  const [r1, r2, r3] = [first, middle, last].map((position) => norm(position).value);
  if (!(r1 * r2 * r3 > 0)) return undefined;
  const [back, on] = [subtract(first, middle), subtract(last, middle)];
  const riseBack = dot(back, add(first, middle)).value / (r1 + r2);
  const riseOn = dot(on, add(last, middle)).value / (r3 + r2);
  const d = cross(on, back);
  const s = subtract(scale(on, riseBack), scale(back, riseOn));
  const n = add(scale(d, r2), cross(middle, s));
  const area = norm(d).value;
  if (!(area > THINNEST * r2 * norm(subtract(last, first)).value && dot(n, d).value > 0)) return undefined;
  return scale(add(scale(cross(d, middle), 1 / r2), s), Math.sqrt(EARTH_MU / (norm(n).value * area)));
}
