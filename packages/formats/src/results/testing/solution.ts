import { Epoch, type OrbitDistribution, type Solution, stateFromArray } from '@iod/astro';

export const RAD = Math.PI / 180;
export const epoch = Epoch.parse('2025-03-14T21:05:30Z');
// At the perigee and ascending node of a = 8000 km, e = 0.1, i = 30°, with the node at 90°.
const speed = Math.sqrt((398_600.4418 * 1.1) / 7200);
export const numbers = [0, 7200, 0, -speed * Math.cos(30 * RAD), 0, speed / 2];
export const state = stateFromArray(numbers);
export const covariance = numbers.map((_, row) => numbers.map((_, column) => (row === column ? 4 : 0)));

export function solution(
  changes: Partial<Solution> = {},
  distribution: Partial<OrbitDistribution> = {},
): Solution {
  return {
    track: '17',
    method: 'gauss',
    status: 'ok',
    distribution: {
      epoch,
      state,
      confidence: 0.99,
      covariance: () => covariance,
      bounds: () => ({
        a: [7990.0009, null],
        e: [0.09, 0.1100001],
        i: [29 * RAD, 31 * RAD],
        raan: [1, 2],
        u: [-RAD, RAD],
      }),
      sample: () => [],
      confidenceLevelOf: () => 0,
      ...distribution,
    },
    alternatives: [],
    residuals: [0.001, -0.007].map((value, index) => ({
      index,
      epoch,
      site: 'HILL',
      kind: 'range',
      value,
      sigma: 0.002,
    })),
    warnings: ['mind the gap'],
    ...changes,
  };
}
