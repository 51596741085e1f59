import { ARCSECOND, EARTH_MU } from '@iod/astro';
import { solveGauss } from '@iod/solvers';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { distance } from '../testing/coverage.js';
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
