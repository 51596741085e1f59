// What a user should know about a propagated set.

import {
  dynamicsName,
  EARTH_RADIUS,
  fullSettings,
  ImpactError,
  OrbitError,
  Propagator,
  toEquinoctial,
  wrapAngle,
  type Dynamics,
  type State,
} from '@iod/astro';
import { evenNormals } from '../numerics/normal-points.js';
import { orUndefined } from '../numerics/or-undefined.js';
import type { OrbitModel } from '../orbit-set/model.js';
import type { OrbitSet } from '../orbit-set/orbit-set.js';
import type { Finding } from '../solving/findings.js';
import { Journey } from './journey.js';
import type { PropagatedModel } from './propagated-model.js';
import { elementSigmas } from './spread.js';

// km. No orbit lasts a revolution below this height.
const REENTRY_HEIGHT = 100;
const PERIGEE_POINTS = 256;
/** The most work, in revolutions under `'j2'`, spent on measuring what each model leaves out. */
const MAX_CHECK_WORK = { kepler: 500, j2: 5000, full: Infinity };
/** A force that moves the estimate by this many sigmas is worth a warning, and by the second makes a set weak. */
const [NOTABLE_SIGMAS, HARMFUL_SIGMAS] = [1, 2];

export function propagationFindings(set: OrbitSet, model: PropagatedModel): Finding[] {
  if (model.isIncomplete) return groundFindings(model);
  return [
    ...splitFindings(set, model),
    ...groundFindings(model),
    ...perigeeFindings(model),
    ...forceFindings(model),
  ];
}

function splitFindings(set: OrbitSet, { origin }: PropagatedModel): Finding[] {
  if (!set.isBounded) {
    const warning =
      'The polynomials could not follow the whole set to this time: it has stretched too far for the limit on ' +
      'patches, or part of it falls. The bounds are open and the covariance is only a scale; samples still hold';
    return [{ doubt: 1, warning }];
  }
  const findings: Finding[] = [];
  if (![set, ...set.rivals].every(({ map }) => map.converged)) {
    const warning =
      'Propagation reached its limit on patches, so the bounds include a larger truncation error';
    findings.push({ doubt: 0, warning });
  }
  if ([set, ...set.rivals].some(({ model }) => (model as PropagatedModel).isFlowCoarse)) {
    const warning =
      'Propagation reached its limit on integrations, so bounds and samples may err by up to a quarter of a sigma';
    findings.push({ doubt: 0, warning });
  }
  const along = elementSigmas(set.model)?.[5] ?? 0;
  if (along * origin.reach > Math.PI) {
    const warning =
      'The set now reaches all the way round the orbit, so it hardly says where the object is along it, and ' +
      'the covariance does not describe it';
    findings.push({ doubt: 1, warning });
  }
  return findings;
}

/** Without air an orbit is followed through the ground, which the estimate at least must own up to. */
function groundFindings({ origin, journey }: PropagatedModel): Finding[] {
  if (perigeeHeight(origin.state) > REENTRY_HEIGHT) return [];
  try {
    new Propagator('j2', origin.epoch).propagate(origin.state, journey.last.to.secondsSince(origin.epoch), {
      maxSteps: 10_000,
    });
  } catch (error) {
    if (error instanceof ImpactError) {
      const warning = `The estimate hits the Earth at about ${error.epoch}, and was followed as if it did not`;
      return [{ doubt: 1, warning }];
    }
    if (!(error instanceof OrbitError)) throw error;
  }
  return [];
}

function perigeeFindings({ origin }: PropagatedModel): Finding[] {
  const states = evenNormals(PERIGEE_POINTS).flatMap(
    (z) => origin.evaluate(z.map((x) => x / origin.reach)) ?? [],
  );
  const share = states.filter((state) => perigeeHeight(state) < REENTRY_HEIGHT).length / states.length;
  if (!(share > 0.01)) return [];
  const warning =
    `About ${Math.round(100 * share)}% of the set has its perigee under ${REENTRY_HEIGHT} km, ` +
    'and would not survive passing it';
  return [{ doubt: 0, warning }];
}

/** The set is not widened for the errors of its dynamics, so they are measured on the estimate. */
function forceFindings(model: PropagatedModel): Finding[] {
  const { origin, journey, state } = model;
  const richer = new Journey(
    journey.from,
    journey.legs.map(({ to, dynamics }) => ({ to, dynamics: richerThan(dynamics) })),
  );
  const name = dynamicsName(model.dynamics);
  const cause = {
    kepler: "the Earth's oblateness, which kepler dynamics leave out,",
    j2: 'the forces that j2 dynamics leave out',
    full: 'twice the drag and radiation pressure, which are that uncertain,',
  }[name];
  // Whoever determined the orbit in two-body motion too has said that it is the whole truth.
  const doubt = name === 'kepler' && origin.model.dynamics === 'kepler' ? 0 : 1;
  if (richer.workFor(origin.state) > MAX_CHECK_WORK[name]) {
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
    const warning = `${moves}, and an element by ${size} sigmas. The bounds do not allow for that`;
    return [{ doubt: sigmas > HARMFUL_SIGMAS ? doubt : 0, warning }];
  }
  const variables = model.variablesOf(other);
  if (variables && Math.hypot(...variables) <= NOTABLE_SIGMAS) return [];
  const warning = `${moves}. That is small beside the bounds, but confidence levels and densities are too sharp`;
  return [{ doubt: 0, warning }];
}

function richerThan(dynamics: Dynamics): Dynamics {
  if (dynamics === 'kepler') return 'j2';
  if (dynamics === 'j2') return 'full';
  const { spacecraft, ...rest } = fullSettings(dynamics);
  const areaToMassM2PerKg = Math.min(100, 2 * spacecraft.areaToMassM2PerKg);
  return { ...rest, spacecraft: { ...spacecraft, areaToMassM2PerKg } };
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

function perigeeHeight(state: State): number {
  const elements = orUndefined(() => toEquinoctial(state));
  return (elements ? elements.p / (1 + Math.hypot(elements.f, elements.g)) : 0) - EARTH_RADIUS;
}
