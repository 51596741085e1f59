/** `determineOrbit` on the independently simulated sets, beside their truth and Cramér-Rao bounds. */
import {
  ARCSECOND,
  DEGREE,
  EARTH_MU,
  IodError,
  stateFromArray,
  stateToArray,
  toKeplerian,
  type Interval,
  type Noise,
  type Track,
} from '@iod/astro';
import { determineOrbit } from '@iod/determine';
import { processorSeconds } from '../timing.js';
import { readJson, readTracksIn } from './data.js';

export const SETS = {
  'doppler-k2': { angle: 0.02 * DEGREE, rangeRate: 0.2e-3 },
  'doppler-k10': { angle: 0.1 * DEGREE, rangeRate: 1e-3 },
  radar: { angle: 0.1 * DEGREE, range: 0.025 },
  optical: { angle: ARCSECOND },
} satisfies Record<string, Noise>;

export type SetName = keyof typeof SETS;

/** The upper ends of the classes of arc, as shares of the period. */
export const ARC_CLASSES = [0.01, 0.02, 0.03, 0.04, Infinity];

/** A Cramér-Rao sigma of position under this share of the radius fixes the orbit. */
export const FIXED_SHARE = 0.005;

interface Truth {
  readonly stateGcrf: number[];
  readonly arcOverPeriod: number;
  readonly crlbCovarianceGcrf: number[][];
}

/** One track's result. Errors and sigmas are in km and km/s. */
export interface Trial {
  readonly id: string;
  readonly arcClass: number;
  /** The Cramér-Rao sigmas, and that of position as a share of the radius. */
  readonly bound: { position: number; velocity: number; a: number; share: number };
  /** Processor time, from the track to the bounds. */
  readonly seconds: number;
  /** Absent if the track was refused. */
  readonly answer?: {
    readonly method: string;
    readonly isWeak: boolean;
    readonly error: { position: number; velocity: number; a: number };
    readonly isInRegion: boolean;
    /** Whether the bounds hold the true a, e and i. */
    readonly isInBounds: boolean;
    readonly halfWidth: number;
  };
}

/** The Cramér-Rao sigma of position, as a share of the radius. */
export function radiusShare({ stateGcrf, crlbCovarianceGcrf: covariance }: Truth): number {
  return (
    Math.sqrt(covariance[0][0] + covariance[1][1] + covariance[2][2]) / Math.hypot(...stateGcrf.slice(0, 3))
  );
}

/** Solves every `stride`-th track of a set, if its truth passes a test. */
export function runSet(name: SetName, stride = 1, isChosen: (truth: Truth) => boolean = () => true): Trial[] {
  const folder = `simulated/${name}`;
  const { tracks: truths } = readJson<{ tracks: Truth[] }>(folder, 'truth.json');
  return readTracksIn(folder, 'tracks.csv', { stride })
    .filter(({ id }) => isChosen(truths[Number(id)]))
    .map((track) => runTrial(track, truths[Number(track.id)], SETS[name]));
}

function runTrial(track: Track, given: Truth, noise: Noise): Trial {
  const { stateGcrf, arcOverPeriod, crlbCovarianceGcrf: covariance } = given;
  const truth = stateFromArray(stateGcrf);
  const { a, e, i } = toKeplerian(truth);
  const radius = Math.hypot(...truth.position);
  const slopes = stateGcrf.map((x, n) => 2 * a * a * x * (n < 3 ? radius ** -3 : 1 / EARTH_MU));
  const sigmaOf = (axes: number[]): number => Math.sqrt(axes.reduce((sum, n) => sum + covariance[n][n], 0));
  const variance = covariance.reduce(
    (sum, row, n) => sum + slopes[n] * row.reduce((dot, x, k) => dot + x * slopes[k], 0),
    0,
  );
  const position = sigmaOf([0, 1, 2]);
  const known = {
    id: track.id,
    arcClass: ARC_CLASSES.findIndex((limit) => arcOverPeriod < limit),
    bound: { position, velocity: sigmaOf([3, 4, 5]), a: Math.sqrt(variance), share: radiusShare(given) },
  };
  const start = processorSeconds();
  try {
    const { distribution, status, method } = determineOrbit(track, {
      noise,
      biases: 'none',
      corrections: 'none',
    });
    const bounds = distribution.bounds();
    const seconds = processorSeconds() - start;
    const offset = stateToArray(distribution.state).map((x, n) => x - stateGcrf[n]);
    const answer = {
      method,
      isWeak: status === 'weak',
      error: {
        position: Math.hypot(...offset.slice(0, 3)),
        velocity: Math.hypot(...offset.slice(3)),
        a: Math.abs(toKeplerian(distribution.state).a - a),
      },
      isInRegion: distribution.confidenceLevelOf(truth) <= distribution.confidence,
      isInBounds: holds(bounds.a, a) && holds(bounds.e, e) && holds(bounds.i, i),
      halfWidth: ((bounds.a[1] ?? Infinity) - (bounds.a[0] ?? -Infinity)) / 2,
    };
    return { ...known, seconds, answer };
  } catch (error) {
    if (!(error instanceof IodError)) throw error;
    return { ...known, seconds: processorSeconds() - start };
  }
}

function holds([low, high]: Interval, value: number): boolean {
  return value >= (low ?? -Infinity) && value <= (high ?? Infinity);
}

/** The figures of some trials. Shares are of all of them, and errors of those answered. */
export interface Summary {
  readonly count: number;
  readonly answered: number;
  readonly weak: number;
  /** Tracks called weak although their Cramér-Rao position sigma is under 0.5% of the radius. */
  readonly needlesslyWeak: number;
  /** RMS error over RMS Cramér-Rao sigma. */
  readonly positionRatio: number;
  readonly velocityRatio: number;
  /** The 75th percentile of the error in a, km. */
  readonly aError: number;
  readonly inRegion: number;
  readonly inBounds: number;
  /** The median half-width of the bounds on a, in Cramér-Rao sigmas. */
  readonly halfWidth: number;
  readonly tracksPerSecond: number;
}

export function summarise(trials: readonly Trial[]): Summary {
  const answered = trials.flatMap(({ answer, bound }) => (answer ? { ...answer, bound } : []));
  type Answered = (typeof answered)[number];
  const share = (test: (trial: Answered) => boolean): number => answered.filter(test).length / trials.length;
  const ratio = (key: 'position' | 'velocity'): number =>
    Math.hypot(...answered.map(({ error }) => error[key])) /
    Math.hypot(...answered.map(({ bound }) => bound[key]));
  const quantile = (values: number[], level: number): number =>
    values.sort((a, b) => a - b)[Math.ceil(level * values.length) - 1];
  return {
    count: trials.length,
    answered: share(() => true),
    weak: share(({ isWeak }) => isWeak),
    needlesslyWeak: answered.filter(({ isWeak, bound }) => isWeak && bound.share < FIXED_SHARE).length,
    positionRatio: ratio('position'),
    velocityRatio: ratio('velocity'),
    aError: quantile(
      answered.map(({ error }) => error.a),
      0.75,
    ),
    inRegion: share(({ isInRegion }) => isInRegion),
    inBounds: share(({ isInBounds }) => isInBounds),
    halfWidth: quantile(
      answered.map(({ halfWidth, bound }) => halfWidth / bound.a),
      0.5,
    ),
    tracksPerSecond: trials.length / trials.reduce((sum, { seconds }) => sum + seconds, 0),
  };
}
