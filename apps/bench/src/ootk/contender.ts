import type { Noise, State, Track } from '@iod/astro';

/** A GCRF state, this many seconds after the first observation. */
export interface Estimate {
  readonly state: State;
  readonly seconds: number;
  /** Whether the method said that the data do not fix the orbit. */
  readonly isWeak?: boolean;
}

/** A row of the comparison. */
export interface Contender {
  readonly name: string;
  /** Puts a track in the method's own form. Only the call that it returns is timed; that gives nothing if it fails. */
  prepare(track: Track, noise: Noise): () => Estimate | undefined;
}

/** The first, middle and last. */
export function threeOf<T>(items: readonly T[]): [T, T, T] {
  return [items[0], items[Math.floor(items.length / 2)], items[items.length - 1]];
}
