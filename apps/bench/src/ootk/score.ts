import { propagateKepler, type Noise, type State, type Track } from '@iod/astro';
import { ifPossible } from '@iod/astro/internal';
import type { Trial } from '../determine/simulated.js';
import { timed } from '../timing.js';
import type { Contender } from './contender.js';

/** How one method did on one track. Errors are in km and km/s. */
export interface Score {
  readonly seconds: number;
  /** Absent if there is no answer, or one that is not finite. */
  readonly answer?: {
    readonly isWeak: boolean;
    readonly error: Pick<NonNullable<Trial['answer']>['error'], 'position' | 'velocity'>;
  };
}

/** @param truth At the first observation. An estimate at another time is moved there in two-body motion. */
export function score(contender: Contender, track: Track, noise: Noise, truth: State): Score {
  const [estimate, seconds] = timed(contender.prepare(track, noise));
  const state = estimate && ifPossible(() => propagateKepler(estimate.state, -estimate.seconds));
  if (!state) return { seconds };
  const [position, velocity] = (['position', 'velocity'] as const).map((part) =>
    Math.hypot(...state[part].map((x, n) => x - truth[part][n])),
  );
  const answer = { isWeak: estimate.isWeak ?? false, error: { position, velocity } };
  return Number.isFinite(position + velocity) ? { seconds, answer } : { seconds };
}
