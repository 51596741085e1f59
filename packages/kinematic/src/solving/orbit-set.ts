import { OrbitSet, type OrbitModel, type OrbitSetOptions } from '@iod/solvers';
import { decompose, matrixOf } from '@iod/solvers/internal';

// It takes about twice as many patches to divide the truncation error by this.
const MOST_TIGHTENING = 30;

/**
 * The set of one root. A coherent radar's is some 10⁵ times thinner along its rate than it is wide, and the usual
 * tolerance, a share of the width, would blur that. So by default it is lowered towards the thickness.
 */
export function orbitSetOf(model: OrbitModel, options: OrbitSetOptions): OrbitSet {
  const usual = new OrbitSet(model, options);
  if (options.tolerance || model.isIncomplete) return usual;
  const { position, velocity } = usual.tolerance;
  const units = [position, position, position, velocity, velocity, velocity];
  const thickness = Math.min(...decompose(matrixOf(model.jacobian).divColumnVector(units)).diagonal);
  const share = Math.min(1, Math.max(thickness, 1 / MOST_TIGHTENING));
  return new OrbitSet(model, {
    ...options,
    tolerance: { position: share * position, velocity: share * velocity },
  });
}
