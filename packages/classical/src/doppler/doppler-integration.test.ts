import {
  DEGREE,
  observerOf,
  predictMeasurements,
  propagateKepler,
  Site,
  toKeplerian,
  type Track,
} from '@iod/astro';
import { integrateDoppler, solveDopplerIntegration } from '@iod/classical';
import { gravesLikeRadar, simulate, type SimulatedSensor } from '@iod/simulate';
import { describe, expect, test } from 'vitest';

const distance = (a: readonly number[], b: readonly number[]) => Math.hypot(...a.map((x, n) => x - b[n]));
const faint = { angle: 1e-10, rangeRate: 1e-10 };
const exactPasses = (change: Partial<SimulatedSensor>, maxPasses = 4) => {
  const sensor = { ...gravesLikeRadar(0), minSamples: 20, maxArc: 150, ...change };
  return simulate({ sensor, maxPasses, dynamics: 'kepler', seed: 1 }).tracks;
};

describe('without noise', () => {
  test.each<[string, Partial<SimulatedSensor>]>([
    ['bistatic', {}],
    ['monostatic', { transmitter: undefined }],
    ['without light time', { corrections: 'none' }],
    ['in RA and Dec', { measures: ['ra', 'dec', 'rangeRate'] }],
    ['with more samples than are used', { step: 0.5, minSamples: 200 }],
  ])('the orbit and the range are recovered: %s', (_, change) => {
    for (const { track, truth } of exactPasses(change)) {
      const { corrections } = change;
      const { epoch, state, firstRange } = integrateDoppler(track, { noise: faint, corrections });
      const observer = observerOf(track.observations[0], { corrections });
      expect(epoch.equals(truth.epoch)).toBe(true);
      expect(Math.abs(firstRange - predictMeasurements(truth.state, observer, ['range']).range)).toBeLessThan(
        0.01,
      );
      expect(distance(state.position, truth.state.position)).toBeLessThan(0.01);
      expect(distance(state.velocity, truth.state.velocity)).toBeLessThan(1e-4);
    }
  });

  test('samples may be missing, repeated or out of order', () => {
    const [{ track, truth }] = exactPasses({}, 1);
    const kept = track.observations.filter((_, n) => n % 7 !== 3).toReversed();
    const { state } = integrateDoppler({ id: 'gaps', observations: [...kept, kept[2]] }, { noise: faint });
    expect(distance(state.position, truth.state.position)).toBeLessThan(0.01);
  });

  test('a higher orbit needs a wider search, and is weak without it', () => {
    const elements = { a: 26560, e: 0.1, i: 55 * DEGREE, raan: 2, argp: 0, nu: 0 };
    const sensor = { ...gravesLikeRadar(0), field: undefined, step: 120, maxArc: 3600, minSamples: 31 };
    const targets = [{ id: 'MEO', elements }];
    const [{ track }] = simulate({ sensor, targets, dynamics: 'kepler', maxPasses: 1 }).tracks;
    const { state } = integrateDoppler(track, { noise: faint, searchRange: [1000, 100_000] });
    expect(toKeplerian(state).a).toBeCloseTo(26560, 1);
    expect(solveDopplerIntegration(track, { noise: faint }).status).toBe('weak');
  });
});

