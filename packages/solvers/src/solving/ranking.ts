import { toKeplerian } from '@iod/astro';
import { sumOfSquares } from '../numerics/matrices.js';
import { orUndefined } from '../numerics/or-undefined.js';
import { reaches } from '../orbit-set/model.js';
import type { Evidence } from './evidence.js';
import { measuredModel } from './measured-model.js';
import { isLasting, type Root, type Roots } from './method.js';
import { perturbed } from './perturbed-root.js';
import { whiteResiduals } from './sightings.js';
import { agreementWith, type Agreement } from './track-check.js';

/** The roots that fit a track as well as any, in the dynamics of the solve. */
export interface Ranking {
  /** The exact roots, the best fitting first, and then the near ones, the roundest first. */
  readonly roots: readonly Root[];
  /** Those of them that pass through the observed values. */
  readonly exact: readonly Root[];
  /** How many times too small the sigmas are. */
  readonly excess: number;
}

interface Checked extends Agreement {
  readonly root: Root;
}

// Only this many roots, those with the smallest residuals, get a full check.
const [MAX_EXACT, MAX_NEAR] = [5, 2];

export function rank({ exact, near }: Roots, evidence: Evidence): Ranking {
  const { reach } = evidence.settings;
  const check = (root: Root): Checked => ({ root, ...agreementWith(root, evidence) });
  const byFit = (a: Checked, b: Checked): number => a.chiSquare - b.chiSquare;
  // With nothing to tell them apart, every exact root stays.
  const checked = (evidence.others.length === 0 ? exact : shortlist(exact, MAX_EXACT, evidence))
    .map((root) => check(perturbed(root, evidence)))
    .filter(({ chiSquare }) => chiSquare < Infinity)
    .sort(byFit);
  const [best] = checked;
  const bestModel =
    best && near.length > 0 ? orUndefined(() => measuredModel(best.root, evidence)) : undefined;
  const lasting = near
    .filter(({ orbit }) => isLasting(orbit.state))
    .sort((a, b) => eccentricityOf(a) - eccentricityOf(b));
  const nearest = new Set([
    ...lasting.slice(0, 1),
    ...shortlist(lasting, MAX_NEAR, evidence),
    ...shortlist(near, MAX_NEAR, evidence),
  ]);
  const close = [...nearest].flatMap((twoBody): Checked[] => {
    const root = perturbed(twoBody, evidence);
    const model = orUndefined(() => measuredModel(root, evidence));
    if (!model || !(model.miss <= reach * (best?.excess ?? 1))) return [];
    // On the best root's own branch, the check would end at the same least-squares orbit.
    const variables = bestModel?.variablesOf(model.state);
    return [
      bestModel && variables && reaches(bestModel, variables, model.state) ? { ...best, root } : check(root),
    ];
  });
  const all = [...checked, ...close];
  const [least] = all.filter(({ chiSquare }) => chiSquare < Infinity).sort(byFit);
  if (!least) return { roots: [], exact: [], excess: 1 };
  // The true orbit's χ² exceeds the least by more than this only as often as the ball misses it.
  const limit = least.chiSquare + (reach * least.excess) ** 2;
  const fitting = (roots: readonly Checked[]): Root[] =>
    roots.filter(({ chiSquare }) => chiSquare <= limit).map(({ root }) => root);
  return {
    roots: fitting(all),
    exact: fitting(checked).filter((root) => !root.isDisplaced),
    excess: least.excess,
  };
}

function eccentricityOf({ orbit }: Root): number {
  return toKeplerian(orbit.state).e;
}

function shortlist(
  roots: readonly Root[],
  count: number,
  { chosen, others, settings }: Evidence,
): readonly Root[] {
  if (roots.length <= count) return roots;
  const misfit = ({ orbit }: Root): number =>
    orUndefined(() => sumOfSquares(whiteResiduals([...chosen, ...others], orbit, settings.noise))) ??
    Infinity;
  return roots
    .map((root) => ({ root, misfit: misfit(root) }))
    .sort((a, b) => a.misfit - b.misfit)
    .slice(0, count)
    .map(({ root }) => root);
}
