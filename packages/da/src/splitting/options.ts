import { checkBall, meets, unitBox, type Ball, type Ellipsoid } from '../bounds/region.js';
import { checkInteger, expected, oneEach } from '../checks.js';
import { ArgumentError } from '../errors.js';
import type { Algebra } from '../taylor/algebra.js';
import { nonlinearityCriterion, truncationCriterion, type Criterion } from './criteria.js';

/** How far splitting has come. */
export interface SplitProgress {
  /** The patches so far. */
  readonly patches: number;
  /** Those of them that may still be split. */
  readonly pending: number;
  /** The share of the domain's volume that is finished, from 0 to 1. */
  readonly fraction: number;
}

/** When to split, and when to stop. */
export interface SplitOptions {
  /**
   * For `'truncation'`, the error allowed in each output, in its own unit: one number for all, or one each
   * (`Infinity` for an output that does not matter). For `'nonlinearity'`, the largest index allowed, such as 0.02.
   */
  readonly tolerance: number | readonly number[];
  /**
   * `'truncation'`, the default, estimates the terms cut off, and is best at order 3 or more.
   * `'nonlinearity'` is the low-order index of LOADS: it needs only order 2, and outputs scaled alike.
   */
  readonly criterion?: 'truncation' | 'nonlinearity';
  /**
   * Whether to test a patch that seems to meet a `'truncation'` tolerance by expanding again near a corner, since
   * the estimate alone can be far too hopeful. True by default: every such patch is tested, and at several corners
   * if an output's top two degrees are empty. `'quick'` tests one corner, and spares a patch whose top two degrees
   * are themselves within the tolerance.
   */
  readonly verify?: boolean | 'quick';
  /** How often each variable may be halved: one number for all, or one each. 10 by default, 40 at most. */
  readonly maxSplits?: number | readonly number[];
  /** The most patches, 10,000 by default. The worst patches are split first. */
  readonly maxPatches?: number;
  /** The part of [−1, 1]ⁿ that matters. The tolerance holds only in it, and patches outside it are not split. */
  readonly ball?: Ball;
  /** Called whenever a patch is split or finished. */
  readonly onProgress?: (progress: SplitProgress) => void;
  /**
   * Stops the work with a `CancelledError`. The work is synchronous, so abort from `onProgress`, or pass an
   * object whose `aborted` reads a clock or shared memory. An `AbortSignal` fits.
   */
  readonly signal?: { readonly aborted: boolean; readonly reason?: unknown };
}

export interface SplitSettings extends Pick<SplitOptions, 'onProgress' | 'signal'> {
  readonly operation: string;
  readonly judge: Criterion;
  readonly verify: boolean | 'quick';
  readonly maxSplits: readonly number[];
  readonly maxPatches: number;
  readonly ball: Ellipsoid | undefined;
}

/** Keeps the centres of patches exact, with digits to spare for the points within them. */
export const MAX_SPLITS = 40;

// prettier-ignore
export const SPLIT_KEYS: readonly (keyof SplitOptions)[] = [
  'tolerance', 'criterion', 'verify', 'maxSplits', 'maxPatches', 'ball', 'onProgress', 'signal',
];

export function readSplitOptions(operation: string, algebra: Algebra, options: SplitOptions): SplitSettings {
  if (typeof algebra?.identity !== 'function') throw expected(operation, 'an Algebra', algebra);
  const {
    tolerance,
    criterion = 'truncation',
    verify = true,
    maxSplits = 10,
    maxPatches = 10_000,
    ball,
    onProgress,
    signal,
  } = options;
  if (algebra.order < 2)
    throw new ArgumentError(
      operation,
      algebra.order,
      `splitting needs order 2 or more, not ${algebra.order}`,
    );
  for (const each of tolerance instanceof Float64Array ? tolerance : [tolerance].flat()) {
    if (typeof each !== 'number' || !(each > 0)) throw expected(operation, 'a positive tolerance', each);
  }
  if (criterion !== 'truncation' && criterion !== 'nonlinearity') {
    throw expected(operation, "the criterion 'truncation' or 'nonlinearity'", criterion);
  }
  if (criterion === 'nonlinearity' && typeof tolerance !== 'number') {
    throw expected(operation, 'one tolerance for the nonlinearity index', tolerance);
  }
  if (typeof verify !== 'boolean' && verify !== 'quick')
    throw expected(operation, "verify to be true, false or 'quick'", verify);
  if (onProgress !== undefined && typeof onProgress !== 'function')
    throw expected(operation, 'onProgress to be a function', onProgress);
  if (signal !== undefined && typeof signal?.aborted !== 'boolean')
    throw expected(operation, 'a signal with `aborted`, such as an AbortSignal', signal);
  const ellipsoid = ball === undefined ? undefined : checkBall(operation, ball, algebra.variables);
  if (ellipsoid && !meets(unitBox(algebra.variables), ellipsoid))
    throw new ArgumentError(
      operation,
      ball,
      'the ball lies outside the domain, where each δ is from −1 to 1',
    );
  return {
    operation,
    judge:
      criterion === 'nonlinearity'
        ? nonlinearityCriterion(tolerance as number)
        : truncationCriterion((outputs) => oneEach(operation, 'tolerance', tolerance, outputs)),
    verify: criterion === 'truncation' && verify,
    maxSplits: oneEach(operation, 'maxSplits', maxSplits, algebra.variables).map((limit) =>
      checkInteger(operation, 'maxSplits', limit, 0, MAX_SPLITS),
    ),
    maxPatches: checkInteger(operation, 'maxPatches', maxPatches, 1),
    ball: ellipsoid,
    onProgress,
    signal,
  };
}
