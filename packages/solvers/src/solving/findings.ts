// What the user must be told about an answer.

import { DEGREE, lineOfSight } from '@iod/astro';
import { times } from '../numerics/matrices.js';
import type { Answer } from './answer.js';
import type { Evidence } from './evidence.js';
import { isLasting } from './method.js';
import type { Sighting } from './sightings.js';

/** A warning. `doubt` is 0 for a remark, 1 if it makes the status `'weak'`, and 2 if no orbit is fixed at all. */
export interface Finding {
  readonly doubt: 0 | 1 | 2;
  readonly warning: string;
}

/** Sigmas too small by more than this factor point to a wrong model or wrong data, which widening may not cure. */
export const GROSS_EXCESS = 2;
// Bounds on a whose ends differ by more than this factor do not tell one kind of orbit from another.
const VAGUE_RATIO = 2;
// Below the dip of the horizon from any mountain, refraction included.
const LOWEST_ELEVATION = -3 * DEGREE;

export function findingsOf({ set, model, alternatives, excess, stoppedAt, evidence }: Answer): Finding[] {
  const findings = horizonFindings(evidence);
  const note = (applies: boolean, doubt: Finding['doubt'], warning: string): void => {
    if (applies) findings.push({ doubt, warning });
  };
  const { isBounded, rivals } = set;
  const [low, high] = set.bounds().a;
  const isVague = low === null || high === null || Math.max(high / low, low / high) > VAGUE_RATIO;
  note(
    !isBounded,
    2,
    'The data do not fix an orbit: the bounds are open, and the state is only one that the data allow',
  );
  note(
    !model.allowsForForces,
    1,
    'Two-body motion does not hold from the epoch across the observations. Use a shorter arc or a nearer epoch',
  );
  note(
    isBounded && isVague && rivals.length === 0,
    1,
    'The data hardly fix the size of the orbit. A longer arc would help',
  );
  note(
    excess > 1,
    excess > GROSS_EXCESS ? 1 : 0,
    `The residuals are ${excess.toFixed(1)} times what the sigmas allow, and the set is widened by as much. ` +
      'Check the sigmas, the site, the time tags and the corrections, and look for a bad observation',
  );
  note(
    isBounded && rivals.length > 0,
    1,
    `${othersFit(rivals.length)} the data as well, and the bounds take in all. More observations would decide`,
  );
  note(
    isBounded && alternatives.length > rivals.length,
    0,
    `${othersFit(alternatives.length - rivals.length)} the data as well, but would escape or hit the Earth. ` +
      'The bounds leave such orbits out',
  );
  note(
    model.miss > 0,
    0,
    `The estimate misses the observations that it rests on by ${model.miss.toFixed(1)}σ`,
  );
  note(
    isBounded && model.revolutions > 0 && evidence.others.length === 0,
    1,
    'The estimate makes whole revolutions between the observations, and no further observation checks it',
  );
  note(!isLasting(set.state), 0, 'The estimate escapes the Earth or hits it');
  note(
    stoppedAt !== undefined && (!isBounded || excess > 1),
    0,
    `Orbits that make more than ${stoppedAt} revolutions during the track were not searched`,
  );
  note(
    isBounded && !set.map.converged,
    0,
    'The polynomials miss their tolerance at the limit of splitting. The bounds allow for that',
  );
  return findings;
}

/** With three observations nothing else shows a wrong site. */
export function horizonFindings({ chosen }: Evidence): Finding[] {
  const hidden = chosen.find((sighting) => elevationOf(sighting) < LOWEST_ELEVATION);
  if (!hidden) return [];
  const advice = "Check the signs of the site's latitude and longitude, and the time scale";
  return [{ doubt: 1, warning: `Observation ${hidden.index + 1} points below the horizon. ${advice}` }];
}

function othersFit(count: number): string {
  return count === 1 ? 'Another orbit fits' : `${count} other orbits fit`;
}

function elevationOf({ observation, observer }: Sighting): number {
  return Math.asin(times(observer.horizon, lineOfSight(observation, observer))[2]);
}
