// Tracks from an independent simulator, against the tables of Losacco et al. Their columns are cumulative.

import { DEGREE, observerOf, propagateKepler, stateFromArray, toKeplerian } from '@iod/astro';
import { wrapAngle } from '@iod/astro/internal';
import { findRanges, solveDaiod, type DaiodOptions } from '@iod/solvers';
import { describe, expect, it } from 'vitest';
import { rangesOf } from '../gauss/refine.js';
import { observedValues } from '../solving/sightings.js';
import { distance, missedElements } from '../testing/coverage.js';
import { readJson, readTracks } from '../testing/shared.js';
import { TwoSightings } from './two-sightings.js';

const { table1, table2, table3 } = readJson('reference/losacco-tables.json');
const COLUMNS = [0.01, 0.02, 0.03, 0.04, 0.05];
const ELEMENTS = { a: 'a_km', e: 'e', i: 'i_deg', raan: 'raan_deg', u: 'u_deg' } as const;

function passesAt(level: number) {
  const folder = `simulated/doppler-k${level}`;
  const truths = readJson(`${folder}/truth.json`).tracks;
  const noise = { angle: level * 0.01 * DEGREE, rangeRate: level * 1e-4 };
  const options: DaiodOptions = { noise, corrections: 'none', biases: 'none' };
  return readTracks(folder, 'tracks.csv').map((track, n) => ({
    track,
    options,
    truth: stateFromArray(truths[n].stateGcrf),
    arc: truths[n].arcOverPeriod as number,
    found: findRanges(track, options),
  }));
}
type Pass = ReturnType<typeof passesAt>[number];

function byColumn<T>(passes: Pass[], outcomeOf: (pass: Pass) => T, summary: (outcomes: T[]) => number) {
  const known = new Map([...new Set(passes)].map((pass) => [pass, outcomeOf(pass)]));
  const outcomes = passes.map((pass) => known.get(pass)!);
  return COLUMNS.map((limit) => summary(outcomes.filter((_, n) => passes[n].arc < limit)));
}
/** Every short pass, and one long pass in four, counted four times. Long ones cost the most and seldom fail. */
function thinned(passes: Pass[]) {
  const long = passes.filter(({ arc }) => arc >= 0.02).sort((a, b) => a.arc - b.arc);
  return [...passes.filter(({ arc }) => arc < 0.02), ...long.map((_, n) => long[n - (n % 4)])];
}
const share = (flags: boolean[]) => flags.filter(Boolean).length / flags.length;
const upperQuartile = (values: number[]) =>
  values.toSorted((a, b) => a - b)[Math.floor(0.75 * values.length)];

function errorIn(name: keyof typeof ELEMENTS, { truth }: Pass, state?: Pass['truth']) {
  if (!state) return Infinity;
  const error = toKeplerian(state)[name] - toKeplerian(truth)[name];
  return Math.abs(name === 'a' || name === 'e' ? error : wrapAngle(error) / DEGREE);
}

/** The right root is the one that Newton's method reaches from the true ranges. */
function isRight({ track, truth }: Pass, ranges?: readonly number[]) {
  const ends = [0, track.observations.length - 1].map((index) => {
    const observation = track.observations[index];
    const seconds = observation.epoch.secondsSince(track.observations[0].epoch);
    const observer = observerOf(observation, { corrections: 'none' });
    return { index, observation, observer, seconds, kinds: ['az', 'el', 'rangeRate'] as const };
  });
  const [first, last] = ends.map(({ seconds, observer }) =>
    distance(propagateKepler(truth, seconds).position, observer.receiver.position),
  );
  const problem = new TwoSightings(ends, { direction: 'short-way', revolutions: 0 });
  const { root } = problem.descend(observedValues(ends), [first, last]);
  return root !== undefined && ranges !== undefined && distance(rangesOf(root), ranges) < 0.01;
}

const PASSES = { 2: passesAt(2), 10: passesAt(10) };

