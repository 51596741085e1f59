import { ARCSECOND, EARTH_MU } from '@iod/astro';
import { solveGauss } from '@iod/solvers';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { distance, missedElements } from '../testing/coverage.js';
import { OPTICAL, simulate } from '../testing/simulate.js';

const between = (low: number, high: number) =>
  fc.noBias(fc.nat(1e6)).map((n) => low + ((high - low) * n) / 1e6);

it('has the true orbit among its roots, from three exact sightings within a quarter of a period', () => {
  const angle = between(0, 2 * Math.PI);
  const shapes = fc.record({
    e: between(0, 0.75),
    i: between(0, Math.PI),
    raan: angle,
    argp: angle,
    nu: angle,
  });
  fc.assert(
    fc.property(
      shapes,
      between(0, 1.5),
      between(0.003, 0.25),
      between(0.25, 0.75),
      (shape, size, turns, middle) => {
        const a = (6700 * Math.exp(size)) / (1 - shape.e);
        const span = turns * 2 * Math.PI * Math.sqrt(a ** 3 / EARTH_MU);
        const { track, truth } = simulate({
          orbit: { ...shape, a },
          kinds: OPTICAL,
          times: [0, middle * span, span],
        });
        const { distribution, alternatives } = solveGauss(track, {
          noise: { angle: 0.01 * ARCSECOND },
          biases: 'none',
          dynamics: 'kepler',
        });
        const errors = [distribution.state, ...alternatives].map(({ position }) =>
          distance(position, truth.position),
        );
        expect(Math.min(...errors)).toBeLessThan(0.01);
      },
    ),
    { seed: 3, numRuns: 40 },
  );
});

// Each has a wrong root that makes whole revolutions, and a true one in a narrow valley between the grid's points.
it.each([
  [{ a: 11638.46, e: 0.34034, i: 2.08591, raan: 4.93182, argp: 3.18251, nu: 3.89484 }, [0, 4346, 10333]],
  [{ a: 25720.34, e: 0.51696, i: 2.15778, raan: 4.74165, argp: 4.00368, nu: 3.22402 }, [0, 17462, 31064]],
  [{ a: 15653.53, e: 0.50119, i: 0.76415, raan: 5.69875, argp: 2.86563, nu: 4.77252 }, [0, 19874, 35518]],
])('holds the true orbit, and doubts it, from three sightings across a perigee (%#)', (orbit, times) => {
  const { track, truth } = simulate({ orbit, kinds: OPTICAL, times });
  const { status, distribution } = solveGauss(track, { noise: { angle: ARCSECOND }, dynamics: 'kepler' });
  expect([status, missedElements(distribution.bounds(), truth)]).toEqual(['weak', []]);
});
