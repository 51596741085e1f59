import { EARTH_MU, inverseSemiMajorAxis, OrbitError } from '@iod/astro';
import type { Prior } from '@iod/fit';
import { fitOrbit, type FitProblem, type TimedState } from '@iod/fit/internal';
import { distinctFits } from '@iod/fit/internal';
import { OrbitCloud, SolveError } from '@iod/solvers';
import { ballRadius, orUndefined, rareChiSquare, type CloudShape } from '@iod/solvers/internal';

import { bendOf, withLooserRanges } from './bend.js';
import { bearingsOf, passesOf, type Bearings } from './passes.js';
import { coverRidges, type Cover } from './patches.js';
import { Cutoff, descend, ridgesFrom } from './ridge.js';
import { sectionBeside } from './section.js';
import { freedomOf, survey, type Quest, type Survey } from './survey.js';

/** What is known besides the track. */
export interface Beliefs {
  readonly priors: readonly Prior[];
  readonly starts: readonly TimedState[];
  readonly unbound: boolean;
}

/** A posterior at the time of its reference observation, and what was met on the way to it. */
export interface Posterior extends Omit<Cover, 'patches'> {
  readonly shape: CloudShape;
  readonly bearings: Bearings;
  /** How many times too small the sigmas are. The cloud is widened by it. */
  readonly excess: number;
  /** How many times larger the sigmas of range and its rates were taken, so that the slices are Gaussian. */
  readonly loosening: number;
  /** Whether no bound orbit fits, so that the others were let in. */
  readonly escapes: boolean;
  /** Whether families of orbits that link several passes were only looked for from random starts. */
  readonly isLinked: boolean;
}

interface Straightened {
  readonly found: Survey;
  readonly loosening: number;
}

/** The patches reach this much misfit past the confidence region, and at least the second in all. */
const [SPARE_DEPTH, LEAST_DEPTH] = [12, 34];
/** Orbits that escape are let in if they fit better by this much: five sigmas. */
const ESCAPE_EVIDENCE = 25;
const [LARGEST_BEND, MAX_LOOSENINGS, RESCUE_LOOSENING] = [1.5, 3, 10];
/** The starts that link passes: more for each revolution that the first gap is uncertain by. */
const [MOST_LINKS, FEWEST_LINKS, LINKS_A_REVOLUTION] = [32, 4, 12];
/** They are the draws, of this many, that come nearest to the next pass. */
const LINK_DRAWS = 3000;
/** The families that are fitted under the whole dynamics, after two-body motion has found them. */
const MOST_FAMILIES = 8;

export function posteriorOf(problem: FitProblem, beliefs: Beliefs): Posterior {
  const bearings = bearingsOf(problem);
  const floors = beliefs.priors.flatMap(({ perigee }) => perigee ?? []);
  const links = linkingStarts(problem, bearings, beliefs);
  const quest = {
    problem,
    bearings,
    priors: beliefs.priors.filter(({ perigee }) => perigee === undefined),
    limits: { bound: !beliefs.unbound, perigee: floors.length > 0 ? Math.max(...floors) : undefined },
    starts: [...beliefs.starts, ...(links ?? [])],
  };
  const isLinked = links !== undefined;
  const posterior = { ...traced(quest, straightened(quest)), isLinked };
  // Slices may bend far from any crest. That shows as orbits that could not be followed.
  const loosening = posterior.loosening * RESCUE_LOOSENING;
  const looser = !posterior.isWhole && withLooserRanges(problem, loosening);
  if (!looser) return posterior;
  return {
    ...traced(quest, { found: surveyWithFallback({ ...quest, problem: looser }), loosening }),
    isLinked,
  };
}

function traced(quest: Quest, { found, loosening }: Straightened): Omit<Posterior, 'isLinked'> {
  const { problem, bearings } = quest;
  const { dynamics, set } = problem.parts.settings;
  const { confidence = 0.99 } = set;
  const { landscape, crests, innermost } = widened(found, freedomOf(problem));
  const cutoff = new Cutoff(Math.max(LEAST_DEPTH, ballRadius(confidence) ** 2 + SPARE_DEPTH), innermost);
  const ridges = ridgesFrom(landscape, crests, cutoff);
  const { patches, ...quality } = coverRidges(landscape, ridges, cutoff.threshold);
  if (patches.length === 0) throw noOrbit(quest);
  const { chart, limits, excess } = landscape;
  return {
    ...quality,
    shape: { epoch: bearings.reference.observation.epoch, dynamics, confidence, chart, limits, patches },
    bearings,
    excess,
    loosening,
    escapes: limits.bound !== quest.limits.bound,
  };
}

function noOrbit({ limits }: Quest): SolveError {
  const which = limits.perigee === undefined ? 'above the ground' : 'above the perigee floor';
  const advice = 'Check the site, the time tags, the units and the sigmas, and that all are of one object';
  return new SolveError('no-solution', `No orbit ${which} was found through the observations. ${advice}`);
}

