import { stateFromArray, stateToArray, type Track } from '@iod/astro';
import { firstFits, FitProblem, type Linearisation } from '@iod/fit/internal';
import { levenbergMarquardt, withSharedErrors } from '@iod/fit/internal';
import { SolveError, type SolveOptions, type WeightedOrbit } from '@iod/solvers';
import {
  checkKeys,
  requireInteger,
  requireOption,
  seededNormals,
  SENSOR_KEYS,
  unitsOf,
  varied,
} from '@iod/solvers/internal';
import { compress } from '../posterior/compress.js';

/** How many noisy copies of a track are fitted. */
export interface MonteCarloOptions extends SolveOptions {
  /** Up to 100,000. Default 2,000. */
  readonly count?: number;
  /** Default 0. */
  readonly seed?: number;
}

/**
 * The check of Tao et al., section IV-B: the least-squares orbits of the track with fresh noise added, equally
 * weighted, at the epoch. A copy whose fit does not converge is left out, so there may be fewer than `count`.
 * @throws `SolveError` if the track itself has no least-squares orbit.
 */
export function monteCarloOrbits(track: Track, options: MonteCarloOptions): WeightedOrbit[] {
  checkKeys(options, [...SENSOR_KEYS, 'count', 'seed']);
  const { count = 2000, seed = 0, ...common } = options;
  requireInteger('count', count, 1, 100_000);
  requireOption(Number.isFinite(seed), 'seed', 'a finite number', seed);
  const white = FitProblem.of(track, common);
  const [best] = firstFits(white);
  if (!best) throw new SolveError('no-solution', 'The track has no least-squares orbit to add noise to');
  // Whitened rows are independent and standard normal, compressed or not, so the noise can be added to them.
  const lineariser = compress(withSharedErrors(white, best), best);
  const rows = lineariser(varied(best.state), 6).residuals.length;
  const draw = seededNormals(seed);
  const states = Array.from({ length: count }).flatMap(() => {
    const noise = Array.from({ length: Math.ceil(rows / 6) }, draw).flat();
    const noisy = (unknowns: readonly number[]): Linearisation => {
      const { residuals, columns } = lineariser(varied(stateFromArray(unknowns)), 6);
      return { residuals: residuals.map((residual, n) => residual + noise[n]), columns };
    };
    const descent = levenbergMarquardt(noisy, stateToArray(best.state), unitsOf(best.state), {
      tolerance: 1e-2,
    });
    return descent?.converged
      ? white.stateAt({ state: stateFromArray(descent.unknowns), seconds: best.seconds })
      : [];
  });
  return states.map((state) => ({ state, weight: 1 / states.length }));
}
