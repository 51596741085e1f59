// What a user should know about a cloud.

import { EARTH_RADIUS } from '@iod/astro';
import type { OrbitCloud } from '@iod/solvers';
import { GROSS_EXCESS, marginWithin, SHORTEST_PERIOD, type Finding } from '@iod/solvers/internal';
import type { Posterior } from './posterior.js';

/** Bounds on a with a greater ratio hardly fix the orbit. */
const VAGUE_RATIO = 2;
const NOTABLE_SHARE = 0.05;

export const LOST_ORBITS =
  'Some orbits that fit could not be followed over the track, so the bounds may be too narrow';

export function findingsOf(cloud: OrbitCloud, posterior: Posterior, rivals: number): Finding[] {
  const { excess, loosening, escapes, isWhole, isCoarse, isLinked, bearings, shape } = posterior;
  const [low, high] = cloud.bounds().a;
  const isOpen = low === null || high === null;
  const isVague = isOpen || Math.max(high / low, low / high) > VAGUE_RATIO;
  const falling = cloud.orbits.reduce(
    (sum, { state, weight }) =>
      sum + (marginWithin({ bound: false, perigee: EARTH_RADIUS }, state) < 0 ? weight : 0),
    0,
  );
  const gap = Math.abs(bearings.partner.seconds - bearings.reference.seconds);
  const isSparse = !isLinked && gap > SHORTEST_PERIOD / 2;
  const candidates: [boolean, Finding['doubt'], string][] = [
    [escapes, 1, 'No bound orbit fits the track, so the cloud holds orbits that escape the Earth'],
    [
      isVague,
      1,
      isOpen && shape.limits.bound
        ? 'The data do not fix the size of the orbit. The cloud is the bound orbits that fit, and its shape rests on the prior'
        : 'The data hardly fix the size of the orbit. A longer arc would help',
    ],
    [rivals > 0, 1, `${rivals + 1} separate families of orbits fit the track, and the cloud holds them all`],
    [
      excess > 1,
      excess > GROSS_EXCESS ? 1 : 0,
      `The residuals are ${excess.toFixed(1)} times what the sigmas and priors allow, and the cloud is widened by as much. ` +
        'Check both',
    ],
    [
      falling > NOTABLE_SHARE,
      0,
      `About ${Math.round(100 * falling)}% of the cloud has its perigee under the ground. A perigee floor would leave that out`,
    ],
    [!isWhole, 1, LOST_ORBITS],
    [
      isCoarse,
      0,
      'The cloud bends too much to be followed exactly, so its samples fit the track less well than the sigmas allow',
    ],
    [
      loosening > 1,
      0,
      `The angles are too rough for the ranges or rates to be used in full, so their sigmas count ${loosening.toFixed(1)} times larger`,
    ],
    [
      isSparse && isVague,
      1,
      'Orbits that go more than half way round between observations may have been missed',
    ],
    [
      isLinked && (isVague || rivals > 0),
      1,
      'Orbits with other numbers of revolutions between the passes may have been missed',
    ],
  ];
  return candidates.filter(([applies]) => applies).map(([, doubt, warning]) => ({ doubt, warning }));
}
