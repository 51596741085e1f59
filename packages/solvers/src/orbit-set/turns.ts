import type { Patch, SplitMap } from '@iod/da';
import { evaluatePatch } from './patches.js';

/** This share of the way from a patch to δ = 0 is in the next patch. */
const NUDGE = 1e-12;

/**
 * The map with its angles continuous from patch to patch, however many turns they span. Each patch joins its
 * neighbour towards δ = 0, and there the outputs are `centre`. A period of 0 marks an output that is no angle.
 */
export function joinTurns(split: SplitMap, periods: readonly number[], centre: readonly number[]): SplitMap {
  if (periods.every((period) => period === 0)) return split;
  const shifts = new Map<Patch, number[]>();
  const valuesOn = (patch: Patch, delta: number[]): readonly number[] =>
    evaluatePatch(patch, delta) ?? centre;
  const shiftOf = (patch: Patch): number[] => {
    const known = shifts.get(patch);
    if (known) return known;
    const { centre: middle, halfWidth } = patch.box;
    const nearest = middle.map((x, v) => Math.sign(x) * Math.max(0, Math.abs(x) - halfWidth[v]));
    const inner = nearest.some((x) => x !== 0) && split.locate(nearest.map((x) => x * (1 - NUDGE)));
    const wanted = inner ? valuesOn(inner, nearest).map((x, n) => x + shiftOf(inner)[n]) : centre;
    const shift = valuesOn(patch, nearest).map(
      (x, n) => periods[n] && periods[n] * Math.round((wanted[n] - x) / periods[n]),
    );
    shifts.set(patch, shift);
    return shift;
  };
  return split.transform((outputs, patch) => outputs.map((output, n) => output.add(shiftOf(patch)[n])));
}
