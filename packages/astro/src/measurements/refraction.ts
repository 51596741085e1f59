import { EARTH_RADIUS } from '../constants.js';
import type { Refraction } from '../tracks/sensor.js';

/** Mean exponential atmospheres: the refractive index minus 1 at sea level, and its scale height in km. */
const ATMOSPHERES = {
  optical: { refractivity: 278e-6, scaleHeight: 9.5 },
  radio: { refractivity: 315e-6, scaleHeight: 7.35 },
};
// The ray is followed through this many scale heights, in this many steps.
const [DEPTH, STEPS] = [16, 64];

/**
 * How much higher (rad) than it is an object above the air appears, when seen at the elevation `apparent` (rad)
 * from `heightKm`. Below the horizon it is the horizon's value. Weather changes it by a tenth, more when low.
 */
export function refractionAt(apparent: number, heightKm: number, kind: Refraction): number {
  if (kind === 'none') return 0;
  const { refractivity, scaleHeight } = ATMOSPHERES[kind];
  const atSite = refractivity * Math.exp(-heightKm / scaleHeight);
  const radius = EARTH_RADIUS + heightKm;
  // Snell's law in spherical layers keeps n r cos(elevation). The ray turns by −dn/n cot(elevation).
  const invariant = (1 + atSite) * radius * Math.cos(Math.max(apparent, 0));
  const step = Math.sqrt(DEPTH) / STEPS;
  let bending = 0;
  for (let n = 0; n < STEPS; n++) {
    // The height is u² scale heights, which removes the singularity of a level ray.
    const u = (n + 0.5) * step;
    const excess = atSite * Math.exp(-u * u);
    const cosine = invariant / ((1 + excess) * (radius + scaleHeight * u * u));
    bending += ((excess / (1 + excess)) * 2 * u * step * cosine) / Math.sqrt(1 - cosine * cosine);
  }
  return bending;
}
