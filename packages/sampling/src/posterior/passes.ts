import { lineOfSight, type Vec3 } from '@iod/astro';
import type { FitProblem } from '@iod/fit/internal';
import { SolveError } from '@iod/solvers';
import { anglePair, PASS_GAP, type Sighting } from '@iod/solvers/internal';

/** Sightings in time order, cut at long gaps. */
export function passesOf(sightings: readonly Sighting[]): Sighting[][] {
  const passes: Sighting[][] = [];
  sightings.forEach((sighting, n) => {
    if (n === 0 || sighting.seconds - sightings[n - 1].seconds > PASS_GAP) passes.push([]);
    passes[passes.length - 1].push(sighting);
  });
  return passes;
}

export function sightOf({ observation, observer }: Sighting): Vec3 {
  return lineOfSight(observation, observer);
}

/** The two lines of sight that a search begins with. */
export interface Bearings {
  /** The one that the chart is laid on. */
  readonly reference: Sighting;
  /** The farthest from it in its pass, or the nearest if it is alone there. */
  readonly partner: Sighting;
}

/** In the longest pass, the reference is nearest the epoch, so that the cloud seldom has to be moved. */
export function bearingsOf({ parts, measurements }: FitProblem): Bearings {
  const setAside = new Set(measurements.filter(({ sigma }) => sigma === Infinity).map(({ index }) => index));
  const directed = parts.sightings.filter(
    ({ observation, index }) => anglePair(observation) && !setAside.has(index),
  );
  if (directed.length === 0)
    throw new SolveError(
      'wrong-measurements',
      'Sampling needs angles (RA and Dec, or azimuth and elevation), and the track has none',
    );
  const spanOf = (pass: readonly Sighting[]): number => pass[pass.length - 1].seconds - pass[0].seconds;
  if (spanOf(directed) === 0)
    throw new SolveError(
      'too-few-observations',
      'Sampling needs angles at two different times, and the track has them at one',
    );
  const longest = passesOf(directed).reduce((best, pass) => (spanOf(pass) > spanOf(best) ? pass : best));
  const nearestTo = (seconds: number, among: readonly Sighting[]): Sighting[] =>
    among.toSorted((a, b) => Math.abs(a.seconds - seconds) - Math.abs(b.seconds - seconds));
  const [reference] = nearestTo(0, longest);
  const others = (among: readonly Sighting[]): Sighting[] =>
    nearestTo(reference.seconds, among).filter(({ seconds }) => seconds !== reference.seconds);
  return { reference, partner: others(longest).at(-1) ?? others(directed)[0] };
}
