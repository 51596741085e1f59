// The search for every crest of the posterior, with no first guess.

import {
  EARTH_MU,
  eccentricityVector,
  positionAlongSight,
  realVector,
  stateValue,
  type State,
} from '@iod/astro';
import { firstFits, withSharedErrors, type FitProblem, type Prior, type TimedState } from '@iod/fit';
import { chartCoordinates, orUndefined, rareChiSquare, transfer, type OrbitLimits } from '@iod/solvers';
import { compress, uncompressed } from './compress.js';
import { bestAt, chartOn, LOG_RANGE, type Landscape } from './landscape.js';
import { sightOf, type Bearings } from './passes.js';
import { descend, FARTHEST, NEAREST } from './ridge.js';
import { EXCLUDED, sectionFrom, type Section } from './section.js';

/** What is searched. */
export interface Quest {
  readonly problem: FitProblem;
  readonly bearings: Bearings;
  /** The smooth ones. */
  readonly priors: readonly Prior[];
  readonly limits: OrbitLimits;
  readonly starts: readonly TimedState[];
}

export interface Survey {
  readonly landscape: Landscape;
  /** The least misfit first. */
  readonly crests: readonly Section[];
}

/** In log range. */
const SCAN_STEP = 0.3;
/** Observations of each sensor that the scan uses. */
const SCANNED = 4;
const MAX_VALLEYS = 4;
/** A start faster than this many times the speed of escape leads to no bound orbit. */
const HOPELESS_SPEED = 2.5;
/** Sections within this misfit of the best are as good as it. */
const ALIKE = 9;
/** s. Over a longer arc the scan's starts may be too poor, and the fit's are tried as well. */
const SHORT_ARC = 1200;

/** The degrees of freedom of the least misfit. */
export function freedomOf({ size }: FitProblem): number {
  return Math.max(1, size - 6);
}

/** Undefined if no orbit within the limits was found. */
export function survey(quest: Quest): Survey | undefined {
  const { problem, starts } = quest;
  const first = surveyFrom(quest, starts);
  const fits = first && first.crests[0].misfit < rareChiSquare(freedomOf(problem));
  if (problem.size < 6 || (fits && (problem.span < SHORT_ARC || starts.length > 0))) return first;
  return surveyFrom(quest, [...starts, ...firstFits(problem, quest.priors)]) ?? first;
}

function surveyFrom(quest: Quest, starts: readonly TimedState[]): Survey | undefined {
  const { problem, bearings, priors, limits } = quest;
  const { seconds } = bearings.reference;
  const chart = chartOn(bearings.reference);
  const spread = new Set(problem.thinned(SCANNED).measurements.map(({ index }) => index));
  const ends = [bearings.reference.index, bearings.partner.index];
  const few = problem.only(({ index }) => spread.has(index) || ends.includes(index));
  const rough = { chart, limits, priors, excess: 1, lineariser: uncompressed(few.twoBody(), seconds) };
  const scanned = scan(rough, bearings);
  const valleys = valleysOf(scanned).map((valley) => descend(rough, valley));
  const given = starts.flatMap((start) => {
    const state = orUndefined(() => problem.stateAt(start, seconds));
    const at = state && chartCoordinates(chart, state);
    return at && at[LOG_RANGE] > NEAREST && at[LOG_RANGE] < FARTHEST ? [at] : [];
  });

  const exact = { ...rough, lineariser: uncompressed(few, seconds) };
  const seeds = [...valleys, ...given.flatMap((at) => sectionFrom(exact, at) ?? [])].filter(isAllowed);
  const anchor = anchorOf([...seeds, ...scanned.filter(isAllowed)]);
  const lineariser =
    anchor &&
    orUndefined(() => {
      const orbit = { state: anchor, seconds };
      return compress(withSharedErrors(problem, orbit), orbit);
    });
  if (!lineariser) return undefined;
  const landscape = { ...rough, lineariser };
  const crests = [
    ...valleys.filter(isAllowed).map(({ tangent, rate, logRange }) => bestAt(tangent, rate, logRange)),
    ...given,
  ]
    .flatMap((at) => sectionFrom(landscape, at) ?? [])
    .map((section) => descend(landscape, section))
    .filter(isAllowed)
    .sort((a, b) => a.misfit - b.misfit);
  return crests.length > 0 ? { landscape, crests } : undefined;
}

function isAllowed(section: Section | undefined): section is Section {
  return section !== undefined && section.misfit < EXCLUDED;
}

/** A section at each of a ladder of ranges, from the arc that keeps that range between the two lines of sight. */
function scan(landscape: Landscape, { reference, partner }: Bearings): (Section | undefined)[] {
  const ends = [reference, partner];
  const sights = ends.map(sightOf);
  const timeOfFlight = Math.abs(partner.seconds - reference.seconds);
  const startAt = (range: number): State | undefined => {
    const [own, other] = ends.map(({ observer }, n) =>
      realVector(positionAlongSight(sights[n], range, observer).position),
    );
    const isFirst = reference.seconds < partner.seconds;
    const arc = transfer(
      isFirst ? { from: own, to: other, timeOfFlight } : { from: other, to: own, timeOfFlight },
    );
    return typeof arc === 'string'
      ? undefined
      : stateValue({ position: own, velocity: isFirst ? arc.departure : arc.arrival });
  };
  return Array.from({ length: Math.floor((FARTHEST - NEAREST) / SCAN_STEP) + 1 }, (_, n) => {
    const state = orUndefined(() => startAt(Math.exp(NEAREST + n * SCAN_STEP)));
    const at = state && chartCoordinates(landscape.chart, state);
    if (!at) return undefined;
    const escape = Math.sqrt((2 * EARTH_MU) / Math.hypot(...state.position));
    const isHopeless = landscape.limits.bound && Math.hypot(...state.velocity) > HOPELESS_SPEED * escape;
    // Over a few seconds, the noise alone can make a start that fast.
    return isHopeless && timeOfFlight > 30 ? undefined : sectionFrom(landscape, at);
  });
}

/** The sections that fit better than their neighbours, and the one that holds the most probability. */
function valleysOf(scanned: readonly (Section | undefined)[]): Section[] {
  const found = scanned.filter((section) => section !== undefined);
  const misfitAt = (n: number): number => scanned[n]?.misfit ?? Infinity;
  const valleys = scanned
    .filter((section, n) => section && misfitAt(n - 1) >= misfitAt(n) && misfitAt(n + 1) > misfitAt(n))
    .filter((section) => section !== undefined)
    .sort((a, b) => a.misfit - b.misfit);
  const heaviest = found.toSorted((a, b) => b.logMass - a.logMass).slice(0, 1);
  return [...new Set([...valleys.slice(0, MAX_VALLEYS), ...heaviest.filter(isAllowed)])];
}

/** The biases' effect depends on the range. It is taken at the roundest of the orbits that fit alike. */
function anchorOf(sections: readonly Section[]): State | undefined {
  const least = Math.min(...sections.map(({ misfit }) => misfit));
  const eccentricity = (state: State): number => Math.hypot(...eccentricityVector(state));
  return sections
    .filter(({ misfit }) => misfit < least + ALIKE)
    .map(({ state }) => state)
    .sort((a, b) => eccentricity(a) - eccentricity(b))[0];
}
