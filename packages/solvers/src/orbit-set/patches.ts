// Reading a split map at any δ, in floats or in polynomials.

import { TaylorMap, type Patch, type SplitMap, type Taylor } from '@iod/da';

/** The patch at δ. One outside the ball was never held to the tolerance, so the nearest within stands in. */
export function patchFor(map: SplitMap, delta: readonly number[]): Patch {
  const patch = map.locate(delta);
  if (patch.status !== 'outside') return patch;
  const size = 1.001 * Math.hypot(...delta);
  return map.locate(delta.map((x) => x / size));
}

/** A patch's outputs at a δ of the whole domain. */
export function evaluatePatch({ map, box }: Patch, delta: readonly number[]): number[] | undefined {
  return map?.evaluate(delta.map((x, v) => (x - box.centre[v]) / box.halfWidth[v]));
}

/** The same for polynomials, of six variables and any order. */
export function composePatch({ map, box }: Patch, delta: readonly Taylor[]): readonly Taylor[] | undefined {
  if (!map) return undefined;
  const local = delta.map((x, v) => x.sub(box.centre[v]).div(box.halfWidth[v]));
  // The centre moves first, since a lower order would drop terms that then come down to it.
  const shifted = map.components.map((output) =>
    local.reduce((part, { value }, v) => (value === 0 ? part : part.shiftVariable(v, value)), output),
  );
  const moved = new TaylorMap(shifted).moveTo(delta[0].algebra);
  return moved.compose(local.map((x) => x.sub(x.value))).components;
}
