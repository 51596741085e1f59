// Which measurements of a track a method passes its orbit through, and which check it.

import type { TrackModel } from '@iod/astro';
import { SolveError } from '../errors.js';
import { SHORTEST_PERIOD, type Method } from './method.js';
import type { Settings } from './options.js';
import { sigmasOf, weighedKinds, type Sighting } from './sightings.js';

/** The six measurements that a method uses, and the others that check them. */
export interface Evidence {
  readonly chosen: readonly Sighting[];
  readonly others: readonly Sighting[];
  /** Every time, from the first chosen to the last, that has the method's measurements. */
  readonly usable: readonly Sighting[];
  readonly settings: Settings;
  /** Whether all are from one of the track's several passes. */
  readonly isOnePass: boolean;
}

/** A longer silence (s) ends a pass. */
export const PASS_GAP = 1200;
// More observations than this add little to a check, and much to its time.
const MAX_CHECKS = 24;
// Over a longer time (s) the search for the number of revolutions is slow, so single passes are tried first.
const LONG_TRACK = 8 * SHORTEST_PERIOD;
// Ends about 180° or 360° apart fix no plane. A track that is long enough for that (s) is also tried
// up to this share of its time, which is far from every simple fraction.
const HALF_TURN = 0.4 * SHORTEST_PERIOD;
const EARLY_SHARE = 0.38;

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

/** Up to four ways to choose the evidence, in the order to try them. Throws if the method cannot use the track. */
export function evidenceOptions(all: readonly Sighting[], method: Method, settings: Settings): Evidence[] {
  const usable = usableOf(all, method);
  const needs = `The ${method.name} method needs ${method.needs} at ${method.count} different times`;
  if (usable.length === 0) {
    throw new SolveError('wrong-measurements', `${needs}, and no observation has them. ${method.otherwise}`);
  }
  if (usable.length < method.count) {
    throw new SolveError('too-few-observations', `${needs}, and the track has them at ${usable.length}`);
  }
  const span = spanOf(usable);
  const passes = usefulPasses(all, method);
  const early = usable.filter(({ seconds }) => seconds - usable[0].seconds <= EARLY_SHARE * span);
  const hasEarly =
    early.length >= method.count &&
    (span > (method.shortenFrom ?? Infinity) || (span > HALF_TURN && spanOf(early) > PASS_GAP));
  const from = (checks: readonly Sighting[], stretch: readonly Sighting[]): Evidence => ({
    ...choose(checks, stretch, method, settings),
    usable: stretch,
    settings,
    isOnePass: checks !== all,
  });
  const wholes = (hasEarly ? [usable, early] : [usable]).map((stretch) => from(all, stretch));
  const singles = passes.map((pass) => from(pass, usableOf(pass, method)));
  return span > LONG_TRACK ? [...singles, ...wholes] : [...wholes, ...singles];
}

/** Of a track's several passes that the method can use, the longest and the one nearest the epoch. */
function usefulPasses(all: readonly Sighting[], method: Method): Sighting[][] {
  const passes: Sighting[][] = [];
  all.forEach((sighting, n) => {
    if (n === 0 || sighting.seconds - all[n - 1].seconds > PASS_GAP) passes.push([]);
    passes[passes.length - 1].push(sighting);
  });
  const useful = passes.filter((pass) => usableOf(pass, method).length >= method.count);
  if (passes.length === 1 || useful.length === 0) return [];
  const longest = useful.reduce((a, b) => (spanOf(b) > spanOf(a) ? b : a));
  const nearest = useful.reduce((a, b) => (Math.abs(b[0].seconds) < Math.abs(a[0].seconds) ? b : a));
  return [...new Set([longest, nearest])];
}

function spanOf(sightings: readonly Sighting[]): number {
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

/** Of three or more sightings, the one nearest the middle of their time. */
export function middleOf(sightings: readonly Sighting[]): Sighting {
  const twiceMiddle = sightings[0].seconds + sightings[sightings.length - 1].seconds;
  const offCentre = ({ seconds }: Sighting): number => Math.abs(2 * seconds - twiceMiddle);
  return sightings.slice(1, -1).reduce((a, b) => (offCentre(b) < offCentre(a) ? b : a));
}

/** The ends of `usable` and its middle, and a fair share of what else is in `all`. */
function choose(
  all: readonly Sighting[],
  usable: readonly Sighting[],
  method: Method,
  settings: Settings,
): Pick<Evidence, 'chosen' | 'others'> {
  const [first, last] = [usable[0], usable[usable.length - 1]];
  const chosen = method.count === 2 ? [first, last] : [first, middleOf(usable), last];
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
  return { chosen, others };
}
