import {
  EARTH_MU,
  EARTH_RADIUS,
  j2Acceleration,
  stateFromArray,
  stateToArray,
  twoBodyAcceleration,
  type State,
  type Vec3,
} from '@iod/astro';
import type { Orbit } from './sightings.js';

// At this many radians of circular motion a step, the error is under a hundredth of the effect of J2.
const STEP_ANGLE = 0.05;
// About 16 revolutions.
const MAX_STEPS = 2000;

/**
 * The states at these times under point-mass gravity and J2, by Runge-Kutta steps.
 * Undefined if that takes too many, or the path goes deep into the Earth.
 */
export function withOblateness(orbit: Orbit, times: readonly number[], pole: Vec3): State[] | undefined {
  const states = new Map<number, State>();
  let steps = 0;
  for (const sense of [1, -1]) {
    let [now, vector] = [orbit.seconds, stateToArray(orbit.state)];
    const ahead = times.filter((time) => sense * (time - orbit.seconds) >= 0).sort((a, b) => sense * (a - b));
    for (const time of ahead) {
      while (now !== time) {
        const radius = Math.hypot(...vector.slice(0, 3));
        if (++steps > MAX_STEPS || !(radius > EARTH_RADIUS / 2)) return undefined;
        const speed = Math.max(Math.hypot(...vector.slice(3)), Math.sqrt(EARTH_MU / radius));
        const longest = (STEP_ANGLE * radius) / speed;
        const next = Math.abs(time - now) <= longest ? time : now + sense * longest;
        [now, vector] = [next, rungeKutta(vector, next - now, pole)];
      }
      states.set(time, stateFromArray(vector));
    }
  }
  return times.map((time) => states.get(time) as State);
}

function rungeKutta(start: number[], step: number, pole: Vec3): number[] {
  const rateAfter = (rate: number[], fraction: number): number[] => {
    const { position, velocity } = stateFromArray(start.map((x, n) => x + fraction * step * rate[n]));
    const oblate = j2Acceleration(position, pole);
    return [...velocity, ...twoBodyAcceleration(position).map((central, n) => central + oblate[n])];
  };
  const k1 = rateAfter(start, 0);
  const k2 = rateAfter(k1, 0.5);
  const k3 = rateAfter(k2, 0.5);
  const k4 = rateAfter(k3, 1);
  return start.map((x, n) => x + (step / 6) * (k1[n] + 2 * (k2[n] + k3[n]) + k4[n]));
}
