import type { Scalar } from '@iod/da';
import { EARTH_FLATTENING, EARTH_RADIUS } from '../constants.js';
import { dot, norm, type Vec3 } from '../geometry/vector.js';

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

/** Within a layer, the logarithm of the density (kg/m³) is `intercept` + `slope` × height (km). */
export type Layer<T = number> = readonly [intercept: T, slope: T];

// The slopes come from the densities, so that the layers meet exactly.
const LAYERS = LEVELS.map(([base, density], n): Layer => {
  const above = LEVELS.at(n + 1);
  const slope = above ? Math.log(above[1] / density) / (above[0] - base) : -1 / TOP_SCALE_HEIGHT;
  return [Math.log(density) - slope * base, slope];
});

export function layerAt(height: number): Layer {
  return LAYERS[
    Math.max(
      0,
      LEVELS.findLastIndex(([base]) => base <= height),
    )
  ];
}

/** The density of the air at a height (km) above the ellipsoid, kg/m³, for average solar activity. */
export function airDensity(height: number): number {
  const [intercept, slope] = layerAt(height);
  return Math.exp(intercept + slope * height);
}

/** Height above the ellipsoid, km. It is of first order in the flattening, which is good to 40 m. */
export function heightOf<T extends Scalar<T>>(position: Vec3<T>, pole: Vec3<T | number>): T {
  const radius = norm(position);
  const sineSquared = dot(position, pole).div(radius).square();
  return radius.add(sineSquared.mul(EARTH_FLATTENING * EARTH_RADIUS)).sub(EARTH_RADIUS);
}
