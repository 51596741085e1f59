// What the user must be told about an answer.

import { DEGREE, EARTH_RADIUS, lineOfSight, toKeplerian, type State } from '@iod/astro';
import { times } from '../numerics/matrices.js';
import { orUndefined } from '../numerics/or-undefined.js';
import type { Answer } from './answer.js';
import type { Evidence } from './evidence.js';
import { isLasting, SHORTEST_PERIOD } from './method.js';
import { whiteResiduals, type Sighting } from './sightings.js';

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
  const sites = new Set(
    [...evidence.chosen, ...evidence.others].map(({ observation }) => observation.site.id),
  );
  // Each chosen sighting is far from the epoch, so the set may have been lost on the way there.
  const isFar = evidence.chosen.every(({ seconds }) => Math.abs(seconds) > SHORTEST_PERIOD / 2);
  note(
    !model.allowsForForces,
    1,
    'The force model does not hold from the epoch across the observations. Use a shorter arc or a nearer epoch',
  );
  note(
    !isBounded,
    2,
    `${model.allowsForForces && !isFar ? 'The six measurements used do not fix an orbit' : 'No orbit is fixed at the epoch'}: ` +
      'the bounds are open, and the state is only one that the data allow',
  );
  note(
    !isBounded && isFar,
    0,
    'The epoch is far from the observations. Solving at one of them and propagating the result may give bounds',
  );
  note(
    isBounded && isVague && rivals.length === 0,
    1,
    `The data hardly fix the size of the orbit${excess > 1 ? '' : '. A longer arc would help'}`,
  );
  note(
    isVague && sites.size > 1 && evidence.others.length > 0,
    0,
    'The other observations only check the orbit, so the parallax between the sites does not narrow it',
  );
  if (excess > 1) {
    note(
      true,
      excess > GROSS_EXCESS ? 1 : 0,
      `The residuals are ${excess.toFixed(1)} times what the sigmas allow, and the set is widened by as much. ` +
        `Check the sigmas, the site, the time tags and the corrections, and ${suspects(evidence, set.state)}`,
    );
  }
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
  // A wrong site or unit is likelier than such an orbit, unless further observations bear it out.
  note(!isLasting(set.state), isBounded && evidence.others.length === 0 ? 1 : 0, fateOf(set.state));
  note(
    isBounded && evidence.others.length === 0,
    0,
    'With only six measurements nothing checks the site, the time tags or the sigmas. Give one more observation',
  );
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
export function horizonFindings({ chosen }: Pick<Evidence, 'chosen'>): Finding[] {
  const hidden = chosen.find((sighting) => elevationOf(sighting) < LOWEST_ELEVATION);
  if (!hidden) return [];
  const advice = "Check the signs of the site's latitude and longitude, and the time scale";
  return [{ doubt: 1, warning: `Observation ${hidden.index + 1} points below the horizon. ${advice}` }];
}

/** A bad value among the chosen leaves no residual of its own, so those are named too. */
function suspects({ chosen, others, settings }: Evidence, state: State): string {
  const misfit = (sighting: Sighting): number =>
    orUndefined(() => Math.hypot(...whiteResiduals([sighting], { state, seconds: 0 }, settings.noise))) ?? 0;
  const worst = others.toSorted((a, b) => misfit(b) - misfit(a)).slice(0, 1);
  const timesOf = (sightings: readonly Sighting[]): string =>
    sightings.map(({ observation }) => observation.epoch).join(', ');
  return `look for a bad observation: the worst checked is at ${timesOf(worst)}, and the orbit rests on ${timesOf(chosen)}`;
}

export function fateOf(state: State): string {
  const elements = orUndefined(() => toKeplerian(state));
  if (!elements) return 'The estimate escapes the Earth or hits it';
  const { a, e } = elements;
  if (e >= 1) return `The estimate is hyperbolic (e = ${e.toFixed(2)}), and so no satellite of the Earth`;
  return `The estimate hits the Earth: its perigee is ${(EARTH_RADIUS - a * (1 - e)).toFixed(0)} km below the ground`;
}

function othersFit(count: number): string {
  return count === 1 ? 'Another orbit fits' : `${count} other orbits fit`;
}

function elevationOf({ observation, observer }: Sighting): number {
  return Math.asin(times(observer.horizon, lineOfSight(observation, observer))[2]);
}
