import type { Scalar } from '@iod/da';
import { EARTH_FLATTENING, EARTH_RADIUS } from '../constants.js';
import { dot, norm, type Vec3 } from '../geometry/vector.js';
import { requireThat } from './errors.js';

// Vallado's exponential atmosphere, with the figures as tabulated in SatelliteToolbox.jl: km and kg/m³.
// prettier-ignore
const LEVELS = [
  [0, 1.225], [25, 3.899e-2], [30, 1.774e-2], [40, 3.972e-3], [50, 1.057e-3], [60, 3.206e-4], [70, 8.77e-5],
  [80, 1.905e-5], [90, 3.396e-6], [100, 5.297e-7], [110, 9.661e-8], [120, 2.438e-8], [130, 8.484e-9],
  [140, 3.845e-9], [150, 2.07e-9], [180, 5.464e-10], [200, 2.789e-10], [250, 7.248e-11], [300, 2.418e-11],
  [350, 9.518e-12], [400, 3.725e-12], [450, 1.585e-12], [500, 6.967e-13], [600, 1.454e-13], [700, 3.614e-14],
  [800, 1.17e-14], [900, 5.245e-15], [1000, 3.019e-15],
];
const TOP_SCALE_HEIGHT = 268;

// The share of the thinner layer over which two layers blend. A sharp corner would cost the integrator many steps.
const BLEND = 0.2;

/** About a height (km), the logarithm of the density (kg/m³) as a quadratic: that height, then the coefficients. */
export type DensityProfile<T = number> = readonly [height: T, constant: T, linear: T, quadratic: T];

const SLOPES = LEVELS.map(([base, density], n) => {
  const above = LEVELS.at(n + 1);
  return above ? Math.log(above[1] / density) / (above[0] - base) : -1 / TOP_SCALE_HEIGHT;
});

const CORNERS = LEVELS.slice(1).map(([base], n) => ({
  base,
  turn: SLOPES[n + 1] - SLOPES[n],
  width: BLEND * Math.min(base - LEVELS[n][0], (LEVELS.at(n + 2)?.[0] ?? Infinity) - base),
}));

export function densityProfile(height: number): DensityProfile {
  let constant = Math.log(LEVELS[0][1]) + SLOPES[0] * height;
  let linear = SLOPES[0];
  let quadratic = 0;
  for (const { base, turn, width } of CORNERS) {
    // Each corner adds a smoothed ramp, log(1 + eᵘ), which is straight to round-off beyond |u| = 36.
    const u = (height - base) / width;
    const tail = Math.abs(u) < 36 ? Math.exp(-Math.abs(u)) : 0;
    const share = (u > 0 ? 1 : tail) / (1 + tail);
    constant += turn * width * (Math.max(u, 0) + Math.log1p(tail));
    linear += turn * share;
    quadratic += (turn * share * (1 - share)) / (2 * width);
  }
  return [height, constant, linear, quadratic];
}

/** The density of the air at a height (km) above the ellipsoid, kg/m³, for average solar activity. */
export function airDensity(height: number): number {
  requireThat(Number.isFinite(height), 'The height', 'a finite number', height);
  return Math.exp(densityProfile(height)[1]);
}

/** Height above the ellipsoid, km. It is of first order in the flattening, which is good to 40 m. */
export function heightOf<T extends Scalar<T>>(position: Vec3<T>, pole: Vec3<T | number>): T {
  const radius = norm(position);
  const sineSquared = dot(position, pole).div(radius).square();
  return radius.add(sineSquared.mul(EARTH_FLATTENING * EARTH_RADIUS)).sub(EARTH_RADIUS);
}
