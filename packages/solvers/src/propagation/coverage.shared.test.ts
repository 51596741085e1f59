import { DEGREE, Propagator, stateFromArray, toKeplerian } from '@iod/astro';
import { wrapAngle } from '@iod/astro/internal';
import { expect, it } from 'vitest';
import { loadSolution, propagateSet, saveSolution, solveLambert } from '../index.js';
import { readJson, readTracks } from '../testing/shared.js';

const SECONDS = 3 * 3600;

it('holds the truth of radar passes three hours on, through a saved file', () => {
  const truths = readJson('simulated/radar/truth.json').tracks;
  const options = {
    noise: { angle: 0.1 * DEGREE, range: 0.025 },
    biases: 'none',
    corrections: 'none',
  } as const;
  const outcomes = readTracks('simulated/radar', 'tracks.csv')
    .slice(0, 30)
    .map((track, n) => {
      const set = loadSolution(saveSolution(solveLambert(track, options))).distribution;
      const later = propagateSet(set, set.epoch.plus(SECONDS), { dynamics: 'j2' });
      const truth = new Propagator('j2', set.epoch).propagate(stateFromArray(truths[n].stateGcrf), SECONDS);
      const elements = toKeplerian(truth);
      const isHeld = Object.entries(later.bounds()).every(([name, [low, high]]) => {
        const value = elements[name as keyof typeof elements];
        const near = name === 'raan' || name === 'u' ? wrapAngle(value, (low + high) / 2) : value;
        return near >= (low ?? -Infinity) && near <= (high ?? Infinity);
      });
      return { isBounded: later.isBounded, isHeld, isInRegion: later.confidenceLevelOf(truth) <= 0.99 };
    });
  for (const key of ['isBounded', 'isHeld'] as const)
    expect(outcomes.filter((each) => each[key])).toHaveLength(30);
  // At 99%, three misses in thirty come once in 300 runs.
  expect(outcomes.filter(({ isInRegion }) => isInRegion).length).toBeGreaterThanOrEqual(28);
});
