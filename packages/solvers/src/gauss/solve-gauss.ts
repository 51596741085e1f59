import type { Track } from '@iod/astro';
import { pathsWithin, type Path } from '../lambert/paths.js';
import type { Evidence } from '../solving/evidence.js';
import { isAdmissible, isLasting, type Method, type Root, type Roots } from '../solving/method.js';
import type { SolveOptions } from '../solving/options.js';
import { anglePair, observedValues, type Sighting } from '../solving/sightings.js';
import { solveTrack, type OrbitSetSolution } from '../solving/solve-track.js';
import { gridStarts } from './grid.js';
import { byMiss, guessOf, isNear, refine, type Guess, type Miss } from './refine.js';
import { circularRanges, gaussRanges, HEIGHTS, rangeToHeight, rayOf, type Ray } from './starts.js';
import { ThreeSightings } from './three-sightings.js';

const MAX_REVOLUTIONS = 8;
// With no further observation to expose a wrong root, missing the true one costs more than a longer search.
const GRID_STARTS = { checked: 4, unchecked: 12 };
// Within this time (s) starts at one height for both ends are enough.
const BRIEF_ARC = 900;

export const gaussMethod: Method = {
  name: 'gauss',
  needs: 'two angles',
  otherwise: 'Give right ascension with declination, or azimuth with elevation',
  count: 3,
  kindsOf: anglePair,
  search,
};

/**
 * The orbit through the first, middle and last directions of a track, expanded in their six angles.
 * The rest of the track ranks the roots and checks the sigmas. Throws `SolveError`.
 */
export function solveGauss(track: Track, options: SolveOptions): OrbitSetSolution {
  return solveTrack(track, options, gaussMethod);
}

function search(chosen: readonly Sighting[], { others }: Evidence): Roots {
  const effort = others.length > 0 ? GRID_STARTS.checked : GRID_STARTS.unchecked;
  const { paths, stoppedAt } = pathsWithin(chosen[2].seconds - chosen[0].seconds, MAX_REVOLUTIONS);
  const found = paths.map((path) => searchPath(chosen, path, effort));
  return { exact: found.flatMap(({ exact }) => exact), near: found.flatMap(({ near }) => near), stoppedAt };
}

function searchPath(chosen: readonly Sighting[], path: Path, effort: number): Roots {
  const problem = new ThreeSightings(chosen, path);
  const miss = problem.miss(observedValues(chosen));
  const isKept = (root: Root | undefined): root is Root =>
    root !== undefined && isAdmissible(root.orbit, chosen[2].seconds);
  const lasts = (root: Root | undefined): boolean => root !== undefined && isLasting(root.orbit.state);
  const rays = chosen.map(rayOf);
  const circular = circularRanges(rays, path).map(guessOf);
  const known: Guess[] = [];
  const exact: (Root | undefined)[] = [];
  // Noise can remove a root, or put it far away. The orbits that still pass close tell how little is known.
  const close = [...circular];
  for (const start of [...circular, ...otherStarts(rays, path, miss, effort)]) {
    const { trials, root, orientation } = refine(miss, start, known);
    const end = trials.at(-1)?.guess;
    if (!end || known.some((other) => isNear(other, root ?? end, 1e-4))) continue;
    if (root) {
      known.push(root);
      exact.push(problem.exactRoot(root, orientation));
      if (isKept(exact.at(-1))) continue;
    }
    const tried = byMiss(trials).map(({ guess }) => ({ guess, root: problem.exactRoot(guess) }));
    for (const isWanted of [isKept, lasts]) {
      const guess = tried.find(({ root }) => isWanted(root))?.guess;
      if (guess && !close.some((other) => isNear(other, guess, 0.1))) close.push(guess);
    }
  }
  return { exact: exact.filter(isKept), near: close.map((guess) => problem.nearRoot(guess)).filter(isKept) };
}

/** Gauss's polynomial holds only on a short arc, so a scan of heights backs it up. */
function otherStarts(rays: readonly Ray[], path: Path, miss: Miss, effort: number): Guess[] {
  const [first, , last] = rays;
  const at = (from: number, to: number): Guess =>
    guessOf([rangeToHeight(first, from), rangeToHeight(last, to)]);
  const isDirect = path.direction === 'short-way' && path.revolutions === 0;
  const starts = isDirect ? [...gaussRanges(rays).map(guessOf), ...HEIGHTS.map((h) => at(h, h))] : [];
  return last.seconds - first.seconds < BRIEF_ARC ? starts : [...starts, ...gridStarts(at, miss, effort)];
}
