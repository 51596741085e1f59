// What two-body motion leaves out, as columns: what it adds to every measurement, in its sigmas.

import { EARTH_J2, EARTH_MU, EARTH_RADIUS, earthPole, type Vec3 } from '@iod/astro';
import type { LinearSighting } from './linearise.js';
import { withOblateness } from './oblateness.js';
import type { Settings } from './options.js';
import { measureFloats, stateAt, type Orbit } from './sightings.js';

// Higher harmonics and drag, as a share of J2's acceleration.
const HARMONICS_SHARE = 0.01;
// μ/d³ of the Moon and the Sun together, s⁻²: times the radius, their tidal acceleration.
const TIDAL_GRADIENT = 1.3e-13;
// A shift of more than this share of the distance from the site is no longer a small error of a measurement.
const LINEAR_REACH = 0.1;

/**
 * The columns for J2 and for the lesser forces, when the two-body orbit osculates the true one at `seconds`.
 * Undefined if the two orbits are too far apart at the sightings for that to describe them.
 */
export function forceErrors(
  sightings: readonly LinearSighting[],
  orbit: Orbit,
  seconds: number,
  settings: Settings,
): number[][] | undefined {
  if (settings.dynamics === 'kepler') return [];
  const moments = [...sightings.map((sighting) => sighting.seconds), seconds];
  const perturbed = withOblateness(orbit, moments, earthPole(settings.epoch));
  if (!perturbed) return undefined;
  const osculating = { state: perturbed[sightings.length], seconds };
  const lowest = Math.min(...perturbed.map(({ position }) => Math.hypot(...position)));
  const highest = Math.max(...perturbed.map(({ position }) => Math.hypot(...position)));

  const columns: number[][] = [[], [], [], []];
  for (const [n, sighting] of sightings.entries()) {
    const state = stateAt(osculating, sighting.seconds);
    const range = distance(perturbed[n].position, sighting.observer.receiver.position);
    if (distance(perturbed[n].position, state.position) > LINEAR_REACH * range) return undefined;
    const [without, within] = [state, perturbed[n]].map((object) => measureFloats(sighting, object));
    columns[0].push(...sighting.sigmas.map((sigma, k) => (within[k] - without[k]) / sigma));
    const drift = lesserDrift(lowest, highest, Math.abs(sighting.seconds - seconds));
    for (const axis of [0, 1, 2])
      columns[axis + 1].push(...sighting.partials.map((row) => row[axis] * drift));
  }
  return columns;
}

/** How far (km) the forces other than J2 may move an object between these radii in this time, 1σ on each axis. */
function lesserDrift(lowest: number, highest: number, seconds: number): number {
  const oblateness = (1.5 * EARTH_J2 * EARTH_MU * EARTH_RADIUS ** 2) / lowest ** 4;
  const acceleration = HARMONICS_SHARE * oblateness + TIDAL_GRADIENT * highest;
  // After about a revolution the drift is along the track, and grows only linearly.
  return acceleration * seconds * Math.min(seconds / 2, 3 * Math.sqrt(highest ** 3 / EARTH_MU));
}

function distance(a: Vec3, b: Vec3): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
}
