import { ARCSECOND, DEGREE } from '@iod/astro';
import { PlotError } from '@iod/plot';
import { solveGauss } from '@iod/solvers';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { plotCloud, plotCorner, plotPatches, plotResiduals, plotSky } from '../index.js';
import {
  along,
  exampleTrack,
  orbit,
  residuals,
  solution,
  textsOf,
  ticksOf,
  track,
} from '../testing/solutions.js';
import { drawsOf } from './draws.js';
import { thinned } from './series.js';
import { unwrappedDegrees } from './sky.js';

describe('residuals', () => {
  it('are in the units of the results, with the noise and the outliers named', () => {
    const svg = plotResiduals(solution({ residuals: residuals([10, -20, 70, 15], [2]) }));
    expect(textsOf(svg)).toEqual(
      expect.arrayContaining(['Observed − computed (m)', 'Site HILL', '±1σ noise', 'Outlier']),
    );
    expect(Math.max(...ticksOf(svg))).toBeGreaterThanOrEqual(70);
    expect(Math.max(...ticksOf(svg))).toBeLessThanOrEqual(100);
  });

  it('are not flattened by a gross outlier', () => {
    const svg = plotResiduals(solution({ residuals: residuals([10, -20, 9e4, 15], [2]) }));
    expect(textsOf(svg)).toContain('Outlier, off the scale');
    expect(Math.max(...ticksOf(svg))).toBeLessThanOrEqual(100);
  });

  it('may be one, all zero, or all outliers', () => {
    for (const some of [residuals([3]), residuals([0, 0]), residuals([5, 6], [0, 1])])
      expect(plotResiduals(solution({ residuals: some }))).not.toMatch(/NaN|Infinity/);
    expect(() => plotResiduals(solution(), { kind: 'ra' })).toThrow('no residuals in ra');
  });

  it('keep their extremes and their order when they are thinned', () => {
    const values = fc.array(fc.integer(), { minLength: 1, maxLength: 200, size: 'max' });
    const keeps = fc.property(values, (ys) => {
      const kept = thinned([...ys.entries()], 20);
      expect(kept.length).toBeLessThanOrEqual(20);
      expect(kept.map(([, y]) => y)).toEqual(expect.arrayContaining([Math.min(...ys), Math.max(...ys)]));
      expect(kept).toEqual(kept.toSorted((a, b) => a[0] - b[0]));
    });
    fc.assert(keeps, { seed: 1 });
  });
});

describe('the sky', () => {
  it('keeps any arc whole, wherever it lies', () => {
    const isWhole = fc.property(
      fc.integer({ min: -720, max: 720 }),
      fc.integer({ min: -30, max: 30 }),
      (start, step) => {
        const degrees = unwrappedDegrees(
          [0, 1, 2, 3, 4, 5, 6, 7].map((n) => (start + 0.5 + n * step) * DEGREE),
        );
        degrees.forEach((angle, n) => expect(angle - degrees[0]).toBeCloseTo(n * step, 9));
      },
    );
    fc.assert(isWhole, { seed: 1 });
  });

  it.each([
    ['ra', 'dec', 'Right ascension (deg)'],
    ['az', 'el', 'Azimuth (deg)'],
  ])('labels a track across %s 0 from 358 on through 0', (across, up, label) => {
    const svg = plotSky(
      track([358, 359, 1, 2].map((x, n) => ({ [across]: x * DEGREE, [up]: (40 + n) * DEGREE }))),
    );
    expect(textsOf(svg)).toContain(label);
    expect(ticksOf(svg).filter((tick) => tick < 30 || tick > 50)).toEqual([358, 359, 0, 1, 2]);
  });

  it('needs angles', () => {
    expect(() => plotSky(track([{ range: 900 }]))).toThrow(new PlotError('The track has no pair of angles'));
  });
});

describe('the cloud and the corner plot', () => {
  it('show 1/a where a passes through infinity', () => {
    const distribution = along((share) => orbit(7000 / (0.6003 - share), 0.3997 + share));
    for (const plot of [plotCloud, plotCorner])
      expect(plot(solution({ distribution }))).toContain('1/a (per 10,000 km)');
  });

  it('show a hyperbola as it is, and decades on a log scale', () => {
    const hyperbolas = along((share) => orbit(-20_000 - 1000 * share, 1.5));
    expect(Math.min(...ticksOf(plotCloud(solution({ distribution: hyperbolas }))))).toBe(-21_000);
    const wide = along((share) => orbit(7000 * 100 ** share, 0.5));
    expect(textsOf(plotCorner(solution({ distribution: wide })))).toContain('log₁₀ a (km)');
  });

  it('unwrap the node about the estimate', () => {
    const nodes = drawsOf(along((share) => orbit(8000, 0.1, 358.5 + 2 * share))).map((draw) => draw[3]);
    expect(Math.min(...nodes)).toBeCloseTo(358.5, 6);
    expect(Math.max(...nodes)).toBeCloseTo(360.498, 6);
  });

  it('make room for the truth and for the other orbits that fit', () => {
    const svg = plotCloud(solution({ alternatives: [orbit(12_000, 0.3)] }), { truth: orbit(7000, 0.1) });
    expect(textsOf(svg)).toEqual(expect.arrayContaining(['Estimate', 'Also fits', 'Truth']));
    expect(Math.max(...ticksOf(svg))).toBeGreaterThanOrEqual(12_000);
  });

  it('do not pass off copies of the estimate as certainty', () => {
    expect(() => plotCloud(solution({ distribution: along(() => orbit(8000, 0.1)) }))).toThrow(
      'spread is unknown',
    );
  });
});

it('draws the patches of a split set, and says that nothing else has any', () => {
  const split = solveGauss(exampleTrack('survey.csv', 'transfer'), {
    noise: { angle: 20 * ARCSECOND },
    order: 2,
  });
  const count = split.distribution.map.patches.length;
  expect(count).toBeGreaterThan(1);
  expect(plotPatches(split)).toMatch(new RegExp(`[Tt]he ${count} patches`));
  expect(() => plotPatches(solution())).toThrow('has no patches');
});
