// Over revolutions the omitted forces mostly average out. A fit then finds a mean orbit, and the object strays
// about it: by periodic offsets, which differ from pass to pass, and by slow drifts.

import {
  cross,
  EARTH_MU,
  inverseSemiMajorAxis,
  planeAngles,
  realVector,
  twoBodyAcceleration,
  unit,
  vectorValue,
  type Dynamics,
  type State,
} from '@iod/astro';
import {
  dragAcceleration,
  extentOf,
  omittedAcceleration,
  times,
  type LinearSighting,
  type Rows,
} from '@iod/solvers/internal';
import { combination } from '../estimate/factors.js';
import type { FitProblem, TimedState } from './problem.js';

// Radial, along-track and cross-track offsets, in units of the omitted acceleration times the square of a radian's
// time. In a low orbit they are about 0.2, 0.7 and 0.3 km.
const OFFSETS = [2, 6, 3];
// The omitted potential, as a share of that acceleration times the radius. Harmonics of degree n have 1/(n + 1).
const POTENTIAL_SHARE = 1;
// The plane and the eccentricity drift by this share of what a steady acceleration of that size would give.
const STEADY_SHARE = 0.25;
// An orbit of half a day or more may resonate with the Earth's turning, and this share then acts as drag does.
const RESONANT_SHARE = 0.01;
const RESONANT_RADIAN = 6000;
// Further stretches share the offsets of earlier ones, which bounds the work.
const MAX_STRETCHES = 24;

/** The time in which the mean anomaly moves by a radian, s. Infinite if the orbit is open. */
export function radianTime(state: State): number {
  return Math.sqrt(Math.max(0, inverseSemiMajorAxis(state)) ** -3 / EARTH_MU);
}

/** Whether the track is too long for the omitted forces to act as one steady push: about half a revolution. */
export function isLongArc({ span }: FitProblem, state: State): boolean {
  return span > 3 * radianTime(state);
}

/**
 * What one sigma of each stray adds to the measurements, in their sigmas, and to the state at the epoch.
 * @param orbit A closed orbit, at the epoch.
 */
export function longArcErrors(
  sightings: readonly LinearSighting[],
  orbit: TimedState,
  dynamics: Exclude<Dynamics, 'kepler'>,
): { columns: Rows; strays: Rows } {
  const [first, last] = [sightings[0].seconds, sightings[sightings.length - 1].seconds];
  const radian = radianTime(orbit.state);
  const extent = extentOf(sightings, orbit, Math.max(last - first, Math.abs(first), Math.abs(last)));
  const omitted = omittedAcceleration(dynamics, extent);
  const drag = dragAcceleration(dynamics, extent) + (radian > RESONANT_RADIAN ? RESONANT_SHARE * omitted : 0);

  // Each is radial, along-track and cross-track position, then velocity.
  const offsets = (sinceStart: number): number[][] =>
    OFFSETS.flatMap((share, axis) => {
      const speed = share * omitted * radian;
      const zeros = [0, 0, 0, 0, 0, 0];
      return [zeros.with(axis, speed * radian), zeros.with(axis, speed * sinceStart).with(axis + 3, speed)];
    });
  const drifts = ({ state, seconds }: TimedState): number[][] => {
    // The mean orbit has the period of mid-arc, which keeps it near the object, and the plane and shape of the epoch.
    const time = seconds - (first + last) / 2;
    const [{ u }, size] = [planeAngles(state), STEADY_SHARE * omitted * radian * seconds];
    const lead = 1.5 * drag * time ** 2;
    const waves = [u, u + Math.PI / 2].flatMap((phase) => {
      const [cos, sin] = [size * Math.cos(phase), size * Math.sin(phase)];
      return [
        [0, 0, sin, 0, 0, cos / radian],
        [-cos, 2 * sin, 0, -sin / radian, cos / radian, 0],
      ];
    });
    return [[-2 * drag * radian * time, lead, 0, -lead / radian, drag * time, 0], ...waves];
  };

  const length = sightings.reduce((sum, { kinds }) => sum + kinds.length, 0);
  const columns: number[][] = [];
  let [row, stretch, start] = [0, -1, -Infinity];
  for (const sighting of sightings) {
    if (sighting.seconds - start > radian) [stretch, start] = [stretch + 1, sighting.seconds];
    const [slow, axes] = [drifts(sighting), localAxes(sighting.state)];
    [...slow, ...offsets(sighting.seconds - start)].forEach((stray, k) => {
      const place = k < slow.length ? k : k + 6 * (stretch % MAX_STRETCHES);
      const column = (columns[place] ??= new Array<number>(length).fill(0));
      times(sighting.partials, inGcrf(stray, axes)).forEach((value, n) => (column[row + n] = value));
    });
    row += sighting.kinds.length;
  }
  const axes = localAxes(orbit.state);
  const [slow, periodic] = [drifts(orbit), offsets(0)].map((some) =>
    some.map((stray) => inGcrf(stray, axes)),
  );
  // The revolutions fix the energy, and the omitted forces can change it only by their own potential.
  const potential = POTENTIAL_SHARE * omitted * Math.hypot(...orbit.state.position);
  const strays = [
    ...periodic.map((stray) => withEnergy(stray, 0, orbit.state)),
    withEnergy([0, 0, 0, 0, 0, 0], potential, orbit.state),
  ];
  return { columns, strays: [...slow, ...strays] };
}

/** The stray with the change of speed at which it adds this much energy, km²/s². */
function withEnergy(stray: readonly number[], energy: number, { position, velocity }: State): number[] {
  const [own] = times([[...twoBodyAcceleration(position).map((x) => -x), ...velocity]], stray);
  const share = (energy - own) / Math.hypot(...velocity) ** 2;
  return stray.map((x, n) => x + (n < 3 ? 0 : share * velocity[n - 3]));
}

function localAxes({ position, velocity }: State): Rows {
  const radial = unit(realVector(position));
  const normal = unit(cross(radial, velocity));
  return [radial, cross(normal, radial), normal].map(vectorValue);
}

function inGcrf(local: readonly number[], axes: Rows): number[] {
  return [...combination(axes, local.slice(0, 3)), ...combination(axes, local.slice(3))];
}
