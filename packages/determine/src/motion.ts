// What comparison and prediction share: how a distribution moves, and how far that can be trusted.

import { EARTH_MU, twoBodyAcceleration, type Dynamics, type OrbitDistribution, type State } from '@iod/astro';
import { OrbitCloud, OrbitSet } from '@iod/solvers';
import { driftAfter } from '@iod/solvers/internal';

/** The dynamics that a distribution was determined in, and `'j2'` if it names none. */
export function dynamicsOf(distribution: OrbitDistribution): Dynamics {
  if (distribution instanceof OrbitSet) return distribution.model.dynamics ?? 'j2';
  return distribution instanceof OrbitCloud ? distribution.dynamics : 'j2';
}

/** The rate of a circular orbit at the state's radius, rad/s. */
export function circularRate({ position }: State): number {
  return Math.sqrt(EARTH_MU / Math.hypot(...position) ** 3);
}

/** Six independent errors of a state, as columns: of `sigma` km on each axis, and of the speed that goes with it. */
export function roundErrors(state: State, sigma: number): number[][] {
  const speed = sigma * circularRate(state);
  return [sigma, sigma, sigma, speed, speed, speed].map((size, n) => [0, 0, 0, 0, 0, 0].with(n, size));
}

/** The errors, as columns, that omitted forces leave in a state that was propagated for this long. */
export function driftErrors(state: State, seconds: number, dynamics: Dynamics): number[][] {
  const { along, across } = driftAfter(state, seconds, dynamics);
  if (along === 0) return [];
  const delay = along / Math.hypot(...state.velocity);
  const late = [...state.velocity, ...twoBodyAcceleration(state.position)].map((rate) => rate * delay);
  return [late, ...roundErrors(state, across)];
}
