import type { FitProblem } from '@iod/fit/internal';
import { anglePair, type Sighting } from '@iod/solvers/internal';

/** One sighting for each time at which a direction was measured. */
export function directedTimes({ parts }: FitProblem): Sighting[] {
  return parts.sightings
    .filter(({ observation }) => anglePair(observation))
    .filter(({ seconds }, n, all) => n === 0 || seconds !== all[n - 1].seconds);
}
