// Thousands of draws are too many to integrate for long. Then a few of them are integrated, and the others follow
// the secular motion under J2, corrected by what that misses on their integrated neighbours.

import {
  earthPole,
  realState,
  stateFromArray,
  stateToArray,
  stateValue,
  type Propagator,
  type State,
  type Vec3,
} from '@iod/astro';
import { difference, isLasting, orUndefined } from '@iod/solvers/internal';
import { circularRate } from '../motion.js';
import { secularOrbit } from '../secular.js';

/** An orbit's states at some seconds after the propagator's epoch: undefined once it has hit the Earth. */
export type Flight = (seconds: readonly number[]) => (State | undefined)[];

const ANCHORS = 17;
// Radians of motion for which every draw is integrated.
const DIRECT_ANGLE = 2;
const STEPS = { relativeTolerance: 1e-9 };

/** The integrated flight of one state. It goes on from where it was last asked for. */
export function flightOf(state: State, propagator: Propagator): Flight {
  let last = { state, from: 0 };
  const statesAt = (seconds: readonly number[]): State[] | undefined => {
    const start = Math.abs(seconds[0] - last.from) < Math.abs(seconds[0]) ? last : { state, from: 0 };
    const states = orUndefined(() =>
      propagator.statesAt(start.state, seconds, { ...STEPS, from: start.from }),
    );
    if (states) last = { state: states[states.length - 1], from: seconds[seconds.length - 1] };
    return states;
  };
  // The times between which it is known to be aloft.
  let [earliest, latest] = [-Infinity, Infinity];
  const stateAt = (time: number): State | undefined => {
    if (time <= earliest || time >= latest) return undefined;
    const found = statesAt([time])?.[0];
    if (!found) [earliest, latest] = time < 0 ? [time, latest] : [earliest, time];
    return found;
  };
  return (seconds) =>
    (seconds.every((time) => time > earliest && time < latest) && statesAt(seconds)) || seconds.map(stateAt);
}

/** A function that gives, for each of some times, the states of the draws that are still aloft; none at a time not `wanted`. */
export function swarmOf(
  draws: readonly State[],
  propagator: Propagator,
  farthest: number,
): (seconds: readonly number[], wanted?: readonly boolean[]) => State[][] {
  const rates = draws.map(circularRate).sort((a, b) => a - b);
  const isNear = propagator.dynamics === 'kepler' || farthest * rates[rates.length >> 1] <= DIRECT_ANGLE;
  const pole = earthPole(propagator.epoch);
  const secular = draws.map((draw) => (isNear ? undefined : followerOf(draw, pole)));
  const lasting = secular.filter((orbit) => orbit !== undefined).sort((a, b) => a.rate - b.rate);
  const others = draws.filter((_, n) => !secular[n]).map((draw) => flightOf(draw, propagator));
  const anchors = anchorsOf(lasting).map((orbit) => ({
    ...orbit,
    flight: flightOf(orbit.state, propagator),
  }));
  return (seconds, wanted) => {
    const flown = others.map((flight) => flight(seconds));
    const exact = anchors.map(({ flight }) => flight(seconds));
    return seconds.map((time, n) => {
      if (wanted?.[n] === false) return [];
      const errors = anchors.map((anchor, k) => {
        const state = exact[k][n];
        return state && difference(stateToArray(state), anchor.at(time));
      });
      let upper = Math.min(1, anchors.length - 1);
      const followers = lasting.flatMap(({ rate, at }) => {
        while (upper < anchors.length - 1 && anchors[upper].rate < rate) upper++;
        const lower = Math.max(0, upper - 1);
        const share = (rate - anchors[lower].rate) / (anchors[upper].rate - anchors[lower].rate) || 0;
        const [low, high] = [errors[lower] ?? errors[upper], errors[upper] ?? errors[lower]];
        if (!low || !high) return [];
        return stateFromArray(at(time).map((x, k) => x + low[k] + share * (high[k] - low[k])));
      });
      return [...followers, ...flown.flatMap((states) => states[n] ?? [])];
    });
  };
}

interface Follower {
  readonly state: State;
  /** Of the mean anomaly, rad/s. */
  readonly rate: number;
  at(seconds: number): number[];
}

/** Evenly spread in their rates, which is how they string out along the orbit. */
function anchorsOf(sorted: readonly Follower[]): Follower[] {
  if (sorted.length === 0) return [];
  const [low, high] = [sorted[0].rate, sorted[sorted.length - 1].rate];
  const chosen = Array.from({ length: ANCHORS }, (_, n) => {
    const wanted = low + ((high - low) * n) / (ANCHORS - 1);
    return sorted.find(({ rate }) => rate >= wanted) ?? sorted[sorted.length - 1];
  });
  return [...new Set(chosen)];
}

/** Undefined for an orbit that escapes or falls. */
function followerOf(state: State, pole: Vec3): Follower | undefined {
  const orbit = isLasting(state) ? secularOrbit(realState(state), pole) : undefined;
  return (
    orbit && { state, rate: orbit.rate.value, at: (seconds) => stateToArray(stateValue(orbit.at(seconds))) }
  );
}
