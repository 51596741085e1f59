import { positionFromRange, realVector, scale, vectorValue, type Track } from '@iod/astro';
import { solveGauss, solveLambert, type OrbitSetSolution, type SolveOptions } from '@iod/solvers';
import { anglePair, rayOf, SHORTEST_PERIOD, type Sighting } from '@iod/solvers/internal';
import { laplace } from '../angles/laplace.js';
import type { FirstOrbit } from '../first-orbit.js';
import { gibbs } from '../positions/gibbs.js';
import { herrickGibbs, type TimedPosition } from '../positions/herrick-gibbs.js';
import { solveApproximate, type ApproximateMethod } from './solve-approximate.js';

const FROM_POSITIONS: Pick<ApproximateMethod, 'needs' | 'accepts' | 'solveExactly'> = {
  needs: 'a range and two angles',
  accepts: (observation) => anglePair(observation) !== undefined && observation.range !== undefined,
  solveExactly: solveLambert,
};

/**
 * The orbit of `gibbs` from three positions that a radar measured. Its set holds that of `solveLambert`, so it covers
 * the method's own error, and is `weak` where that is too large. Throws `SolveError`.
 */
export function solveGibbs(track: Track, options: SolveOptions): OrbitSetSolution {
  return solveApproximate(track, options, {
    ...FROM_POSITIONS,
    name: 'gibbs',
    orbitsFrom: gibbsOrbits,
    advice: 'It needs positions many degrees apart in one plane. On a short arc use herrick-gibbs or lambert',
  });
}

/** The same as `solveGibbs`, for the orbit of `herrickGibbs`. Throws `SolveError`. */
export function solveHerrickGibbs(track: Track, options: SolveOptions): OrbitSetSolution {
  return solveApproximate(track, options, {
    ...FROM_POSITIONS,
    name: 'herrick-gibbs',
    orbitsFrom(triple) {
      const fixes = triple.map(fixOf);
      // Sites far apart can receive in one order what left the object in another.
      return fixes[0].seconds < fixes[1].seconds && fixes[1].seconds < fixes[2].seconds
        ? herrickGibbs(fixes)
        : [];
    },
    advice: 'Its series holds for two-body motion on a short arc. On a long one use gibbs or lambert',
  });
}

/**
 * The orbit of `laplace` from three directions. Its set holds that of `solveGauss`, so it covers the method's
 * truncation error, and is `weak` where that is too large. Throws `SolveError`.
 */
export function solveLaplace(track: Track, options: SolveOptions): OrbitSetSolution {
  return solveApproximate(track, options, {
    name: 'laplace',
    needs: 'two angles',
    accepts: (observation) => anglePair(observation) !== undefined,
    orbitsFrom: laplaceOrbits,
    solveExactly: solveGauss,
    advice:
      'It needs a short, precise arc that curves on the sky. The gauss and gooding methods have no truncation error',
  });
}

function fixOf({ observation, observer, seconds }: Sighting): TimedPosition {
  const { position, lightTime } = positionFromRange(observation, observer);
  return { position, seconds: seconds - lightTime };
}

/** Given time for a revolution, the object may also have met the positions going the other way. */
function gibbsOrbits(triple: readonly Sighting[]): FirstOrbit[] {
  const fixes = triple.map(fixOf);
  const senses = fixes[2].seconds - fixes[0].seconds > SHORTEST_PERIOD ? [1, -1] : [1];
  return gibbs(fixes.map(({ position }) => position)).flatMap(({ position, velocity }) =>
    senses.map((sense) => ({
      state: { position, velocity: vectorValue(scale(realVector(velocity), sense)) },
      seconds: fixes[1].seconds,
    })),
  );
}

function laplaceOrbits(triple: readonly Sighting[]): FirstOrbit[] {
  const { receiver, corrections } = triple[1].observer;
  const isOneSite = new Set(triple.map(({ observation }) => observation.site.id)).size === 1;
  return laplace(triple.map(rayOf), {
    lightTime: corrections !== 'none',
    siteMotion: isOneSite ? receiver : undefined,
  });
}
