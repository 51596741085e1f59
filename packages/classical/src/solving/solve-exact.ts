// Gooding's and the double-r method pass an orbit exactly through six angles, so their roots go through the same
// ranking, dynamics and expansion as Gauss's.

import type { Track } from '@iod/astro';
import type { OrbitSetSolution, SolveOptions } from '@iod/solvers';
import {
  difference,
  gaussMethod,
  guessOf,
  observedValues,
  rayOf,
  refine,
  solveTrack,
  stateAt,
  ThreeSightings,
  type Method,
  type Root,
  type Sighting,
} from '@iod/solvers/internal';
import { doubleR } from '../angles/double-r.js';
import { gooding } from '../angles/gooding.js';
import type { SightedOrbit } from '../angles/range-search.js';

// States that agree to this share are one root.
const SAME_STATE = 1e-3;

/**
 * The orbit that `gooding` finds through the first, middle and last directions of a track, carried into the dynamics
 * and expanded in their six angles. The rest of the track ranks the roots and checks the sigmas. Throws `SolveError`.
 */
export function solveGooding(track: Track, options: SolveOptions): OrbitSetSolution {
  return solveTrack(track, options, methodOf('gooding', gooding));
}

/** The same as `solveGooding`, from the roots of `doubleR`. Throws `SolveError`. */
export function solveDoubleR(track: Track, options: SolveOptions): OrbitSetSolution {
  return solveTrack(track, options, methodOf('double-r', doubleR));
}

function methodOf(name: string, find: typeof gooding): Method {
  return {
    ...gaussMethod,
    name,
    search(chosen, evidence) {
      const lightTime = chosen[0].observer.corrections !== 'none';
      const exact = find(chosen.map(rayOf), { lightTime }).flatMap((orbit) => rootOf(orbit, chosen) ?? []);
      // A root that the method missed, or that noise removed, may be the true one. Such orbits can widen or open the
      // set, but are never the estimate of a bounded one.
      const other = gaussMethod.search(chosen, evidence);
      const missed = other.exact.filter((root) => !exact.some((own) => isSame(own, root)));
      const warning = `The ${name} method found no orbit through the three directions. The gauss method does`;
      const findings = exact.length === 0 && missed.length > 0 ? [{ doubt: 1, warning } as const] : [];
      return { exact, near: [...missed, ...other.near], stoppedAt: other.stoppedAt, findings };
    },
  };
}

/** The orbit as a root that can follow the angles as they vary. */
function rootOf(orbit: SightedOrbit, chosen: readonly Sighting[]): Root | undefined {
  const { direction, revolutions, ranges } = orbit;
  const { seconds } = chosen[0];
  const own = { orbit: { state: stateAt(orbit, seconds), seconds } };
  const branches = revolutions > 0 ? (['low-energy', 'high-energy'] as const) : [undefined];
  return branches
    .map((branch) => {
      const problem = new ThreeSightings(chosen, { direction, revolutions, branch });
      const { root, orientation } = refine(problem.miss(observedValues(chosen)), guessOf(ranges));
      return root && problem.exactRoot(root, orientation);
    })
    .find((root) => root && isSame(own, root));
}

function isSame({ orbit: one }: Pick<Root, 'orbit'>, { orbit: other }: Root): boolean {
  return (['position', 'velocity'] as const).every(
    (part) =>
      Math.hypot(...difference(one.state[part], other.state[part])) <
      SAME_STATE * Math.hypot(...one.state[part]),
  );
}
