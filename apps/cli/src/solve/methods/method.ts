// What a method declares. Every run and every `--help` loads these declarations, so they import
// their libraries as types only, and load them in `load`.

import type { MeasurementKind, Observation, Solution, Track } from '@iod/astro';
import type { SolveOptions } from '@iod/solvers';
import type { Option } from 'commander';

/** Flags that only some methods read. Methods share a group by listing the same object. */
export interface FlagGroup<Flags = never> {
  /** The heading in the help, to which the names of the methods are added. */
  readonly title: string;
  /** Their values cross to workers and are saved with the results, so they must be plain JSON, with no defaults. */
  readonly options: readonly Option[];
  /** Throws a `UsageError` if the flags do not go together. Called once, if any of them is given. */
  readonly check?: (flags: Flags) => void;
  /** The library's options that the flags stand for. They replace those of `base` that have the same key. */
  readonly optionsOf: (flags: Flags, base: SolveOptions) => object;
}

/** The observations without which a method cannot start. */
export interface Needs {
  readonly accepts: (observation: Observation) => boolean;
  /** How many of them, at different times. */
  readonly minimum: number;
  /** Those observations, in words. */
  readonly words: string;
}

/** It is also given the options of the method's flag groups. */
export type Solver = (track: Track, options: SolveOptions) => Solution;

/** A way to solve a track. */
export interface Method {
  /** The value of `--method`. */
  readonly name: string;
  /** What it is for, in at most 55 characters. */
  readonly summary: string;
  /** Absent if the library judges the track itself. */
  readonly needs?: Needs;
  /** The measurements that shape its orbit. Absent if all do. */
  readonly uses?: readonly MeasurementKind[];
  /** Whether it can do without a sigma. */
  readonly estimatesNoise?: boolean;
  readonly flags?: readonly FlagGroup[];
  readonly load: () => Promise<Solver>;
}
