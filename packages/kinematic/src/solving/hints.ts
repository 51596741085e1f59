// What the user knows of the motion. It only chooses a root, and never moves one.

import {
  add,
  cross,
  DEGREE,
  dot,
  EARTH_ROTATION_RATE,
  earthPole,
  realState,
  scale,
  subtract,
  unit,
  type Epoch,
  type Observer,
  type State,
} from '@iod/astro';
import { rotate, wrapAngle } from '@iod/astro/internal';
import type { Real } from '@iod/da';
import { requireOption, sixVariables } from '@iod/solvers/internal';
import { radiusOf, type Side } from '../closed-form/velocity-circle.js';
import { spreadOf } from '../precision/dilution.js';
import { ORIGIN, type Branch } from './branch.js';

const BEARINGS = { north: 0, east: Math.PI / 2, south: Math.PI, west: -Math.PI / 2 };

/**
 * Where the object is going over the ground: an azimuth from north through east (rad), best good to 10°, or the half
 * of the compass that it is in.
 */
export type Heading = number | 'north' | 'east' | 'south' | 'west';

/** What is known of the motion, at the first observation that has all six measurements. */
export interface Hints {
  /** Of the motion over the ground: rad, or the half of the compass that it is in. */
  readonly heading?: Heading;
  /**
   * Of the antenna, rad/s, positive clockwise. The roots have opposite rates of azimuth, very nearly, and the same
   * rate of elevation.
   */
  readonly azimuthRate?: number;
}

/** What one hint says. */
export interface Advice {
  readonly name: string;
  /** Those that it allows, the likelier first. None if it contradicts both. */
  readonly sides: readonly Side[];
}

/** A root at the time of the hints. */
export interface Candidate {
  readonly branch: Branch;
  readonly state: State;
}

const HEADING_ERROR = 10 * DEGREE;

export function checkHints({ heading, azimuthRate }: Hints): void {
  const isHeading =
    typeof heading === 'number'
      ? Math.abs(heading) <= 2 * Math.PI
      : Object.hasOwn(BEARINGS, heading ?? 'north');
  requireOption(isHeading, 'heading', 'north, east, south, west, or an azimuth within ±2π rad', heading);
  requireOption(Number.isFinite(azimuthRate ?? 0), 'azimuthRate', 'a finite number of rad/s', azimuthRate);
}

/** @param reach How many sigmas a root's own direction may be out. */
export function adviceFrom(
  { heading, azimuthRate }: Hints,
  candidates: readonly Candidate[],
  observer: Observer,
  reach: number,
): Advice[] {
  const doubt = reach * Math.max(...candidates.map(({ branch }) => directionSigma(branch)));
  const advise = (
    name: string,
    missOf: (state: State) => number,
    limitFor: (least: number) => number,
  ): Advice => {
    const misses = candidates.map(({ branch, state }) => ({ side: branch.side, miss: missOf(state) }));
    const limit = limitFor(Math.min(...misses.map(({ miss }) => miss))) + doubt;
    const allowed = misses.filter(({ miss }) => miss <= limit).sort((a, b) => a.miss - b.miss);
    return { name, sides: allowed.map(({ side }) => side) };
  };
  const advice: Advice[] = [];
  if (heading !== undefined) {
    const bearing = typeof heading === 'number' ? heading : BEARINGS[heading];
    const missOf = (state: State): number => Math.abs(wrapAngle(headingOf(state, observer.epoch) - bearing));
    // The farther a stated number is from the nearer root, the less it is to be trusted.
    const limitFor = (least: number): number =>
      Math.min(Math.PI / 2, typeof heading === 'number' ? HEADING_ERROR + 2 * least : Infinity);
    advice.push(advise('heading', missOf, limitFor));
  }
  if (azimuthRate !== undefined) {
    // Only its sign is trusted, and the root that has it is allowed however near the fold.
    const missOf = (state: State): number => Math.max(0, -Math.sign(azimuthRate) * sweepOf(state, observer));
    advice.push(advise('azimuth rate', missOf, (least) => least));
  }
  return advice;
}

/** The azimuth (rad, from 0 to 2π) of the motion over the ground below the object. */
export function headingOf(state: State, epoch: Epoch): number {
  const { position, velocity: overGround } = earthFixed(state, epoch);
  const westward = cross(position, earthPole(epoch));
  const northward = cross(westward, unit(position));
  return wrapAngle(Math.atan2(-dot(overGround, westward).value, dot(overGround, northward).value), Math.PI);
}

/** The angle (rad) from the vertical plane to the motion on the sky, positive as the azimuth grows. */
function sweepOf(state: State, { receiver, horizon, epoch }: Observer): number {
  const { position, velocity: overGround } = earthFixed(state, epoch);
  const sight = unit(subtract(position, receiver.position));
  const [east, north, up] = rotate(horizon, cross(overGround, sight)).map(({ value }) => value);
  const cosElevation = Math.sqrt(Math.max(0, 1 - dot(sight, horizon[2]).value ** 2));
  return Math.asin(Math.max(-1, Math.min(1, up / (Math.hypot(east, north, up) * cosElevation) || 0)));
}

/** With the velocity relative to the turning Earth, still in GCRF axes. */
function earthFixed(state: State, epoch: Epoch): State<Real> {
  const { position, velocity } = realState(state);
  return { position, velocity: add(velocity, scale(cross(position, earthPole(epoch)), EARTH_ROTATION_RATE)) };
}

/** rad. */
function directionSigma(branch: Branch): number {
  if (branch.regime === 'open') return Math.PI;
  return spreadOf(branch.stateAt(sixVariables(1).identity(ORIGIN)).velocity) / radiusOf(branch.circle).value;
}
