// Everything that the campaign does with one pass. It runs in a worker thread.

import { Epoch, type Noise, type State, type Track } from '@iod/astro';
import { ifPossible } from '@iod/astro/internal';
import { integrateDoppler } from '@iod/classical';
import { addNoise, gravesLikeRadar, observePass } from '@iod/simulate';
import { findRanges, solveDaiod } from '@iod/solvers';
import { errorsOf, halfWidthsOf, holds, UNKNOWN, type ByElement } from './elements.js';
import { TABLE_LEVELS } from './printed.js';
import {
  BASELINE,
  COLUMNS,
  INTERVAL_CONFIDENCE,
  NOISE_LEVELS,
  REGRESSED_PATCHES,
  RIGHT_ROOT_SHARE,
  STARTS,
  STEPS,
  type Start,
} from './settings.js';

/** A pass as plain data. */
export interface Task {
  readonly id: string;
  readonly epoch: string;
  readonly state: State;
  readonly seconds: number;
  /** The first column that holds it, or the number of columns if it is longer than all. */
  readonly arcClass: number;
  readonly seed: number;
}

/** One run of DAIOD. */
export interface Outcome {
  readonly error: ByElement;
  readonly bound: ByElement;
  readonly holdsTruth: boolean;
  /** 0 if it was not solved. */
  readonly patches: number;
  readonly converged: boolean;
  readonly seconds: number;
}

/** What a pass gave. One longer than the last column has only `raw`. */
export interface Trial {
  readonly arcClass: number;
  /** By noise level. */
  readonly raw: Record<number, Outcome>;
  /** By the seconds between samples, and then by noise level. */
  readonly regressed: Record<number, Record<number, Outcome>>;
  readonly roots?: Record<Start, 'right' | 'wrong' | 'none'>;
  readonly baseline?: ByElement;
}

/** A track at a noise level. */
export interface Noisy {
  readonly track: Track;
  readonly noise: Noise;
}

// The paper's model has white noise and two-body motion, and no light time.
const IDEAL = { biases: 'none', dynamics: 'kepler', corrections: 'none' } as const;
const PAPER = { ...IDEAL, preset: 'losacco', confidence: INTERVAL_CONFIDENCE ** 6 } as const;
const RADAR = { ...gravesLikeRadar(0), corrections: IDEAL.corrections };

function byKey<Key extends string | number, T>(keys: readonly Key[], make: (key: Key) => T): Record<Key, T> {
  return Object.fromEntries(keys.map((key) => [key, make(key)])) as Record<Key, T>;
}

/** The pass sampled every `step` seconds, with noise that is drawn anew for each step and level. */
export function observe({ id, epoch, state, seconds, seed }: Task, step = 5): (level: number) => Noisy {
  const pass = { id, target: id, epoch: Epoch.parse(epoch), state, samples: Math.round(seconds / step) + 1 };
  const { observations } = observePass(pass, { sensor: { ...RADAR, step } }).track;
  return (level) => {
    const { noise = {} } = gravesLikeRadar(level);
    return { track: addNoise({ id: `${id}/${step}/${level}`, observations }, noise, seed), noise };
  };
}

export function runDaiod({ track, noise }: Noisy, truth: State, regress: boolean): Outcome {
  const options = { ...PAPER, noise, regress, limits: regress ? { maxPatches: REGRESSED_PATCHES } : {} };
  const start = performance.now();
  const set = ifPossible(() => solveDaiod(track, options).distribution);
  const bounds = set?.bounds();
  return {
    seconds: (performance.now() - start) / 1000,
    error: set ? errorsOf(set.state, truth) : UNKNOWN,
    bound: bounds ? halfWidthsOf(bounds) : UNKNOWN,
    holdsTruth: bounds !== undefined && holds(bounds, truth),
    patches: set?.map.patches.length ?? 0,
    converged: set?.map.converged ?? false,
  };
}

function rootFrom(start: Start, { track, noise }: Noisy, truth: State): 'right' | 'wrong' | 'none' {
  const state = ifPossible(() => findRanges(track, { ...PAPER, noise, rangeStart: start }).state);
  if (!state) return 'none';
  const miss = Math.hypot(...state.velocity.map((speed, n) => speed - truth.velocity[n]));
  return miss < RIGHT_ROOT_SHARE * Math.hypot(...truth.velocity) ? 'right' : 'wrong';
}

function runBaseline({ track, noise }: Noisy, truth: State): ByElement {
  const options = { ...IDEAL, noise, regress: { order: BASELINE.order } };
  return ifPossible(() => errorsOf(integrateDoppler(track, options).state, truth)) ?? UNKNOWN;
}

export default function runTrial(task: Task): Trial {
  const { arcClass, state } = task;
  const atLevel = observe(task);
  const raw = byKey(NOISE_LEVELS, (level) => runDaiod(atLevel(level), state, false));
  if (arcClass === COLUMNS.length) return { arcClass, raw, regressed: {} };
  const regressed = byKey(STEPS, (step) => {
    const sampled = observe(task, step);
    return byKey(TABLE_LEVELS, (level) => runDaiod(sampled(level), state, true));
  });
  const noisiest = atLevel(Math.max(...NOISE_LEVELS));
  return {
    ...{ arcClass, raw, regressed },
    roots: byKey(STARTS, (start) => rootFrom(start, noisiest, state)),
    baseline: runBaseline(atLevel(BASELINE.level), state),
  };
}
