// The saved form. Every later release must read it, so a key never changes its meaning: docs/formats.md.

import type { Dynamics, MeasurementKind } from '@iod/astro';
import type { SplitMapJson } from '@iod/da';
import type { Rows } from '../numerics/matrices.js';
import type { SplitLimits, StateTolerance } from '../orbit-set/options.js';
import type { RegionShape } from '../orbit-set/region.js';
import type { SavedOrbitCloud } from './cloud.js';

/** Of the line as a whole. `@iod/formats` writes the same. */
export const FORMAT_VERSION = 1;
/** Of the kind `'orbit-set'`. */
export const SET_VERSION = 1;

/** One root of a saved set. States are x, y, z, vx, vy, vz: GCRF, km and km/s. */
export interface SavedMember {
  /** The estimate. */
  readonly state: readonly number[];
  /** Its derivatives with respect to the six standard-normal variables, `reach`·δ. */
  readonly jacobian: Rows;
  /** Of its polynomials. */
  readonly order: number;
  /** The truncation error that a converged patch was held to. */
  readonly tolerance: StateTolerance;
  /** On its splitting. */
  readonly limits: SplitLimits;
  /** From δ to the state, for `SplitMap.fromJSON`. Absent if the data leave the orbit open. */
  readonly map?: SplitMapJson;
  /** In place of the map where such a set was determined: equally likely states. */
  readonly draws?: Rows;
  /** Where it was determined: the measurements are `values` + `slopes`·(`reach`·δ). */
  readonly measurements?: {
    readonly names: readonly { readonly index: number; readonly kind: MeasurementKind }[];
    readonly values: readonly number[];
    readonly slopes: Rows;
  };
  /** After propagation: the member where it was determined. */
  readonly origin?: SavedMember;
  /** After propagation: the matrix from this δ to the origin's. */
  readonly rotation?: Rows;
}

/** An `OrbitSet` as JSON. Times are ISO 8601 on TAI, which no later leap second changes. */
export interface SavedOrbitSet {
  readonly kind: 'orbit-set';
  /** Of this kind's layout. */
  readonly version: number;
  /** The probability of the region. */
  readonly confidence: number;
  readonly shape: RegionShape;
  /** How many sigmas a δ of 1 is. It follows from the confidence and the shape. */
  readonly reach: number;
  /** When the set was determined. */
  readonly origin_tai: string;
  /** The forces that it was determined under. */
  readonly dynamics?: Dynamics;
  /** The propagation since, if any. The members hold at the end of the last leg. */
  readonly legs: readonly { readonly to_tai: string; readonly dynamics: Dynamics }[];
  /** The set, and then its rivals. */
  readonly members: readonly SavedMember[];
}

/** The keys of a result line that a solution is loaded from. */
export interface SavedSolution {
  /** The track's id. */
  readonly track: string;
  readonly status: 'ok' | 'weak';
  readonly method: string;
  /** Each state is x, y, z, vx, vy, vz in GCRF, km and km/s. */
  readonly alternatives: readonly { readonly state: readonly number[] }[];
  readonly warnings: readonly string[];
  /** Of the result line, apart from its `distribution`. */
  readonly format_version: number;
  /** After propagation: the status and warnings from before. */
  readonly determined?: { readonly status: 'ok' | 'weak'; readonly warnings: readonly string[] };
  /** Its `kind` tells how to read the rest of it. */
  readonly distribution: SavedOrbitSet | SavedOrbitCloud;
}
