import { toEquinoctial } from '@iod/astro';
import { orUndefined } from '../numerics/or-undefined.js';
import { elementFormula, linearTolerances } from '../orbit-set/conversions.js';
import type { OrbitModel } from '../orbit-set/model.js';

/** The linear sigmas of p (km), f, g, h, k and L (rad). */
export function elementSigmas(model: OrbitModel): number[] | undefined {
  return orUndefined(() => linearTolerances(model, elementFormula('equinoctial', model.state), 1).tolerances);
}

/** The smallest relative sigma of the orbit's size and shape. Truncation errors lie mostly in its plane. */
export function shapeSigma(model: OrbitModel): number {
  const sigmas = elementSigmas(model);
  return sigmas ? Math.min(sigmas[0] / toEquinoctial(model.state).p, sigmas[1], sigmas[2]) : 0;
}