describe.each([2, 10] as const)('at noise level k%d', (level) => {
  const passes = PASSES[level];

  it('the right root is found', () => {
    const rates = byColumn(passes, (pass) => isRight(pass, pass.found.roots[0]?.ranges), share);
    expect(rates[0]).toBeGreaterThanOrEqual(0.99);
    expect(rates[4]).toBeGreaterThanOrEqual(0.995);
  });

  it.each(Object.keys(ELEMENTS) as (keyof typeof ELEMENTS)[])('the error in %s is near Table 1', (name) => {
    const printed = table1[ELEMENTS[name]][`k${level}`].error;
    const errors = byColumn(passes, (pass) => errorIn(name, pass, pass.found.state), upperQuartile);
    errors.forEach((error, n) => expect(error / printed[n]).toBeLessThanOrEqual(name === 'e' ? 2 : 1.5));
    if (name !== 'e') expect(errors[4]).toBeLessThanOrEqual(printed[4]);
  });

  it('the error in a with regression is near Table 3', () => {
    const errorOf = (pass: Pass) =>
      errorIn('a', pass, findRanges(pass.track, { ...pass.options, regress: true }).state);
    byColumn(thinned(passes), errorOf, upperQuartile).forEach((error, n) =>
      expect(error / table3['5s'][`k${level}`].error[n]).toBeLessThanOrEqual(1.6),
    );
  });

  // A whole solve costs several searches, so these take a part of the passes.
  it.each([
    [false, 6],
    [true, 18],
  ])('the bounds hold the truth, with regress %s on one pass in %d', (regress, step) => {
    const sets = passes
      .filter((_, n) => n % step === 0)
      .map((pass) => ({ pass, set: solveDaiod(pass.track, { ...pass.options, regress }).distribution }));
    // Open bounds hold anything, so they count as misses.
    const held = sets.map(
      ({ pass, set }) => set.isBounded && missedElements(set.bounds(), pass.truth).length === 0,
    );
    expect(share(held)).toBeGreaterThanOrEqual(0.97);
    const levels = sets.map(({ pass, set }) => set.confidenceLevelOf(pass.truth));
    expect(share(levels.map((confidence) => confidence <= 0.99))).toBeGreaterThanOrEqual(0.97);
    expect(Math.abs(share(levels.map((confidence) => confidence <= 0.5)) - 0.5)).toBeLessThan(0.15);
    for (const { pass, set } of sets)
      if (!regress && set.isBounded) expect(set.state).toEqual(pass.found.state);
  });
});

it("the paper's scan reproduces Table 2, and its false roots", () => {
  const passes = thinned(PASSES[10]);
  const search = (pass: Pass, start: 'centre' | 'scan') =>
    findRanges(pass.track, { ...pass.options, rangeStart: start });
  // The paper's passes are not ours: 176 short ones alone scatter by 4 points.
  byColumn(passes, (pass) => search(pass, 'centre').state !== undefined, share).forEach((rate, n) =>
    expect(Math.abs(rate - table2.centreOnly.rate[n])).toBeLessThan(0.12),
  );
  const scanned = new Map([...new Set(passes)].map((pass) => [pass, search(pass, 'scan').roots[0]?.ranges]));
  byColumn(passes, (pass) => scanned.get(pass) !== undefined, share).forEach((rate, n) =>
    expect(Math.abs(rate - table2.centrePlus64Corners.rate[n])).toBeLessThan(0.035),
  );
  const fooled = passes.filter(
    (pass) => pass.arc < 0.01 && scanned.get(pass) && !isRight(pass, scanned.get(pass)),
  );
  expect(fooled.length).toBeGreaterThan(8);
  for (const { track, options, truth } of fooled) {
    const { warnings, distribution } = solveDaiod(track, { ...options, rangeStart: 'scan' });
    expect(warnings[0]).toContain('Use the circular start');
    expect(missedElements(distribution.bounds(), truth)).toEqual([]);
  }
  const lost = passes.filter((pass) => search(pass, 'centre').state === undefined).slice(0, 10);
  for (const { track, options } of lost)
    expect(() => solveDaiod(track, { ...options, rangeStart: 'centre' })).toThrow('Use the circular start');
});
