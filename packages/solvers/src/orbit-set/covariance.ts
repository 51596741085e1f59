import { EARTH_MU, stateToArray } from '@iod/astro';
import type { SplitMap } from '@iod/da';
import { Matrix } from 'ml-matrix';
import { scatter } from '../numerics/matrices.js';
import { evenNormals } from '../numerics/normal-points.js';
import type { OrbitModel } from './model.js';

const QUADRATURE_POINTS = 256;
// km. Nearly all satellites are within the geostationary radius.
const CROWDED_RADIUS = 42_164;

/** The second moments of a map about `centre`, when `reach`·δ is standard normal. Exact for one patch. */
export function momentsAbout(centre: readonly number[], states: SplitMap, reach: number): Matrix {
  const [{ map }, ...others] = states.patches;
  if (map && others.length === 0) {
    const { mean, covariance } = map.moments('gaussian', { scale: 1 / reach });
    return new Matrix(covariance).add(scatter([mean], centre));
  }
  // At a low confidence the points reach far beyond the patches, and the nearest is extrapolated.
  const points = evenNormals(QUADRATURE_POINTS)
    .map((variables) => variables.map((x) => x / reach))
    .filter((delta) => states.locate(delta).map);
  return scatter(
    points.map((delta) => states.evaluate(delta)),
    centre,
  );
}

/**
 * What stands for the covariance when the bounds are open: the same variance on each axis, as large as the
 * linear errors, or the distance to the other models, and at most as large as an orbit.
 */
export function openCovariance(models: readonly OrbitModel[]): number[][] {
  const [{ state, jacobian }] = models;
  const centre = stateToArray(state);
  const radius = Math.hypot(...state.position);
  const sigmaOf = (from: number, own: number, largest: number): number => {
    const linear = Math.hypot(...jacobian.slice(from, from + 3).flat());
    const offsets = models.map((model) =>
      Math.hypot(
        ...stateToArray(model.state)
          .map((x, n) => x - centre[n])
          .slice(from, from + 3),
      ),
    );
    return Math.min(Math.max(linear || 0, own / 4, ...offsets), Math.max(largest, own));
  };
  const position = sigmaOf(0, radius, CROWDED_RADIUS);
  const velocity = sigmaOf(3, Math.hypot(...state.velocity), Math.sqrt((2 * EARTH_MU) / radius));
  return Matrix.diag(
    [position, position, position, velocity, velocity, velocity].map((x) => x * x),
  ).to2DArray();
}
