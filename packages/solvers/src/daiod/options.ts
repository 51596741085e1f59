import { DEGREE } from '@iod/astro';
import { requireChoice, requireInteger, requireOption } from '../errors.js';
import type { OrbitSetOptions } from '../orbit-set/options.js';
import type { SolveOptions } from '../solving/options.js';
import { MAX_ORDER, MIN_ORDER } from './regression.js';

/**
 * Where the search for the two ranges starts.
 * - `'circular'`: from a circular orbit, and unless that gives a round orbit that fits the pass, from the scan too.
 * - `'scan'`: the paper's. From Gauss's ranges at the centre and 64 corners of the angles' box, until two agree.
 * - `'centre'`: from Gauss's ranges for the measured angles only.
 */
export type RangeStart = 'circular' | 'scan' | 'centre';

/** What `solveDaiod` is told. */
export interface DaiodOptions extends SolveOptions {
  /**
   * Whether to smooth the pass by polynomials first. Their orders are chosen from the data, unless one (1 to 16)
   * is given. Default false.
   */
  readonly regress?: boolean | { readonly order: number };
  /** Default `'circular'`. */
  readonly rangeStart?: RangeStart;
  /**
   * `'losacco'` expands as the paper does: over a box in right ascension, declination and range rate, at order 4,
   * with five splits a direction and its tolerances on the elements. Regression then judges the scatter from the
   * residuals alone. An `order` or `limits` that is given still holds.
   */
  readonly preset?: 'losacco';
}

/** The options checked, with their defaults filled in. */
export interface DopplerSettings {
  readonly regression?: { readonly order?: number };
  readonly start: RangeStart;
  readonly isPaper: boolean;
  /** What replaces the usual options of the orbit set. */
  readonly set: OrbitSetOptions;
}

// Section 4 of the paper, in km and rad. It has no cap on patches.
const PAPER_ORDER = 4;
const PAPER_TOLERANCE = { a: 0.01, e: 0.01, i: 1e-5 * DEGREE, raan: 1e-5 * DEGREE, u: 1e-5 * DEGREE };
const PAPER_LIMITS = { maxSplits: 5, maxPatches: 128 };

export function dopplerSettingsFor(options: DaiodOptions): DopplerSettings {
  const { regress = false, rangeStart: start = 'circular', preset, order, limits } = options ?? {};
  requireChoice('rangeStart', start, ['circular', 'scan', 'centre']);
  if (preset !== undefined) requireChoice('preset', preset, ['losacco']);
  const set: OrbitSetOptions = {
    shape: 'box',
    order: order ?? PAPER_ORDER,
    elementTolerance: PAPER_TOLERANCE,
    limits: {
      maxSplits: limits?.maxSplits ?? PAPER_LIMITS.maxSplits,
      maxPatches: limits?.maxPatches ?? PAPER_LIMITS.maxPatches,
    },
  };
  return { regression: regressionFor(regress), start, isPaper: preset !== undefined, set: preset ? set : {} };
}

function regressionFor(regress: NonNullable<DaiodOptions['regress']>): DopplerSettings['regression'] {
  if (typeof regress === 'boolean') return regress ? {} : undefined;
  requireOption(
    typeof regress === 'object' && regress !== null,
    'regress',
    'true, false or { order }',
    regress,
  );
  requireInteger('The order of regression', regress.order, MIN_ORDER, MAX_ORDER);
  return regress;
}
