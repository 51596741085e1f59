import { countPoints } from '../maps/evaluate-many.js';
import type { TaylorMap } from '../maps/taylor-map.js';
import type { Patch, SplitMap } from './split-map.js';

/** Which of the points, by number, lie in each patch. */
export function sortIntoPatches(split: SplitMap, deltas: Float64Array): Map<Patch, number[]> {
  const { variables } = split.algebra;
  const count = countPoints('evaluateMany', deltas, variables);
  const groups = split.patches.map((): number[] => []);
  for (let n = 0; n < count; n++) {
    let node = split.tree;
    while (typeof node !== 'number')
      node = deltas[n * variables + node.variable] < node.at ? node.lower : node.upper;
    groups[node].push(n);
  }
  return new Map(split.patches.flatMap((patch, p) => (groups[p].length > 0 ? [[patch, groups[p]]] : [])));
}

/** A map in a patch's own δ, at the chosen points of the whole domain. */
export function evaluateOnPatch(
  map: TaylorMap,
  { box: { centre, halfWidth } }: Patch,
  deltas: Float64Array,
  chosen: readonly number[],
): Float64Array {
  const variables = centre.length;
  const local = new Float64Array(chosen.length * variables);
  for (let k = 0; k < chosen.length; k++) {
    for (let v = 0; v < variables; v++)
      local[k * variables + v] = (deltas[chosen[k] * variables + v] - centre[v]) / halfWidth[v];
  }
  return map.evaluateMany(local);
}

/** The outputs at many δ, a patch at a time. `mapOf` gives a patch's map, or throws. */
export function evaluatePatches(
  split: SplitMap,
  deltas: Float64Array,
  mapOf: (patch: Patch) => TaylorMap,
): Float64Array {
  let values: Float64Array | undefined;
  for (const [patch, chosen] of sortIntoPatches(split, deltas)) {
    const part = evaluateOnPatch(mapOf(patch), patch, deltas, chosen);
    const width = part.length / chosen.length;
    values ??= new Float64Array((deltas.length / split.algebra.variables) * width);
    for (let k = 0; k < chosen.length; k++) {
      for (let i = 0; i < width; i++) values[chosen[k] * width + i] = part[k * width + i];
    }
  }
  return values ?? new Float64Array(0);
}
