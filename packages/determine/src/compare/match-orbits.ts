import { Propagator, type OrbitDistribution, type State } from '@iod/astro';
import { checkKeys, orUndefined, requireOption } from '@iod/solvers/internal';
import { requireDistribution } from '../checks.js';
import { circularRate, dynamicsOf } from '../motion.js';
import { compareOrbit, type CompareOptions, type Comparison } from './compare-orbit.js';
import { requireReference, type ReferenceOrbit } from './reference.js';

/** The comparison with one of many orbits. */
export interface Match extends Comparison {
  /** The orbit's place in the list. */
  readonly index: number;
}

const DRAWS = 200;
// The search ends after this many in a row that are not held, or this many in all.
const [PATIENCE, MOST_COMPARED] = [5, 100];
const CROWDED = `Only the nearest ${MOST_COMPARED} orbits were compared, and more may be held`;

/**
 * Which of these objects can the track be? They are compared as by {@link compareOrbit}, nearest to the distribution
 * first, until five in a row are not held. The result has those compared, the best first. An orbit that hits the
 * Earth before the distribution's epoch is left out.
 */
export function matchOrbits(
  distribution: OrbitDistribution,
  references: readonly ReferenceOrbit[],
  options: CompareOptions = {},
): Match[] {
  requireDistribution(distribution);
  requireOption(Array.isArray(references), 'The orbits to compare', 'a list', references);
  checkKeys(options, ['dynamics', 'earthOrientation']);
  const { dynamics = dynamicsOf(distribution), earthOrientation } = options;
  const draws = [distribution.state, ...distribution.sample(DRAWS, 0)];
  const radian = 1 / circularRate(distribution.state);
  const candidates = references.flatMap((reference, index) => {
    requireReference(reference);
    const { epoch, state, covariance, positionSigma = 0 } = reference;
    const seconds = distribution.epoch.secondsSince(epoch);
    const moved =
      seconds === 0
        ? state
        : orUndefined(() => new Propagator(dynamics, epoch, earthOrientation).propagate(state, seconds));
    if (!moved) return [];
    const sigma = positionSigma + Math.sqrt(Math.max(0, ...[0, 1, 2].map((n) => covariance?.[n]?.[n] ?? 0)));
    return { index, gap: nearest(moved, draws, radian) - 3 * sigma };
  });
  const matches: Match[] = [];
  let misses = 0;
  for (const { index } of candidates.sort((a, b) => a.gap - b.gap).slice(0, MOST_COMPARED)) {
    matches.push({ ...compareOrbit(distribution, references[index], options), index });
    misses = matches[matches.length - 1].isHeld ? 0 : misses + 1;
    if (misses === PATIENCE) break;
  }
  const isCut = misses < PATIENCE && candidates.length > MOST_COMPARED;
  return matches
    .sort((a, b) => a.confidenceLevel - b.confidenceLevel)
    .map((match, n) => (isCut && n === 0 ? { ...match, warnings: [...match.warnings, CROWDED] } : match));
}

/** The least distance to a draw, km. A difference of velocity counts as what it covers in `seconds`. */
function nearest({ position, velocity }: State, draws: readonly State[], seconds: number): number {
  let least = Infinity;
  for (const draw of draws) {
    let sum = 0;
    for (let n = 0; n < 3; n++)
      sum += (position[n] - draw.position[n]) ** 2 + ((velocity[n] - draw.velocity[n]) * seconds) ** 2;
    least = Math.min(least, sum);
  }
  return Math.sqrt(least);
}
