// From orbits that fit some passes to those that fit one more. Each count of revolutions that the known passes
// allow is a start of its own.

import type { TimedState } from '@iod/fit/internal';
import { EARTH_RADIUS, inverseSemiMajorAxis } from '@iod/astro';
import { wrapAngle } from '@iod/astro/internal';
import { difference, isLasting, orUndefined, rareChiSquare } from '@iod/solvers/internal';
import { fitElements, type ElementFit } from './element-fit.js';
import type { Pass } from './pass.js';
import { phasingOf } from './phase.js';
import type { RoughModel } from './rough-model.js';

/** An orbit to link from. */
export type Seed = TimedState & Pick<ElementFit, 'spread'>;

/** The orbits that fit the passes so far, the best first. */
export interface Links {
  readonly fits: readonly ElementFit[];
  /** Whether some possible counts of revolutions were not tried, or orbits that fit were dropped. */
  readonly isCut: boolean;
}

const SIGMAS_SEARCHED = 5;
const MOST_COUNTS = 60;
const MOST_KEPT = 12;
// The rough model's errors are only estimates, so its χ² is allowed this many times what chance gives.
const LENIENCY = 1.5;

export function link(seeds: readonly Seed[], known: readonly Pass[], next: Pass, model: RoughModel): Links {
  const all = [...known, next];
  let isCut = false;
  const found = seeds.flatMap((seed) => {
    const leads = orUndefined(() => leadsFor(seed, next, model)) ?? [];
    isCut ||= leads.length > MOST_COUNTS;
    return leads
      .slice(0, MOST_COUNTS)
      .flatMap((lead) => orUndefined(() => refit(phased(seed, lead, known, next, model), all, model)) ?? []);
  });
  const fits = distinctLinks(
    found.filter(({ state }) => isLasting(state) || seeds.some((seed) => !isLasting(seed.state))),
    next,
    model,
  );
  return { fits: fits.slice(0, MOST_KEPT), isCut: isCut || fits.length > MOST_KEPT };
}

/** The rough fit to these passes from a start, if chance explains its residuals. */
export function refit(
  start: TimedState | undefined,
  passes: readonly Pass[],
  model: RoughModel,
): ElementFit | undefined {
  if (!start) return undefined;
  const problem = model.problemOf(passes, start);
  const limit = LENIENCY * rareChiSquare(Math.max(1, problem.size - 6));
  const first = fitElements(problem, start);
  if (!first || first.cost > 10 * limit) return undefined;
  // The errors were those of the start.
  const fit = fitElements(model.problemOf(passes, first), first);
  return fit && fit.cost <= limit ? fit : undefined;
}

/** Without those that are the same orbit as a better one: of the same count of revolutions, and near it. */
export function distinctLinks(fits: readonly ElementFit[], far: Pass, model: RoughModel): ElementFit[] {
  const distinct: ElementFit[] = [];
  const isSame = (a: ElementFit, b: ElementFit): boolean => {
    const turns = ((model.rateOf(a.state) ?? 0) - (model.rateOf(b.state) ?? 0)) * (far.from - a.seconds);
    const { position } = model.stateAt(b, a.seconds);
    const apart = Math.hypot(...difference(position, a.state.position)) / Math.hypot(...position);
    return Math.abs(turns) < 1 && apart < 0.01;
  };
  for (const fit of fits.toSorted((a, b) => a.cost - b.cost))
    if (!distinct.some((better) => isSame(better, fit))) distinct.push(fit);
  return distinct;
}

/** How far from `angle` the mean anomaly may be, if the axis is known to the share `spread`. */
export function phaseReach(spread: number, angle: number): number {
  return 1.5 * SIGMAS_SEARCHED * Math.min(1, spread) * Math.abs(angle);
}

/** The mean anomalies that the seed could gain by the next pass so as to be seen in it, the least first. */
function leadsFor(seed: Seed, next: Pass, model: RoughModel): number[] {
  const rate = model.rateOf(seed.state);
  if (rate === undefined) return [0];
  const angle = rate * (next.from - seed.seconds);
  const { lead } = phasingOf(model.stateAt(seed, next.from), next);
  const reach = Math.max(Math.PI, phaseReach(seed.spread, angle));
  // The object must reach where it was seen, and clear the ground.
  const least = (Math.hypot(...seed.state.position) + EARTH_RADIUS) / 2;
  const fastest = (least * inverseSemiMajorAxis(seed.state)) ** -1.5 * 1.02;
  const most = Math.min(Math.ceil(reach / (2 * Math.PI)), 4 * MOST_COUNTS);
  return Array.from({ length: 2 * most + 1 }, (_, n) => lead + 2 * Math.PI * (n - most))
    .filter((gain) => Math.abs(gain) <= reach && 1 + gain / angle > 0.05 && 1 + gain / angle < fastest)
    .sort((a, b) => Math.abs(a) - Math.abs(b));
}

/** The seed with the period that gains `lead`, fitted to the known passes again. That moves the ellipse, so twice. */
function phased(
  seed: Seed,
  lead: number,
  known: readonly Pass[],
  next: Pass,
  model: RoughModel,
): TimedState | undefined {
  const problem = model.problemOf(known, seed);
  const elapsed = next.from - seed.seconds;
  let orbit: TimedState | undefined = seed;
  let wanted = (model.rateOf(seed.state) ?? NaN) * elapsed + lead;
  for (let round = 0; orbit && round < 3; round++) {
    const rate = model.rateOf(orbit.state);
    if (rate === undefined) return round === 0 ? orbit : undefined;
    if (round > 0)
      wanted = wrapAngle(rate * elapsed + phasingOf(model.stateAt(orbit, next.from), next).lead, wanted);
    if (Math.abs(wanted - rate * elapsed) < 0.003) break;
    const stretch = ((rate * elapsed) / wanted) ** (2 / 3);
    orbit = stretch > 0 ? fitElements(problem, orbit, { stretch, maxIterations: 8 }) : undefined;
  }
  return orbit;
}
