// A coherent radar's parameters, which stand for the sigmas of rate, acceleration and jerk. `iod simulate` shares them.

import type { Noise } from '@iod/astro';
import { radarNoise } from '@iod/astro/internal';
import { Option } from 'commander';
import { UsageError } from '../../exit.js';
import { type Dimension, DURATION, nonNegative, positive } from '../../options/quantities.js';
import type { SensorFlags } from '../../options/sensor.js';
import type { FlagGroup } from './method.js';

/** In Hz, s and dB. */
export interface RadarFlags {
  readonly radarCarrier?: number;
  readonly radarBandwidth?: number;
  readonly radarIntegration?: number;
  readonly radarSnr?: number;
}

const HERTZ = { GHz: 1e9, MHz: 1e6, kHz: 1e3, Hz: 1 };
const DECIBELS: Dimension = { units: { dB: 1 }, example: '25dB' };

const PARAMETERS: readonly (readonly [name: string, Dimension, description: string])[] = [
  ['--radar-carrier', { units: HERTZ, example: '3GHz' }, 'frequency'],
  ['--radar-bandwidth', { units: HERTZ, example: '5MHz' }, 'of the chirp'],
  ['--radar-integration', { ...DURATION, example: '10s' }, 'coherent time, whose middle is the time tag'],
  ['--radar-snr', DECIBELS, 'signal-to-noise ratio after integration'],
];

function valuesOf(flags: RadarFlags): (number | undefined)[] {
  return [flags.radarCarrier, flags.radarBandwidth, flags.radarIntegration, flags.radarSnr];
}

export function radarOptions(): Option[] {
  return PARAMETERS.map(([name, dimension, description]) =>
    new Option(`${name} <value>`, `${description}, such as ${dimension.example}`).argParser(
      (dimension === DECIBELS ? nonNegative : positive)(dimension),
    ),
  );
}

/** The sigmas that the flags stand for, if they are given. Throws if only some are, or those sigmas are too. */
export function radarNoiseOf(flags: RadarFlags & Partial<SensorFlags>): Noise {
  const values = valuesOf(flags);
  const missing = PARAMETERS.filter((_, n) => values[n] === undefined);
  if (missing.length === PARAMETERS.length) return {};
  if (missing.length > 0) {
    const example = missing.map(([name, dimension]) => `${name} ${dimension.example}`).join(' ');
    throw new UsageError(`the radar needs all four parameters; add, for example, ${example}`);
  }
  if (
    [flags.sigmaRangeRate, flags.sigmaRangeAccel, flags.sigmaRangeJerk].some((sigma) => sigma !== undefined)
  ) {
    throw new UsageError(
      'the --radar flags give the sigmas of range rate, acceleration and jerk; pass those or these, not both',
    );
  }
  const [carrierHz, bandwidthHz, integrationS, snrDb] = values as number[];
  return radarNoise({ carrierHz, bandwidthHz, integrationS, snrDb });
}

/** The flags as they would be typed, if they are given. */
export function radarWords(flags: RadarFlags): string[] {
  const units = ['Hz', 'Hz', 's', 'dB'];
  return valuesOf(flags).flatMap((value, n) =>
    value === undefined ? [] : `${PARAMETERS[n][0]} ${value}${units[n]}`,
  );
}

export const RADAR_TITLE = 'Coherent radar, in place of the sigmas of rate, acceleration and jerk';

export const RADAR_FLAGS: FlagGroup<RadarFlags> = {
  title: RADAR_TITLE,
  options: radarOptions(),
  check: radarNoiseOf,
  optionsOf: (flags, { noise }) => ({ noise: { ...noise, ...radarNoiseOf(flags) } }),
};
