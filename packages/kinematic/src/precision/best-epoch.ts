import {
  Epoch,
  observerOf,
  predictMeasurements,
  propagateKepler,
  type MeasurementOptions,
  type Noise,
  type Site,
  type Trajectory,
} from '@iod/astro';
import { requireOption } from '@iod/solvers';
import { requireKeys } from '../options.js';
import { dilutionOfPrecision, type Dilution } from './dilution.js';
import { minimise } from './minimise.js';
import type { Scene } from './pass-geometry.js';

/** Who watches a pass, and when. `gravity` is `'j2'` by default. */
export interface Watch extends MeasurementOptions {
  readonly site: Site;
  readonly noise: Noise;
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

const KEYS = ['site', 'noise', 'from', 'to', 'minElevation', 'corrections', 'orientation', 'gravity'];
const LONGEST_WATCH = 86_400;
// s. A low object near the zenith changes its geometry about this fast.
const SCAN_STEP = 10;

/** The time of the least VDOP, or undefined if the object is never in view at a regular geometry. */
export function bestEpoch(trajectory: Trajectory, watch: Watch): BestEpoch | undefined {
  requireKeys('The watch', watch, KEYS);
  const { site, noise, from, to, minElevation = 0, corrections, orientation, gravity = 'j2' } = watch;
  const span = from instanceof Epoch && to instanceof Epoch ? to.secondsSince(from) : NaN;
  requireOption(span > 0 && span <= LONGEST_WATCH, 'to', `an Epoch within a day after ${from}`, to);
  requireOption(Math.abs(minElevation) <= Math.PI / 2, 'minElevation', 'within ±π/2 rad', minElevation);
  const sceneAt = (epoch: Epoch): Scene => ({
    state:
      typeof trajectory === 'function'
        ? trajectory(epoch)
        : propagateKepler(trajectory.state, epoch.secondsSince(trajectory.epoch)),
    observer: observerOf({ epoch, site }, { corrections, orientation, gravity }),
  });
  const dilutionAt = (seconds: number): Dilution => {
    const { state, observer } = sceneAt(from.plus(seconds));
    const isInView = predictMeasurements(state, observer, ['el']).el >= minElevation;
    return isInView ? dilutionOfPrecision(state, observer, noise) : { pdop: Infinity, vdop: Infinity };
  };
  const seconds = minimise((time) => dilutionAt(time).vdop, 0, span, Math.ceil(span / SCAN_STEP));
  const dilution = dilutionAt(seconds);
  return dilution.vdop < Infinity ? { epoch: from.plus(seconds), ...dilution } : undefined;
}
