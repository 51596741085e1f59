// The orbits of one range: a section across the ridge.

import { EARTH_MU, EARTH_RADIUS, twoBodyAcceleration, type State } from '@iod/astro';
import {
  crossSpeedSigma,
  difference,
  logVolume,
  marginWithin,
  sumOfSquares,
  times,
  type OrbitLimits,
} from '@iod/solvers';
import {
  bestAt,
  LOG_RANGE,
  RATE,
  RESIDUAL,
  settle,
  sliceOf,
  stateOf,
  type Landscape,
  type Tangent,
} from './landscape.js';

export type Span = readonly [low: number, high: number];

export interface Section {
  readonly tangent: Tangent;
  readonly logRange: number;
  /** The best range rate within the limits, km/s, or if there is none, the nearest to them. */
  readonly rate: number;
  readonly state: State;
  /** The range rates within the limits, if there are any. */
  readonly allowed?: Span;
  /** The best range rate if there were no limits, and its sigma. */
  readonly free: { readonly rate: number; readonly sigma: number };
  /** At `rate`. Above `EXCLUDED` if the limits allow no orbit, and the more so the further they are. */
  readonly misfit: number;
  /** The logarithm of the probability in a unit of log range, roughly and up to a constant. */
  readonly logMass: number;
}

export const EXCLUDED = 1e18;
/** km/s. With no other limit, nothing of the Solar System is faster. */
const FASTEST = 75;
/** A pull of this sigma (km/s) towards the middle decides the best rate when the data do not. */
const VAGUE_SIGMA = 100;
const SLACK_SIGMAS = 3;
/** Without moving much on the sky, an object does not come nearer than this share of its range. */
const CLOSEST_SHARE = 0.25;
/** The margin by which probes may miss an orbit that lasts. */
const NEAR_MISS = 0.2;
const [PROBES, BISECTIONS] = [24, 14];

interface Room {
  readonly allowed?: Span;
  /** The rate that is furthest within the limits, and by what margin. */
  readonly middle: number;
  readonly margin: number;
}

/** Along a tangent's line of best orbits the velocity is linear in the rate, so the bound ones lie between two roots. */
function roomOf(landscape: Landscape, tangent: Tangent): Room {
  const { limits } = landscape;
  const [own, logRange] = [tangent.at[RATE], tangent.at[LOG_RANGE]];
  const [here, next] = [own, own + 1].map((rate) => stateOf(landscape, tangent, rate));
  const slope = difference(next.velocity, here.velocity);
  const [along, steepness] = [times([slope], here.velocity)[0], sumOfSquares(slope)];
  const slowest = own - along / steepness;
  const escape = Math.sqrt((2 * EARTH_MU) / Math.hypot(...here.position));
  const slack = SLACK_SIGMAS * crossSpeedSigma(sliceOf(tangent, own, logRange), logRange);
  const fastest = (limits.bound ? escape : FASTEST) + slack;
  const spare = fastest ** 2 - (sumOfSquares(here.velocity) - along ** 2 / steepness);
  const aboveGround = marginWithin({ bound: false }, here);
  if (spare <= 0 || aboveGround <= 0)
    return { middle: slowest, margin: Math.min(spare / fastest ** 2, aboveGround) };
  const half = Math.sqrt(spare / steepness);
  const [low, high] = clearOfObserver(landscape, here, Math.exp(logRange), [slowest - half, slowest + half]);
  if (!(low < high)) return { middle: landscape.lapse > 0 ? low : high, margin: (high - low) / fastest };
  const room = {
    allowed: [low, high] as const,
    middle: slowest > low && slowest < high ? slowest : (low + high) / 2,
    margin: 1,
  };
  if (limits.perigee === undefined) return room;
  const floor: OrbitLimits = { bound: false, perigee: limits.perigee };
  return narrowed(
    room.allowed,
    (rate) => marginWithin(floor, stateOf(landscape, tangent, rate)) + (4 * slack) / escape,
  );
}

