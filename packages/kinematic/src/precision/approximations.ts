import type { Noise, Observer, State } from '@iod/astro';
import type { Taylor } from '@iod/da';
import { sumOfSquares } from '@iod/solvers/internal';
import { linearSolutionFor, RADAR_KINDS, type Dilution } from './dilution.js';
import { obsComponents, type Pointing } from './obs-frame.js';

/** The approximations of Zhang et al. (2020), by their equation numbers: (46) for PDOP and (65) for VDOP. */
export interface ApproximateDilution extends Dilution {
  /** Of the speed across the line of sight, from the elevation's noise alone (55), km/s. */
  readonly normError: number;
  /** From that motion's direction, under the noise of elevation and jerk alone (60), km/s. */
  readonly directionError: number;
}

const [AZ, EL] = [RADAR_KINDS.indexOf('az'), RADAR_KINDS.indexOf('el')];

/**
 * The paper's approximate PDOP and VDOP, and the parts of the latter. It derives them for a sphere at rest.
 * The velocity's errors are `Infinity` at a singular geometry.
 */
export function approximateDilution(state: State, observer: Observer, noise: Noise): ApproximateDilution {
  // The paper takes the jerk's error by itself, so each variable here is one measurement's.
  const independent = { ...noise, rateJerkCorrelation: 0 };
  const { measured, circle, root } = linearSolutionFor(state, observer, independent);
  const pdop = Math.sqrt(varianceFrom([AZ, EL], circle.position));
  if (!root) return { pdop, vdop: Infinity, normError: Infinity, directionError: Infinity };

  const inObs = obsComponents(root.velocity, measured as Pointing<Taylor>, observer);
  const [x, y] = inObs;
  const speed = x.hypot(y);
  const norm = varianceFrom([EL], [speed]);
  const direction = speed.value ** 2 * varianceFrom([EL, RADAR_KINDS.indexOf('rangeJerk')], [y.atan2(x)]);
  // (63): what the angles add by turning the OBS frame.
  const turning = varianceFrom([AZ, EL], root.velocity) - varianceFrom([AZ, EL], inObs);
  return {
    pdop,
    vdop: Math.sqrt(norm + direction + turning),
    normError: Math.sqrt(norm),
    directionError: Math.sqrt(direction),
  };
}

function varianceFrom(variables: readonly number[], components: readonly Taylor[]): number {
  return sumOfSquares(components.flatMap((component) => variables.map((n) => component.gradient()[n])));
}
