// Section IV-A of Zhang et al. (2020): when a pass may be taken for part of a circle.

import { EARTH_RADIUS, fromKeplerian, type Noise } from '@iod/astro';
import { requireOption, requirePositive } from '@iod/solvers/internal';
import { dilutionOfPrecision } from './dilution.js';
import { circularPass, requireAboveGround, topVdop } from './pass-geometry.js';

/** An orbit at the point that is in line with the Earth's centre and the site's projection on its plane. */
interface CollinearPoint {
  /** km. */
  readonly a: number;
  readonly e: number;
  /** The point's true anomaly, rad. */
  readonly nu: number;
  /** From the orbit's plane to the site, rad. */
  readonly alpha: number;
}

const SCAN_STEPS = 50;
const HALVINGS = 30;

/** The relative error in VDOP from taking the circle through this point for the ellipse: the paper's (67). */
export function circularVdopError({ a, e, nu, alpha }: CollinearPoint, noise: Noise): number {
  const state = fromKeplerian({ a, e, i: 0, raan: 0, argp: -nu, nu });
  const radius = Math.hypot(...state.position);
  const { vdop } = dilutionOfPrecision(state, circularPass({ radius, alpha, beta: 0 }).observer, noise);
  requireOption(vdop < Infinity, 'alpha', 'away from 0, where the VDOP is infinite', alpha);
  return Math.abs(topVdop(radius, alpha, noise) / vdop - 1);
}

/**
 * The least eccentricity at which taking the orbit for a circle at its perigee changes the VDOP by the share
 * `tolerance`, for a semi-major axis (km) and an α (rad). It is undefined if the perigee would meet the ground first.
 */
export function tolerableEccentricity(
  { a, alpha }: { readonly a: number; readonly alpha: number },
  noise: Noise,
  tolerance = 0.01,
): number | undefined {
  requireAboveGround('The semi-major axis', a);
  requirePositive('The tolerance', tolerance);
  const isTolerable = (e: number): boolean => circularVdopError({ a, e, nu: 0, alpha }, noise) < tolerance;
  const step = (1 - EARTH_RADIUS / a) / SCAN_STEPS;
  for (let n = 1; n < SCAN_STEPS; n++) {
    if (isTolerable(n * step)) continue;
    let e = (n - 1) * step;
    for (let k = 1; k <= HALVINGS; k++) if (isTolerable(e + step / 2 ** k)) e += step / 2 ** k;
    return e;
  }
  return undefined;
}
