// Which measurements of a track a method passes its orbit through, and which check it.

import type { TrackModel } from '@iod/astro';
import { SolveError } from '../errors.js';
import type { Method } from './method.js';
import type { Settings } from './options.js';
import { sigmasOf, weighedKinds, type Sighting } from './sightings.js';

/** The six measurements that a method uses, and the others that check them. */
export interface Evidence {
  readonly chosen: readonly Sighting[];
  readonly others: readonly Sighting[];
  readonly settings: Settings;
}

// A longer silence (s) ends a pass.
const PASS_GAP = 1200;
// More observations than this add little to a check, and much to its time.
const MAX_CHECKS = 40;

/** Every observation of a track, with the measurements that have a sigma. */
export function sightingsOf({ track, observers }: TrackModel, { epoch, noise }: Settings): Sighting[] {
  return track.observations.map((observation, index) => ({
    index,
    observation,
    observer: observers[index],
    seconds: observation.epoch.secondsSince(epoch),
    kinds: weighedKinds(observation, noise),
  }));
}

/** The evidence in a whole track. Throws if the method cannot use it. */
export function wholeTrack(all: readonly Sighting[], method: Method, settings: Settings): Evidence {
  const usable = usableOf(all, method);
  const needs = `The ${method.name} method needs ${method.needs} at ${method.count} different times`;
  if (usable.length === 0)
    throw new SolveError('wrong-measurements', `${needs}, and no observation has them`);
  if (usable.length < method.count) {
    throw new SolveError('too-few-observations', `${needs}, and the track has them at ${usable.length}`);
  }
  return evidenceIn(all, usable, method, settings);
}

/** The evidence in the longest pass that the method can use, if the track has more than one. */
export function longestPass(
  all: readonly Sighting[],
  method: Method,
  settings: Settings,
): Evidence | undefined {
  const passes: Sighting[][] = [];
  all.forEach((sighting, n) => {
    if (n === 0 || sighting.seconds - all[n - 1].seconds > PASS_GAP) passes.push([]);
    passes[passes.length - 1].push(sighting);
  });
  const [longest] = passes
    .map((pass) => ({ pass, usable: usableOf(pass, method) }))
    .filter(({ usable }) => usable.length >= method.count)
    .sort((a, b) => spanOf(b.usable) - spanOf(a.usable));
  return longest && passes.length > 1
    ? evidenceIn(longest.pass, longest.usable, method, settings)
    : undefined;
}

/** From the first to the last, s. */
export function spanOf(sightings: readonly Sighting[]): number {
  return sightings[sightings.length - 1].seconds - sightings[0].seconds;
}

/** One sighting for each time at which the method finds its measurements. */
function usableOf(sightings: readonly Sighting[], method: Method): Sighting[] {
  return sightings
    .flatMap((sighting) => {
      const kinds = method.kindsOf(sighting.observation);
      return kinds ? { ...sighting, kinds } : [];
    })
    .filter(({ seconds }, n, usable) => n === 0 || seconds !== usable[n - 1].seconds);
}

function evidenceIn(
  all: readonly Sighting[],
  usable: readonly Sighting[],
  method: Method,
  settings: Settings,
): Evidence {
  const [first, last] = [usable[0], usable[usable.length - 1]];
  const offCentre = ({ seconds }: Sighting): number => Math.abs(2 * seconds - first.seconds - last.seconds);
  const middle = (): Sighting => usable.slice(1, -1).reduce((a, b) => (offCentre(b) < offCentre(a) ? b : a));
  const chosen = method.count === 2 ? [first, last] : [first, middle(), last];
  // A missing sigma is reported before any search.
  sigmasOf(chosen, settings.noise);

  const unused = all.flatMap((sighting) => {
    const used = chosen.find(({ index }) => index === sighting.index)?.kinds ?? [];
    const kinds = sighting.kinds.filter((kind) => !used.includes(kind));
    return kinds.length > 0 ? { ...sighting, kinds } : [];
  });
  const count = Math.min(unused.length, MAX_CHECKS);
  const others = Array.from(
    { length: count },
    (_, n) => unused[Math.floor(((n + 0.5) * unused.length) / count)],
  );
  return { chosen, others, settings };
}
