import { IodError, type Solution, type State, stateToArray } from '@iod/astro';

/** The version of the result formats. It rises when a key or a line changes its meaning, not when one is added. */
export const RESULT_FORMAT_VERSION = 1;

/** A track that has no answer. */
export interface TrackFailure {
  /** The track's id. */
  readonly track: string;
  readonly status: 'failed';
  /** Why, in words for the user. */
  readonly error: string;
}

/** What the writers take: a track's answer, or why it has none. */
export type TrackResult = Solution | TrackFailure;

/** What a writer adds to a solution. */
export interface WriteOptions {
  /** Draws from the solution's distribution, to be listed: GCRF, km and km/s. */
  readonly samples?: readonly State[];
  /** The name of the file that held the track. */
  readonly file?: string;
  /** For a JSON line: the solution as its method saves it. The keys that the line lacks are added at its end. */
  readonly saved?: object;
}

/** The numbers, unless one is not finite: JSON would show it as `null`, which means an open end. */
export function finite<T extends readonly number[]>(values: T, name: string): T {
  if (values.every(Number.isFinite)) return values;
  throw new IodError(`The solution's ${name} is not finite, so it cannot be written`);
}

/** x, y, z in km, then vx, vy, vz in km/s. */
export function stateNumbers(state: State): readonly number[] {
  return finite(stateToArray(state), 'state');
}
