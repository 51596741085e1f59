// What a user should know about a propagated cloud.

import { dynamicsName } from '@iod/astro/internal';
import type { OrbitCloud } from '../cloud/orbit-cloud.js';
import { orUndefined } from '../numerics/or-undefined.js';
import type { Finding } from '../solving/findings.js';
import { causeFor, richerJourney } from './force-findings.js';
import type { Journey } from './journey.js';
import { perigeeHeight, REENTRY_HEIGHT } from './perigee.js';

const NOTABLE_SHARE = 0.01;
/** A shift of the estimate by about two sigmas gives it this level in its own cloud. */
const NOTABLE_LEVEL = 0.3;

export function cloudFindings(cloud: OrbitCloud): Finding[] {
  const findings: Finding[] = [];
  const percent = (share: number): string => `About ${Math.round(100 * share)}% of the cloud`;
  if (cloud.lostShare > NOTABLE_SHARE) {
    const warning = `${percent(cloud.lostShare)} hits the Earth by this time, and is left out`;
    findings.push({ doubt: cloud.lostShare > 0.5 ? 1 : 0, warning });
  }
  const low = cloud.orbits.reduce(
    (sum, { state, weight }) => sum + (perigeeHeight(state) < REENTRY_HEIGHT ? weight : 0),
    0,
  );
  if (low > NOTABLE_SHARE) {
    const warning = `${percent(low)} has its perigee under ${REENTRY_HEIGHT} km, and would not survive passing it`;
    findings.push({ doubt: low > 0.5 ? 1 : 0, warning });
  }
  const [from, to] = cloud.bounds().u;
  const [first, last] = cloud.bounds().raan;
  if (isCircle(from, to) && !isCircle(first, last)) {
    const warning =
      'The cloud now reaches all the way round the orbit, so it hardly says where the object is along it, and ' +
      'the covariance does not describe it';
    findings.push({ doubt: 1, warning });
  }
  return [...findings, ...forceFindings(cloud, cloud.journey as Journey)];
}

function isCircle(low: number | null, high: number | null): boolean {
  return low === null || high === null || high - low > 2 * Math.PI - 1e-9;
}

/** A cloud is wide in two directions only, so a small force can move the object out of it sideways. */
function forceFindings(cloud: OrbitCloud, journey: Journey): Finding[] {
  const used = journey.legs.map(({ dynamics }) => dynamics);
  const [cause, advice] = causeFor(used);
  const start = orUndefined(() => journey.backward(cloud.state));
  const richer = start && richerJourney(journey, start);
  const other = richer && orUndefined(() => richer.forward(start));
  const effect = 'The cloud does not allow for that, so its confidence levels are too sharp';
  if (!other) return [{ doubt: 0, warning: `By this time ${cause} may matter. ${effect}` }];
  if (cloud.confidenceLevelOf(other) < NOTABLE_LEVEL) return [];
  const distance = Math.hypot(...other.position.map((x, n) => x - cloud.state.position[n]));
  const spread = Math.sqrt(cloud.covariance().reduce((sum, row, n) => sum + (n < 3 ? row[n] : 0), 0));
  const isIdeal = [cloud.shape.dynamics, ...used].every((dynamics) => dynamicsName(dynamics) === 'kepler');
  const moves = `By this time ${cause} would move the estimate by ${Number(distance.toPrecision(2))} km`;
  return [{ doubt: distance > spread && !isIdeal ? 1 : 0, warning: `${moves}. ${effect}. ${advice}` }];
}
