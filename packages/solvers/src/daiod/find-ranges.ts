import type { State, Track } from '@iod/astro';
import { sumOfSquares } from '../numerics/matrices.js';
import { orUndefined } from '../numerics/or-undefined.js';
import { atEpoch, perturbed } from '../solving/perturbed-root.js';
import { whiteResiduals } from '../solving/sightings.js';
import { prepareTrack } from '../solving/solve-track.js';
import { dopplerMethod, searchesFor } from './method.js';
import { dopplerSettingsFor, type DaiodOptions } from './options.js';

/** An orbit through the first and last angles and range rates. */
export interface RangeSolution {
  /** From the receiver at those two times, km, as the search found them in two-body motion. */
  readonly ranges: readonly [first: number, last: number];
  /** GCRF, km and km/s, at the epoch and in the dynamics of the options. */
  readonly state: State;
  /** The sum of the pass's squared raw residuals, in sigmas. It stands for the paper's equation 34. */
  readonly residual: number;
}

/** What a search for the two ranges found. */
export interface RangeSolutions {
  /** That of the first root, if there is one. */
  readonly state?: State;
  /** The least residual first. Some may be orbits that no object could fly. */
  readonly roots: readonly RangeSolution[];
  /** How many of the scan's 65 sets of angles were tried. */
  readonly setsTried: number;
}

/**
 * The search of `solveDaiod` alone, for studying it: with no expansion, and no judgement of whether the best root
 * fits. Finding no root is not an error.
 */
export function findRanges(track: Track, options: DaiodOptions): RangeSolutions {
  const doppler = dopplerSettingsFor(options);
  const [evidence] = prepareTrack(track, options, dopplerMethod(doppler)).choices;
  const { usable, settings } = evidence;
  const { searches } = searchesFor(evidence, doppler);
  const roots = searches
    .flatMap(({ exact }) => exact)
    .flatMap(({ root, ranges }) => {
      const { orbit } = perturbed(root, evidence);
      const solution = orUndefined(() => ({
        ranges,
        state: atEpoch(orbit).state,
        residual: sumOfSquares(whiteResiduals(usable, orbit, settings.noise)),
      }));
      return solution ?? [];
    })
    .sort((a, b) => a.residual - b.residual);
  return { state: roots[0]?.state, roots, setsTried: searches[0].sets };
}
