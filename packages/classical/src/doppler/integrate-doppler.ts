import {
  calibrateTrack,
  EARTH_MU,
  inverseSemiMajorAxis,
  type Epoch,
  type State,
  type Track,
} from '@iod/astro';
import { ifPossible } from '@iod/astro/internal';
import { regressTrack, SolveError, type SolveOptions } from '@iod/solvers';
import { requireOption } from '@iod/solvers/internal';
import {
  departure,
  dopplerPass,
  fixOf,
  integrate,
  stateThroughEnds,
  type Sample,
} from './integrated-pass.js';
import { minimise } from './minimise.js';

/** What the Doppler integration method is told. */
export interface DopplerIntegrationOptions extends Pick<
  SolveOptions,
  'noise' | 'corrections' | 'earthOrientation' | 'offsets' | 'refraction'
> {
  /** As for `solveDaiod`, but the pass is always smoothed. By default the data choose an order for each measurement. */
  readonly regress?: true | { readonly order: number };
  /** Where the first range is sought, km. Default 250 to 6,000, and twice that with a transmitter. */
  readonly searchRange?: readonly [low: number, high: number];
}

/** The estimate of the Doppler integration method, which has no uncertainty of its own. */
export interface DopplerIntegration {
  /** Of the first observation that has angles and a range rate. */
  readonly epoch: Epoch;
  /** GCRF, km and km/s. */
  readonly state: State;
  /** The constant of integration: the range at `epoch`, km. With a transmitter it is the sum of both legs. */
  readonly firstRange: number;
}

const LEG = [250, 6000] as const;
// Each range of the scan is this many times the one before.
const SCAN_RATIO = 1.25;
// km.
const RANGE_TOLERANCE = 1e-3;
const FARTHEST = 1e7;

/**
 * The Doppler integration method on one pass of a mono- or bistatic radar: the integral of the range rate gives
 * the ranges up to a constant, chosen so that the energy varies least along the pass. On a short or noisy pass
 * the estimate is thousands of kilometres off, and only `solveDopplerIntegration` says so. Throws `SolveError`.
 */
export function integrateDoppler(track: Track, options: DopplerIntegrationOptions): DopplerIntegration {
  const { samples, firstRange } = searchPass(calibrateTrack(dopplerPass(track), options), options);
  return { epoch: samples[0].observation.epoch, state: stateThroughEnds(samples, firstRange), firstRange };
}

/** The smoothed, integrated pass, its constant of integration, and the warnings of the regression. */
export function searchPass(
  pass: Track,
  options: DopplerIntegrationOptions,
): { samples: Sample[]; firstRange: number; warnings: readonly string[] } {
  const { noise, corrections, earthOrientation, regress = true } = options;
  const legs = pass.observations[0].transmitter ? 2 : 1;
  const [low, high] = options.searchRange ?? LEG.map((range) => legs * range);
  if (!(low >= 1 && low < high && high <= FARTHEST)) {
    const message = `searchRange must rise from at least 1 km to at most ${FARTHEST}, not [${low}, ${high}]`;
    throw new SolveError('invalid-option', message);
  }
  requireOption(Boolean(regress), 'regress', 'true or { order }, since this method always smooths', regress);
  const smoothed = regressTrack(pass, { noise, corrections, earthOrientation, regress });
  const samples = integrate(smoothed, { corrections, earthOrientation });

  const steps = Math.ceil(Math.log(high / low) / Math.log(SCAN_RATIO));
  const grid = Array.from({ length: steps + 1 }, (_, n) => low * (high / low) ** (n / steps));
  const cost = (range: number): number => ifPossible(() => energyVariance(samples, range)) ?? Infinity;
  const firstRange = minimise(cost, grid, RANGE_TOLERANCE);
  if (firstRange === undefined) {
    const message = `No first range from ${low} to ${high} km gives an orbit. Check the units of the range rate`;
    throw new SolveError('no-solution', message);
  }
  return { samples, firstRange, warnings: smoothed.warnings };
}

/** Of the two-body arcs between consecutive samples, km⁴/s⁴. */
function energyVariance(samples: readonly Sample[], firstRange: number): number {
  const fixes = samples.map((sample) => fixOf(sample, firstRange));
  const energies = fixes
    .slice(1)
    .map((to, n) => (-EARTH_MU / 2) * inverseSemiMajorAxis(departure(fixes[n], to)));
  const mean = energies.reduce((sum, energy) => sum + energy) / energies.length;
  return energies.reduce((sum, energy) => sum + (energy - mean) ** 2, 0) / energies.length;
}
