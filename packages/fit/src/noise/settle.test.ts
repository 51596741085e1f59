import { ARCSECOND, DEGREE, Site } from '@iod/astro';
import { describe, expect, it } from 'vitest';
import { solveFit } from '../index.js';
import { every, HIGH, joined, LOW, observe, RADAR, siteUnder, TELESCOPE } from '../testing/simulated.js';
import { wideningFor } from './statistics.js';

const IDEAL = { biases: 'none', dynamics: 'kepler' } as const;
const radar = (more = {}) =>
  observe({ kinds: ['az', 'el', 'range'], noise: RADAR, dynamics: 'kepler', ...more });
const outliersOf = ({ residuals }) =>
  residuals.filter(({ isOutlier }) => isOutlier).map(({ index, kind }) => `${index} ${kind}`);
const spoilt = (track, changes) => ({
  ...track,
  observations: track.observations.map((observation, n) => {
    const [kind, change] = changes[n] ?? [];
    return kind ? { ...observation, [kind]: observation[kind] + change } : observation;
  }),
});

it.each([
  [2, 99.33],
  [10, 5.386],
  [120, 2.956],
])('widens for %d degrees of freedom as the tables of F say', (freedom, f) => {
  expect(wideningFor(freedom, 0.99) / Math.sqrt((6 * f) / 16.812)).toBeCloseTo(1, 3);
});

describe('a sigma that is not given', () => {
  it('is estimated for each site and kind', () => {
    const times = every(3, 60);
    const track = joined(
      radar({ times }),
      radar({
        times,
        site: siteUnder(LOW, 90, 'B', -4),
        noise: { angle: 5 * ARCSECOND, range: 0.3 },
        seed: 2,
      }),
    );
    const sigmas = Object.fromEntries(
      solveFit(track, IDEAL).estimatedSigmas.map(({ site, kind, sigma }) => [`${site} ${kind}`, sigma]),
    );
    const truths = {
      'A angle': RADAR.angle,
      'A range': RADAR.range,
      'B angle': 5 * ARCSECOND,
      'B range': 0.3,
    };
    for (const [name, truth] of Object.entries(truths))
      expect(Math.abs(sigmas[name] / truth - 1)).toBeLessThan(3 / Math.sqrt(2 * 57));
  });

  it('gives a region that holds as often as it says, with four degrees of freedom', () => {
    const held = every(1, 60).filter((seed) => {
      const track = observe({
        kinds: ['ra', 'dec'],
        noise: TELESCOPE,
        times: every(70, 5),
        dynamics: 'kepler',
        seed,
      });
      return solveFit(track, { ...IDEAL, confidence: 0.8 }).distribution.confidenceLevelOf(LOW) <= 0.8;
    });
    // 48 ± 3 are expected. The χ² region would hold about 38.
    expect(Math.abs(held.length - 48)).toBeLessThanOrEqual(6);
  });

  it('widens the set further when the residuals follow a pattern', () => {
    const waves = every(1, 40).map((n) => ['el', 5 * RADAR.angle * Math.sin(n / 4)]);
    const { warnings, distribution } = solveFit(spoilt(radar({ times: every(5, 40) }), waves), IDEAL);
    expect(warnings.join()).toMatch(/angle at A follow a pattern/);
    expect(distribution.confidenceLevelOf(LOW)).toBeLessThan(0.99);
  });

  it('is asked for when six measurements leave nothing to estimate it from', () => {
    expect(() => solveFit(radar({ times: [0, 100] }), IDEAL)).toThrow(
      expect.objectContaining({ reason: 'missing-sigma' }),
    );
  });

  it("is taken from the site's sensor if that has one", () => {
    const site = new Site({ ...siteUnder(LOW, 90), sensor: { noise: RADAR } });
    expect(solveFit(radar({ site }), IDEAL).estimatedSigmas).toBeUndefined();
    expect(solveFit(radar({ site }), { ...IDEAL, estimateNoise: true }).estimatedSigmas).toHaveLength(2);
  });
});

describe('a stated sigma', () => {
  it('that is too small is replaced, with a warning, and the set still holds', () => {
    const solution = solveFit(radar(), { ...IDEAL, noise: { ...RADAR, angle: RADAR.angle / 6 } });
    expect(solution.warnings).toEqual([expect.stringMatching(/residuals of angle at A are [4-8]\.\d times/)]);
    expect(solution.distribution.confidenceLevelOf(LOW)).toBeLessThan(0.99);
  });

  it('that is too large is kept, with a warning', () => {
    const { warnings, estimatedSigmas } = solveFit(radar(), {
      ...IDEAL,
      noise: { ...RADAR, angle: RADAR.angle * 10 },
    });
    expect(warnings).toEqual([expect.stringMatching(/only 0\.\d+ of the stated sigma/)]);
    expect(estimatedSigmas).toBeUndefined();
  });
});

describe('outliers', () => {
  const track = spoilt(radar({ times: every(8, 24) }), {
    0: ['el', 0.05],
    7: ['range', 30],
    8: ['range', 0.4],
    15: ['az', -0.01],
  });

  it.each([RADAR, undefined])('are set aside and listed, with the noise %j', (noise) => {
    const solution = solveFit(track, { ...IDEAL, noise });
    expect(outliersOf(solution)).toEqual(['0 az', '0 el', '7 range', '8 range', '15 az', '15 el']);
    expect(solution.warnings.at(-1)).toMatch(/angles of observation 1 .*range of observation 8 /);
    expect(solution.status).toBe('ok');
    expect(solution.distribution.confidenceLevelOf(LOW)).toBeLessThan(0.99);
  });

  it('do not hide a fit from the search, however wild', () => {
    const wild = spoilt(observe({ kinds: ['ra', 'dec'], noise: TELESCOPE }), { 12: ['ra', 0.3] });
    const solution = solveFit(wild, { noise: TELESCOPE });
    expect(outliersOf(solution)).toEqual(['12 ra', '12 dec']);
    expect(solution.distribution.confidenceLevelOf(LOW)).toBeLessThan(0.99);
  });

  it('stay in on request, and then contradict the sigma', () => {
    const solution = solveFit(track, { ...IDEAL, noise: RADAR, outliers: 'keep' });
    expect(outliersOf(solution)).toEqual([]);
    expect(solution.warnings.join()).toMatch(/times what the stated sigma allows/);
  });
});

it.each([0, 30])('loses only observation %d of a short optical arc when that is a degree off', (index) => {
  const clean = observe({
    truth: HIGH,
    kinds: ['ra', 'dec'],
    noise: TELESCOPE,
    times: every(60, 31),
    dynamics: 'kepler',
  });
  const solution = solveFit(spoilt(clean, { [index]: ['dec', DEGREE] }), { ...IDEAL, noise: TELESCOPE });
  expect(outliersOf(solution)).toEqual([`${index} ra`, `${index} dec`]);
  expect(solution.estimatedSigmas).toBeUndefined();
  expect(solution.distribution.confidenceLevelOf(HIGH)).toBeLessThan(0.99);
});
