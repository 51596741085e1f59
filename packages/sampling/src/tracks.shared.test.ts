import { ARCSECOND, DEGREE, stateFromArray } from '@iod/astro';
import { expect, it } from 'vitest';
import { solveSampling } from './index.js';
import { holds } from './testing/arcs.js';
import { readText, tracksIn } from './testing/shared.js';

function solveReal(slug, file) {
  const { sigma, truth } = JSON.parse(readText(`real/${slug}/case.json`));
  const [track] = tracksIn(`real/${slug}`, file);
  return {
    truth,
    ...solveSampling(track, {
      noise: { angle: sigma.arcsec_per_axis * ARCSECOND },
      corrections: 'astrometric',
    }),
  };
}

it('bounds the true a and i of a real arc whose best fit is hyperbolic', () => {
  const { truth, distribution, status } = solveReal('dsp21-geo-152s-iod', '26880.iod');
  expect(status).toBe('weak');
  expect(holds(distribution.bounds().a, truth.elements.a_km)).toBe(true);
  expect(holds(distribution.bounds().i, truth.elements.i_deg * DEGREE)).toBe(true);
});

it.each([
  ['sds-molniya-iod', '25148.iod'],
  ['unk90083-molniya-iod', '90083.iod'],
])('holds the truth of %s in its region', (slug, file) => {
  const { truth, distribution } = solveReal(slug, file);
  expect(distribution.confidenceLevelOf(stateFromArray(truth.state_gcrf))).toBeLessThan(0.99);
});

it.each([
  ['whole', 12, Infinity],
  ['cut to two observations', 25, 2],
])(
  'bounds a, e and i of simulated optical tracks, %s',
  (_, stride, kept) => {
    const truths = JSON.parse(readText('simulated/optical/truth.json')).tracks;
    const options = { noise: { angle: ARCSECOND }, biases: 'none', corrections: 'none' } as const;
    const held = tracksIn('simulated/optical', 'tracks.csv').flatMap((track, n) => {
      if (n % stride !== 0) return [];
      const { a, e, i } = solveSampling(
        { ...track, observations: track.observations.slice(0, kept) },
        options,
      ).distribution.bounds();
      const { elements } = truths[n];
      return holds(a, elements.aKm) && holds(e, elements.e) && holds(i, elements.iDeg * DEGREE);
    });
    expect(held.filter(Boolean).length / held.length).toBeGreaterThanOrEqual(0.96);
  },
  120_000,
);
