// Finds the crests of the posterior along range, and follows each until it has died away.

import { skyVariables, sumOfSquares } from '@iod/solvers/internal';
import { bestAt, LOG_RANGE, RESIDUAL, sliceOf, type Landscape } from './landscape.js';
import { EXCLUDED, sectionBeside, windowOf, type Section } from './section.js';

/** ln km. Nearer, an orbit follows the observer and fits any angles. Farther, the Sun takes it from the Earth. */
export const [NEAREST, FARTHEST] = [Math.log(50), Math.log(1.5e6)];
/** In log range. */
const LONGEST_STEP = 0.25;
const MAX_TRIES = 60;
const MAX_SECTIONS = 200;
/** How often a step that leaves the limits is halved, so that a ridge does not end far beyond them. */
const END_HALVINGS = 3;
/** As a share of the volume of the most probable range. */
const NEGLIGIBLE_VOLUME = 1e-3;

/** Sections in order of range. */
export interface Ridge {
  readonly sections: readonly Section[];
  /** False if it was lost before it had died away. */
  readonly isWhole: boolean;
}

function withinReach(logRange: number): number {
  return Math.min(FARTHEST, Math.max(NEAREST, logRange));
}

/** The section of least misfit downhill from one, to within about a unit of misfit. */
export function descend(landscape: Landscape, start: Section): Section {
  let [best, reach] = [start, LONGEST_STEP];
  for (let tries = 0; tries < MAX_TRIES && reach > 1e-9; tries++) {
    const row = best.tangent.triangle[LOG_RANGE];
    // Newton's step knows nothing of the limits, so at one both sides are tried.
    const isFree = !best.misfitAt && best.rate === best.free.rate && best.misfit < EXCLUDED;
    if (isFree && row[RESIDUAL] ** 2 < 0.1 + 1e-4 * best.misfit) break;
    const newton = Math.min(reach, Math.max(-reach, row[RESIDUAL] / row[LOG_RANGE]));
    const from = best;
    const trials = (isFree ? [newton] : [-reach, reach]).map((step) =>
      sectionBeside(landscape, from, withinReach(from.logRange + step)),
    );
    for (const trial of trials) if (trial && trial.misfit < best.misfit) best = trial;
    const changes = trials.flatMap((trial) => (trial?.allowed ? Math.abs(trial.misfit - from.misfit) : []));
    if (!isFree && changes.length > 0 && Math.max(...changes) < 0.5 + 1e-3 * best.misfit) break;
    if (best === from) reach = (isFree ? Math.abs(newton) : reach) / 3;
  }
  return best;
}

/** What is worth keeping: orbits within `depth` of the best in misfit, or of the most probable range in probability. */
export class Cutoff {
  readonly #depth: number;
  readonly #innermost: number;
  #least = Infinity;
  #heaviest?: Section;

  /** @param innermost Below this log range every orbit falls, and a good fit alone is no reason to go on. */
  constructor(depth: number, innermost: number) {
    this.#innermost = innermost;
    this.#depth = depth;
  }

