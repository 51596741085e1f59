import type { Epoch, State, Track } from '@iod/astro';
import { SolveError, type SolveOptions } from '@iod/solvers';
import { checkKeys } from '@iod/solvers/internal';
import { directedSightings, iterateLaplace } from '../starts/laplace.js';
import { prepareFit } from './options.js';

const KEYS = ['epoch', 'corrections', 'earthOrientation', 'offsets', 'refraction'] as const;

/** The options of `improvedLaplace`. It weighs nothing, and so needs no sigmas. */
export type ImprovedLaplaceOptions = Pick<
  SolveOptions,
  'epoch' | 'corrections' | 'earthOrientation' | 'offsets' | 'refraction'
>;

/** Where the improved Laplace iteration ended. */
export interface ImprovedLaplaceOrbit {
  readonly epoch: Epoch;
  /** GCRF, km and km/s. */
  readonly state: State;
  readonly iterations: number;
  readonly converged: boolean;
}

/**
 * The improved Laplace method, Tao et al.'s baseline, on every line of sight of a track. It has no uncertainty, is
 * biased, and may settle on the observer's own motion. Throws `SolveError` if it finds no orbit.
 */
export function improvedLaplace(track: Track, options: ImprovedLaplaceOptions = {}): ImprovedLaplaceOrbit {
  checkKeys(options, KEYS);
  const problem = prepareFit(track, options);
  const sights = directedSightings(problem).length;
  if (sights < 3)
    throw new SolveError(
      'too-few-observations',
      `The improved Laplace method needs three lines of sight; got ${sights}`,
    );
  const orbit = iterateLaplace(problem);
  if (!orbit) throw new SolveError('no-solution', 'The improved Laplace iteration led to no orbit');
  return {
    epoch: problem.epoch,
    state: orbit.state,
    iterations: orbit.iterations,
    converged: orbit.converged,
  };
}