/** An orbit that would have reached the observer by the other sighting has no angles there that could fit. */
function clearOfObserver(
  { chart, lapse }: Landscape,
  { position }: State,
  range: number,
  [low, high]: Span,
): Span {
  if (lapse === 0) return [low, high];
  const fall = (times([chart.axes[2]], twoBodyAcceleration(position))[0] * lapse ** 2) / 2;
  const edge = ((CLOSEST_SHARE - 1) * range - fall) / lapse;
  return lapse > 0 ? [Math.max(low, edge), high] : [low, Math.min(high, edge)];
}

/** Whether some orbit of this range stays above the ground. */
export function holdsSatellite(landscape: Landscape, { allowed, tangent }: Section): boolean {
  const lasting = { bound: true, perigee: EARTH_RADIUS };
  return probesOf(allowed ?? [0, 0]).some(
    (rate) => marginWithin(lasting, stateOf(landscape, tangent, rate)) > -NEAR_MISS,
  );
}

function probesOf([low, high]: Span): number[] {
  return Array.from({ length: PROBES + 1 }, (_, n) => low + ((high - low) * n) / PROBES);
}

/** The hull of the part of a span where a margin is positive. */
function narrowed(span: Span, marginAt: (rate: number) => number): Room {
  const rates = probesOf(span);
  const margins = rates.map(marginAt);
  const margin = Math.max(...margins);
  const middle = rates[margins.indexOf(margin)];
  if (!(margin > 0)) return { middle, margin };
  const edge = (n: number, outwards: number): number => {
    let [inner, outer] = [rates[n], rates[n + outwards] ?? rates[n]];
    for (let count = 0; count < BISECTIONS && inner !== outer; count++) {
      if (marginAt((inner + outer) / 2) > 0) inner = (inner + outer) / 2;
      else outer = (inner + outer) / 2;
    }
    return outer;
  };
  const ends = [
    edge(
      margins.findIndex((x) => x > 0),
      -1,
    ),
    edge(
      margins.findLastIndex((x) => x > 0),
      1,
    ),
  ] as const;
  return { allowed: ends, middle, margin };
}

function sectionOf(landscape: Landscape, tangent: Tangent): Section {
  const { at, triangle } = tangent;
  const { allowed, middle, margin } = roomOf(landscape, tangent);
  const [strength, residual] = [triangle[RATE][RATE], triangle[RATE][RESIDUAL]];
  const precision = strength ** 2 + VAGUE_SIGMA ** -2;
  const pull = strength * residual + (middle - at[RATE]) / VAGUE_SIGMA ** 2;
  const free = { rate: at[RATE] + pull / precision, sigma: precision ** -0.5 };
  const rate = allowed ? Math.min(allowed[1], Math.max(allowed[0], free.rate)) : middle;
  const logRange = at[LOG_RANGE];
  const slice = sliceOf(tangent, rate, logRange);
  const misfit = allowed ? slice.misfit : EXCLUDED * (2 - margin);
  const width = allowed ? Math.min(2.5 * free.sigma, allowed[1] - allowed[0]) : 0;
  const logMass = logVolume(logRange, slice.root) + Math.log(width) - misfit / 2;
  return {
    tangent,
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
export function sectionFrom(landscape: Landscape, start: readonly number[]): Section | undefined {
  let section: Section | undefined;
  const tangent = settle(landscape, start, (each) => (section = sectionOf(landscape, each)).rate);
  return tangent && section;
}

/** The section at another range, by following the ridge from this one. */
export function sectionBeside(
  landscape: Landscape,
  { tangent, rate, free }: Section,
  logRange: number,
): Section | undefined {
  const row = tangent.triangle[RATE];
  const slope = rate === free.rate ? -row[RATE] * row[LOG_RANGE] * free.sigma ** 2 : 0;
  return sectionFrom(landscape, bestAt(tangent, rate + slope * (logRange - tangent.at[LOG_RANGE]), logRange));
}

/** The range rates within the limits whose misfit is under a threshold, and always a few near the best. */
export function windowOf({ allowed, free, rate, misfit }: Section, threshold: number): Span | undefined {
  if (!allowed) return undefined;
  const half = Math.sqrt(Math.max(4, threshold - misfit) * free.sigma ** 2 + (rate - free.rate) ** 2);
  return [Math.max(allowed[0], free.rate - half), Math.min(allowed[1], free.rate + half)];
}
