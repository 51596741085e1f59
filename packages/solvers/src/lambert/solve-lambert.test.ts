import { createTrack, DEGREE } from '@iod/astro';
import { lambert, solveLambert } from '@iod/solvers';
import { expect, it } from 'vitest';
import { ORBITS, RADAR, simulate } from '../testing/simulate.js';

const noise = { angle: 0.02 * DEGREE, range: 0.03 };
const sightings = (times: number[]) =>
  simulate({ orbit: ORBITS.leo, kinds: RADAR, times }).track.observations;
const [first, last] = sightings([0, 240]);
const [, farSide] = sightings([0, 2700]);

it.each([
  ['at over 200 km/s', [first, last].map((one) => ({ ...one, range: 30 * one.range! }))],
  ['through the Earth', [first, { ...farSide, epoch: first.epoch.plus(1200) }]],
])('claims no bounds for two positions that could be joined only %s', (_, observations) => {
  const { status, distribution, warnings } = solveLambert(createTrack('two', observations), { noise });
  expect([status, distribution.isBounded]).toEqual(['weak', false]);
  expect(warnings[0]).toContain('Check the unit of the ranges');
});

it('names an argument of the wrong shape', () => {
  const { track } = simulate({ orbit: ORBITS.leo, kinds: RADAR, times: [0, 240] });
  const { distribution } = solveLambert(track, { noise });
  expect(() => distribution.confidenceLevelOf([1, 2, 3, 4, 5, 6] as never)).toThrow('{ position, velocity }');
  expect(() => solveLambert(track, { noise, epoch: '2024-03-05' as never })).toThrow('Epoch.parse');
  expect(() => lambert({ from: [7000, 0, 0], to: [0, 8000] as never, timeOfFlight: 2000 })).toThrow(
    /^to must/,
  );
});
