import { requireChoice, requireInteger, requireOption, requirePositive } from '../errors.js';
import { regionOf, type Region, type RegionShape } from './region.js';

/** The truncation error allowed in each component of a state. */
export interface StateTolerance {
  /** km. */
  readonly position: number;
  /** km/s. */
  readonly velocity: number;
}

/** The truncation error allowed in each element, km and rad. That of `e` holds for the eccentricity vector. */
export type ElementTolerance = Readonly<Record<(typeof HELD_ELEMENTS)[number], number>>;

export const HELD_ELEMENTS = ['a', 'e', 'i', 'raan', 'u'] as const;

/** Limits on domain splitting. A set that reaches one has wider or open bounds. */
export interface SplitLimits {
  /** Halvings of each variable, 0 to 30. Default 8. */
  readonly maxSplits?: number;
  /** Patches in all, 1 to 100,000. Default 32. */
  readonly maxPatches?: number;
}

/** The region that an orbit set covers, and how finely. */
export interface OrbitSetOptions {
  /** The probability that the region holds the true orbit, above 0 and below 1. Default 0.99. */
  readonly confidence?: number;
  /** Default `'ball'`. */
  readonly shape?: RegionShape;
  /** The order of the polynomials, 2 to 8. Default 4. */
  readonly order?: number;
  /**
   * By default a thousandth of the standard deviations of position and of velocity, and at least 1 m and 1 mm/s.
   * One above a fiftieth of them is lowered to that, since the bounds rest on it.
   */
  readonly tolerance?: StateTolerance;
  /** Splits until the elements meet this too. Ω and u never do on an equatorial orbit. */
  readonly elementTolerance?: ElementTolerance;
  /** Default: 8 halvings of each variable, and 32 patches. */
  readonly limits?: SplitLimits;
}

/** The options checked, with their defaults filled in. */
export interface SetSettings {
  readonly confidence: number;
  readonly region: Region;
  readonly order: number;
  readonly tolerance?: StateTolerance;
  readonly elementTolerance?: ElementTolerance;
  readonly limits: Required<SplitLimits>;
}

export function setSettingsFor(options: OrbitSetOptions): SetSettings {
  const { confidence = 0.99, shape = 'ball', order = 4, tolerance, elementTolerance, limits = {} } = options;
  const { maxSplits = 8, maxPatches = 32 } = limits;
  requireOption(confidence > 0 && confidence < 1, 'confidence', 'above 0 and below 1', confidence);
  requireChoice('shape', shape, ['ball', 'box']);
  requireInteger('order', order, 2, 8);
  requireInteger('limits.maxSplits', maxSplits, 0, 30);
  requireInteger('limits.maxPatches', maxPatches, 1, 100_000);
  if (tolerance !== undefined) {
    requirePositive('tolerance.position', tolerance.position);
    requirePositive('tolerance.velocity', tolerance.velocity);
  }
  if (elementTolerance !== undefined) {
    for (const name of HELD_ELEMENTS) requirePositive(`elementTolerance.${name}`, elementTolerance[name]);
  }
  return {
    confidence,
    region: regionOf(shape, confidence),
    order,
    tolerance,
    elementTolerance,
    limits: { maxSplits, maxPatches },
  };
}
