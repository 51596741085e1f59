import { createTrack, DEGREE, Site, stateToArray, type Observation, type Track } from '@iod/astro';
import { loadSolution, propagateSolution, saveSolution, SolveError } from '@iod/solvers';
import { describe, expect, test } from 'vitest';
import { solveKinematic, type KinematicOptions } from '../index.js';
import { distance, NOISE, SITE, SIX, trackOf } from '../testing/scene.js';

const solve = (track: Track, options: Partial<KinematicOptions> = {}) =>
  solveKinematic(track, { noise: NOISE, biases: 'none', ...options });
const changed = (track: Track, index: number, change: (observation: Observation) => Partial<Observation>) =>
  createTrack(
    track.id,
    track.observations.map((each, n) => (n === index ? { ...each, ...change(each) } : each)),
  );
const warns = (pattern: RegExp) => expect.arrayContaining([expect.stringMatching(pattern)]);

describe('one observation', () => {
  const { track, truth } = trackOf(8);

  test('is weak, and lists both roots', () => {
    const { status, distribution, alternatives, warnings } = solve(track);
    expect([status, alternatives.length, warnings]).toEqual(['weak', 1, warns(/mirror images/)]);
    expect(distribution.confidenceLevelOf(truth.state)).toBeLessThan(0.99);
    expect(distance(distribution.state.velocity, alternatives[0].velocity)).toBeGreaterThan(14);
  });

  test.each([{ heading: 'north' }, { heading: 340 * DEGREE }, { azimuthRate: -1e-3 }])(
    'is decided by %o',
    (hint) => {
      const { status, distribution, alternatives } = solve(track, hint);
      expect([status, alternatives]).toEqual(['ok', []]);
      expect(distance(distribution.state.velocity, truth.state.velocity)).toBeLessThan(0.07);
    },
  );

  test.each([
    [{ heading: 'east' }, /Neither root has the stated heading/],
    [{ heading: 'west' }, /mirror images/],
    [{ heading: 'north', azimuthRate: 1e-3 }, /Different roots suit the heading and the azimuth rate/],
  ])('is not by %o', (hint, warning) => {
    expect(solve(track, hint)).toMatchObject({ status: 'weak', warnings: warns(warning) });
  });

  test("has the paper's VDOP, and a default bias widens it", () => {
    const vdopOf = (biases) => {
      const covariance = solve(track, { heading: 'north', biases }).distribution.covariance();
      return Math.sqrt(covariance[3][3] + covariance[4][4] + covariance[5][5]);
    };
    expect(vdopOf('none') / 0.017).toBeCloseTo(1, 1);
    expect(vdopOf({}) / vdopOf('none')).toBeGreaterThan(1.3);
  });

  test.each([
    [{ corrections: 'none' }, {}],
    [{ corrections: 'astrometric', measures: ['ra', 'dec', ...SIX.slice(2)] }, {}],
    [{ transmitter: SITE }, {}],
    [{}, { dynamics: 'full' }],
  ])('with no noise gives the truth, for %o %o', (sensor, options) => {
    const exact = trackOf(8, { seconds: 120, noise: {}, ...sensor });
    const { state } = solve(exact.track, {
      heading: 'north',
      corrections: sensor.corrections,
      ...options,
    }).distribution;
    expect(distance(state.velocity, exact.truth.state.velocity)).toBeLessThan(1e-9);
  });
});