describe('the solution', () => {
  test('has the same estimate, at the epoch asked for, and the residuals of the track as given', () => {
    const { noise } = gravesLikeRadar(1);
    const [{ track }] = exactPasses({ noise }, 1);
    const { state, epoch } = integrateDoppler(track, { noise });
    const { method, distribution, residuals } = solveDopplerIntegration(track, { noise, epoch: 'last' });
    const moved = propagateKepler(state, track.observations.at(-1)!.epoch.secondsSince(epoch));
    expect(method).toBe('doppler-integration');
    expect(distance(distribution.state.position, moved.position)).toBeLessThan(1e-5);
    expect(residuals.map(({ kind }) => kind)).toEqual(
      track.observations.flatMap(() => ['az', 'el', 'rangeRate']),
    );
  });

  test.each<[string, Partial<SimulatedSensor>]>([
    ['short bistatic passes', { maxArc: 70 }],
    [
      'monostatic passes with biases',
      { transmitter: undefined, biases: { angle: 0.02 * DEGREE, time: 0.1, rangeRate: 2e-4 } },
    ],
  ])('holds the truth, however poor the estimate: %s', (_, change) => {
    const sensor = { ...gravesLikeRadar(2), ...change };
    const sets = simulate({ sensor, maxPasses: 25, seed: 2 }).tracks.flatMap(({ track, truth }) => {
      const { status, distribution } = solveDopplerIntegration(track, { noise: sensor.noise! });
      return status === 'ok' ? distribution.confidenceLevelOf(truth.state) : [];
    });
    expect(sets.length).toBeGreaterThan(15);
    expect(sets.filter((level) => level > 0.99).length).toBeLessThanOrEqual(1);
  });
});

test('a bias of the range rate, which the integral piles up, is allowed for', () => {
  const [noise, biases] = [
    { angle: 1e-6, rangeRate: 1e-6 },
    { angle: 0, time: 0, rangeRate: 1e-3 },
  ];
  for (const { track, truth } of exactPasses({ noise, offsets: { rangeRate: 1e-3 } })) {
    const { distribution, warnings } = solveDopplerIntegration(track, { noise, biases, dynamics: 'kepler' });
    expect(warnings).toEqual([]);
    expect(distribution.confidenceLevelOf(truth.state)).toBeLessThan(0.99);
  }
});

describe('bad input', () => {
  const [{ track }] = exactPasses({}, 1);
  const all = track.observations;
  const late = { ...all[1], epoch: all[1].epoch.plus(6000) };

  test.each<[Track['observations'], object, string, string]>([
    [[], {}, 'wrong-measurements', 'no observation has them'],
    [all.map((one) => ({ ...one, rangeRate: undefined })), {}, 'wrong-measurements', 'a range rate'],
    [[all[0], all[1], all[1]], {}, 'too-few-observations', 'has them at 2'],
    [[...all, late], {}, 'wrong-measurements', 'at least every 600 s'],
    [all.with(4, { ...all[4], transmitter: undefined }), {}, 'wrong-measurements', 'from one radar'],
    [all, { noise: { angle: 1e-4 } }, 'missing-sigma', 'rangeRate'],
    [all, { searchRange: [900, NaN] }, 'invalid-option', 'searchRange must rise'],
    [all, { regress: { order: 0 } }, 'invalid-option', 'order'],
    [all, { regress: false }, 'invalid-option', 'always smooths'],
    [all, { searchRange: [10, 20] }, 'no-solution', 'No first range from 10 to 20 km'],
  ])('%# is refused', (observations, options, reason, message) => {
    for (const solve of [integrateDoppler, solveDopplerIntegration]) {
      expect(() => solve({ id: 'bad', observations }, { noise: faint, ...options })).toThrow(
        expect.objectContaining({ name: 'SolveError', reason, message: expect.stringContaining(message) }),
      );
    }
  });
});

test("a site's own description is honoured, but its range sigmas do not narrow the made-up ranges", () => {
  const sensor = gravesLikeRadar(1);
  const noise = sensor.noise ?? {};
  const [{ track }] = simulate({ sensor, maxPasses: 1, seed: 1 }).tracks;
  const described = { noise: { ...noise, range: 1e-6 }, biases: { range: 0 }, offsets: { rangeRate: 0.01 } };
  const site = new Site({ ...track.observations[0].site, sensor: described });
  const observations = track.observations.map((one) => ({
    ...one,
    site,
    rangeRate: (one.rangeRate ?? NaN) + 0.01,
  }));
  const expected = solveDopplerIntegration(track, { noise }).distribution.bounds().a;
  const { a } = solveDopplerIntegration({ ...track, observations }, { noise: {} }).distribution.bounds();
  for (const end of [0, 1]) expect(a[end]).toBeCloseTo(expected[end] ?? NaN, 1);
});
