// A set is not widened for the errors of its dynamics, so they are measured on the estimate.

import {
  DEFAULT_SPACECRAFT,
  EGM96,
  toEquinoctial,
  type Dynamics,
  type FullDynamics,
  type State,
} from '@iod/astro';
import { dynamicsName, fullSettings, wrapAngle } from '@iod/astro/internal';
import { orUndefined } from '../numerics/or-undefined.js';
import type { OrbitModel } from '../orbit-set/model.js';
import type { Finding } from '../solving/findings.js';
import { Journey } from './journey.js';
import type { PropagatedModel } from './propagated-model.js';
import { elementSigmas } from './spread.js';

/** The most work, in revolutions under `'j2'`, that the check may add: with no leg under `'j2'`, and with one. */
const MAX_EXTRA_WORK = { kepler: 500, j2: 4800 };
/** A force that moves the estimate by this many sigmas is worth a warning, and by the second makes a set weak. */
const [NOTABLE_SIGMAS, HARMFUL_SIGMAS] = [1, 2];

export function forceFindings(model: PropagatedModel): Finding[] {
  const isTwoBodyStart = model.origin.model.dynamics === 'kepler';
  const isTwoBodyFlight = model.journey.legs.every(({ dynamics }) => dynamics === 'kepler');
  // Whoever keeps to two-body motion throughout has said that it is the whole truth.
  const findings = omissionFindings(model, isTwoBodyStart && isTwoBodyFlight ? 0 : 1);
  if (!isTwoBodyStart || isTwoBodyFlight) return findings;
  const warning =
    'The orbit was determined under kepler dynamics, so the set does not allow for perturbations during the ' +
    'track. Solve it under j2 or full for that';
  return [{ doubt: 0, warning }, ...findings];
}

function omissionFindings(model: PropagatedModel, doubt: Finding['doubt']): Finding[] {
  const { origin, journey, state } = model;
  const richer = richerJourney(journey, origin.state);
  const used = journey.legs.map(({ dynamics }) => dynamics);
  const [cause, advice] = causeFor(used);
  if (!richer) {
    const warning = `Over so long a time, ${cause} may move the object well out of the bounds`;
    return [{ doubt, warning }];
  }
  const other = orUndefined(() => richer.forward(origin.state));
  if (!other) return [{ doubt, warning: `With ${cause} the estimate would hit the Earth by this time` }];
  const distance = Math.hypot(...state.position.map((x, n) => x - other.position[n])).toPrecision(2);
  const moves = `By this time ${cause} would move the estimate by ${Number(distance)} km`;
  const sigmas = largestShift(model, other);
  if (sigmas > NOTABLE_SIGMAS) {
    const size = Number(sigmas.toPrecision(2));
    const warning = `${moves}, and an element by ${size} sigmas. The bounds do not allow for that. ${advice}`;
    return [{ doubt: sigmas > HARMFUL_SIGMAS ? doubt : 0, warning }];
  }
  const variables = model.variablesOf(other);
  if (variables && Math.hypot(...variables) <= NOTABLE_SIGMAS) return [];
  const warning = `${moves}. That is small beside the bounds, but confidence levels and densities are too sharp`;
  return [{ doubt: 0, warning }];
}

/** The same journey under the next model up, or undefined if that would take too long from this state. */
export function richerJourney(journey: Journey, start: State): Journey | undefined {
  const richer = new Journey(
    journey.from,
    journey.legs.map(({ to, dynamics }) => ({ to, dynamics: richerThan(dynamics) })),
  );
  const allowed = MAX_EXTRA_WORK[journey.legs.some(({ dynamics }) => dynamics === 'j2') ? 'j2' : 'kepler'];
  return richer.workFor(start) - journey.workFor(start) > allowed ? undefined : richer;
}

export function causeFor(used: readonly Dynamics[]): [cause: string, advice: string] {
  if (new Set(used.map(dynamicsName)).size > 1) {
    const names = used.map(dynamicsName).join(', then ');
    return [
      `the forces that its several dynamics (${names}) leave out`,
      'Propagate the original result under the best of them',
    ];
  }
  if (used[0] === 'kepler')
    return ["the Earth's oblateness, which kepler dynamics leave out,", 'Use j2 or full dynamics'];
  if (used[0] === 'j2') return ['the forces that j2 dynamics leave out', 'Use full dynamics'];
  return used.some((dynamics) => isReduced(dynamics as 'full' | FullDynamics))
    ? ['the forces that these settings of full dynamics leave out', 'Use the default settings']
    : ['twice the drag and radiation pressure, which are that uncertain,', 'Check the ratio of area to mass'];
}

/** Whether the settings switch off something that the defaults have. */
function isReduced(dynamics: 'full' | FullDynamics): boolean {
  const { gravity, spacecraft, forces } = fullSettings(dynamics);
  return (
    gravity.cosine.length < EGM96.cosine.length ||
    Object.values(spacecraft).includes(0) ||
    fullSettings('full').forces.some((force) => !forces.includes(force))
  );
}

/** The next model up. For `'full'` that is twice the area, and whatever its settings switch off. */
function richerThan(dynamics: Dynamics): Dynamics {
  if (dynamics === 'kepler') return 'j2';
  if (dynamics === 'j2') return 'full';
  const { gravity, spacecraft } = fullSettings(dynamics);
  const { areaToMassM2PerKg, dragCoefficient, reflectivity } = DEFAULT_SPACECRAFT;
  return {
    model: 'full',
    gravity: gravity.cosine.length < EGM96.cosine.length ? EGM96 : gravity,
    spacecraft: {
      areaToMassM2PerKg: Math.min(100, 2 * spacecraft.areaToMassM2PerKg) || areaToMassM2PerKg,
      dragCoefficient: spacecraft.dragCoefficient || dragCoefficient,
      reflectivity: spacecraft.reflectivity || reflectivity,
    },
  };
}

/** The largest difference between a state's equinoctial elements and the estimate's, in their sigmas. */
function largestShift(model: OrbitModel, other: State): number {
  const shifts = orUndefined(() => {
    const own = toEquinoctial(model.state);
    const { p, f, g, h, k, L } = toEquinoctial(other, undefined, own.form);
    return [p - own.p, f - own.f, g - own.g, h - own.h, k - own.k, wrapAngle(L - own.L)];
  });
  const sigmas = elementSigmas(model);
  return shifts && sigmas ? Math.max(...shifts.map((shift, n) => Math.abs(shift) / sigmas[n])) : 0;
}
