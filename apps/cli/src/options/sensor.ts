import type { Biases, MeasurementKind, Noise } from '@iod/astro';
import { type Command, Option } from 'commander';
import {
  ACCELERATION,
  ANGLE,
  type Dimension,
  DURATION,
  JERK,
  LENGTH,
  nonNegative,
  positive,
  SPEED,
} from './quantities.js';

/** The flags that describe a sensor's errors, in km, s and rad. */
export interface SensorFlags {
  readonly sigmaAngle?: number;
  readonly sigmaRange?: number;
  readonly sigmaRangeRate?: number;
  readonly sigmaRangeAccel?: number;
  readonly sigmaRangeJerk?: number;
  readonly biasAngle?: number;
  readonly biasTime?: number;
  readonly biasRange?: number;
  readonly biasRangeRate?: number;
  /** False with `--no-bias`. */
  readonly bias: boolean;
}

type Flag = readonly [name: string, dimension: Dimension, description: string];

const SIGMA_FLAGS = {
  angle: ['--sigma-angle', ANGLE, 'of each angle'],
  range: ['--sigma-range', LENGTH, 'of range'],
  rangeRate: ['--sigma-range-rate', SPEED, 'of range rate'],
  rangeAccel: ['--sigma-range-accel', ACCELERATION, 'of range acceleration'],
  rangeJerk: ['--sigma-range-jerk', JERK, 'of range jerk'],
} as const satisfies Record<string, Flag>;

const BIAS_FLAGS: readonly [...Flag, assumed: string][] = [
  ['--bias-angle', ANGLE, 'of each angle', 'its sigma, at least 1arcsec'],
  ['--bias-time', DURATION, 'of the clock', '0.1s'],
  ['--bias-range', LENGTH, 'of range', 'its sigma, at least 10m'],
  ['--bias-range-rate', SPEED, 'of range rate', 'its sigma'],
];

/** A real sensor has noise, and biases unless told otherwise. A simulated one has only the errors it is given. */
export function addSensorFlags(command: Command, sensor: 'real' | 'simulated'): void {
  const sigma = sensor === 'real' ? positive : nonNegative;
  const usual = sensor === 'real' ? '; default: estimated, if the method can' : '';
  command.optionsGroup(`White noise (1 sigma; a unit is required${usual}):`);
  for (const [name, dimension, description] of Object.values(SIGMA_FLAGS)) {
    command.option(`${name} <value>`, `${description}, such as ${dimension.example}`, sigma(dimension));
  }
  command.optionsGroup('Unknown constant errors of each site (1 sigma; a unit is required):');
  for (const [name, dimension, description, assumed] of BIAS_FLAGS) {
    command.option(
      `${name} <value>`,
      `${description} (default: ${sensor === 'real' ? assumed : 0})`,
      nonNegative(dimension),
    );
  }
  const ideal = new Option('--no-bias', 'an ideal sensor: white noise only, and no error in UT1');
  command.addOption(ideal.conflicts(['biasAngle', 'biasTime', 'biasRange', 'biasRangeRate']));
}

export function noiseOf(flags: SensorFlags): Noise {
  return {
    angle: flags.sigmaAngle,
    range: flags.sigmaRange,
    rangeRate: flags.sigmaRangeRate,
    rangeAccel: flags.sigmaRangeAccel,
    rangeJerk: flags.sigmaRangeJerk,
  };
}

export function biasesOf(flags: SensorFlags): Biases | 'none' {
  if (!flags.bias) return 'none';
  return {
    angle: flags.biasAngle,
    time: flags.biasTime,
    range: flags.biasRange,
    rangeRate: flags.biasRangeRate,
  };
}

/** What to pass for those of `kinds` that have no sigma in `noise`, if there are any. */
export function missingSigmaAdvice(kinds: readonly MeasurementKind[], noise: Noise): string | undefined {
  const keys = new Set(
    kinds.map((kind) => (kind in SIGMA_FLAGS ? (kind as keyof typeof SIGMA_FLAGS) : 'angle')),
  );
  const missing = [...keys].filter((key) => noise[key] === undefined).map((key) => SIGMA_FLAGS[key]);
  if (missing.length === 0) return undefined;
  const example = missing.map(([name, dimension]) => `${name} ${dimension.example}`).join(' ');
  return `pass your sensor's noise (1 sigma, with a unit), for example ${example}`;
}
