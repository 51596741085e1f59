import {
  checkDynamics,
  EARTH_MU,
  Epoch,
  OrbitError,
  stateFromArray,
  stateToArray,
  type Dynamics,
} from '@iod/astro';
import { requireChoice, requireOption } from '../errors.js';
import { sixVariables } from '../numerics/algebras.js';
import { affine, AXES, decompose, matrixOf } from '../numerics/matrices.js';
import { orUndefined } from '../numerics/or-undefined.js';
import { setSettingsFor, type OrbitSetOptions } from '../orbit-set/options.js';
import { OrbitSet } from '../orbit-set/orbit-set.js';
import { Journey, type Leg } from './journey.js';
import { PropagatedModel } from './propagated-model.js';
import { shapeSigma } from './spread.js';

/** How to propagate. A cloud has no polynomials to split, so `tolerance` and `limits` do not affect it. */
export interface PropagateOptions extends Pick<OrbitSetOptions, 'tolerance' | 'limits'> {
  /** By default those that the set was determined or last propagated in, and `'j2'` if it names none. */
  readonly dynamics?: Dynamics;
}

const DEFAULT_LIMITS = { maxPatches: 256, maxSplits: 12 };
/** The patches that the flow is integrated on share this much work, in revolutions under `'j2'`. */
const FLOW_WORK = 1500;
const MOST_FLOWS = 64;
/** The default accuracy, as a share of `shapeSigma`: compact, and fully stretched. */
const ACCURACY_SHARES = [0.02, 0.4];
/** As shares of the orbit's size: about a metre of a low orbit, and ten kilometres. */
const ACCURACY_RANGE = [1e-7, 1.5e-3];
/** A region that reaches more than this many radians along the orbit needs far fewer patches at a higher order. */
const STRETCHED = 1;
const STRETCHED_ORDER = 6;

/**
 * The set at another epoch, earlier or later, with its rivals. Its polynomials are made when first needed, and
 * split as far as it has stretched: by default into at most 256 patches, beyond which its bounds widen or open.
 * Its variables are the old ones rotated, so that the first runs along the stretch.
 * @throws `ImpactError` if under `'full'` dynamics the estimate hits the Earth. A rival that does is left out.
 */
export function propagateSet(set: OrbitSet, epoch: Epoch, options: PropagateOptions = {}): OrbitSet {
  requireOption(set instanceof OrbitSet, 'The set', 'an OrbitSet', set);
  checkPropagation(epoch, options);
  const leg = { to: epoch, dynamics: checkDynamics(options.dynamics ?? set.model.dynamics ?? 'j2') };
  return propagateMember(set, leg, options).withRivals(
    set.rivals.flatMap((rival) => orUndefined(() => propagateMember(rival, leg, options)) ?? []),
  );
}

export function checkPropagation(epoch: Epoch, options: PropagateOptions): void {
  requireOption(epoch instanceof Epoch, 'The epoch', 'an Epoch', epoch);
  requireOption(typeof options === 'object' && options !== null, 'options', 'an object', options);
  for (const key of Object.keys(options))
    requireChoice('An option of propagation', key, ['dynamics', 'tolerance', 'limits']);
  setSettingsFor({ tolerance: options.tolerance, limits: options.limits });
}

/** How many patches the flow may be integrated on, by default. */
export function flowsFor(journey: Journey, origin: OrbitSet): number {
  return Math.max(1, Math.min(MOST_FLOWS, Math.floor(FLOW_WORK / journey.workFor(origin.state))));
}

function propagateMember(set: OrbitSet, leg: Leg, { tolerance, limits }: PropagateOptions): OrbitSet {
  const past = set.model instanceof PropagatedModel ? set.model : undefined;
  const origin = past?.origin ?? set;
  const journey = past?.journey.extendedBy(leg) ?? new Journey(set.epoch, [leg]);
  journey.requireFeasible(origin.state);
  const state = journey.forward(origin.state);
  const start = affine(origin.model.jacobian, sixVariables(1).identity(), stateToArray(origin.state));
  const end = orUndefined(() => journey.forward(stateFromArray(start), 1e-10));
  if (!end) throw new OrbitError(`The orbit cannot be followed to ${leg.to}`);
  const response = matrixOf(stateToArray(end).map((x) => x.gradient()));

  const radius = Math.hypot(...state.position);
  const speed = Math.sqrt(EARTH_MU / radius);
  const relative = response.clone().divColumnVector([radius, radius, radius, speed, speed, speed]);
  const { rightSingularVectors, norm2 } = decompose(relative);
  // A rotated box would be another region.
  const rotation = origin.options.shape === 'box' ? AXES : rightSingularVectors.to2DArray();
  const stretch = norm2 * (origin.reach / Math.SQRT2);
  const accuracy = tolerance
    ? Math.min(tolerance.position / radius, tolerance.velocity / speed)
    : accuracyFor(origin, stretch);
  const model = new PropagatedModel({
    origin,
    journey,
    rotation,
    state,
    jacobian: response.mmul(matrixOf(rotation)).to2DArray(),
    accuracy,
    maxFlows: limits?.maxPatches ?? flowsFor(journey, origin),
  });
  const { confidence, shape } = origin.options;
  const order = Math.max(setSettingsFor(origin.options).order, stretch > STRETCHED ? STRETCHED_ORDER : 0);
  const { maxPatches = DEFAULT_LIMITS.maxPatches, maxSplits = DEFAULT_LIMITS.maxSplits } = limits ?? {};
  return new OrbitSet(model, {
    confidence,
    shape,
    order,
    tolerance: tolerance ?? { position: accuracy * radius, velocity: accuracy * speed },
    limits: { maxPatches, maxSplits },
  });
}

/** A share of the position's sigma would grow without end, and blur the elements, which do not spread. */
function accuracyFor({ model }: OrbitSet, stretch: number): number {
  const [tight, loose] = ACCURACY_SHARES;
  const share = tight + (loose - tight) * Math.min(1, stretch / Math.PI) ** 2;
  const [finest, coarsest] = ACCURACY_RANGE;
  return Math.min(coarsest, Math.max(finest, share * shapeSigma(model)));
}
