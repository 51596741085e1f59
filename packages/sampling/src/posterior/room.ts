// The range rates that the limits leave at one range.

import { EARTH_MU, EARTH_RADIUS, twoBodyAcceleration, type State } from '@iod/astro';
import {
  crossSpeedSigma,
  difference,
  marginWithin,
  sumOfSquares,
  times,
  type OrbitLimits,
} from '@iod/solvers/internal';
import { LOG_RANGE, RATE, sliceOf, stateOf, type Landscape, type Tangent } from './landscape.js';

export type Span = readonly [low: number, high: number];
const EVERY_RATE: Span = [-Infinity, Infinity];

/** km/s. With no other limit, nothing of the Solar System is faster. */
const FASTEST = 75;
const SLACK_SIGMAS = 3;
/** Without moving much on the sky, an object does not come nearer than this share of its range. */
const CLOSEST_SHARE = 0.35;
/** km above the ground. */
const LOWEST_PERIGEE = 80;
const [PROBES, BISECTIONS] = [24, 14];

interface Room {
  readonly allowed?: Span;
  /** The rate that is furthest within the limits, and by what margin. */
  readonly middle: number;
  readonly margin: number;
}

/** Along a tangent's line of best orbits the velocity is linear in the rate, so the bound ones lie between two roots. */
export function roomOf(landscape: Landscape, tangent: Tangent, side: Span): Room {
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
  const clear = clearOfObserver(landscape, here, logRange, CLOSEST_SHARE);
  const [low, high] = overlap(overlap(clear, side), [slowest - half, slowest + half]);
  if (!(low < high)) return { middle: slowest, margin: (high - low) / fastest };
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

/**
 * The range rates that keep this share of the range at the other sighting. An orbit that had reached the observer by
 * then would have no angles to fit.
 */
export function clearOfObserver(
  { chart, lapse }: Landscape,
  { position }: State,
  logRange: number,
  share: number,
): Span {
  if (lapse === 0) return EVERY_RATE;
  const fall = (times([chart.axes[2]], twoBodyAcceleration(position))[0] * lapse ** 2) / 2;
  const edge = ((share - 1) * Math.exp(logRange) - fall) / lapse;
  return lapse > 0 ? [edge, Infinity] : [-Infinity, edge];
}

/** The margin of the section's orbit that comes nearest to being a satellite. */
export function satelliteMargin(landscape: Landscape, tangent: Tangent, allowed?: Span): number {
  const lasting = { bound: true, perigee: EARTH_RADIUS + LOWEST_PERIGEE };
  return Math.max(
    ...probesOf(allowed ?? [0, 0]).map((rate) => marginWithin(lasting, stateOf(landscape, tangent, rate))),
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

export function overlap(a: Span, b: Span): Span {
  return [Math.max(a[0], b[0]), Math.min(a[1], b[1])];
}

/**
 * The parts of the plane that are searched apart. A prior on the orbit's size or shape is met by a rate and by its
 * mirror image, on a horseshoe that turns back in range. Each half of that is a ridge like any other.
 */
export function sidesOf({ chart, priors }: Landscape): Span[] {
  const [still] = times([chart.axes[2]], chart.origin.velocity).map((speed) => -speed);
  return priors.length > 0
    ? [
        [-Infinity, still],
        [still, Infinity],
      ]
    : [EVERY_RATE];
}
