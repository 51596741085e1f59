// If the errors are as stated, the confidence level of the truth is uniform between 0 and 1.

import { ARCSECOND, DEGREE, type Noise } from '@iod/astro';
import { defaultBiases, solveGauss, solveLambert, type SolveOptions } from '@iod/solvers';
import { describe, expect, it } from 'vitest';
import { missedElements } from '../testing/coverage.js';
import {
  evenTimes,
  normals,
  OPTICAL,
  ORBITS,
  RADAR,
  simulate,
  START,
  type Scene,
} from '../testing/simulate.js';

const DRAWS = 24;
const telescope = { solve: solveGauss, kinds: OPTICAL, noise: { angle: ARCSECOND } as Noise };
const radar = { solve: solveLambert, kinds: RADAR, noise: { angle: 0.01 * DEGREE, range: 0.02 } as Noise };
const sensors = { telescope, radar };

describe.each([
  ['telescope', 'leo', 200],
  ['telescope', 'meo', 1500],
  ['telescope', 'geo', 1500],
  ['telescope', 'gto', 1500],
  ['telescope', 'equatorial', 300],
  ['radar', 'leo', 10],
  ['radar', 'leo', 500],
  ['radar', 'gto', 600],
  ['radar', 'equatorial', 100],
] as const)('a biased %s on the %s orbit for %d s', (sensor, orbit, span) => {
  it('holds the truth as often as it says', () => {
    const { solve, kinds, noise } = sensors[sensor];
    const { angle, range, time } = defaultBiases(noise);
    const normal = normals(span);
    const levels = Array.from({ length: DRAWS }, (_, seed) => {
      const offsets = Object.fromEntries(
        kinds.map((kind) => [kind, normal() * (kind === 'range' ? range : angle)]),
      );
      const errors = { offsets, noise, seed, clockError: time * normal(), ut1MinusUtc: 0.4 * normal() };
      const { track, truth } = simulate({
        orbit: ORBITS[orbit],
        kinds,
        times: evenTimes(span, 5),
        dynamics: 'j2',
        ...errors,
      });
      const { distribution } = solve(track, { noise, epoch: START });
      const level = distribution.confidenceLevelOf(truth);
      if (level <= 0.99) expect(missedElements(distribution.bounds(), truth)).toEqual([]);
      return level;
    });
    // Chance breaks each of these about once in a thousand times.
    expect(levels.filter((level) => level > 0.99).length).toBeLessThanOrEqual(2);
    expect(Math.abs(levels.reduce((a, b) => a + b) / DRAWS - 0.5)).toBeLessThan(0.2);
  });
});

describe.each(Object.entries(sensors))('one error of a %s, at one sigma', (_, { solve, kinds }) => {
  const noise = { angle: 0.05 * ARCSECOND, range: 1e-4 };
  const none = { angle: 0, range: 0, time: 0 };
  const known = { noise, epoch: START, biases: none, earthOrientation: {}, dynamics: 'kepler' } as const;
  // One sigma of one variable lies at this level of χ² with six degrees of freedom.
  const ONE_SIGMA = 0.01439;

  it.each<[string, Partial<Scene>, Partial<SolveOptions>]>([
    ['angle', { offsets: { [kinds[1]]: 3 * ARCSECOND } }, { biases: { ...none, angle: 3 * ARCSECOND } }],
    ['clock', { clockError: 0.005 }, { biases: { ...none, time: 0.005 } }],
    ['UT1', { ut1MinusUtc: 0.4 }, { earthOrientation: undefined }],
  ])('%s is outside the set unless it is allowed for', (_, error, allowance) => {
    const times = kinds.length === 2 ? [0, 150, 300] : [0, 300];
    const { track, truth } = simulate({ orbit: ORBITS.leo, kinds, times, ...error });
    expect(solve(track, known).distribution.confidenceLevelOf(truth)).toBeGreaterThan(0.9999);
    const level = solve(track, { ...known, ...allowance }).distribution.confidenceLevelOf(truth);
    expect(level).toBeGreaterThan(ONE_SIGMA / 3);
    expect(level).toBeLessThan(ONE_SIGMA * 1.5);
  });

  it('J2 is outside a two-body set, and at the centre of one that models it', () => {
    const times = kinds.length === 2 ? [0, 150, 300] : [0, 300];
    const { track, truth } = simulate({ orbit: ORBITS.leo, kinds, times, dynamics: 'j2' });
    expect(solve(track, known).distribution.confidenceLevelOf(truth)).toBeGreaterThan(0.9999);
    expect(solve(track, { ...known, dynamics: 'j2' }).distribution.confidenceLevelOf(truth)).toBeLessThan(
      1e-6,
    );
  });
});
