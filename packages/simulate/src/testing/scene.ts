import { DEGREE, Epoch, Site, type KeplerianElements } from '@iod/astro';
import { expect } from 'vitest';

export const start = Epoch.parse('2025-03-01T00:00:00Z');
export const site = new Site({ id: 'RX', latitudeDeg: 44, longitudeDeg: 5.5, heightM: 900 });
export const transmitter = new Site({ id: 'TX', latitudeDeg: 56, longitudeDeg: 9, heightM: 200 });

export const LOW: KeplerianElements = { a: 7200, e: 0.002, i: 98 * DEGREE, raan: 4, argp: 1, nu: 2 };
export const MOLNIYA: KeplerianElements = { a: 26600, e: 0.74, i: 63.4 * DEGREE, raan: 1, argp: 4.7, nu: 0 };
/** Over the meridian of `site` at `start`. */
export const GEO: KeplerianElements = { a: 42164.2, e: 0, i: 0, raan: 0, argp: 0, nu: 164.5 * DEGREE };

export const mean = (values: number[]) => values.reduce((sum, x) => sum + x, 0) / values.length;
export const rms = (values: number[]) => Math.sqrt(mean(values.map((x) => x * x)));

export function expectNear(actual: readonly number[], expected: readonly number[], tolerance: number) {
  expect(actual).toHaveLength(expected.length);
  const distance = Math.hypot(...actual.map((x, k) => x - expected[k]));
  expect(distance, `${actual} against ${expected}`).toBeLessThanOrEqual(tolerance);
}

/** To four standard errors of the mean, of the spread and of the share beyond 2σ. */
export function expectStandardNormal(scores: number[]) {
  const error = 4 / Math.sqrt(scores.length);
  expect(scores.length).toBeGreaterThan(300);
  expectNear([mean(scores)], [0], error);
  expectNear([rms(scores)], [1], error / Math.SQRT2);
  expectNear([mean(scores.map((x) => +(Math.abs(x) > 2)))], [0.0455], error * Math.sqrt(0.0455));
}
