import { describe, expect, test } from 'vitest';
import {
  createTrack,
  DEGREE,
  measurementSigma,
  NoiseError,
  TrackError,
  type MeasurementKind,
  type Noise,
} from '../index.js';
import { epoch, site } from '../testing/scene.js';

describe('createTrack', () => {
  test('sorts by time, keeps ties in order and leaves its input alone', () => {
    const observations = [5, 0, 5, -1].map((t, k) => ({ epoch: epoch.plus(t), site, range: k + 1 }));
    expect(createTrack('A', observations).observations.map(({ range }) => range)).toEqual([4, 2, 1, 3]);
    expect(observations[0].range).toBe(1);
  });

  test.each([
    [{}, 'nothing was measured'],
    [{ ra: NaN }, 'ra must be a finite number'],
    [{ dec: 45 }, 'dec must be within'],
    [{ range: 0 }, 'range must be positive'],
  ])('refuses %o, naming the track and the time', (measured, reason) => {
    expect(() => createTrack('A', [{ epoch, site, ...measured }])).toThrow(
      `Track A at 2025-07-14T21:03:11.500Z: ${reason}`,
    );
  });

  test('refuses an empty track', () => expect(() => createTrack('A', [])).toThrow(TrackError));
});

describe('measurementSigma', () => {
  const observation = { epoch, site, ra: 1, dec: 60 * DEGREE, az: 1, el: Math.acos(0.25) };

  test.each<[MeasurementKind, Noise, number]>([
    ['ra', { angle: 1 }, 2],
    ['ra', { angle: 1, raMeasure: 'coordinate' }, 1],
    ['az', { angle: 1 }, 1],
    ['az', { angle: 1, azMeasure: 'sky' }, 4],
    ['el', { angle: 1, el: 3, azMeasure: 'sky' }, 3],
    ['range', { angle: 1, range: 5 }, 5],
  ])('%s with %o is %d', (kind, noise, sigma) => {
    expect(measurementSigma(observation, kind, noise)).toBeCloseTo(sigma, 12);
  });

  test('refuses an unknown measure', () => {
    expect(() => measurementSigma(observation, 'ra', { angle: 1, raMeasure: 'Sky' as 'sky' })).toThrow(
      /not Sky/,
    );
  });

  test.each([undefined, 0, -1, NaN])('refuses a sigma of %s', (range) => {
    expect(() => measurementSigma(observation, 'range', { angle: 1, range })).toThrow(NoiseError);
  });
});
