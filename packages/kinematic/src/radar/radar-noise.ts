import { SPEED_OF_LIGHT } from '@iod/astro';
import { requireOption, requirePositive } from '@iod/solvers';
import { requireKeys } from '../options.js';

/** A coherent radar that sends a train of linear chirps. */
export interface RadarParameters {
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
 */
export function radarNoise(radar: RadarParameters): PhaseNoise {
  requireKeys('The radar', radar, ['carrierHz', 'bandwidthHz', 'integrationS', 'snrDb']);
  const { carrierHz, bandwidthHz, integrationS: time, snrDb } = radar;
  requirePositive('The carrier (Hz)', carrierHz);
  requirePositive('The bandwidth (Hz)', bandwidthHz);
  requirePositive('The integration time (s)', time);
  const widest = `at most twice the carrier of ${carrierHz} Hz`;
  requireOption(bandwidthHz <= 2 * carrierHz, 'The bandwidth (Hz)', widest, bandwidthHz);
  const isRatio = Number.isFinite(snrDb) && snrDb >= 0 && snrDb <= MAX_SNR_DB;
  requireOption(isRatio, 'The signal-to-noise ratio', `from 0 to ${MAX_SNR_DB} dB`, snrDb);

  const wavelength = SPEED_OF_LIGHT / Math.hypot(carrierHz, bandwidthHz / Math.sqrt(12));
  const length = wavelength / (Math.PI * 10 ** (snrDb / 20));
  const [rate, accel, jerk, rateJerk] = [75 / 32, 45 / 2, 3150, -315 / 4];
  const noise = {
    rangeRate: (length * Math.sqrt(rate)) / time,
    rangeAccel: (length * Math.sqrt(accel)) / time ** 2,
    rangeJerk: (length * Math.sqrt(jerk)) / time ** 3,
    rateJerkCorrelation: rateJerk / Math.sqrt(rate * jerk),
  };
  requirePositive("The radar's sigma of jerk", noise.rangeJerk);
  return noise;
}
