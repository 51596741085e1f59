// Several passes are fitted outward from the best one, always to the nearest that is left.

import { nearCircular } from '@iod/fit';
import { firstFits, type FitProblem } from '@iod/fit/internal';
import { isLasting, orUndefined } from '@iod/solvers/internal';
import { directedTimes } from '../starts/directed.js';
import { fitElements, type ElementFit } from './element-fit.js';
import { distinctLinks, link, phaseReach, refit, type Links, type Seed } from './link.js';
import { gapBetween, noiseScales, passBetween, type Pass } from './pass.js';
import { phasingOf } from './phase.js';
import { RoughModel } from './rough-model.js';
import { familyOf } from './seeds.js';

/** Passes that one orbit fits, and the rough orbits that do. */
export interface Chain extends Links {
  readonly passes: readonly Pass[];
  readonly startedFrom: string;
  /** Whether the first arc alone fixes the orbit, and the count of revolutions to every other pass. */
  readonly isForetold: boolean;
  /** The chain as it was before its last pass joined. */
  readonly before?: Chain;
}

/** Where a chain starts: one pass, or several that are fitted as one arc. */
interface Anchor {
  readonly arc: Pass;
  readonly passes: readonly Pass[];
}

const MOST_ANCHORS = 3;
// A rough fit takes in at most this many of the known passes.
const MOST_KNOWN = 8;
// Passes within this time (s) may be parts of one revolution of a high orbit.
export const NIGHT = 14 * 3600;
// With the axis known no better than this share, the pass allows a family of orbits that is far from linear.
const WEAK_SPREAD = 0.02;
const FAMILY_SEEDS = 10;
const SEED_SPREAD = 0.01;

/** The longest chain found, or undefined if no pass or night has an orbit. */
export function growChain(whole: FitProblem, passes: readonly Pass[]): Chain | undefined {
  const model = new RoughModel(whole, noiseScales(passes, !whole.hasProvisionalSigmas));
  let best: Chain | undefined;
  for (const anchor of anchorsOf(whole, passes, model)) {
    const chain = growFrom(anchor, passes, model);
    if (!chain) continue;
    best = best ? better(best, chain, model) : chain;
    const isFirm = spreadOf(anchor.arc, model) <= WEAK_SPREAD && !chain.isCut;
    if (isFirm && chain.passes.length === passes.length) break;
    // The majority has spoken, and the rest have had their chance.
    if (chain.passes.length > Math.max(2, passes.length / 2)) break;
  }
  return best;
}

function better(a: Chain, b: Chain, model: RoughModel): Chain {
  const isSame = a.passes.length === b.passes.length && a.passes.every((pass) => b.passes.includes(pass));
  if (!isSame) {
    const nearness = ({ passes }: Chain): number => Math.min(...passes.map(({ from }) => Math.abs(from)));
    return (b.passes.length - a.passes.length || nearness(a) - nearness(b)) > 0 ? b : a;
  }
  const [{ seconds }] = a.fits;
  const moved = b.fits.map((fit) => ({ ...fit, state: model.stateAt(fit, seconds), seconds }));
  const fits = distinctLinks([...a.fits, ...moved], a.passes[a.passes.length - 1], model);
  return { ...a, fits, isCut: a.isCut && b.isCut, isForetold: a.isForetold || b.isForetold };
}

/** The passes that best foretell their nearest neighbour, and then the fullest night. */
function* anchorsOf(whole: FitProblem, passes: readonly Pass[], model: RoughModel): Generator<Anchor> {
  const able = passes.filter(({ problem }) => directedTimes(problem).length >= 2 || problem.size >= 6);
  const doubts = able.map((pass) => {
    const gaps = passes.filter((other) => other !== pass).map((other) => gapBetween(pass, other));
    return { pass, doubt: Math.min(1, spreadOf(pass, model)) * (pass.to - pass.from + Math.min(...gaps)) };
  });
  const [first, ...others] = doubts
    .sort((a, b) => a.doubt - b.doubt)
    .slice(0, MOST_ANCHORS)
    .map(({ pass }) => ({ arc: pass, passes: [pass] }));
  if (first) yield first;
  const nights = passes.map((pass, n) =>
    passes.slice(n).filter(({ to }, k) => k === 0 || to - pass.from <= NIGHT),
  );
  const night = nights.reduce((a, b) => (b.length > a.length ? b : a));
  // Scattered single observations have no better start than the whole.
  const group = !first && night.length < 3 ? passes : night;
  if (group.length > 1)
    yield { arc: passBetween(whole, group[0].from, group[group.length - 1].to), passes: group };
  yield* others;
}

