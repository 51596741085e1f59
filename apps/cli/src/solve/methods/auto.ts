import type { Track } from '@iod/astro';
import { UsageError } from '../../exit.js';
import { EXPANSION_METHODS } from './expansions.js';
import type { Method } from './method.js';
import { hasAngles, inWords, kindsOf, shortfall } from './needs.js';

function choose(track: Track): Method {
  const able = EXPANSION_METHODS.find((method) => !shortfall(method, track));
  if (able) return able;
  if (!track.observations.some(hasAngles)) {
    throw new UsageError(
      `the track has ${inWords(kindsOf(track))} but no angles, and every method of this version needs them`,
    );
  }
  const suited = EXPANSION_METHODS.filter(({ needs }) => needs && track.observations.some(needs.accepts));
  const reasons = suited.map((method) => shortfall(method, track)).join('; ');
  throw new UsageError(`too few observations: ${reasons}; add observations`);
}

export const AUTO: Method & { choose?: (track: Track) => Method } = {
  name: 'auto',
  summary: 'goes by the measurements',
  flags: EXPANSION_METHODS.flatMap(({ flags = [] }) => flags),
  choose,
  load: async () => (await import('@iod/solvers')).solveGauss,
};
