// Beyond the paper: whether the 99% region of `solveKinematic` holds the truth, on the real Earth with light time.

import {
  DEGREE,
  EARTH_RADIUS,
  Epoch,
  fromKeplerian,
  propagateKepler,
  Site,
  stateToArray,
  toKeplerian,
  type State,
} from '@iod/astro';
import { wrapAngle } from '@iod/astro/internal';
import { solveKinematic, type Heading } from '@iod/kinematic';
import { observePass } from '@iod/simulate';
import { defaultBiases, type OrbitSet } from '@iod/solvers';
import { difference, inverseOf, matrixOf, times } from '@iod/solvers/internal';
import { NOISE } from './printed.js';

/** A northbound polar pass 750 km up, past a site on the equator. */
export interface Setting {
  /** At the top of the pass. */
  readonly alphaDeg: number;
  /** Of the first observation, after the top. */
  readonly seconds: number;
  /** 10 s apart. Default 1. */
  readonly samples?: number;
  readonly heading?: Heading;
  readonly isBiased?: boolean;
}

export const SETTINGS: readonly Setting[] = [
  { alphaDeg: 8, seconds: 0, heading: 'north' },
  { alphaDeg: 3, seconds: 0, heading: 'north' },
  { alphaDeg: 8, seconds: 0, heading: 'north', isBiased: true },
  { alphaDeg: 3, seconds: -200, samples: 5 },
  // The Earth's rotation moves the fold to an α of about 1° at the top, this long after it.
  { alphaDeg: 2.2, seconds: 300 },
  { alphaDeg: 1, seconds: 300 },
];

export interface Task {
  /** A place in `SETTINGS`. */
  readonly setting: number;
  readonly seed: number;
}

export interface Trial extends Task {
  readonly isOk: boolean;
  readonly isImaginary: boolean;
  readonly isBounded: boolean;
  readonly inRegion: boolean;
  readonly inBounds: boolean;
  /** In the ellipsoid of the linear part of either root's map. */
  readonly inEllipsoid: boolean;
}

const SITE = new Site({ id: 'RADAR', latitudeDeg: 0, longitudeDeg: 0, heightM: 0 });
const TOP = Epoch.parse('2019-01-01');

export default function coverageTrial(task: Task): Trial {
  const { alphaDeg, seconds, samples = 1, heading, isBiased } = SETTINGS[task.setting];
  const [x, y] = SITE.stateAt(TOP).position;
  const raan = Math.atan2(y, x) + alphaDeg * DEGREE;
  const top = fromKeplerian({ a: EARTH_RADIUS + 750, e: 0, i: Math.PI / 2, raan, argp: 0, nu: 0 });
  const biases = isBiased ? defaultBiases(NOISE) : undefined;
  const { track, truth } = observePass(
    {
      id: String(task.setting),
      target: 'polar',
      epoch: TOP.plus(seconds),
      state: propagateKepler(top, seconds),
      samples,
    },
    { sensor: { kind: 'coherent-radar', site: SITE, step: 10, noise: NOISE, biases }, seed: task.seed },
  );
  const {
    status,
    warnings,
    distribution: set,
  } = solveKinematic(track, { noise: NOISE, biases: biases ?? 'none', heading });
  return {
    ...task,
    isOk: status === 'ok',
    isImaginary: warnings.some((warning) => warning.includes('imaginary')),
    isBounded: set.isBounded,
    inRegion: set.confidenceLevelOf(truth.state) <= set.confidence,
    inBounds: boundsHold(set, truth.state),
    inEllipsoid: [set, ...set.rivals].some(({ model, state }) => {
      const offset = difference(stateToArray(truth.state), stateToArray(state));
      return Math.hypot(...times(inverseOf(matrixOf(model.jacobian)).to2DArray(), offset)) <= set.reach;
    }),
  };
}

function boundsHold(set: OrbitSet, truth: State): boolean {
  const [bounds, elements] = [set.bounds(), toKeplerian(truth)];
  return (['a', 'e', 'i', 'raan', 'u'] as const).every((name) => {
    const [low, high] = [bounds[name][0] ?? -Infinity, bounds[name][1] ?? Infinity];
    const value =
      name === 'raan' || name === 'u' ? wrapAngle(elements[name], (low + high) / 2) : elements[name];
    return low <= value && value <= high;
  });
}
