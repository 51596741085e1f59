// The search for every crest of the posterior, with no first guess.

import {
  eccentricityVector,
  inverseSemiMajorAxis,
  positionAlongSight,
  realVector,
  stateValue,
  type State,
} from '@iod/astro';
import type { Prior } from '@iod/fit';
import { firstFits, type FitProblem, type TimedState } from '@iod/fit/internal';
import { withSharedErrors } from '@iod/fit/internal';
import {
  chartCoordinates,
  orUndefined,
  rareChiSquare,
  SHORTEST_PERIOD,
  times,
  transfer,
  type OrbitLimits,
} from '@iod/solvers/internal';
import { compress, uncompressed } from './compress.js';
import { chartOn, LOG_RANGE, type Landscape } from './landscape.js';
import { sightOf, type Bearings } from './passes.js';
import { descend, FARTHEST, NEAREST } from './ridge.js';
import { satelliteMargin, sidesOf, type Span } from './room.js';
import { EXCLUDED, sectionBeside, sectionFrom, type Section } from './section.js';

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
  /** The log range below which every orbit falls to the ground. */
  readonly innermost: number;
}

/** In log range. */
const SCAN_STEP = 0.35;
/** Observations of each sensor that the scan uses. */
const SCANNED = 3;
const MAX_VALLEYS = 4;
/** The laxity of the scan, and of all that follows it. */
const [ROUGH_SHARE, FINE_SHARE] = [0.2, 0.01];
/** Sections within this misfit of the best are as good as it. */
const ALIKE = 9;
/** s. Over a longer arc the scan's starts may be too poor, and the fit's are tried as well. */
const SHORT_ARC = 1200;
/** The cosine between two lines of sight in nearly the same direction. */
const ALIGNED = 0.95;

/** The degrees of freedom of the least misfit. */
export function freedomOf({ size }: FitProblem): number {
  return Math.max(1, size - 6);
}

/** Undefined if no orbit within the limits was found. */
export function survey(quest: Quest): Survey | undefined {
  const { problem, starts } = quest;
  const first = surveyFrom(quest, starts, lapseOf(quest.bearings));
  const least = first?.crests[0].misfit ?? Infinity;
  const fits = least < rareChiSquare(freedomOf(problem));
  if (fits && (problem.size < 6 || problem.span < SHORT_ARC || starts.length > 0)) return first;
  const fitted = problem.size < 6 ? [] : firstFits(problem, quest.priors);
  const second = surveyFrom(quest, [...starts, ...fitted], fits ? lapseOf(quest.bearings) : 0);
  return second && second.crests[0].misfit < least + (fits ? ALIKE : -ALIKE) ? second : first;
}

function lapseOf({ reference, partner }: Bearings): number {
  const gap = partner.seconds - reference.seconds;
  const [cosine] = times([sightOf(reference)], sightOf(partner));
  return cosine > ALIGNED && Math.abs(gap) < SHORTEST_PERIOD / 2 ? gap : 0;
}

function surveyFrom(quest: Quest, starts: readonly TimedState[], lapse: number): Survey | undefined {
  const { problem, bearings, priors, limits } = quest;
  const { seconds } = bearings.reference;
  const chart = chartOn(bearings.reference);
  const spread = new Set(problem.thinned(SCANNED).measurements.map(({ index }) => index));
  const ends = [bearings.reference.index, bearings.partner.index];
  const few = problem.only(({ index }) => spread.has(index) || ends.includes(index));
  const rough = {
    chart,
    limits,
    priors,
    lapse,
    excess: 1,
    laxity: ROUGH_SHARE,
    lineariser: uncompressed(few.twoBody(), seconds),
  };
  const sides = sidesOf(rough);
  const ladders = sides.map((side) => scan(rough, bearings, side));
  const scanned = ladders
    .flat()
    .filter(isAllowed)
    .sort((a, b) => a.logRange - b.logRange);
  const valleys = ladders
    .flatMap(valleysOf)
    .map((valley) => descend(rough, valley))
    .filter(isAllowed);
  const sectionsFrom = (landscape: Landscape, at: readonly number[]): Section[] =>
    sides.flatMap((side) => sectionFrom(landscape, at, side) ?? []);
  const given = starts.flatMap((start) => {
    const state = orUndefined(() => problem.stateAt(start, seconds));
    const at = state && chartCoordinates(chart, state);
    return at && at[LOG_RANGE] > NEAREST && at[LOG_RANGE] < FARTHEST ? [at] : [];
  });

  const exact = { ...rough, lineariser: uncompressed(few, seconds) };
  const seeds = [...valleys, ...given.flatMap((at) => sectionsFrom(exact, at))].filter(isAllowed);
  const anchor = anchorOf([...seeds, ...scanned]);
  const lineariser =
    anchor &&
    orUndefined(() => {
      const orbit = { state: anchor, seconds };
      return compress(withSharedErrors(problem, orbit), orbit);
    });
  if (!lineariser) return undefined;
  const landscape = { ...rough, lineariser, laxity: FINE_SHARE };
  const crests = [
    ...valleys.flatMap((valley) => sectionBeside(landscape, valley, valley.logRange) ?? []),
    ...given.flatMap((at) => sectionsFrom(landscape, at)),
  ]
    .map((section) => descend(landscape, section))
    .filter(isAllowed)
    .sort((a, b) => a.misfit - b.misfit);
  const innermost = innermostOf(rough, scanned);
  return crests.length > 0 ? { landscape, crests, innermost } : undefined;
}

/** A rung short of the first that holds a satellite, or if none does, of the one that comes nearest to it. */
function innermostOf(landscape: Landscape, ladder: readonly Section[]): number {
  let best = { logRange: NEAREST, margin: -Infinity };
  for (const section of ladder) {
    const margin = satelliteMargin(landscape, section.tangent, section.allowed);
    if (margin > best.margin) best = { logRange: section.logRange, margin };
    if (margin > 0) break;
  }
  return best.logRange - SCAN_STEP;
}

function isAllowed(section: Section | undefined): section is Section {
  return section !== undefined && section.misfit < EXCLUDED;
}

/** A section at each of a ladder of ranges, from the arc that keeps that range between the two lines of sight. */
function scan(landscape: Landscape, { reference, partner }: Bearings, side: Span): (Section | undefined)[] {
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
  const sections: (Section | undefined)[] = [];
  for (let logRange = NEAREST; logRange < FARTHEST; logRange += SCAN_STEP) {
    const state = orUndefined(() => startAt(Math.exp(logRange)));
    const at = state && chartCoordinates(landscape.chart, state);
    const section = at && sectionFrom(landscape, at, side);
    sections.push(section);
    // On a short arc the speed only grows with range from here on. On a long one the start may be at fault.
    const escapes = section && !section.allowed && inverseSemiMajorAxis(section.state) < 0;
    if (escapes && timeOfFlight < SHORT_ARC && sections.some(isAllowed)) break;
  }
  return sections;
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
