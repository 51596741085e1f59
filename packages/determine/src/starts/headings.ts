import { add, cross, EARTH_MU, realVector, scale, unit, vectorValue, type Vec3 } from '@iod/astro';
import type { FitProblem, TimedState } from '@iod/fit/internal';
import { rangeToHeight, rayOf } from '@iod/solvers/internal';
import { directedTimes } from './directed.js';

const HEIGHTS = [500, 1500, 20_000, 36_000];
const HEADINGS = 8;

/**
 * For a track with at most one direction: circular orbits at several heights and headings, on that line of sight,
 * or else above the middle of the sites.
 */
export function headingStarts(problem: FitProblem): TimedState[] {
  const [directed] = directedTimes(problem);
  const ray = directed ? rayOf(directed) : zenithOf(problem);
  return HEIGHTS.flatMap((height) => {
    const position = add(scale(realVector(ray.sight), rangeToHeight(ray, height)), ray.site);
    const speed = Math.sqrt(EARTH_MU / Math.hypot(...vectorValue(position)));
    const east = unit(cross(position, [1e-3, 0, -1]));
    const north = cross(unit(position), east);
    return Array.from({ length: HEADINGS }, (_, n) => {
      const heading = (2 * Math.PI * n) / HEADINGS;
      const velocity = add(scale(east, speed * Math.sin(heading)), scale(north, speed * Math.cos(heading)));
      return {
        state: { position: vectorValue(position), velocity: vectorValue(velocity) },
        seconds: ray.seconds,
      };
    });
  });
}

function zenithOf({ parts, middle }: FitProblem): { site: Vec3; sight: Vec3; seconds: number } {
  const places = parts.sightings.map(({ observer }) => realVector(observer.receiver.position));
  const centre = scale(
    places.reduce((sum, place) => add(sum, place)),
    1 / places.length,
  );
  return { site: vectorValue(centre), sight: vectorValue(unit(centre)), seconds: middle };
}