  /** The misfit up to which a section is covered. */
  get threshold(): number {
    return (this.#heaviest?.misfit ?? this.#least) + this.#depth;
  }

  note(section: Section): void {
    this.#least = Math.min(this.#least, section.misfit);
    if (section.logMass > (this.#heaviest?.logMass ?? -Infinity)) this.#heaviest = section;
  }

  keeps({ misfit, logMass, logRange }: Section): boolean {
    const { logMass: most = Infinity, misfit: own = 0 } = this.#heaviest ?? {};
    const isNegligible =
      logRange < this.#innermost && logMass + (misfit - own) / 2 < most + Math.log(NEGLIGIBLE_VOLUME);
    return !isNegligible && (misfit < this.threshold || 2 * (most - logMass) < this.#depth - 10);
  }
}

/** The ridges through these crests, the best crest's first. One that passes through several is given once. */
export function ridgesFrom(landscape: Landscape, crests: readonly Section[], cutoff: Cutoff): Ridge[] {
  const ridges: Ridge[] = [];
  crests.forEach((crest) => cutoff.note(crest));
  for (const crest of crests.toSorted((a, b) => a.misfit - b.misfit)) {
    if (!cutoff.keeps(crest) || ridges.some((ridge) => passesThrough(landscape, ridge, crest))) continue;
    const joins = (section: Section): boolean =>
      ridges.some((ridge) => passesThrough(landscape, ridge, section));
    const [inwards, outwards] = [-1, 1].map((sense) => march(landscape, crest, sense, cutoff, joins));
    const sections = [...inwards.sections.toReversed(), crest, ...outwards.sections];
    ridges.push({ sections, isWhole: inwards.isWhole && outwards.isWhole });
  }
  return ridges;
}

function passesThrough(landscape: Landscape, { sections }: Ridge, section: Section): boolean {
  const { logRange, rate, side } = section;
  if (side[0] !== sections[0].side[0]) return false;
  if (logRange < sections[0].logRange || logRange > sections[sections.length - 1].logRange) return false;
  const distance = (other: Section): number => Math.abs(other.logRange - logRange);
  const nearest = sections.reduce((a, b) => (distance(b) < distance(a) ? b : a));
  const own = sectionBeside(landscape, nearest, logRange);
  if (!own || (!own.misfitAt && Math.abs(own.rate - rate) > 5 * own.free.sigma)) return false;
  const sky = bestAt(section.tangent, own.rate, logRange);
  return sumOfSquares(skyVariables(sliceOf(own.tangent, own.rate, logRange), sky)) < 1e4;
}

/** Steps from a crest until a section is not worth keeping. That one is the last. */
function march(
  landscape: Landscape,
  crest: Section,
  sense: number,
  cutoff: Cutoff,
  joins: (section: Section) => boolean,
): Ridge {
  const sections: Section[] = [];
  let step = Math.min(LONGEST_STEP / 2, 2 / crest.tangent.triangle[LOG_RANGE][LOG_RANGE]);
  const shortest = step * 1e-4;
  let [last, before] = [crest, crest];
  for (let endHalvings = 0; sections.length < MAX_SECTIONS && step > shortest;) {
    const logRange = withinReach(last.logRange + sense * step);
    if (Math.abs(logRange - last.logRange) < shortest) return { sections, isWhole: true };
    const next = sectionBeside(landscape, last, logRange);
    const isEnd = next && !next.allowed;
    const strain = next?.allowed ? strainOf([before, last, next], cutoff.threshold) : Infinity;
    if (isEnd ? endHalvings++ < END_HALVINGS : strain > 1 && (!next || step > 16 * shortest)) {
      step /= 2;
      continue;
    }
    const section = next as Section;
    if (joins(section)) return { sections, isWhole: true };
    sections.push(section);
    cutoff.note(section);
    if (!cutoff.keeps(section)) return { sections, isWhole: true };
    [before, last] = [last, section];
    if (strain < 0.5 && endHalvings === 0) step = Math.min(LONGEST_STEP, 1.5 * step);
  }
  return { sections, isWhole: false };
}

/** Above 1 if a step was too long for straight edges to hold the ridge, or went far past its end. */
function strainOf([before, last, next]: readonly Section[], threshold: number): number {
  const overshoot = Math.max(0, next.misfit - threshold) / 40;
  if (before === last) return overshoot;
  const [a, b, c] = [before, last, next].map((section) => windowOf(section, threshold) ?? [0, 0]);
  const ratio = (next.logRange - last.logRange) / (last.logRange - before.logRange);
  const [first, second, third] = [a, b, c].map(([low, high]) => (low + high) / 2);
  const bend = Math.abs(third - second - ratio * (second - first));
  return Math.max(overshoot, bend / (0.5 * Math.max(b[1] - b[0], c[1] - c[0])));
}
