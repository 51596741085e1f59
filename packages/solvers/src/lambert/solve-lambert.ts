import { positionFromRange, stateValue, type Angles, type State, type Track } from '@iod/astro';
import { real, type Scalar } from '@iod/da';
import { orUndefined } from '../numerics/or-undefined.js';
import type { Finding } from '../solving/findings.js';
import { isAdmissible, type Method, type Root, type Roots } from '../solving/method.js';
import type { SolveOptions } from '../solving/options.js';
import { anglePair, named, observedValues, type Sighting } from '../solving/sightings.js';
import { solveTrack, type OrbitSetSolution } from '../solving/solve-track.js';
import { pathsWithin, stateBetween, type Path } from './paths.js';

const MAX_REVOLUTIONS = 32;
const IMPOSSIBLE: Finding = {
  doubt: 1,
  warning:
    'Every orbit between the two positions passes through the Earth or is impossibly fast. ' +
    'Check the unit of the ranges, the time tags, and that both are of one object',
};

const lambertMethod: Method = {
  name: 'lambert',
  needs: 'a range and two angles',
  otherwise: 'With angles alone, use the gauss method',
  count: 2,
  kindsOf(observation) {
    const angles = anglePair(observation);
    return angles && observation.range !== undefined ? [...angles, 'range'] : undefined;
  },
  search,
};

/**
 * The orbit through the first and last positions that a radar measured, expanded in their six
 * measurements. The rest of the track picks the way round and checks the sigmas. Throws `SolveError`.
 */
export function solveLambert(track: Track, options: SolveOptions): OrbitSetSolution {
  return solveTrack(track, options, lambertMethod);
}

function search(chosen: readonly Sighting[]): Roots {
  // A range that no position has is the user's to hear about, not a path that failed.
  for (const { observation, observer } of chosen) positionFromRange(observation, observer);
  const [first, last] = chosen;
  const { paths, stoppedAt } = pathsWithin(last.seconds - first.seconds, MAX_REVOLUTIONS);
  const roots = paths.flatMap((path) => rootOn(path, chosen) ?? []);
  const exact = roots.filter(({ orbit }) => isAdmissible(orbit, last.seconds));
  if (exact.length > 0) return { exact, near: [], stoppedAt };
  return { exact, near: roots.slice(0, 1), stoppedAt, findings: [IMPOSSIBLE] };
}

function rootOn(path: Path, chosen: readonly Sighting[]): Root | undefined {
  const [first, last] = chosen;
  const expand = <T extends Scalar<T>>(values: readonly T[], seconds: number): State<T> | undefined => {
    const fixes = chosen.map((sighting, n) =>
      positionFromRange(named(sighting, values.slice(3 * n)) as Angles<T> & { range: T }, sighting.observer),
    );
    return stateBetween(fixes, path, last.seconds - first.seconds, seconds - first.seconds);
  };
  const solve = (values: readonly number[], seconds: number): State | undefined => {
    const state = orUndefined(() => expand(values.map(real), seconds));
    return state && stateValue(state);
  };
  const values = observedValues(chosen);
  const state = solve(values, first.seconds);
  return (
    state && {
      orbit: { state, seconds: first.seconds },
      values,
      revolutions: path.revolutions,
      solve,
      expand,
    }
  );
}