describe('many observations', () => {
  const { track, truth } = trackOf(3, { seconds: -120, samples: 7, step: 40 });

  test('give the orbit from the top of the pass, at the first, on the right side', () => {
    const { status, distribution, warnings, residuals } = solve(track);
    expect([status, warnings, residuals.length]).toEqual([
      'ok',
      [expect.stringMatching(/on observation 4,/)],
      42,
    ]);
    expect(distribution.epoch.equals(truth.epoch)).toBe(true);
    expect(distribution.confidenceLevelOf(truth.state)).toBeLessThan(0.99);
  });

  test('pass over a wild jerk', () => {
    const { status, distribution, warnings } = solve(changed(track, 3, () => ({ rangeJerk: 3e-5 })));
    expect([status, warnings]).toEqual(['ok', [expect.stringMatching(/on observation [35],/)]]);
    expect(distribution.confidenceLevelOf(truth.state)).toBeLessThan(0.99);
  });

  test('show sigmas that are too small', () => {
    expect(solve(track, { noise: { ...NOISE, angle: 2e-4 } })).toMatchObject({
      status: 'weak',
      warnings: warns(/times what the sigmas allow/),
    });
  });

  test('need only angles in the others, and overrule a heading', () => {
    const pair = trackOf(8, { samples: 2 }).track;
    const bare = changed(pair, 1, () => Object.fromEntries(SIX.slice(2).map((kind) => [kind, undefined])));
    expect(solve(bare).status).toBe('ok');
    expect(solve(bare, { heading: 'south' })).toMatchObject({
      status: 'weak',
      warnings: warns(/Different roots/),
    });
  });

  test('do not choose when they are too close in time', () => {
    expect(solve(trackOf(8, { samples: 2, step: 0.01 }).track).alternatives).toHaveLength(1);
  });
});

describe('singular geometry', () => {
  test('imaginary roots give a bounded set that holds the truth, saves and propagates', () => {
    const { track, truth } = trackOf(0.5, { seconds: 300 });
    const solution = solve(track);
    expect(solution).toMatchObject({ status: 'weak', alternatives: [], warnings: warns(/imaginary/) });
    expect(solution.warnings).toEqual(warns(/nearly coplanar/));
    const level = solution.distribution.confidenceLevelOf(truth.state);
    expect(level).toBeLessThan(0.99);
    const loaded = loadSolution(JSON.stringify(saveSolution(solution)));
    expect(loaded.distribution.confidenceLevelOf(truth.state)).toBeCloseTo(level, 2);
    const moved = propagateSolution(loaded, truth.epoch.plus(600), { dynamics: 'kepler' }).distribution;
    expect(moved.bounds().i.map((end, n) => end / solution.distribution.bounds().i[n])).toEqual([
      expect.closeTo(1, 2),
      expect.closeTo(1, 2),
    ]);
  });

  test.each([
    ['the zenith', () => ({ el: Math.PI / 2 }), /from the zenith/],
    ['a jerk that no orbit has', () => ({ rangeJerk: 0.01 }), /no free fall has this range jerk/],
    [
      'an acceleration of the wrong sign',
      ({ rangeAccel }) => ({ rangeAccel: -rangeAccel }),
      /this range acceleration/,
    ],
  ])('%s gives open bounds and finite numbers', (name, change, warning) => {
    const solution = solve(changed(trackOf(name === 'the zenith' ? 0 : 8).track, 0, change), { biases: {} });
    const { distribution } = solution;
    expect([solution.status, distribution.isBounded, solution.warnings]).toEqual([
      'weak',
      false,
      warns(warning),
    ]);
    const states = [distribution.state, ...distribution.sample(20)];
    expect(
      [...states.flatMap(stateToArray), ...distribution.covariance().flat()].every(Number.isFinite),
    ).toBe(true);
    expect(loadSolution(JSON.stringify(saveSolution(solution))).status).toBe('weak');
  });
});

describe('refuses', () => {
  const { track } = trackOf(8);
  const transmitter = new Site({ id: 'TX', latitudeDeg: 22, longitudeDeg: 35, heightM: 0 });
  test.each([
    [() => solve(changed(track, 0, () => ({ rangeJerk: undefined }))), /lacks range jerk/],
    [() => solve(changed(track, 0, () => ({ transmitter }))), /is bistatic/],
    [() => solve(changed(track, 0, () => ({ range: 1.2e6, rangeAccel: 42 }))), /in km and s/],
    [() => solve(track, { noise: { ...NOISE, rangeAccel: undefined } }), /no sigma/],
    [() => solve(track, { noise: { ...NOISE, rateJerkCorrelation: 1 } }), /orrelation/],
    [() => solve(track, { heading: 350 }), /heading must be/],
    [() => solve(track, { headng: 'north' }), /no option headng/],
  ])('case %#', (run, message) => {
    expect(run).toThrow(SolveError);
    expect(run).toThrow(message);
  });
});
