// What Zhang et al. (2020) print.

import { DEGREE, type Noise } from '@iod/astro';
import { radarNoise } from '@iod/kinematic';

/** Table I. */
export const PHASE_NOISE = radarNoise({ carrierHz: 3e9, bandwidthHz: 5e6, integrationS: 10, snrDb: 25 });

/** With (39a). */
export const NOISE = { angle: 2e-3, range: 2e-3, ...PHASE_NOISE } satisfies Noise;

/** (39b), in 10⁻⁷ m and s: the variances of rate, acceleration and jerk, and the covariance of rate and jerk. */
export const PRINTED_COVARIANCE = ['0.7499', '0.0720', '0.1008', '-0.2520'];

/** Table II. */
export const ORBIT = {
  a: 7129.332,
  e: 0.0001492,
  i: 98.4158 * DEGREE,
  raan: 68.4186 * DEGREE,
  argp: 58.5638 * DEGREE,
};

/** Table III's sites, on the equator, and what Section V says of each pass. */
export const SCENARIOS = [
  {
    longitudeDeg: -60,
    alphaDeg: 8,
    firstFigure: 11,
    range: '1200',
    elevation: '35',
    pdopRatio: '3',
    vdopRatio: '2',
  },
  { longitudeDeg: 35, alphaDeg: 3, firstFigure: 15, elevation: '65', largestVdop: '80', vdopRatio: '5.5' },
];

export type Scenario = (typeof SCENARIOS)[number];
