// What the methods take and give in floats, and the checks of it.

import type { State, Vec3 } from '@iod/astro';
import { requireOption } from '@iod/solvers/internal';

/** A two-body orbit that a method found. */
export interface FirstOrbit {
  /** km and km/s, in the frame of the inputs. */
  readonly state: State;
  /** When the state holds: the time of the middle input, s. */
  readonly seconds: number;
}

/** Throws `SolveError` unless there are three of something. */
export function requireThree(name: string, list: readonly unknown[]): void {
  const isList = Array.isArray(list);
  requireOption(isList && list.length === 3, name, 'a list of three', isList ? `of ${list.length}` : list);
}

/** Throws `SolveError` unless it is three finite numbers. */
export function requireVector(name: string, vector: Vec3): void {
  const isVector = Array.isArray(vector) && vector.length === 3 && vector.every(Number.isFinite);
  requireOption(isVector, name, 'three finite numbers', vector);
}

/** Throws `SolveError` unless there are three inputs, each later than the one before. */
export function requireRising(name: string, list: readonly { readonly seconds: number }[]): void {
  requireThree(name, list);
  const times = list.map((item) => item?.seconds);
  const isRising = times.every(Number.isFinite) && times[0] < times[1] && times[1] < times[2];
  requireOption(isRising, `The seconds of ${name}`, 'finite and rising', times.join(', '));
}
