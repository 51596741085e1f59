// `@iod/kinematic` exports this. It lives here so that the command line can read a radar's flags without the solvers.

import { SPEED_OF_LIGHT } from '../constants.js';
import { NoiseError } from './noise.js';

/** A coherent radar that sends a train of linear chirps. */
export interface RadarParameters {
  /** The frequency at the middle of the chirp, Hz. */
  readonly carrierHz: number;
  /** At most twice the carrier. */
  readonly bandwidthHz: number;
  /** The time over which the echoes are summed in phase, s. The time tag is its middle. */
  readonly integrationS: number;
  /** The signal-to-noise ratio after that integration, dB, from 0 to 200. */
  readonly snrDb: number;
}

/** The part of a `Noise` that comes from the phase of the echo. */
export interface PhaseNoise {
  /** 1σ, km/s. */
  readonly rangeRate: number;
  /** 1σ, km/s². */
  readonly rangeAccel: number;
  /** 1σ, km/s³. */
  readonly rangeJerk: number;
  /** Between the errors of rate and jerk. That of the acceleration is independent of both. */
  readonly rateJerkCorrelation: number;
}

const MAX_SNR_DB = 200;

/**
 * The Cramér-Rao bound of a cubic fitted to the echo's phase: (37) and (38) of Zhang et al. (2020), and the
 * covariance of rate and jerk from the same Fisher matrix. No real radar does better.
 * @throws `NoiseError` if a parameter is missing or out of its range.
 */
export function radarNoise(radar: RadarParameters): PhaseNoise {
  const { carrierHz, bandwidthHz, integrationS: time, snrDb } = radar;
  check('carrier (Hz)', carrierHz, carrierHz > 0, 'a positive number');
  const widest = `positive and at most twice the carrier of ${carrierHz} Hz`;
  check('bandwidth (Hz)', bandwidthHz, bandwidthHz > 0 && bandwidthHz <= 2 * carrierHz, widest);
  check('integration time (s)', time, time > 0, 'a positive number');
  check('signal-to-noise ratio (dB)', snrDb, snrDb >= 0 && snrDb <= MAX_SNR_DB, `from 0 to ${MAX_SNR_DB}`);

  const wavelength = SPEED_OF_LIGHT / Math.hypot(carrierHz, bandwidthHz / Math.sqrt(12));
  const length = wavelength / (Math.PI * 10 ** (snrDb / 20));
  const [rate, accel, jerk, rateJerk] = [75 / 32, 45 / 2, 3150, -315 / 4];
  const noise = {
    rangeRate: (length * Math.sqrt(rate)) / time,
    rangeAccel: (length * Math.sqrt(accel)) / time ** 2,
    rangeJerk: (length * Math.sqrt(jerk)) / time ** 3,
    rateJerkCorrelation: rateJerk / Math.sqrt(rate * jerk),
  };
  check('sigma of jerk', noise.rangeJerk, noise.rangeJerk > 0, 'a positive number');
  return noise;
}

function check(name: string, value: number, isValid: boolean, expected: string): void {
  if (!(isValid && Number.isFinite(value)))
    throw new NoiseError('rangeJerk', `The radar's ${name} must be ${expected}, not ${value}`);
}
