import { type Dynamics, IodError, type Solution, type State, stateToArray } from '@iod/astro';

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

/** How a known orbit stands to a solution, at the solution's epoch. */
export interface WrittenComparison {
  /** The known orbit's. */
  readonly id: string;
  /** The known orbit's, if it has one. */
  readonly name?: string;
  /** The lowest confidence, from 0 to 1, whose region holds the known orbit. */
  readonly confidenceLevel: number;
  /** Whether the solution's region does. */
  readonly isHeld: boolean;
  /** km. */
  readonly positionDifference: number;
  /** km/s. */
  readonly velocityDifference: number;
  readonly warnings: readonly string[];
}

/** What made a result. */
export interface Provenance {
  /** The program and its version, such as `iod 0.1.0`. */
  readonly version: string;
  /** Values that JSON can hold. */
  readonly settings: Readonly<Record<string, unknown>>;
  /** A CCSDS message's `CREATION_DATE`: UTC in ISO 8601. Default: now. */
  readonly created?: string;
  /** A digest of the track's observations, by which a later run knows the track again. */
  readonly input?: string;
}

/** One track's part of a file. */
export interface WrittenResult {
  /** Empty for a failed track, if the format has no form for one. */
  readonly text: string;
  /** What the user should be told beside the file, such as the error of a TLE. */
  readonly notes: readonly string[];
}

/** What a writer adds to a solution. */
export interface WriteOptions {
  /** Draws from the solution's distribution, to be listed: GCRF, km and km/s. */
  readonly samples?: readonly State[];
  /** The name of the file that held the track. */
  readonly file?: string;
  /** For a JSON line: the solution as its method saves it. The keys that the line lacks are added at its end. */
  readonly saved?: object;
  /** Best first. Written in the summary and in JSON; CSV has the first. */
  readonly comparisons?: readonly WrittenComparison[];
  /** Written in JSON, CSV and CCSDS messages. */
  readonly provenance?: Provenance;
  /** For a TLE: the track's place in its file, from 0, which numbers an object that has no catalogue number. */
  readonly index?: number;
  /** For a TLE: the solution's motion, against which its error is measured. Default `'j2'`. */
  readonly dynamics?: Dynamics;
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
