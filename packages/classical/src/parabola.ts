import { add, realVector, scale, subtract, type Vec3 } from '@iod/astro';
import type { Real } from '@iod/da';

/** The first and second derivatives, at the middle time, of the parabola through three vectors. */
export function middleDerivatives(
  vectors: readonly Vec3[],
  times: readonly number[],
): [Vec3<Real>, Vec3<Real>] {
  const [before, after] = [times[1] - times[0], times[2] - times[1]];
  const span = before + after;
  const early = scale(subtract(realVector(vectors[1]), vectors[0]), 1 / before);
  const late = scale(subtract(realVector(vectors[2]), vectors[1]), 1 / after);
  return [
    add(scale(early, after / span), scale(late, before / span)),
    scale(subtract(late, early), 2 / span),
  ];
}
