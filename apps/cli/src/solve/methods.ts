import {
  MEASUREMENT_KINDS,
  type MeasurementKind,
  type Observation,
  type Solution,
  type Track,
} from '@iod/astro';
import type * as Classical from '@iod/classical';
import type * as Solvers from '@iod/solvers';
import { UsageError } from '../exit.js';

/** A way to solve a track. */
export interface Method {
  /** Whether the method can use this observation. */
  readonly accepts: (observation: Observation) => boolean;
  /** How many such observations, at different times, it needs. */
  readonly minimum: number;
  /** Those observations, in words. */
  readonly needs: string;
  /** The measurements that shape its orbit. */
  readonly uses: readonly MeasurementKind[];
  /** The library is an argument, so that parsing flags and printing help do not load it. */
  readonly solver: (
    library: typeof Solvers & typeof Classical,
  ) => (track: Track, options: Solvers.SolveOptions) => Solution;
}

const ANGLES = ['ra', 'dec', 'az', 'el'] as const;

function hasAngles({ ra, az }: Observation): boolean {
  return ra !== undefined || az !== undefined;
}

function hasDoppler(observation: Observation): boolean {
  return hasAngles(observation) && observation.rangeRate !== undefined;
}

/** The methods, in the order in which `auto` prefers them. */
export const METHODS = {
  lambert: {
    accepts: (observation) => hasAngles(observation) && observation.range !== undefined,
    minimum: 2,
    needs: 'angles and range together',
    uses: [...ANGLES, 'range'],
    solver: ({ solveLambert }) => solveLambert,
  },
  daiod: {
    accepts: hasDoppler,
    minimum: 2,
    needs: 'angles and range rate together',
    uses: [...ANGLES, 'rangeRate'],
    solver: ({ solveDoppler }) => solveDoppler,
  },
  gauss: {
    accepts: hasAngles,
    minimum: 3,
    needs: 'angles',
    uses: ANGLES,
    solver: ({ solveGauss }) => solveGauss,
  },
  // A baseline, which `auto` never reaches: DAIOD takes every track that it does.
  'doppler-integration': {
    accepts: hasDoppler,
    minimum: 3,
    needs: 'angles and range rate together',
    uses: [...ANGLES, 'rangeRate'],
    solver: ({ solveDopplerIntegration }) => solveDopplerIntegration,
  },
} as const satisfies Record<string, Method>;

export type MethodName = keyof typeof METHODS;

export const METHOD_NAMES = Object.keys(METHODS) as MethodName[];

/** The kinds of measurement in a track. */
export function kindsOf({ observations }: Track): MeasurementKind[] {
  return MEASUREMENT_KINDS.filter((kind) =>
    observations.some((observation) => observation[kind] !== undefined),
  );
}

/** Kinds of measurement as a message names them: `rangeRate` is "range rate". */
export function inWords(kinds: readonly MeasurementKind[]): string {
  return kinds.join(', ').replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

/** Why the method cannot solve the track, if it cannot. */
function shortfall(name: MethodName, { observations }: Track): string | undefined {
  const { accepts, minimum, needs }: Method = METHODS[name];
  const usable = observations.filter(accepts);
  const times = usable.filter(
    ({ epoch }, index) => index === 0 || !epoch.equals(usable[index - 1].epoch),
  ).length;
  return times >= minimum
    ? undefined
    : `${name} needs ${needs} at ${minimum} or more times, and the track has ${times}`;
}

/** The method asked for, or with `'auto'` the best for the track's measurements. Throws if it cannot serve. */
export function chooseMethod(track: Track, asked: 'auto' | MethodName): MethodName {
  const able = METHOD_NAMES.find((name) => !shortfall(name, track));
  const suited = METHOD_NAMES.filter((name) => track.observations.some(METHODS[name].accepts));
  const candidates = asked === 'auto' ? suited : [asked];
  const chosen = candidates.find((name) => !shortfall(name, track));
  if (chosen) return chosen;
  if (!track.observations.some(hasAngles)) {
    throw new UsageError(
      `the track has ${inWords(kindsOf(track))} but no angles, and every method of this version needs them`,
    );
  }
  const reasons = candidates.map((name) => shortfall(name, track)).join('; ');
  throw new UsageError(
    `too few observations: ${reasons}; ${able ? `pass --method ${able}` : 'add observations'}`,
  );
}