/** Gives up as much of the ranges' precision as keeps the slices straight. The cloud only grows by it. */
function straightened(quest: Quest): Straightened {
  let [found, loosening] = [surveyWithFallback(quest), 1];
  for (let tries = 0; tries < MAX_LOOSENINGS; tries++) {
    const bend = bendOf(found);
    const problem = bend > LARGEST_BEND && withLooserRanges(quest.problem, loosening * bend);
    if (!problem) break;
    [found, loosening] = [surveyWithFallback({ ...quest, problem }), loosening * bend];
  }
  return { found, loosening };
}

/** The bound orbits, unless the data rule them out. */
function surveyWithFallback(quest: Quest): Survey {
  const freedom = freedomOf(quest.problem);
  const bound = survey(quest);
  const least = bound?.crests[0].misfit ?? Infinity;
  const isDoubtful = quest.limits.bound && least > Math.max(ESCAPE_EVIDENCE, rareChiSquare(freedom));
  const free = isDoubtful ? survey({ ...quest, limits: { ...quest.limits, bound: false } }) : undefined;
  const freeLeast = free?.crests[0].misfit ?? Infinity;
  const chosen = least - freeLeast > ESCAPE_EVIDENCE * Math.max(1, freeLeast / freedom) ? free : bound;
  if (!chosen) throw noOrbit(quest);
  return chosen;
}

/** If the residuals are more than chance explains, the sigmas are raised to match them. */
function widened(found: Survey, freedom: number): Survey {
  const [{ misfit }] = found.crests;
  if (misfit <= rareChiSquare(freedom)) return found;
  const landscape = { ...found.landscape, excess: Math.sqrt(misfit / freedom) };
  const crests = found.crests
    .flatMap((crest) => sectionBeside(landscape, crest, crest.logRange) ?? [])
    .map((section) => descend(landscape, section));
  return { ...found, landscape, crests };
}

/**
 * Between passes, each count of revolutions is a narrow family that a scan would step over. So draws from the longest
 * pass alone are fitted to the others, nearest first. Undefined if that pass is the whole track, or a lone observation.
 */
function linkingStarts(
  problem: FitProblem,
  { reference, partner }: Bearings,
  beliefs: Beliefs,
): TimedState[] | undefined {
  const { seconds } = reference;
  const gapTo = (pass: readonly { seconds: number }[]): number =>
    Math.min(...pass.map((each) => Math.abs(each.seconds - seconds)));
  const [own, ...others] = passesOf(problem.parts.sightings).sort((a, b) => gapTo(a) - gapTo(b));
  if (others.length === 0 || !own.includes(partner)) return undefined;
  if (beliefs.starts.length > 0) return [];
  const used = new Set(own.map(({ index }) => index));
  let starts: TimedState[];
  try {
    const alone = posteriorOf(
      problem.only(({ index }) => used.has(index)),
      { ...beliefs, starts: [] },
    );
    const cloud = OrbitCloud.from(alone.shape);
    const next = problem
      .only(({ index }) => others[0].some((each) => each.index === index))
      .thinned(1)
      .twoBody();
    const draws = cloud
      .sample(LINK_DRAWS)
      .map((state) => ({ state, miss: orUndefined(() => next.chiSquare({ state, seconds })) ?? Infinity }))
      .sort((a, b) => a.miss - b.miss)
      .slice(0, MOST_LINKS)
      .map(({ state }) => state);
    const motions = draws.map((state) => Math.sqrt(EARTH_MU * Math.max(0, inverseSemiMajorAxis(state)) ** 3));
    const revolutions = ((Math.max(...motions) - Math.min(...motions)) * gapTo(others[0])) / (2 * Math.PI);
    starts = [cloud.state, ...draws.slice(0, FEWEST_LINKS + LINKS_A_REVOLUTION * revolutions)].map(
      (state) => ({ state, seconds }),
    );
  } catch (error) {
    if (error instanceof SolveError || error instanceof OrbitError) return [];
    throw error;
  }
  for (const pass of others) {
    const few = problem.only(({ index }) => pass.some((each) => each.index === index)).thinned(3);
    few.measurements.forEach(({ index }) => used.add(index));
    const part = problem.only(({ index }) => used.has(index));
    if (part.size < 6) continue;
    const fitted = (of: FitProblem, from: readonly TimedState[]): TimedState[] => {
      const fits = distinctFits(
        from.map((start) => fitOrbit(of, start, { tolerance: 0.1, maxIterations: 60 })),
      );
      // Biases and omitted forces are not weighed yet, so the costs are only a rough guide.
      return fits
        .filter(({ cost }) => cost < 1000 * Math.max(fits[0].cost, part.size))
        .slice(0, MOST_FAMILIES);
    };
    starts = fitted(part, pass === others[0] ? fitted(part.twoBody(), starts) : starts);
  }
  return starts;
}
