import {
  checkDynamics,
  Epoch,
  MEASUREMENT_KINDS,
  stateFromArray,
  type Dynamics,
  type State,
} from '@iod/astro';
import { SplitMap } from '@iod/da';
import { sixVariables } from '../numerics/algebras.js';
import { AXES, times, type Rows } from '../numerics/matrices.js';
import type { OrbitModel, SetMeasurements } from '../orbit-set/model.js';
import { setSettingsFor, type OrbitSetOptions } from '../orbit-set/options.js';
import { OrbitSet } from '../orbit-set/orbit-set.js';
import { evaluatePatch } from '../orbit-set/patches.js';
import { Journey, MAX_LEGS } from '../propagation/journey.js';
import { flowsFor } from '../propagation/propagate-set.js';
import { PropagatedModel } from '../propagation/propagated-model.js';
import type { Field } from './fields.js';
import { SET_VERSION } from './layout.js';
import { modelFromDraws, modelFromMap } from './saved-models.js';

/** What the members of a set share. */
interface Context {
  readonly options: OrbitSetOptions;
  readonly reach: number;
  readonly epoch: Epoch;
  readonly dynamics?: Dynamics;
}

const MAX_MEMBERS = 64;
const MAX_DRAWS = 1_000_000;
const ROUND_OFF = 1e-9;
/** A map that misses its own estimate by a sigma and this many times its tolerance belongs to another. */
const OTHER_ORBIT = 10;
export const NEWER = ' (a newer release may read this)';

export function loadSet(field: Field): OrbitSet {
  field.get('version').oneOf([SET_VERSION], NEWER);
  const options = {
    confidence: field.get('confidence').number(),
    shape: field.get('shape').oneOf(['ball', 'box']),
  };
  const { reach } = field.readBy(() => setSettingsFor(options)).region;
  if (Math.abs(field.get('reach').number() / reach - 1) > ROUND_OFF)
    throw field.get('reach').misfit(`${reach}, as the confidence gives`);
  const epoch = readEpoch(field.get('origin_tai'));
  const context = {
    options,
    reach,
    epoch,
    dynamics: field.get('dynamics').optional()?.readBy(checkDynamics),
  };
  const journey = readJourney(field.get('legs'), epoch);
  const [set, ...rivals] = field
    .get('members')
    .list(1, MAX_MEMBERS)
    .map((member) => (journey ? readPropagated(member, context, journey) : readDetermined(member, context)));
  return set.withRivals(rivals);
}

export function readState(field: Field): State {
  const state = stateFromArray(field.vector());
  const radius = Math.hypot(...state.position);
  if (radius > 0 && radius < 1e15 && Math.hypot(...state.velocity) < 3e5) return state;
  throw field.misfit('the state of an orbit, in km and km/s');
}

/** Undefined if there are no legs. */
export function readJourney(field: Field, from: Epoch): Journey | undefined {
  const legs = field.list(0, MAX_LEGS).map((leg) => ({
    to: readEpoch(leg.get('to_tai')),
    dynamics: leg.get('dynamics').readBy(checkDynamics),
  }));
  return legs.length > 0 ? field.readBy(() => new Journey(from, legs)) : undefined;
}

export function isOrthogonal(rows: Rows): boolean {
  return rows.every((row, i) =>
    times(rows, row).every((product, j) => Math.abs(product - AXES[i][j]) < ROUND_OFF),
  );
}

export function readEpoch(field: Field): Epoch {
  return field.readBy(() => Epoch.parse(field.text(), 'TAI'));
}

function readDetermined(field: Field, context: Context): OrbitSet {
  const { epoch, dynamics, reach } = context;
  const state = readState(field.get('state'));
  const jacobian = readJacobian(field);
  const named = field.get('measurements').optional();
  const estimate = { epoch, dynamics, state, jacobian, measurements: named && readMeasurements(named) };
  const draws = field.get('draws').optional()?.list(1, MAX_DRAWS).map(readState);
  const model = draws
    ? modelFromDraws(estimate, draws)
    : modelFromMap(estimate, readMap(field, context, state), reach);
  return setOf(field, model, context);
}

function readPropagated(field: Field, context: Context, journey: Journey): OrbitSet {
  const origin = readDetermined(field.get('origin'), context);
  field.readBy(() => journey.requireFeasible(origin.state));
  const state = readState(field.get('state'));
  const rotation = field.get('rotation').matrix();
  if (!isOrthogonal(rotation)) throw field.get('rotation').misfit('an orthogonal matrix');
  const model = new PropagatedModel({
    origin,
    journey,
    rotation,
    state,
    jacobian: readJacobian(field),
    map: origin.model.isIncomplete ? undefined : readMap(field, context, state),
    accuracy: field.get('tolerance').get('position').number() / Math.hypot(...state.position),
    maxFlows: flowsFor(journey, origin),
  });
  return setOf(field, model, context);
}

function setOf(field: Field, model: OrbitModel, { options }: Context): OrbitSet {
  const [position, velocity] = ['position', 'velocity'].map((key) =>
    field.get('tolerance').get(key).number(),
  );
  const [maxSplits, maxPatches] = ['maxSplits', 'maxPatches'].map((key) =>
    field.get('limits').get(key).number(),
  );
  return field.readBy(
    () =>
      new OrbitSet(model, {
        ...options,
        order: readOrder(field),
        tolerance: { position, velocity },
        limits: { maxSplits, maxPatches },
      }),
  );
}

function readJacobian(member: Field): number[][] {
  const field = member.get('jacobian');
  const rows = field.matrix();
  if (rows.flat().every((entry) => entry === 0)) throw field.misfit('derivatives that are not all zero');
  return rows;
}

function readOrder(member: Field): number {
  const field = member.get('order');
  return field.readBy(() => setSettingsFor({ order: field.number() }).order);
}

function readMap(member: Field, { options: { shape } }: Context, state: State): SplitMap {
  const [field, order] = [member.get('map'), readOrder(member)];
  if (typeof field.value !== 'object') throw field.misfit('a split map');
  const map = field.readBy((json) => SplitMap.fromJSON(json, sixVariables(order)));
  if (map.patches.some((patch) => patch.map && patch.map.components.length !== 6))
    throw field.misfit('a map to six outputs');
  const { centre = [], radius = 1 } = map.ball ?? {};
  const isUnit = centre.every((x) => x === 0) && [radius].flat().every((x) => x === 1);
  if (!isUnit || (shape === 'ball') !== (map.ball !== undefined))
    throw field.misfit(`a map over the unit ${shape}`);
  const zero = [0, 0, 0, 0, 0, 0];
  const patch = map.locate(zero);
  const values = patch.status === 'converged' && evaluatePatch(patch, zero);
  if (!values) return map;
  const jacobian = readJacobian(member);
  for (const [part, first] of [
    ['position', 0],
    ['velocity', 3],
  ] as const) {
    const miss = Math.hypot(...state[part].map((x, n) => x - values[first + n]));
    const sigma = Math.hypot(...jacobian.slice(first, first + 3).flat());
    if (miss > sigma + OTHER_ORBIT * member.get('tolerance').get(part).number())
      throw field.misfit('a map that gives the state at δ = 0');
  }
  return map;
}

function readMeasurements(field: Field): SetMeasurements {
  const names = field
    .get('names')
    .list(6, 6)
    .map((name) => ({ index: name.get('index').number(), kind: name.get('kind').oneOf(MEASUREMENT_KINDS) }));
  const [values, slopes] = [field.get('values').vector(), field.get('slopes').matrix()];
  return { names, valuesAt: (variables) => times(slopes, variables).map((offset, n) => values[n] + offset) };
}
