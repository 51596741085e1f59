import { Epoch, observerOf, predictMeasurements, Propagator, type Site, type Trajectory } from '@iod/astro';
import { measuredGravity, noiseAt, SECONDS_PER_DAY } from '@iod/astro/internal';
import type { SolveOptions } from '@iod/solvers';
import { checkKeys, requireOption } from '@iod/solvers/internal';
import { dilutionOfPrecision, type Dilution } from './dilution.js';
import { minimise } from './minimise.js';

/** Who watches a pass, and when. `dynamics` moves an orbit that is given as a state. */
export interface BestEpochOptions extends Pick<
  SolveOptions,
  'noise' | 'corrections' | 'earthOrientation' | 'dynamics'
> {
  readonly site: Site;
  /** The earliest time to consider. */
  readonly from: Epoch;
  /** After `from`, by at most a day. */
  readonly to: Epoch;
  /** The lowest that the radar sees, rad. Default 0. */
  readonly minElevation?: number;
}

/** When to observe, and the precision to expect then. */
export interface BestEpoch extends Dilution {
  readonly epoch: Epoch;
}

const KEYS = ['site', 'noise', 'from', 'to', 'minElevation', 'corrections', 'earthOrientation', 'dynamics'];
const LONGEST_WATCH = SECONDS_PER_DAY;
// s. A low object near the zenith changes its geometry about this fast.
const SCAN_STEP = 10;

/** The time of the least VDOP, or undefined if the object is never in view at a regular geometry. */
export function bestEpoch(trajectory: Trajectory, options: BestEpochOptions): BestEpoch | undefined {
  checkKeys(options, KEYS);
  const { site, from, to, minElevation = 0, corrections, earthOrientation, dynamics = 'j2' } = options;
  const span = from instanceof Epoch && to instanceof Epoch ? to.secondsSince(from) : NaN;
  requireOption(span > 0 && span <= LONGEST_WATCH, 'to', `an Epoch within a day after ${from}`, to);
  requireOption(Math.abs(minElevation) <= Math.PI / 2, 'minElevation', 'within ±π/2 rad', minElevation);
  const stateAt =
    typeof trajectory === 'function'
      ? trajectory
      : new Propagator(dynamics, trajectory.epoch, earthOrientation).trajectory(trajectory.state);
  const model = {
    corrections,
    earthOrientation,
    gravity: measuredGravity(dynamics),
  } as const;
  const noise = noiseAt(site, options.noise);
  const dilutionAt = (seconds: number): Dilution => {
    const epoch = from.plus(seconds);
    const [state, observer] = [stateAt(epoch), observerOf({ epoch, site }, model)];
    const isInView = predictMeasurements(state, observer, ['el']).el >= minElevation;
    return isInView ? dilutionOfPrecision(state, observer, noise) : { pdop: Infinity, vdop: Infinity };
  };
  const seconds = minimise((time) => dilutionAt(time).vdop, 0, span, Math.ceil(span / SCAN_STEP));
  const dilution = dilutionAt(seconds);
  return dilution.vdop < Infinity ? { epoch: from.plus(seconds), ...dilution } : undefined;
}
