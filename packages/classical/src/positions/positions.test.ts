import { gibbs, herrickGibbs } from '@iod/classical';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { distance, ellipse } from '../testing/scenes.js';

test("Gibbs gives the velocity of Curtis's Example 5.1", () => {
  const [{ velocity }] = gibbs([
    [-294.32, 4265.1, 5986.7],
    [-1365.5, 3637.6, 6346.8],
    [-2940.3, 2473.7, 6555.8],
  ]);
  expect(distance(velocity, [-6.2174, -4.0122, 1.599])).toBeLessThan(1e-4);
});

// The next two velocities are those of Vallado's software, whose μ is smaller by a part in 10⁹.
test("Gibbs gives the velocity of Vallado's Example 7-3, which spans 299°", () => {
  const [{ velocity }] = gibbs([
    [0, 0, 6378.1363],
    [0, -4464.696, -5102.509],
    [0, 5740.323, 3189.068],
  ]);
  expect(distance(velocity, [0, 5.531147205, -5.191806413])).toBeLessThan(1e-8);
});

test("Herrick-Gibbs gives the velocity of Vallado's Example 7-4", () => {
  const [{ state, seconds }] = herrickGibbs([
    { position: [3419.85564, 6019.82602, 2784.60022], seconds: 0 },
    { position: [2935.91195, 6326.18324, 2660.59584], seconds: 76.48 },
    { position: [2434.95202, 6597.38674, 2521.52311], seconds: 153.04 },
  ]);
  expect(seconds).toBe(76.48);
  expect(distance(state.velocity, [-6.441557228, 3.777559607, -1.72056756])).toBeLessThan(1e-8);
});

test('Gibbs is exact on any ellipse', () => {
  const within = (min: number, max: number) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(
      within(0, 0.8),
      within(0, Math.PI),
      within(0, 6),
      within(100, 2e4),
      within(100, 2e4),
      (e, i, mean, before, after) => {
        const orbit = ellipse(35_000, e, i, mean);
        const [{ velocity }] = gibbs([-before, 0, after].map((time) => orbit(time).position));
        expect(distance(velocity, orbit(0).velocity)).toBeLessThan(1e-7);
      },
    ),
    { seed: 1 },
  );
});

test('the error of Herrick-Gibbs is of the fourth order, with uneven steps too', () => {
  const orbit = ellipse(8000, 0.1, 1, 0.7);
  const errorAt = (step: number) => {
    const fixes = [-step, 0, 2 * step].map((seconds) => ({ position: orbit(seconds).position, seconds }));
    return distance(herrickGibbs(fixes)[0].state.velocity, orbit(0).velocity);
  };
  expect(Math.log2(errorAt(40) / errorAt(20))).toBeCloseTo(4, 1);
});

test('Gibbs finds no orbit through a line, a repeated point, the centre, or a curve away from the Earth', () => {
  for (const x of [7000, 6990, 0])
    expect(
      gibbs([
        [7000, -500, 0],
        [x, 0, 0],
        [7000, 500, 0],
      ]),
    ).toEqual([]);
  expect(
    gibbs([
      [7000, 0, 0],
      [7000, 0, 0],
      [0, 7000, 0],
    ]),
  ).toEqual([]);
});

test('bad input is named', () => {
  const position = [7000, 0, 0] as const;
  expect(() => gibbs([position, position])).toThrow('positions must be a list of three, not of 2');
  expect(() => gibbs([position, [NaN, 0, 0], position])).toThrow('Position 2 must be three finite numbers');
  expect(() => herrickGibbs([0, 5, 5].map((seconds) => ({ position, seconds })))).toThrow(
    'finite and rising',
  );
});
