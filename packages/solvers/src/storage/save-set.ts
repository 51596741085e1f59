import { stateToArray } from '@iod/astro';
import { slopesOf, type OrbitModel } from '../orbit-set/model.js';
import { setSettingsFor } from '../orbit-set/options.js';
import { OrbitSet } from '../orbit-set/orbit-set.js';
import { settled, type Journey } from '../propagation/journey.js';
import { PropagatedModel } from '../propagation/propagated-model.js';
import { SET_VERSION, type SavedMember, type SavedOrbitSet } from './layout.js';
import type { DrawnModel } from './saved-models.js';

/** An open set keeps this many orbits, shared among its roots. */
const OPEN_DRAWS = 240;

export function saveSet(set: OrbitSet): SavedOrbitSet {
  const members = [set, ...set.rivals];
  const moved = set.model instanceof PropagatedModel ? set.model : undefined;
  const { epoch, dynamics, isIncomplete } = (moved?.origin ?? set).model;
  // The rivals of an open set serve only to draw from.
  const draws = isIncomplete ? Math.ceil(OPEN_DRAWS / members.length) : 0;
  return {
    kind: 'orbit-set',
    version: SET_VERSION,
    confidence: set.confidence,
    shape: set.options.shape ?? 'ball',
    reach: set.reach,
    origin_tai: epoch.toISOString('TAI'),
    ...(dynamics && { dynamics: settled(dynamics) }),
    legs: saveLegs(moved?.journey),
    members: members.map((member) => saveMember(member, draws)),
  };
}

export function saveLegs(journey?: Journey): SavedOrbitSet['legs'] {
  return (journey?.legs ?? []).map((leg) => ({
    to_tai: leg.to.toISOString('TAI'),
    dynamics: settled(leg.dynamics),
  }));
}

function saveMember(set: OrbitSet, draws: number): SavedMember {
  const { model, tolerance } = set;
  const { measurements } = model;
  const { order, limits } = setSettingsFor(set.options);
  const isOpen = draws > 0 || model.isIncomplete;
  const common = {
    state: stateToArray(set.state),
    jacobian: model.jacobian,
    order,
    tolerance,
    limits,
    ...(!isOpen && { map: set.map.toJSON() }),
  };
  if (model instanceof PropagatedModel)
    return { ...common, rotation: model.rotation, origin: saveMember(model.origin, draws) };
  return {
    ...common,
    ...(isOpen && { draws: drawsOf(model, draws || OPEN_DRAWS) }),
    ...(measurements && { measurements: { names: measurements.names, ...slopesOf(measurements) } }),
  };
}

function drawsOf(model: OrbitModel | DrawnModel, count: number): number[][] {
  if ('draws' in model) return model.draws.map(stateToArray);
  const open = { ...model, solve: model.solve.bind(model), isIncomplete: true };
  return new OrbitSet(open).sample(count).map(stateToArray);
}
