import { MEASUREMENT_KINDS, type MeasurementKind, type Observation, type Track } from '@iod/astro';
import type { Method, Needs } from './method.js';

export const ANGLES = ['ra', 'dec', 'az', 'el'] as const;

function hasAngles({ ra, az }: Observation): boolean {
  return ra !== undefined || az !== undefined;
}

export function angles(minimum: number): Needs {
  return { accepts: hasAngles, minimum, words: 'angles' };
}

export function anglesWith(kind: 'range' | 'rangeRate', minimum: number): Needs {
  return {
    accepts: (observation) => hasAngles(observation) && observation[kind] !== undefined,
    minimum,
    words: `angles and ${inWords([kind])} together`,
  };
}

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
export function shortfall({ name, needs }: Method, { observations }: Track): string | undefined {
  if (!needs) return undefined;
  const usable = observations.filter(needs.accepts);
  const times = usable.filter(
    ({ epoch }, index) => index === 0 || !epoch.equals(usable[index - 1].epoch),
  ).length;
  return times >= needs.minimum
    ? undefined
    : `${name} needs ${needs.words} at ${needs.minimum} or more times, and the track has ${times}`;
}
