import { sumOfSquares } from '../numerics/matrices.js';
import { orUndefined } from '../numerics/or-undefined.js';
import type { Evidence } from './evidence.js';
import { measuredModel, type MeasuredModel } from './measured-model.js';
import { isLasting, type Root, type Roots } from './method.js';
import { whiteResiduals } from './sightings.js';
import { agreementWith } from './track-check.js';

/** A root that the track agrees with. */
export interface Candidate {
  readonly model: MeasuredModel;
  /** Whether a satellite could stay in the orbit. */
  readonly isLasting: boolean;
}

/** The roots that fit a track as well as any, the likeliest first. */
export interface Ranking {
  readonly candidates: readonly Candidate[];
  /** How many times too small the sigmas are. The models are widened by it. */
  readonly excess: number;
}

// Only the roots with the smallest residuals, of the exact and of the near, get a full check.
const MAX_CHECKED = 5;

export function rank({ exact, near }: Roots, evidence: Evidence): Ranking {
  const checked = [...shortlist(exact, evidence), ...shortlist(near, evidence)]
    .map((root) => ({ root, ...agreementWith(root, evidence) }))
    .filter(({ chiSquare }) => chiSquare < Infinity)
    .sort((a, b) => a.chiSquare - b.chiSquare);
  // The true orbit's χ² exceeds the least by more than this only as often as the ball misses it.
  const margin = evidence.settings.reach ** 2;
  const kept: (Candidate & { chiSquare: number })[] = [];
  let excess = 1;
  for (const { root, chiSquare, excess: own } of checked) {
    if (kept.length === 0) excess = own;
    else if (chiSquare > kept[0].chiSquare + margin * excess ** 2) break;
    const model = orUndefined(() => measuredModel(root, evidence, excess));
    if (!model || !(model.miss <= evidence.settings.reach)) continue;
    kept.push({ model, chiSquare, isLasting: isLasting(root.orbit.state) });
  }
  // Among equals an exact root comes first, and then one that a satellite could keep.
  const doubt = ({ model, isLasting }: Candidate): number => (model.miss > 0 ? 2 : 0) + (isLasting ? 0 : 1);
  return { candidates: kept.sort((a, b) => doubt(a) - doubt(b)), excess };
}

function shortlist(roots: readonly Root[], { chosen, others, settings }: Evidence): readonly Root[] {
  if (roots.length <= MAX_CHECKED || others.length === 0) return roots;
  const misfit = ({ orbit }: Root): number =>
    orUndefined(() => sumOfSquares(whiteResiduals([...chosen, ...others], orbit, settings.noise))) ??
    Infinity;
  return roots
    .map((root) => ({ root, misfit: misfit(root) }))
    .sort((a, b) => a.misfit - b.misfit)
    .slice(0, MAX_CHECKED)
    .map(({ root }) => root);
}
