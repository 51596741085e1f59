import { measuredKinds, type Track } from '@iod/astro';
import { SolveError } from '@iod/solvers';
import { anglePair } from '@iod/solvers/internal';

// Distances from fewer places than this leave the orbit free to turn about the line through them.
const SITES_WITHOUT_ANGLES = 3;

/** Throws a `SolveError` that says why, if no method could fix an orbit from what was measured. */
export function requireSolvable({ observations }: Track): void {
  const directed = observations.filter((observation) => anglePair(observation));
  const size = observations.reduce((sum, observation) => sum + measuredKinds(observation).length, 0);
  const isOneTime = (some: typeof observations): boolean =>
    some.every(({ epoch }) => epoch.equals(some[0].epoch));
  if (directed.length === 0) {
    const places = new Set(
      observations.flatMap(({ site, transmitter }) => [site.id, (transmitter ?? site).id]),
    );
    if (places.size < SITES_WITHOUT_ANGLES) {
      const kinds = [...new Set(observations.flatMap(measuredKinds))];
      const words = kinds.join(', ').replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
      const lack = kinds.some((kind) => !kind.startsWith('range')) ? 'no pair of angles' : 'no angles';
      throw new SolveError(
        'wrong-measurements',
        `The track has ${words} but ${lack}. From ${places.size === 1 ? 'one site' : 'two sites'} that leaves the ` +
          "orbit's plane unknown. Add RA and Dec, or azimuth and elevation, or ranges from three sites",
      );
    }
  }
  const hasRates = observations.filter(({ rangeRate }) => rangeRate !== undefined).length >= 3;
  if (isOneTime(observations) && !hasRates) {
    throw new SolveError(
      'too-few-observations',
      'The track has observations at only one time, which leaves the velocity unknown. Add one at another time',
    );
  }
  if (isOneTime(directed) && size < 6) {
    throw new SolveError(
      'too-few-observations',
      `The track has ${size} measurements. An orbit needs six, or angles at two different times`,
    );
  }
}
