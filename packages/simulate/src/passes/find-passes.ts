import { OrbitError, toKeplerian, type Epoch, type State } from '@iod/astro';
import { SECONDS_PER_DAY, orbitalPeriod } from '@iod/astro/internal';
import { SimulationError } from '../errors.js';
import { Random } from '../random.js';
import { MAX_SAMPLES, samplesWithin } from '../sensors/settings.js';
import type { Motion } from '../targets/motion.js';
import { leoTargets } from '../targets/population.js';
import { epochOf, motionOf, type Target } from '../targets/target.js';
import { MAX_TOTAL_SAMPLES, planOf, type Plan, type Scenario } from './scenario.js';
import { visibilityOf, type Visibility } from './visibility.js';

/** An unbroken run of samples of one target, a sensor's `step` apart. */
export interface Pass {
  /** The id that its track gets. With the seed, it decides the track's noise. */
  readonly id: string;
  /** The target's id. */
  readonly target: string;
  /** Of the first sample. */
  readonly epoch: Epoch;
  /** The true GCRF state at `epoch`, km and km/s. */
  readonly state: State;
  /** How many there are. */
  readonly samples: number;
}

/** A run of visible samples. `first` counts steps from the start of the scenario. */
interface Run {
  readonly first: number;
  readonly samples: number;
}

interface Search {
  readonly plan: Plan;
  readonly visibility: Visibility;
  readonly placement: Random;
  readonly warnings: string[];
}

/** Drawing stops after this many made-up objects in a row that are never seen. */
const MAX_UNSEEN = 1000;
const STALE_TLE_DAYS = 30;

/**
 * The passes of a scenario in time order, with ids from `'0'`. A target that cannot be followed is left out with a
 * warning. Throws `SimulationError` if none can be, or a setting is wrong, or the result would be too large.
 */
export function findPasses(scenario: Scenario): { passes: Pass[]; warnings: string[] } {
  const plan = planOf(scenario);
  const found: Omit<Pass, 'id'>[] = [];
  const warnings: string[] = [];
  const search = {
    plan,
    visibility: visibilityOf(plan),
    placement: new Random(plan.seed, 'placement'),
    warnings,
  };
  let [followed, unseen, samples] = [0, 0, 0];
  for (const target of targetsOf(plan)) {
    const passes = passesOf(target, search, plan.maxPasses - found.length);
    if (passes) followed++;
    unseen = passes?.length ? 0 : unseen + 1;
    for (const pass of passes ?? []) {
      checkSize(pass, (samples += pass.samples));
      found.push(pass);
    }
    if (found.length === plan.maxPasses || (!plan.targets && unseen === MAX_UNSEEN)) break;
  }
  if (followed === 0) throw new SimulationError(`No target can be simulated. ${warnings.at(-1)}`);
  warnings.push(...shortfall(found.length, plan));
  found.sort((a, b) => a.epoch.secondsSince(b.epoch));
  return { passes: found.map((pass, index) => ({ id: String(index), ...pass })), warnings };
}

/** How long a pass lasts, as a share of its orbit's period, with `step` seconds between samples. 0 if it escapes. */
export function shareOfPeriod({ state, samples }: Pick<Pass, 'state' | 'samples'>, step: number): number {
  const { a } = toKeplerian(state);
  return a > 0 ? ((samples - 1) * step) / orbitalPeriod(a) : 0;
}

/** A catalogue is shuffled because it is sorted by age, which would bias its first passes. */
function targetsOf({ targets, seed }: Plan): Iterable<Target> {
  return targets ? new Random(seed, 'order').shuffled(targets) : leoTargets(seed);
}

/** Undefined if the target fails before its first pass. One that decays later keeps the passes that it made. */
function passesOf(target: Target, search: Search, wanted: number): Omit<Pass, 'id'>[] | undefined {
  const { plan, warnings } = search;
  const { start, sensor } = plan;
  const passes: Omit<Pass, 'id'>[] = [];
  try {
    const motion = motionOf(target, start, plan.dynamics, plan.earthOrientation);
    const days = Math.abs(start.secondsSince(epochOf(target) ?? start)) / SECONDS_PER_DAY;
    if ('meanElements' in target && days > STALE_TLE_DAYS)
      warnings.push(
        `The TLE of ${target.id} is ${days.toFixed(0)} days from the start, so it may be far from the real object`,
      );
    for (const run of visibleRuns(motion, search)) {
      const { first, samples } = keptArc(run, search);
      const seconds = first * sensor.step;
      passes.push({ target: target.id, epoch: start.plus(seconds), state: motion(seconds), samples });
      if (passes.length === wanted) break;
    }
  } catch (error) {
    // Other errors, such as a gap in the Earth's orientation, are no fault of this target.
    if (!(error instanceof SimulationError || error instanceof OrbitError)) throw error;
    warnings.push(`Target ${target.id} ${passes.length > 0 ? 'is lost' : 'is left out'}. ${error.message}`);
    if (passes.length === 0) return undefined;
  }
  return passes;
}

function* visibleRuns(motion: Motion, { plan, visibility }: Search): Generator<Run> {
  const { step, minSamples } = plan.sensor;
  const end = samplesWithin(plan.duration, step);
  let first: number | undefined;
  for (let index = 0; index < end;) {
    const steady = visibility(motion(index * step), index * step);
    if (steady >= 0) first ??= index;
    else if (first !== undefined) {
      if (index - first >= minSamples) yield { first, samples: index - first };
      first = undefined;
    }
    index += Math.max(1, Math.ceil(Math.abs(steady) / step));
  }
  if (first !== undefined && end - first >= minSamples) yield { first, samples: end - first };
}

function keptArc(run: Run, { plan, placement }: Search): Run {
  const { step, maxArc, arcPlacement } = plan.sensor;
  const samples = Math.min(run.samples, samplesWithin(maxArc, step));
  const spare = run.samples - samples;
  const skipped = { start: 0, middle: Math.floor(spare / 2), random: placement.index(spare + 1) }[
    arcPlacement
  ];
  return { first: run.first + skipped, samples };
}

function checkSize({ target, samples }: Omit<Pass, 'id'>, total: number): void {
  if (samples > MAX_SAMPLES)
    throw new SimulationError(
      `A pass of ${target} has ${samples} samples, and a track may have ${MAX_SAMPLES}. Set a longer step or a longest arc`,
    );
  if (total > MAX_TOTAL_SAMPLES)
    throw new SimulationError(
      `The passes have over ${MAX_TOTAL_SAMPLES} samples. Set fewer passes, a shorter duration or a longer step`,
    );
}

function shortfall(count: number, { maxPasses, sensor, start, duration }: Plan): string[] {
  const window = `in the ${duration} s from ${start}`;
  if (count === 0) return [`The sensor sees no pass of ${sensor.minSamples} samples ${window}`];
  return count < maxPasses && maxPasses < Infinity
    ? [`Only ${count} of ${maxPasses} passes were found ${window}`]
    : [];
}
