import {
  ARCSECOND,
  Epoch,
  type Biases,
  type Corrections,
  type EarthOrientation,
  type Noise,
  type Track,
} from '@iod/astro';
import { requireOption, SolveError } from '../errors.js';

/** The truncation error allowed in each component of a state. */
export interface StateTolerance {
  /** km. */
  readonly position: number;
  /** km/s. */
  readonly velocity: number;
}

/** Limits on domain splitting. A set that reaches one has wider or open bounds, and a warning. */
export interface SplitLimits {
  /** Halvings of each variable, 0 to 30. Default 8. */
  readonly maxSplits?: number;
  /** Patches in all, 1 to 100,000. Default 48. */
  readonly maxPatches?: number;
}

/** What `solveGauss` and `solveLambert` are told about the sensor and the answer wanted. */
export interface SolveOptions {
  /** White noise, 1σ. */
  readonly noise: Noise;
  /**
   * 1σ of unknown constant errors of each site. One left out takes its value from `defaultBiases`.
   * `'none'` is the ideal sensor: white noise only, and UT1 = UTC unless `earthOrientation` says otherwise.
   */
  readonly biases?: Biases | 'none';
  /** Default `'light-time'`. */
  readonly corrections?: Corrections;
  /** Without it UT1 = UTC, and the set allows for the error of that unless `biases` is `'none'`. */
  readonly earthOrientation?: EarthOrientation;
  /** The probability that the bounds hold the true orbit, above 0 and below 1. Default 0.99. */
  readonly confidence?: number;
  /** When the state is given: at an observation of the track, or within 30 days of one. Default `'first'`. */
  readonly epoch?: 'first' | 'middle' | 'last' | Epoch;
  /**
   * The forces that moved the object. The estimate is the two-body solution either way. With `'j2'`, the
   * default, the set is widened by the effect of the Earth's oblateness; `'kepler'` adds nothing.
   */
  readonly dynamics?: 'kepler' | 'j2';
  /** The order of the polynomials, 2 to 8. Default 4. */
  readonly order?: number;
  /** Default: a thousandth of the standard deviations of position and of velocity, and at least 1 m and 1 mm/s. */
  readonly tolerance?: StateTolerance;
  readonly limits?: SplitLimits;
}

/** Options checked, with their defaults filled in. */
export interface Settings {
  readonly noise: Noise;
  readonly biases: Required<Biases>;
  /** 1σ of the error in UT1, s. */
  readonly ut1Sigma: number;
  readonly corrections: Corrections;
  readonly earthOrientation?: EarthOrientation;
  readonly confidence: number;
  readonly epoch: Epoch;
  readonly dynamics: 'kepler' | 'j2';
  readonly order: number;
  readonly tolerance?: StateTolerance;
  readonly limits: Required<SplitLimits>;
}

// UT1 − UTC is kept within ±0.9 s.
const UT1_SIGMA = 0.4;
const MAX_DAYS_FROM_TRACK = 30;

/**
 * The biases assumed of a sensor with this noise, 1σ: in angle and range as large as the noise and at least
 * 1″ and 10 m, and 0.1 s in time.
 */
export function defaultBiases(noise: Noise): Required<Biases> {
  const angles = [noise.angle, noise.ra, noise.dec, noise.az, noise.el];
  return {
    angle: Math.max(ARCSECOND, ...angles.map((sigma) => sigma ?? 0)),
    time: 0.1,
    range: Math.max(0.01, noise.range ?? 0),
  };
}

export function settingsFor(track: Track, options: SolveOptions): Settings {
  const { noise = {}, biases, earthOrientation, tolerance, limits = {} } = options;
  const { corrections = 'light-time', confidence = 0.99, dynamics = 'j2', order = 4 } = options;
  const { maxSplits = 8, maxPatches = 48 } = limits;
  requireChoice('corrections', corrections, ['none', 'light-time', 'astrometric']);
  requireChoice('dynamics', dynamics, ['kepler', 'j2']);
  requireOption(confidence > 0 && confidence < 1, 'confidence', 'above 0 and below 1', confidence);
  requireInteger('order', order, 2, 8);
  requireInteger('limits.maxSplits', maxSplits, 0, 30);
  requireInteger('limits.maxPatches', maxPatches, 1, 100_000);
  for (const part of tolerance ? (['position', 'velocity'] as const) : []) {
    const value = tolerance?.[part] ?? NaN;
    requireOption(value > 0 && value < Infinity, `tolerance.${part}`, 'a positive number', tolerance?.[part]);
  }
  for (const [name, sigma] of Object.entries(noise)) {
    if (name.endsWith('Measure') || sigma === undefined) continue;
    requireOption(Number.isFinite(sigma) && sigma > 0, `The sigma of ${name}`, 'a positive number', sigma);
  }
  return {
    noise,
    biases: biasesFor(noise, biases),
    ut1Sigma: biases === 'none' || earthOrientation ? 0 : UT1_SIGMA,
    corrections,
    earthOrientation,
    confidence,
    epoch: epochFor(track, options.epoch),
    dynamics,
    order,
    tolerance,
    limits: { maxSplits, maxPatches },
  };
}

export function requireChoice(name: string, value: string, choices: readonly string[]): void {
  requireOption(choices.includes(value), name, `one of ${choices.join(', ')}`, value);
}

function requireInteger(name: string, value: number, low: number, high: number): void {
  const isValid = Number.isInteger(value) && value >= low && value <= high;
  requireOption(isValid, name, `a whole number from ${low} to ${high}`, value);
}

function biasesFor(noise: Noise, given: Biases | 'none' = {}): Required<Biases> {
  if (given === 'none') return { angle: 0, time: 0, range: 0 };
  requireOption(typeof given === 'object', 'biases', "an object or 'none'", given);
  const biases = { ...defaultBiases(noise) };
  for (const name of ['angle', 'time', 'range'] as const) {
    const sigma = given[name] ?? biases[name];
    requireOption(
      Number.isFinite(sigma) && sigma >= 0,
      `The ${name} bias`,
      'zero or a positive number',
      sigma,
    );
    biases[name] = sigma;
  }
  return biases;
}

function epochFor({ id, observations }: Track, choice: SolveOptions['epoch'] = 'first'): Epoch {
  if (observations.length === 0)
    throw new SolveError('too-few-observations', `Track ${id} has no observations`);
  const last = observations.length - 1;
  if (!(choice instanceof Epoch)) {
    requireChoice('epoch', choice, ['first', 'middle', 'last']);
    return observations[{ first: 0, middle: Math.floor(last / 2), last }[choice]].epoch;
  }
  const outside = Math.max(
    observations[0].epoch.secondsSince(choice),
    choice.secondsSince(observations[last].epoch),
  );
  const expected = `within ${MAX_DAYS_FROM_TRACK} days of track ${id}`;
  requireOption(outside <= MAX_DAYS_FROM_TRACK * 86400, 'epoch', expected, choice);
  return choice;
}
