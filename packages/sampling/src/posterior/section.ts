// The orbits of one range: a section across the ridge.

import type { State } from '@iod/astro';
import { logVolume } from '@iod/solvers/internal';
import {
  bestAt,
  LOG_RANGE,
  RATE,
  RESIDUAL,
  settle,
  sliceOf,
  sliceUnderPriors,
  stateOf,
  type Landscape,
  type Tangent,
} from './landscape.js';
import { overlap, roomOf, type Span } from './room.js';

export interface Section {
  /** Of the data alone. */
  readonly tangent: Tangent;
  /** The range rates that it is confined to. */
  readonly side: Span;
  /** Under smooth priors the misfit is no parabola in the rate, and this gives it. */
  readonly misfitAt?: (rate: number) => number;
  readonly logRange: number;
  /** The best range rate within the limits, km/s, or if there is none, the nearest to them. */
  readonly rate: number;
  readonly state: State;
  /** The range rates within the limits, if there are any. */
  readonly allowed?: Span;
  /** The best range rate if there were no limits or priors, and its sigma. */
  readonly free: { readonly rate: number; readonly sigma: number };
  /** At `rate`. Above `EXCLUDED` if the limits allow no orbit, and the more so the further they are. */
  readonly misfit: number;
  /** The logarithm of the probability in a unit of log range, roughly and up to a constant. */
  readonly logMass: number;
}

export const EXCLUDED = 1e18;
/** A pull of this sigma (km/s) towards the middle decides the best rate when the data do not. */
const VAGUE_SIGMA = 100;
/** A prior may pull the rate this many of the data's sigmas. */
const FARTHEST_PULL = 30;
const GOLDEN = (3 - Math.sqrt(5)) / 2;
const [MOST_PROBES, EDGE_PROBES] = [40, 7];

function sectionOf(landscape: Landscape, tangent: Tangent, side: Span): Section {
  const { at, triangle } = tangent;
  const { allowed, middle, margin } = roomOf(landscape, tangent, side);
  const [strength, residual] = [triangle[RATE][RATE], triangle[RATE][RESIDUAL]];
  const precision = strength ** 2 + VAGUE_SIGMA ** -2;
  const pull = strength * residual + (middle - at[RATE]) / VAGUE_SIGMA ** 2;
  const free = { rate: at[RATE] + pull / precision, sigma: precision ** -0.5 };
  const nearest = allowed ? Math.min(allowed[1], Math.max(allowed[0], free.rate)) : middle;
  const misfitAt =
    landscape.priors.length > 0
      ? (rate: number): number => sliceUnderPriors(landscape, tangent, rate)?.misfit ?? EXCLUDED
      : undefined;
  const reach = FARTHEST_PULL * free.sigma;
  const rate =
    allowed && misfitAt ? lowestOf(misfitAt, overlap(allowed, [nearest - reach, nearest + reach])) : nearest;
  const logRange = at[LOG_RANGE];
  const slice = sliceOf(tangent, rate, logRange);
  const misfit = allowed ? (misfitAt?.(rate) ?? slice.misfit) : EXCLUDED * (2 - margin);
  const width = allowed ? Math.min(2.5 * free.sigma, allowed[1] - allowed[0]) : 0;
  const logMass = logVolume(logRange, slice.root) + Math.log(width) - misfit / 2;
  return {
    tangent,
    side,
    misfitAt,
    logRange,
    rate,
    state: stateOf(landscape, tangent, rate),
    allowed,
    free,
    misfit,
    logMass,
  };
}

/** The section at the range of these coordinates, from which its best orbit is sought. */
export function sectionFrom(landscape: Landscape, start: readonly number[], side: Span): Section | undefined {
  let section: Section | undefined;
  const tangent = settle(
    { ...landscape, priors: [] },
    start,
    (each) => (section = sectionOf(landscape, each, side)).rate,
  );
  return tangent && section;
}

/** The section at another range, by following the ridge from this one. */
export function sectionBeside(
  landscape: Landscape,
  { tangent, side, rate, free }: Section,
  logRange: number,
): Section | undefined {
  const row = tangent.triangle[RATE];
  const slope = rate === free.rate ? -row[RATE] * row[LOG_RANGE] * free.sigma ** 2 : 0;
  return sectionFrom(
    landscape,
    bestAt(tangent, rate + slope * (logRange - tangent.at[LOG_RANGE]), logRange),
    side,
  );
}

/** The range rates within the limits whose misfit is under a threshold, and always a few near the best. */
export function windowOf(
  { allowed, free, rate, misfit, misfitAt }: Section,
  threshold: number,
): Span | undefined {
  if (!allowed) return undefined;
  const top = Math.max(threshold, misfit + 4);
  if (misfitAt) return [edgeOf(misfitAt, rate, allowed[0], top), edgeOf(misfitAt, rate, allowed[1], top)];
  const half = Math.sqrt((top - misfit) * free.sigma ** 2 + (rate - free.rate) ** 2);
  return [Math.max(allowed[0], free.rate - half), Math.min(allowed[1], free.rate + half)];
}

/** The lowest point of a single valley, by golden sections, to within about a unit. */
function lowestOf(misfitAt: (rate: number) => number, [low, high]: Span): number {
  let best = (low + high) / 2;
  let [atLow, least, atHigh] = [low, best, high].map(misfitAt);
  for (let n = 0; n < MOST_PROBES && Math.max(atLow, atHigh) - least > 1 + 0.01 * least; n++) {
    const probe = best + GOLDEN * ((high - best > best - low ? high : low) - best);
    const misfit = misfitAt(probe);
    const [worse, atWorse] = misfit < least ? [best, least] : [probe, misfit];
    if (misfit < least) [best, least] = [probe, misfit];
    if (worse < best) [low, atLow] = [worse, atWorse];
    else [high, atHigh] = [worse, atWorse];
  }
  return best;
}

/** The rate, between a valley's floor and an end, just beyond which the misfit is over a threshold. */
function edgeOf(misfitAt: (rate: number) => number, floor: number, end: number, threshold: number): number {
  if (misfitAt(end) <= threshold) return end;
  let outer = end - floor;
  for (let n = 0; n < MOST_PROBES && misfitAt(floor + outer / 4) > threshold; n++) outer /= 4;
  let inner = outer / 4;
  for (let n = 0; n < EDGE_PROBES; n++) {
    if (misfitAt(floor + (inner + outer) / 2) > threshold) outer = (inner + outer) / 2;
    else inner = (inner + outer) / 2;
  }
  return floor + outer;
}
