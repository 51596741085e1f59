import {
  ARCSECOND,
  Epoch,
  type Calibration,
  type Sensor,
  type Site,
  type Biases,
  type Corrections,
  type Dynamics,
  type EarthOrientation,
  type Noise,
  type Track,
} from '@iod/astro';
import { noiseAt, SECONDS_PER_DAY, sensorFault } from '@iod/astro/internal';
import { requireChoice, requireOption, requirePositive, SolveError } from '../errors.js';
import { setSettingsFor, type OrbitSetOptions } from '../orbit-set/options.js';
import { motionUnder } from './motion.js';
import type { Motion } from './sightings.js';

/** What a method is told about the sensors and the answer wanted. A site's own `sensor` overrides the former. */
export interface SolveOptions extends Omit<OrbitSetOptions, 'shape' | 'elementTolerance'>, Calibration {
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
  /** When the state is given: at an observation of the track, or within 30 days of one. Default `'first'`. */
  readonly epoch?: 'first' | 'middle' | 'last' | Epoch;
  /**
   * The forces that move the object. Default `'j2'`. With that or `'full'` the set also allows for the forces
   * that the model omits; `'kepler'` is the ideal of two-body motion, and adds nothing.
   */
  readonly dynamics?: Dynamics;
}

/** Options checked, with their defaults filled in. */
export interface Settings {
  /** A site may override it: read it with `sigmasOf`, `statedSigma` or `noiseAt`. */
  readonly noise: Noise;
  /** As given: read them with `biasesAt`. */
  readonly biases: Biases | 'none';
  /** 1σ of the error in UT1, s. */
  readonly ut1Sigma: number;
  readonly corrections: Corrections;
  readonly earthOrientation?: EarthOrientation;
  readonly epoch: Epoch;
  readonly dynamics: Dynamics;
  /** Absent for two-body motion. */
  readonly motion?: Motion;
  readonly set: OrbitSetOptions;
  /** The radius of the confidence ball, in sigmas. */
  readonly reach: number;
}

// UT1 − UTC is kept within ±0.9 s.
const UT1_SIGMA = 0.4;
const MAX_DAYS_FROM_TRACK = 30;

/**
 * The biases assumed of a sensor with this noise, 1σ: in angle and range as large as the noise and at least
 * 1″ and 10 m, in range rate as large as the noise, and 0.1 s in time.
 */
export function defaultBiases(noise: Noise): Required<Biases> {
  const angles = [noise.angle, noise.ra, noise.dec, noise.az, noise.el];
  return {
    angle: Math.max(ARCSECOND, ...angles.map((sigma) => sigma ?? 0)),
    time: 0.1,
    range: Math.max(0.01, noise.range ?? 0),
    rangeRate: noise.rangeRate ?? 0,
  };
}

export function settingsFor(track: Track, options: SolveOptions): Settings {
  requireOption(
    typeof options === 'object' && options !== null,
    'options',
    'an object with a noise',
    options,
  );
  const { noise = {}, biases, earthOrientation, corrections = 'light-time', dynamics = 'j2' } = options;
  const { confidence, order, tolerance, limits } = options;
  const set = { confidence, order, tolerance, limits };
  requireChoice('corrections', corrections, ['none', 'light-time', 'astrometric']);
  for (const [name, sigma] of Object.entries(noise)) {
    if (!/Measure$|Correlation$/.test(name) && sigma !== undefined)
      requirePositive(`The sigma of ${name}`, sigma);
  }
  const checked = checkedBiases(biases);
  requireSensor({ noise, biases: checked === 'none' ? {} : checked });
  const epoch = epochFor(track, options.epoch);
  return {
    noise,
    biases: checked,
    ut1Sigma: biases === 'none' || earthOrientation ? 0 : UT1_SIGMA,
    corrections,
    earthOrientation,
    epoch,
    dynamics,
    motion: motionUnder(dynamics, epoch, earthOrientation),
    set,
    reach: setSettingsFor(set).region.reach,
  };
}

/** 1σ of a site's unknown biases: its sensor's, or else the options', or else the defaults for its noise. */
export function biasesAt(
  site: Site,
  { noise, biases }: Pick<Settings, 'noise' | 'biases'>,
): Required<Biases> {
  if (biases === 'none') return { angle: 0, time: 0, range: 0, rangeRate: 0 };
  const usual = defaultBiases(noiseAt(site, noise));
  const of = (name: keyof Biases): number => site.sensor?.biases?.[name] ?? biases[name] ?? usual[name];
  return { angle: of('angle'), time: of('time'), range: of('range'), rangeRate: of('rangeRate') };
}

function checkedBiases(given: Biases | 'none' = {}): Biases | 'none' {
  if (given === 'none') return given;
  requireOption(typeof given === 'object' && given !== null, 'biases', "an object or 'none'", given);
  for (const [name, sigma = 0] of Object.entries(given)) {
    requireOption(
      Number.isFinite(sigma) && sigma >= 0,
      `The ${name} bias`,
      'zero or a positive number',
      sigma,
    );
  }
  return given;
}

/** Throws at an unknown key or a bad value in what the options say of the sensors. */
export function requireSensor(sensor: Sensor): void {
  const fault = sensorFault(sensor);
  if (fault) throw new SolveError('invalid-option', fault);
}

function epochFor({ id, observations }: Track, choice: SolveOptions['epoch'] = 'first'): Epoch {
  const last = observations.length - 1;
  if (!(choice instanceof Epoch)) {
    const isNamed = ['first', 'middle', 'last'].includes(choice);
    requireOption(isNamed, 'epoch', 'first, middle, last, or an Epoch such as Epoch.parse(text)', choice);
    return observations[{ first: 0, middle: Math.floor(last / 2), last }[choice]].epoch;
  }
  const outside = Math.max(
    observations[0].epoch.secondsSince(choice),
    choice.secondsSince(observations[last].epoch),
  );
  const expected = `within ${MAX_DAYS_FROM_TRACK} days of track ${id}`;
  requireOption(outside <= MAX_DAYS_FROM_TRACK * SECONDS_PER_DAY, 'epoch', expected, choice);
  return choice;
}
