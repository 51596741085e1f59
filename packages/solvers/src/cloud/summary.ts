import type { State } from '@iod/astro';
import { bracketedRoot } from '../numerics/roots.js';
import type { Draw } from './draws.js';
import { placeIn } from './patch.js';
import type { Sheet } from './sheet.js';

/** A separate family of orbits. */
export interface CloudMode {
  /** Its central orbit: GCRF, km and km/s. */
  readonly state: State;
  /** That the true orbit is of this family, 0 to 1. */
  readonly probability: number;
}

const STEPS_IN_RATE = 100;
const CREST_DEPTH = 1;

/** The item at which the weights, in the order of `valueOf`, reach half of their sum. */
function median<T extends { readonly weight: number }>(items: readonly T[], valueOf: (item: T) => number): T {
  const sorted = items.map((item) => ({ item, value: valueOf(item) })).sort((a, b) => a.value - b.value);
  let left = items.reduce((sum, { weight }) => sum + weight, 0) / 2;
  return (sorted.find(({ item }) => (left -= item.weight) <= 0) ?? sorted[0]).item;
}

/** The families, the most probable first. */
export function modesOf(sheet: Sheet, draws: readonly Draw[]): CloudMode[] {
  return [...new Set(draws.map(({ spot }) => spot.patch.mode))]
    .map((mode) => draws.filter(({ spot }) => spot.patch.mode === mode))
    .map((own) => ({
      state: centralOrbit(sheet, own),
      probability: own.reduce((sum, { weight }) => sum + weight, 0),
    }))
    .sort((a, b) => b.probability - a.probability);
}

/**
 * The orbit that fits best at the median range, and at that range's median range rate. The mean of a bent ridge
 * would not fit the data, and the densest orbit is a parabola whenever the best fit is a hyperbola.
 */
function centralOrbit(sheet: Sheet, draws: readonly Draw[]): State {
  const middle = median(draws, ({ spot }) => placeIn(spot.patch, spot.u, spot.v)[1]);
  const { patch: own, u, v } = middle.spot;
  const [, logRange] = placeIn(own, u, v);
  const line = sheet.shape.patches
    .filter(({ mode, logRange: [from, to] }) => mode === own.mode && from <= logRange && logRange <= to)
    .flatMap((patch) => {
      const [from, to] = patch.logRange;
      const across = (2 * (logRange - from)) / (to - from) - 1;
      return Array.from({ length: STEPS_IN_RATE }, (_, n) => {
        const spot = sheet.spotAt(patch, across, (2 * n + 1) / STEPS_IN_RATE - 1);
        return { spot, weight: Math.exp(spot.logMass - middle.spot.logMass) / (to - from) };
      });
    })
    .filter(({ spot }) => sheet.admits(spot.state));
  if (line.length === 0) return middle.state;
  // Between the arms of a horseshoe the median itself would not fit.
  const least = Math.min(...line.map(({ spot }) => spot.slice.misfit));
  const crest = line.filter(({ spot }) => spot.slice.misfit < least + CREST_DEPTH);
  return median(crest, ({ spot }) => placeIn(spot.patch, spot.u, spot.v)[0]).spot.state;
}

/** The probability of a misfit below this one, and its slope. Across a slice the misfit gains a χ² of 4 degrees. */
export function probabilityBelow(draws: readonly Draw[], misfit: number): [number, number] {
  let [above, slope] = [0, 0];
  for (const { spot, weight } of draws) {
    const half = Math.min(1000, Math.max(0, (misfit - spot.slice.misfit) / 2));
    const decay = weight * Math.exp(-half);
    above += decay * (1 + half);
    slope += (decay * half) / 2;
  }
  return [Math.min(1, Math.max(0, 1 - above)), slope];
}

/** The misfit below which this much of the probability lies. */
export function misfitAtLevel(draws: readonly Draw[], level: number): number {
  const least = draws.reduce((low, { spot }) => Math.min(low, spot.slice.misfit), Infinity);
  return bracketedRoot(
    (misfit) => {
      const [probability, slope] = probabilityBelow(draws, misfit);
      return [probability - level, slope];
    },
    { negative: least, positive: least + 500, start: least + 12 },
  );
}
