// An orbit from one pass cannot be fitted to the others here, but it can say roughly where they must be.

import {
  lineOfSight,
  measurementSigma,
  positionAlongSight,
  positionFromRange,
  propagateKepler,
  Propagator,
  type State,
  type Vec3,
} from '@iod/astro';
import { SECONDS_PER_DAY, meanMotionOf } from '@iod/astro/internal';
import { difference, times } from '../numerics/matrices.js';
import { orUndefined } from '../numerics/or-undefined.js';
import type { Answer } from './answer.js';
import { anglePair, type Sighting } from './sightings.js';

const MAX_CHECKS = 8;
// Later than this (rad of circular motion, about 50 revolutions) a single pass foretells too little.
const FARTHEST_ANGLE = 300;
// The region's reach is found to first order only.
const SAFETY = 2;
// For drag, the Moon and the like: a share of the radius, times 1 + days².
const DRIFT_SHARE = 0.01;

/** The first of some sightings outside the answer's pass that no orbit of its set comes near. */
export function strayOf({ set, model, evidence }: Answer, all: readonly Sighting[]): Sighting | undefined {
  if (!set.isBounded || set.rivals.length > 0) return undefined;
  const { usable, settings } = evidence;
  const radius = Math.hypot(...set.state.position);
  const horizon = FARTHEST_ANGLE / meanMotionOf(radius);
  const outside = all.filter(
    ({ observation, seconds }) =>
      anglePair(observation) &&
      Math.abs(seconds) < horizon &&
      (seconds < usable[0].seconds || seconds > usable[usable.length - 1].seconds),
  );
  const checks = outside.filter((_, n) => n % Math.ceil(outside.length / MAX_CHECKS) === 0);
  const edges = [0, 1, 2, 3, 4, 5].map((axis) => model.solve([0, 0, 0, 0, 0, 0].with(axis, set.reach)));
  if (!edges.every((edge) => edge !== undefined)) return undefined;

  return orUndefined(() => {
    const propagator = new Propagator(settings.dynamics, settings.epoch);
    const expected = propagator.statesAt(
      set.state,
      checks.map(({ seconds }) => seconds),
    );
    return checks.find((sighting, n) => {
      const { observation, observer, seconds, kinds } = sighting;
      const { position } = expected[n];
      const later = (state: State): Vec3 => propagateKepler(state, seconds).position;
      const spread = Math.hypot(...edges.flatMap((edge) => difference(later(edge), later(set.state))));
      const range = Math.hypot(...difference(position, observer.receiver.position));
      const noise = kinds.map((kind) =>
        kind === 'dec' || kind === 'el' || kind === 'range'
          ? measurementSigma(observation, kind, settings.noise) * (kind === 'range' ? 1 : range)
          : 0,
      );
      const drift = DRIFT_SHARE * Math.hypot(...position) * (1 + (seconds / SECONDS_PER_DAY) ** 2);
      const miss = Math.hypot(...difference(position, nearestPlace(sighting, position)));
      return miss > SAFETY * (spread + set.reach * Math.hypot(...noise) + drift);
    });
  });
}

/** Of the positions that a sighting allows, the nearest to this one. */
function nearestPlace({ observation, observer, kinds }: Sighting, position: Vec3): Vec3 {
  if (kinds.includes('range')) return positionFromRange(observation, observer).position;
  const sight = lineOfSight(observation, observer);
  const [along] = times([sight], difference(position, observer.receiver.position));
  return positionAlongSight(sight, Math.max(0, along), observer).position;
}
