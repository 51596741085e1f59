import { DEGREE, EARTH_MU, TrackModel } from '@iod/astro';
import { expect, test } from 'vitest';
import { gravesLikeRadar, simulate, writeTruth } from './index.js';
import { shareOfPeriod } from './internal.js';
import { expectNear, expectStandardNormal, LOW, site, start } from './testing/scene.js';

test('the GRAVES-like radar at level 2 leaves 0.02° and 0.2 m/s of noise about the truth', () => {
  const { tracks } = simulate({ sensor: gravesLikeRadar(2), maxPasses: 60, dynamics: 'kepler' });
  const noise = { angle: 0.02 * DEGREE, rangeRate: 0.0002 };
  const residuals = tracks.flatMap(({ track, truth }) => new TrackModel(track).residuals(truth, noise));
  for (const kind of ['az', 'el', 'rangeRate'])
    expectStandardNormal(residuals.filter((r) => r.kind === kind).map(({ value, sigma }) => value / sigma!));
});

test('the seed decides everything, and the noise level does not move the passes', () => {
  const run = (seed: number, level = 1) =>
    simulate({ sensor: gravesLikeRadar(level), maxPasses: 3, seed }).tracks;
  expect(run(7)).toEqual(run(7));
  expect(writeTruth(run(7, 5))).toBe(writeTruth(run(7)));
  expect(writeTruth(run(8))).not.toBe(writeTruth(run(7)));
});

test('a track whose errors make a range negative costs no other', () => {
  const sensor = { kind: 'range-radar', site, maxArc: 10, biases: { range: 3000 } } as const;
  const { tracks, warnings } = simulate({ sensor, maxPasses: 30 });
  expect(tracks.length + warnings.length).toBe(30);
  expect(tracks.length).toBeGreaterThan(10);
  expect(warnings[0]).toMatch(/range must be positive/);
});

test('the truth is written with units in its keys', () => {
  const sensor = { kind: 'optical', site, maxArc: 60, offsets: { time: 0.2, dec: 0.5 * DEGREE } } as const;
  const { tracks } = simulate({ sensor, targets: [{ id: '"A"', elements: LOW }], start, dynamics: 'kepler' });
  const {
    version,
    tracks: [record],
  } = JSON.parse(writeTruth(tracks));
  expect(version).toBe(1);
  expect(record).toMatchObject({
    track: '0',
    target: '"A"',
    epoch: tracks[0].track.observations[0].epoch.toISOString(),
  });
  expect(record.offsets).toEqual({ time_s: 0.2, dec_deg: 0.5 });
  expectNear([record.elements.a_km, record.elements.e, record.elements.i_deg], [7200, 0.002, 98], 1e-8);
  expectNear([record.arc_over_period], [60 / (2 * Math.PI * Math.sqrt(7200 ** 3 / EARTH_MU))], 1e-12);
  expect(JSON.parse(writeTruth([])).tracks).toEqual([]);
});

test('measures a pass in periods', () => {
  // A geostationary orbit takes one sidereal day.
  const state = { position: [42164.17, 0, 0], velocity: [0, 3.07466, 0] } as const;
  expect(shareOfPeriod({ state, samples: 3 }, 86164.09 / 4)).toBeCloseTo(0.5, 5);
  expect(shareOfPeriod({ state: { ...state, velocity: [0, 5, 0] }, samples: 3 }, 60)).toBe(0);
});
