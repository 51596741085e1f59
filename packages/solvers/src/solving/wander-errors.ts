// A real sensor's angle bias is not constant: the object crosses other stars, and the mount other parts of its model.
// Taken as constant, it would let many observations fix the angular rate more finely than any sensor can.

import { coordinatePerError } from '@iod/astro/internal';
import { PASS_GAP } from './evidence.js';
import type { LinearSighting } from './linearise.js';
import { biasesAt, type Settings } from './options.js';
import { isAngle } from './sightings.js';

// A site's further passes share the columns of its earlier ones, which bounds the work.
const MAX_PASSES = 12;

/**
 * Columns, as `sensorErrors` gives them, for each site whose angle bias is the default: at the ends of a pass it
 * differs from the middle by as much again. A bias that is stated is taken as constant.
 */
export function wanderErrors(sightings: readonly LinearSighting[], settings: Settings): number[][] {
  const { biases, noise } = settings;
  if (biases === 'none' || biases.angle !== undefined) return [];
  const latest = new Map<string, { from: number; to: number; count: number }>();
  const passes = sightings.map(({ observation, seconds }) => {
    const last = latest.get(observation.site.id);
    const pass =
      last && seconds - last.to <= PASS_GAP ? last : { from: seconds, to: 0, count: (last?.count ?? 0) + 1 };
    pass.to = seconds;
    latest.set(observation.site.id, pass);
    return pass;
  });
  const columns = new Map<string, number[]>();
  const length = sightings.reduce((sum, { kinds }) => sum + kinds.length, 0);
  let row = 0;
  sightings.forEach(({ observation, kinds, sigmas, seconds }, place) => {
    const [{ site }, { from, to, count }] = [observation, passes[place]];
    const wanders = to > from && site.sensor?.biases?.angle === undefined;
    const size = wanders ? (biasesAt(site, settings).angle * (2 * seconds - from - to)) / (to - from) : 0;
    kinds.forEach((kind, n) => {
      if (size === 0 || !isAngle(kind)) return;
      const name = `${kind} ${count % MAX_PASSES} ${site.id}`;
      const column = columns.get(name) ?? new Array<number>(length).fill(0);
      column[row + n] = (size * coordinatePerError(observation, kind, noise)) / sigmas[n];
      columns.set(name, column);
    });
    row += kinds.length;
  });
  return [...columns.values()];
}
