import type { Dynamics, EarthOrientation, OrbitDistribution } from '@iod/astro';
import { checkKeys, difference, outsideBall } from '@iod/solvers/internal';
import { requireDistribution } from '../checks.js';
import { dynamicsOf } from '../motion.js';
import { leastDisagreement } from './disagreement.js';
import { moveReference, type ReferenceOrbit } from './reference.js';

/** How the orbit to compare is moved to the distribution's epoch. */
export interface CompareOptions {
  /** By default those of the distribution. The forces that they omit count as an error of that orbit. */
  readonly dynamics?: Dynamics;
  readonly earthOrientation?: EarthOrientation;
}

/** Whether a distribution and another orbit can be of one object. */
export interface Comparison {
  /** The lowest confidence at which the distribution holds the orbit, given the orbit's own error: 0 to 1. */
  readonly confidenceLevel: number;
  /** Whether that is within the distribution's confidence. */
  readonly isHeld: boolean;
  /** From the estimate, at its epoch, km. */
  readonly positionDifference: number;
  /** km/s. */
  readonly velocityDifference: number;
  readonly warnings: readonly string[];
}

// A reference whose error is this share of its radius is held by the tracks of many objects.
const VAGUE_SHARE = 0.02;

/**
 * Is this track that object? For the same object the level is evenly spread between 0 and 1, or lower;
 * for another it is 1. Throws `SolveError` at bad input, and `OrbitError` if the orbit cannot be followed.
 */
export function compareOrbit(
  distribution: OrbitDistribution,
  reference: ReferenceOrbit,
  options: CompareOptions = {},
): Comparison {
  requireDistribution(distribution);
  checkKeys(options, ['dynamics', 'earthOrientation']);
  const { dynamics = dynamicsOf(distribution), earthOrientation } = options;
  const { state, sigma, drift, variablesOf } = moveReference(
    reference,
    distribution.epoch,
    dynamics,
    earthOrientation,
  );
  const exact = distribution.confidenceLevelOf(state);
  const confidenceLevel = variablesOf
    ? Math.min(exact, 1 - outsideBall(Math.sqrt(leastDisagreement(distribution, state, variablesOf))))
    : exact;
  const isHeld = confidenceLevel <= distribution.confidence;
  const isVague = sigma > VAGUE_SHARE * Math.hypot(...state.position);
  const size = (km: number): string => `${Number(km.toPrecision(2))} km`;
  const cause = drift > sigma / 2 ? ', much of it from propagation' : '';
  const warnings = [
    isHeld &&
      isVague &&
      `The orbit compared is uncertain by ${size(sigma)}${cause}, so other objects may be held too`,
    isHeld &&
      distribution.bounds().a.includes(null) &&
      'The bounds are open, so other objects may be held too',
    !isHeld &&
      !variablesOf &&
      'The orbit compared was taken as exact. If it has an error of its own, give that',
  ].filter((warning) => warning !== false);
  return {
    confidenceLevel: Math.max(0, confidenceLevel),
    isHeld,
    positionDifference: Math.hypot(...difference(state.position, distribution.state.position)),
    velocityDifference: Math.hypot(...difference(state.velocity, distribution.state.velocity)),
    warnings,
  };
}
