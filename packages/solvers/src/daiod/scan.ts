// Equations 22 and 23: Gauss's ranges at the centre of the box of six angles, and at its 64 corners.

import { gaussRanges, type Ranges } from '../gauss/starts.js';
import type { Sighting } from '../solving/sightings.js';
import { celestialAngles, type Measurements } from './measurements.js';
import { CELESTIAL, directionOf } from './sky.js';

const CORNERS = 64;

/** The starts that each of the 65 sets of angles gives, the centre first. The box reaches this many sigmas. */
export function* gaussStarts(
  three: readonly Sighting[],
  measurements: Measurements,
  reach: number,
): Generator<Ranges[]> {
  const intervals = three.map((sighting) => celestialAngles(measurements, sighting));
  const startsAt = (sideOf: (angle: number) => number): Ranges[] =>
    gaussRanges(
      three.map(({ observer, seconds }, n) => {
        const { angles, sigmas } = intervals[n];
        const moved = angles.map((angle, k) => angle + sideOf(2 * n + k) * reach * sigmas[k]);
        return { site: observer.receiver.position, sight: directionOf(CELESTIAL, moved), seconds };
      }),
    );
  yield startsAt(() => 0);
  for (let corner = 0; corner < CORNERS; corner++)
    yield startsAt((angle) => ((corner >> angle) & 1 ? 1 : -1));
}