function spreadOf(pass: Pass, model: RoughModel): number {
  const [fit] = pass.minima.fits;
  if (!fit || !isLasting(fit.state)) return Infinity;
  return (
    orUndefined(() => fitElements(model.problemOf([pass], fit), fit, { maxIterations: 0 }))?.spread ??
    Infinity
  );
}

function growFrom({ arc, passes }: Anchor, all: readonly Pass[], model: RoughModel): Chain | undefined {
  const linked = [...passes];
  const own = arc.minima.fits.flatMap((fit): ElementFit | [] =>
    passes.length > 1
      ? (orUndefined(() => refit(fit, passes, model)) ?? [])
      : { state: fit.state, seconds: fit.seconds, cost: fit.cost, spread: spreadOf(arc, model) },
  );
  if (passes.length > 1 && own.length === 0) return undefined;
  let links: Links = { fits: own, isCut: false };
  const startedFrom = arc.minima.fits.length > 0 ? arc.minima.startedFrom : 'range-scan';
  // Passes that were fitted as one arc did not foretell each other.
  let chain: Chain | undefined =
    own.length > 0 ? { ...links, passes, startedFrom, isForetold: passes.length === 1 } : undefined;
  const left = new Set(all.filter((pass) => !linked.includes(pass)));
  const gapTo = (pass: Pass): number => Math.min(...linked.map((other) => gapBetween(pass, other)));
  while (left.size > 0) {
    const [next] = [...left]
      .map((pass) => [pass, gapTo(pass)] as const)
      .reduce((a, b) => (b[1] < a[1] ? b : a));
    left.delete(next);
    const isWeak = linked.length === passes.length && !(links.fits[0]?.spread <= WEAK_SPREAD);
    const seeds = [
      ...links.fits.filter(({ state }) => !isWeak || isLasting(state)),
      ...(isWeak ? weakSeeds(arc, passes, next, model) : []),
    ];
    const found = link(seeds, spreadOut(linked), next, model);
    if (found.fits.length === 0) continue;
    linked.push(next);
    // A further pass that one orbit alone fits bears that orbit out.
    links = { fits: found.fits, isCut: found.isCut || (links.isCut && found.fits.length > 1) };
    const angle =
      Math.max(...linked.map((pass) => gapBetween(arc, pass))) * (model.rateOf(links.fits[0].state) ?? 0);
    const spread = own[0]?.spread ?? Infinity;
    const isForetold = spread <= WEAK_SPREAD && phaseReach(spread, angle) <= Math.PI;
    chain = {
      ...links,
      passes: linked.toSorted((a, b) => a.from - b.from),
      startedFrom,
      isForetold,
      before: chain,
    };
  }
  return chain;
}

/** The roundest orbit of a weak arc, and those of its family whose ellipses come nearest to the next pass. */
function weakSeeds(arc: Pass, passes: readonly Pass[], next: Pass, model: RoughModel): Seed[] {
  const round = firstFits(arc.problem.twoBody(), [nearCircular()]).slice(0, 2);
  const centre = round[0] ?? arc.minima.fits[0];
  if (!centre) return [];
  const family = orUndefined(() => familyOf(centre, model.problemOf(passes, centre))) ?? [];
  const nearest = family
    .map((orbit) => ({
      orbit,
      miss: orUndefined(() => phasingOf(model.stateAt(orbit, next.from), next).miss) ?? NaN,
    }))
    .filter(({ miss }) => miss >= 0)
    .sort((a, b) => a.miss - b.miss)
    .slice(0, FAMILY_SEEDS)
    .map(({ orbit }) => orbit);
  return [...round.filter(({ state }) => isLasting(state)), ...nearest].map(({ state, seconds }) => ({
    state,
    seconds,
    spread: SEED_SPREAD,
  }));
}

/** The first and last in time, and others evenly between. */
function spreadOut(passes: readonly Pass[]): Pass[] {
  const sorted = passes.toSorted((a, b) => a.from - b.from);
  const count = Math.min(MOST_KNOWN, sorted.length);
  return Array.from(
    { length: count },
    (_, n) => sorted[Math.round((n * (sorted.length - 1)) / (count - 1 || 1))],
  );
}
