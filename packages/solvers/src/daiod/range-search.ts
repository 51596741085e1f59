// Phase 2: the ranges at the first and last sightings, on one path between them.

import { toKeplerian } from '@iod/astro';
import { guessOf, isNear, rangesOf, type Guess } from '../gauss/refine.js';
import { circularRanges, HEIGHTS, rangeToHeight, rayOf, type Ranges, type Ray } from '../gauss/starts.js';
import type { Path } from '../lambert/paths.js';
import { regionOf } from '../orbit-set/region.js';
import { setSettingsFor } from '../orbit-set/options.js';
import { middleOf, type Evidence } from '../solving/evidence.js';
import { isLasting, type Root } from '../solving/method.js';
import { named, predictedValues, whiteResiduals, type Sighting } from '../solving/sightings.js';
import { agreementWith } from '../solving/track-check.js';
import { invertRates, type RangeRoot } from './invert-rates.js';
import type { Measurements } from './measurements.js';
import type { RangeStart } from './options.js';
import { roundestNear } from './roundest.js';
import { gaussStarts } from './scan.js';
import { TwoSightings } from './two-sightings.js';

/** A root and its ranges. */
export interface RangedRoot {
  readonly root: Root;
  readonly ranges: Ranges;
}

// As shares of each range: two roots that are one, and two starts that lead to the same.
const [SAME_ROOT, SAME_START] = [1e-4, 0.2];
// A false root is an accident of geometry, and is seldom this round.
const ROUND = 0.1;
// Fewer further observations than this may fit a false root by chance.
const LEAST_CHECKS = 2;

/** The roots found so far, and ways to find more. */
export class RangeSearch {
  /** Every distinct root, even one that no object could fly. */
  readonly exact: RangedRoot[] = [];
  /** Round orbits that pass near the measurements. They are sought when the roots leave a doubt. */
  readonly near: Root[] = [];
  /** How many of the scan's 65 sets of angles were tried. */
  sets = 0;
  private readonly evidence: Evidence;
  private readonly measurements: Measurements;
  private readonly path: Path;
  private readonly problem: TwoSightings;
  private readonly values: readonly number[];
  /** The chosen sightings, with `values` as their measurements. */
  private readonly ends: readonly Sighting[];
  private readonly rays: readonly Ray[];
  private readonly circles: readonly Ranges[];
  private readonly tried: Guess[] = [];

  constructor(evidence: Evidence, measurements: Measurements, path: Path) {
    this.evidence = evidence;
    this.measurements = measurements;
    this.path = path;
    this.problem = new TwoSightings(evidence.chosen, path);
    this.values = measurements.valuesAt(evidence.chosen);
    this.ends = evidence.chosen.map((end, n) => withValues(end, this.values.slice(3 * n)));
    this.rays = this.ends.map(rayOf);
    this.circles = circularRanges([this.rays[0], this.rays[0], this.rays[1]], path);
  }

  run(start: RangeStart): this {
    if (start !== 'circular') this.scanAsPaper(start);
    else if (!this.hasRoundRoot() || this.evidence.others.length < LEAST_CHECKS) this.searchWidely();
    return this;
  }

  /** Starts from each circular orbit through the lines of sight. True if that gives a round orbit that fits. */
  hasRoundRoot(): boolean {
    for (const circle of this.circles) this.tryFrom(circle);
    return this.exact.some(({ root }) => this.isRoundAndFits(root));
  }

  /** Whether a round orbit fits, even if noise has taken the root away from it. */
  allowsRoundOrbit(): boolean {
    if (this.hasRoundRoot()) return true;
    const { chosen, settings } = this.evidence;
    const isNearby = ({ orbit }: Root): boolean =>
      Math.hypot(...whiteResiduals(chosen, orbit, settings.noise)) <= settings.reach;
    return this.roundest().some((root) => isNearby(root) && this.isRoundAndFits(root));
  }

  private isRoundAndFits(root: Root): boolean {
    const { state } = root.orbit;
    return (
      isLasting(state) && toKeplerian(state).e < ROUND && agreementWith(root, this.evidence).excess === 1
    );
  }

  private searchWidely(): void {
    for (const starts of this.scan()) for (const ranges of starts) this.tryFrom(ranges);
    // Gauss's ranges need a short arc and a third sighting.
    const [first, last] = this.rays;
    for (const height of HEIGHTS) this.tryFrom([rangeToHeight(first, height), rangeToHeight(last, height)]);
    this.near.push(...this.roundest());
  }

  /** The paper's rule: stop when two sets lead to the same root. */
  private scanAsPaper(start: RangeStart): void {
    for (const starts of this.scan()) {
      const earlier = this.exact.length;
      const places = starts.map((ranges) => this.keep(invertRates(this.problem, this.values, ranges)));
      if (start === 'centre' || places.some((place) => place !== undefined && place < earlier)) return;
    }
  }

  private tryFrom(start: Ranges): void {
    const guess = guessOf(start);
    if (this.tried.some((other) => isNear(other, guess, SAME_START))) return;
    this.tried.push(guess);
    this.keep(invertRates(this.problem, this.values, start) ?? this.descend(this.values, start));
  }

  private *scan(): Generator<Ranges[]> {
    const { chosen, usable, settings } = this.evidence;
    const isDirect = this.path.direction === 'short-way' && this.path.revolutions === 0;
    if (usable.length < 3 || !isDirect) return;
    const { reach } = regionOf('box', setSettingsFor(settings.set).confidence);
    for (const starts of gaussStarts([chosen[0], middleOf(usable), chosen[1]], this.measurements, reach)) {
      this.sets++;
      yield starts;
    }
  }

  /** An inverse map holds only near its centre. Damped steps reach a root from farther away. */
  private descend(values: readonly number[], start: Ranges): RangeRoot | undefined {
    const { root, orientation } = this.problem.descend(values, start);
    return root && { ranges: rangesOf(root), orientation: orientation ?? 0 };
  }

  private roundest(): Root[] {
    return this.circles.flatMap((circle) => this.roundestFrom(circle) ?? []);
  }

  private roundestFrom(circle: Ranges): Root | undefined {
    const { chosen, settings } = this.evidence;
    const start = this.problem.rootAt(circle, this.values);
    const orbit = start && roundestNear(this.ends, start.orbit, settings.noise);
    if (!orbit) return undefined;
    const values = predictedValues(chosen, orbit);
    const found = this.descend(values, this.problem.rangesTo(orbit));
    return found && this.problem.rootAt(found.ranges, values, found.orientation);
  }

  /** The root's place in `exact`, to which it is added if it is new. */
  private keep(found: RangeRoot | undefined): number | undefined {
    if (!found) return undefined;
    const { ranges, orientation } = found;
    const place = this.exact.findIndex((other) => isNear(guessOf(other.ranges), guessOf(ranges), SAME_ROOT));
    if (place >= 0) return place;
    const root = this.problem.rootAt(ranges, this.values, orientation);
    return root && this.exact.push({ root, ranges }) - 1;
  }
}

function withValues(sighting: Sighting, values: readonly number[]): Sighting {
  return { ...sighting, observation: { ...sighting.observation, ...named(sighting, values) } };
}
