import { TrackError } from '../errors.js';
import type { Corrections } from '../measurements/observer.js';
import type { Biases, Noise } from './noise.js';
import type { MeasurementKind } from './track.js';

/**
 * Known constant errors, each the measured value minus the true one, in the units of `Observation`.
 * Those of `ra` and `az` are on the coordinate.
 */
export interface Offsets extends Readonly<Partial<Record<MeasurementKind, number>>> {
  /** The time tag minus the true time, s. */
  readonly time?: number;
}

/** The refraction that is still in measured elevations: none, that of light, or that of radio waves. */
export type Refraction = 'none' | 'optical' | 'radio';

/** What is to be taken out of measurements before they are used. */
export interface Calibration {
  /** Known constant errors. Default: none. */
  readonly offsets?: Offsets;
  /** Default `'none'`. */
  readonly refraction?: Refraction;
}

/** What is known of one site's instrument, as plain data. Each value given overrides the option of a solve. */
export interface Sensor extends Calibration {
  /** White noise, 1σ. */
  readonly noise?: Noise;
  /** 1σ of unknown constant errors. */
  readonly biases?: Biases;
  /** What its measurements include. */
  readonly corrections?: Corrections;
}

type Rule = readonly [expected: string, holds: (value: unknown) => boolean];
type Rules = { readonly [key: string]: Rule | Rules };

const number = (expected: string, holds: (x: number) => boolean): Rule => [
  expected,
  (value) => typeof value === 'number' && Number.isFinite(value) && holds(value),
];
const oneOf = (...choices: string[]): Rule => [
  `one of ${choices.join(', ')}`,
  (value) => choices.includes(value as string),
];
const each = (keys: readonly string[], rule: Rule): Rules =>
  Object.fromEntries(keys.map((key) => [key, rule]));

const KINDS = ['ra', 'dec', 'az', 'el', 'range', 'rangeRate', 'rangeAccel', 'rangeJerk'];
const SENSOR_RULES: Rules = {
  noise: {
    ...each(
      [...KINDS, 'angle'],
      number('a positive number', (x) => x > 0),
    ),
    ...each(['raMeasure', 'azMeasure'], oneOf('sky', 'coordinate')),
    rateJerkCorrelation: number('between -1 and 1', (x) => Math.abs(x) < 1),
  },
  biases: each(
    ['angle', 'time', 'range', 'rangeRate'],
    number('zero or a positive number', (x) => x >= 0),
  ),
  offsets: each(
    [...KINDS, 'time'],
    number('a finite number', () => true),
  ),
  corrections: oneOf('none', 'light-time', 'astrometric'),
  refraction: oneOf('none', 'optical', 'radio'),
};

/** @hidden What is wrong with a sensor's description, as "noise.angle must be …", if anything is. */
export function sensorFault(sensor: Sensor): string | undefined {
  return faultIn(sensor, SENSOR_RULES, []);
}

function faultIn(given: unknown, rules: Rules, path: readonly string[]): string | undefined {
  if (typeof given !== 'object' || given === null)
    return `${path.join('.') || 'sensor'} must be an object, not ${String(given)}`;
  for (const [key, value] of Object.entries(given)) {
    if (value === undefined) continue;
    const name = [...path, key].join('.');
    if (!Object.hasOwn(rules, key))
      return `${name} is unknown: the keys are ${Object.keys(rules).join(', ')}`;
    const rule = rules[key];
    if (!Array.isArray(rule)) {
      const fault = faultIn(value, rule as Rules, [...path, key]);
      if (fault) return fault;
    } else if (!rule[1](value)) return `${name} must be ${rule[0]}, not ${String(value)}`;
  }
  return undefined;
}

/** A frozen copy. Throws `TrackError` at an unknown key or an impossible value. */
export function checkedSensor(sensor: Sensor, site: string): Sensor {
  const fault = sensorFault(sensor);
  if (fault) throw new TrackError(`The sensor of site ${site}: ${fault}`);
  const copied = Object.entries(sensor).map(([key, value]) => [
    key,
    typeof value === 'object' ? Object.freeze({ ...value }) : value,
  ]);
  return Object.freeze(Object.fromEntries(copied));
}

/** `general`, with every value that `own` gives in its place. */
export function overridden<T extends object>(general: T, own: T | undefined): T {
  if (!own) return general;
  return {
    ...general,
    ...Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined)),
  };
}
