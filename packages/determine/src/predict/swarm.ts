// Thousands of draws are too many to integrate for long. Then a few of them are integrated, and the others follow
// the secular motion under J2, corrected by what that misses on their integrated neighbours.

import {
  cross,
  EARTH_J2,
  EARTH_MU,
  EARTH_RADIUS,
  earthPole,
  inverseSemiMajorAxis,
  propagateKepler,
  realVector,
  stateFromArray,
  stateToArray,
  toKeplerian,
  vectorValue,
  type Propagator,
  type State,
  type Vec3,
} from '@iod/astro';
import { difference, orUndefined, times } from '@iod/solvers';
import { circularRate } from '../motion.js';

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
    const states = orUndefined(() => propagator.statesAt(start.state, seconds, { ...STEPS, from: start.from }));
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

/** A function that gives, for each of some times, the states of the draws that are still aloft. */
export function swarmOf(
  draws: readonly State[],
  propagator: Propagator,
  farthest: number,
): (seconds: readonly number[]) => State[][] {
  const rates = draws.map(circularRate).sort((a, b) => a - b);
  const isNear = propagator.dynamics === 'kepler' || farthest * rates[rates.length >> 1] <= DIRECT_ANGLE;
  const pole = earthPole(propagator.epoch);
  const secular = draws.map((draw) => (isNear ? undefined : secularOrbit(draw, pole)));
  const lasting = secular.filter((orbit) => orbit !== undefined).sort((a, b) => a.rate - b.rate);
  const others = draws.filter((_, n) => !secular[n]).map((draw) => flightOf(draw, propagator));
  const anchors = anchorsOf(lasting).map((orbit) => ({ ...orbit, flight: flightOf(orbit.state, propagator) }));
  return (seconds) => {
    const flown = others.map((flight) => flight(seconds));
    const exact = anchors.map(({ flight }) => flight(seconds));
    return seconds.map((time, n) => {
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

interface SecularOrbit {
  readonly state: State;
  /** Of the mean anomaly, rad/s. */
  readonly rate: number;
  at(seconds: number): number[];
}

/** Evenly spread in their rates, which is how they string out along the orbit. */
function anchorsOf(sorted: readonly SecularOrbit[]): SecularOrbit[] {
  if (sorted.length === 0) return [];
  const [low, high] = [sorted[0].rate, sorted[sorted.length - 1].rate];
  const chosen = Array.from({ length: ANCHORS }, (_, n) => {
    const wanted = low + ((high - low) * n) / (ANCHORS - 1);
    return sorted.find(({ rate }) => rate >= wanted) ?? sorted[sorted.length - 1];
  });
  return [...new Set(chosen)];
}

/** Undefined for an orbit that escapes or falls. */
function secularOrbit(state: State, pole: Vec3): SecularOrbit | undefined {
  const elements = orUndefined(() => toKeplerian(state));
  if (!elements || elements.e >= 1 || elements.a * (1 - elements.e) <= EARTH_RADIUS) return undefined;
  const { a, e } = elements;
  const momentum = vectorValue(cross(realVector(state.position), state.velocity));
  const normal = momentum.map((x) => x / Math.hypot(...momentum)) as unknown as Vec3;
  const radius = Math.hypot(...state.position);
  const [cosine, height] = times([normal, state.position], pole);
  const [eta, shape] = [Math.sqrt(1 - e * e), 1.5 * cosine ** 2 - 0.5];
  // The energy is constant, and gives the mean semi-major axis.
  const oblateness = EARTH_J2 * EARTH_RADIUS ** 2;
  const potential = (oblateness * (1 - 3 * (height / radius) ** 2)) / radius ** 3;
  const inverse = inverseSemiMajorAxis(state) + potential - (oblateness * shape) / (a * eta) ** 3;
  if (!(inverse > 0)) return undefined;
  const motion = Math.sqrt(EARTH_MU * inverse ** 3);
  const drift = (1.5 * motion * oblateness) / (a * eta ** 2) ** 2;
  const rate = motion + drift * eta * shape;
  const [perigeeRate, nodeRate] = [drift * (2.5 * cosine ** 2 - 0.5), -drift * cosine];
  const at = (seconds: number): number[] => {
    const { position, velocity } = propagateKepler(state, seconds * rate * Math.sqrt(a ** 3 / EARTH_MU));
    return [position, velocity].flatMap((vector) =>
      turned(turned(vector, normal, perigeeRate * seconds), pole, nodeRate * seconds),
    );
  };
  return { state, rate, at };
}

/** Rodrigues' formula. */
function turned([x, y, z]: Vec3, [i, j, k]: Vec3, angle: number): Vec3 {
  const [sine, cosine] = [Math.sin(angle), Math.cos(angle)];
  const along = (x * i + y * j + z * k) * (1 - cosine);
  return [
    x * cosine + (j * z - k * y) * sine + i * along,
    y * cosine + (k * x - i * z) * sine + j * along,
    z * cosine + (i * y - j * x) * sine + k * along,
  ];
}
