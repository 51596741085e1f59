// Integrating a polynomial is dear, and x, y, z need a patch for every few degrees that a set stretches. So the
// flow is split only as finely as elements need, and the many patches of the state are cut from those few.

import { stateFromArray, stateToArray, toEquinoctial } from '@iod/astro';
import { splitDomain, type Patch, type Taylor } from '@iod/da';
import { sixVariables } from '../numerics/algebras.js';
import { affine } from '../numerics/matrices.js';
import { orUndefined } from '../numerics/or-undefined.js';
import { expanderOf } from '../orbit-set/expansion.js';
import type { OrbitModel } from '../orbit-set/model.js';
import type { SetSettings } from '../orbit-set/options.js';
import { composePatch, patchFor } from '../orbit-set/patches.js';
import { fromMeanLongitude, toMeanLongitude } from './mean-longitude.js';

/** rad. Periodic perturbations do not expand over a patch that reaches farther along the orbit than this. */
const WIDEST_PHASE = 1;

/** How closely the flow is followed, and at what cost. */
export interface AtlasLimits {
  /** The truncation error allowed, as a share of the orbit's size. */
  readonly accuracy: number;
  /** A patch that the cap leaves with at most this error is still used. */
  readonly coarsest: number;
  readonly maxPatches: number;
}

/** A flow, integrated once for a whole region. */
export interface Atlas {
  /** A stand-in for the model's. It gives no state where the cap left the flow unresolved. */
  readonly expand: OrbitModel['expand'];
  /** Whether the cap left patches short of the accuracy. */
  readonly isCoarse?: boolean;
}

export function atlasOf(model: OrbitModel, settings: SetSettings, limits: AtlasLimits): Atlas {
  const { region, order } = settings;
  const { accuracy, coarsest, maxPatches } = limits;
  const direct: OrbitModel['expand'] = (variables) => model.expand(variables);
  const { form, p } = toEquinoctial(model.state);
  const linear = affine(
    model.jacobian,
    sixVariables(1).identity(undefined, region.reach),
    stateToArray(model.state),
  );
  const slopes = orUndefined(() => toMeanLongitude(stateFromArray(linear), form))?.[5].gradient();
  if (!slopes) return { expand: direct };
  if (Math.max(...slopes.map(Math.abs)) > WIDEST_PHASE * maxPatches) return { expand: () => undefined };

  const integrate = expanderOf(model, region.reach, (state) => toMeanLongitude(state, form));
  const onPatch = (delta: Taylor[]): readonly Taylor[] => {
    const [phase] = affine([slopes], delta, [0]);
    if (Math.max(...phase.gradient().map(Math.abs)) <= WIDEST_PHASE) return integrate(delta);
    // It will be split anyway. A series that is far from converged brings that about with no integration.
    return delta.map(() => phase.sub(phase.value).exp().mul(p));
  };
  const sizes = [p, 1, 1, 1, 1, 1];
  const atlas = splitDomain(sixVariables(order), onPatch, {
    tolerance: sizes.map((size) => size * accuracy),
    ball: region.ball,
    // It would take half as many integrations again, and these series are far from hiding their error.
    verify: false,
    maxSplits: settings.limits.maxSplits,
    maxPatches,
  });

  const isUsable = ({ status, map }: Patch): boolean =>
    status === 'converged' ||
    (map?.components.every((x, n) => x.truncationError() <= coarsest * sizes[n]) ?? false);
  const usable = new Set(atlas.patches.filter(isUsable));

  const expand: OrbitModel['expand'] = (variables) => {
    const delta = variables.map((x) => x.div(region.reach));
    const centre = delta.map(({ value }) => value);
    const patch = patchFor(atlas, centre);
    // An orbit that escapes has no mean longitude, but it is quick to follow.
    if (patch.status === 'failed') return direct(variables);
    const elements = usable.has(patch) ? composePatch(patch, delta) : undefined;
    return elements && fromMeanLongitude(elements, form);
  };
  return { expand, isCoarse: atlas.patches.some(({ status }) => status.endsWith('-limit')) };
}
