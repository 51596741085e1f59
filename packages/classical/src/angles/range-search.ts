// Gooding's and the double-r method both solve two equations for the places on the outer sightlines.
// Each needs a guess of those, and of the way round. This search makes the guesses.

import { EARTH_RADIUS, stateValue, type State } from '@iod/astro';
import type { Real } from '@iod/da';
import {
  checkKeys,
  circularRanges,
  gaussRanges,
  gridStarts,
  guessOf,
  HEIGHTS,
  isAdmissible,
  isNear,
  orUndefined,
  pathsWithin,
  rangesOf,
  rangeToHeight,
  refine,
  requireInteger,
  stateAt,
  type Guess,
  type Miss,
  type Path,
} from '@iod/solvers/internal';
import type { FirstOrbit } from '../first-orbit.js';
import { checkedSightlines, type Sightline, type SightlineOptions } from './sightline.js';

/** What Gooding's and the double-r method are told. */
export interface RangeSearchOptions extends SightlineOptions {
  /** The most whole revolutions from the first sightline to the last, 0 to 32. Default 8. */
  readonly maxRevolutions?: number;
}

/** An orbit that meets three sightlines exactly. */
export interface SightedOrbit extends FirstOrbit {
  /** The distances along the first and last sightlines, km. */
  readonly ranges: readonly [first: number, last: number];
  /** Whole revolutions from the first to the last. */
  readonly revolutions: number;
  /** Whether the rest of the way is under or over 180°. */
  readonly direction: 'short-way' | 'long-way';
}

/** The orbit for trial ranges, at the middle time, and what two equations leave over. */
export type Trial = (ranges: SightedOrbit['ranges']) => { miss: number[]; state(): State<Real> } | undefined;

/** A method's equations on one path, or undefined if another path covers that one. */
export type Equations = (
  lines: readonly Sightline[],
  path: Path,
  options: SightlineOptions,
) => Trial | undefined;

const DEFAULT_REVOLUTIONS = 8;
const MOST_REVOLUTIONS = 32;
const GRID_STARTS = 6;
// Within this time (s) starts at one height for both ends are enough.
const BRIEF_ARC = 900;
// Roots whose ranges agree to this share are one.
const SAME_ROOT = 1e-4;
// km. A site above this height may look down, so a height does not name a point on its sightline.
const HIGHEST_SITE = 100;
const RANGES_FROM_ORBIT = [100, 300, 1000, 2000, 4000, 8000, 16_000, 25_000, 40_000, 80_000];

/** Every distinct root that stays above the ground, those of fewest revolutions first. */
export function searchRanges(
  sightlines: readonly Sightline[],
  options: RangeSearchOptions,
  equations: Equations,
): SightedOrbit[] {
  checkKeys(options, ['lightTime', 'maxRevolutions']);
  const { maxRevolutions = DEFAULT_REVOLUTIONS } = options;
  requireInteger('maxRevolutions', maxRevolutions, 0, MOST_REVOLUTIONS);
  const lines = checkedSightlines(sightlines, options);
  const [start, seconds, end] = lines.map((line) => line.seconds);
  return pathsWithin(end - start, maxRevolutions).paths.flatMap((path) => {
    const trial = equations(lines, path, options);
    if (!trial) return [];
    const miss: Miss = (guess) => orUndefined(() => trial(rangesOf(guess))?.miss);
    const roots: Guess[] = [];
    for (const guess of startsFor(lines, path, miss)) {
      const { root } = refine(miss, guess, roots);
      if (root && !roots.some((known) => isNear(known, root, SAME_ROOT))) roots.push(root);
    }
    const direction = path.direction === 'long-way' ? 'long-way' : 'short-way';
    return roots.map(rangesOf).flatMap((ranges): SightedOrbit[] => {
      const found = orUndefined(() => trial(ranges)?.state());
      if (!found) return [];
      const orbit = { state: stateValue(found), seconds };
      const isKept = orUndefined(() => isAdmissible({ state: stateAt(orbit, start), seconds: start }, end));
      return isKept ? [{ ...orbit, ranges, revolutions: path.revolutions, direction }] : [];
    });
  });
}

function startsFor(lines: readonly Sightline[], path: Path, miss: Miss): Guess[] {
  const [first, , last] = lines;
  const isDirect = path.direction === 'short-way' && path.revolutions === 0;
  const series = isDirect ? gaussRanges(lines).map(guessOf) : [];
  if (lines.some(({ site }) => Math.hypot(...site) > EARTH_RADIUS + HIGHEST_SITE)) {
    const byRange = (from: number, to: number): Guess => guessOf([from, to]);
    const level = RANGES_FROM_ORBIT.map((range) => byRange(range, range));
    return [...series, ...level, ...gridStarts(byRange, miss, GRID_STARTS)];
  }
  const byHeight = (from: number, to: number): Guess =>
    guessOf([rangeToHeight(first, from), rangeToHeight(last, to)]);
  return [
    ...circularRanges(lines, path).map(guessOf),
    ...series,
    ...(isDirect ? HEIGHTS.map((height) => byHeight(height, height)) : []),
    ...(last.seconds - first.seconds < BRIEF_ARC ? [] : gridStarts(byHeight, miss, GRID_STARTS)),
  ];
}
