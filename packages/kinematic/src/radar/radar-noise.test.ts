import { NoiseError } from '@iod/astro';
import { expect, test } from 'vitest';
import { RADAR } from '../testing/scene.js';
import { radarNoise } from '../index.js';

test('Table I gives (39b), in m and s', () => {
  const { rangeRate, rangeAccel, rangeJerk, rateJerkCorrelation } = radarNoise(RADAR);
  const covariance = [
    rangeRate ** 2,
    rangeAccel ** 2,
    rangeJerk ** 2,
    rateJerkCorrelation * rangeRate * rangeJerk,
  ];
  expect(covariance.map((entry) => (entry * 1e13).toFixed(4))).toEqual([
    '0.7499',
    '0.0720',
    '0.1008',
    '-0.2520',
  ]);
});

test.each([
  [{ carrierHz: 0 }, /carrier/],
  [{ carrierHz: 3 }, /bandwidth.*twice the carrier/],
  [{ integrationS: Infinity }, /integration/],
  [{ snrDb: 316 }, /dB/],
  [{ snrDb: undefined, snr: 25 }, /signal-to-noise.*not undefined/],
])('refuses %o', (change, message) => {
  expect(() => radarNoise({ ...RADAR, ...change })).toThrow(NoiseError);
  expect(() => radarNoise({ ...RADAR, ...change })).toThrow(message);
});
