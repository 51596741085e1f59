import { seededNormals } from '@iod/solvers/internal';
import { expect, it } from 'vitest';
import {
  acceptanceThreshold,
  intervalOf,
  KernelDensity,
  momentsOf,
  screenOrbits,
  weighByPriors,
} from '../index.js';
import { overhead } from '../testing/arcs.js';
import { semiMajorAxisPrior } from '@iod/fit';

const normal = (x, variance = 1) => Math.exp((-x * x) / 2 / variance) / Math.sqrt(2 * Math.PI * variance);
const grid = Array.from({ length: 601 }, (_, n) => (n - 300) / 50);

it('smooths a weighted normal grid into the normal of the summed variances', () => {
  const estimate = new KernelDensity(grid, { weights: grid.map((x) => 7 * normal(x)), bandwidth: 0.5 });
  for (const x of [0, 1, -2.5]) expect(estimate.density(x) / normal(x, 1.25)).toBeCloseTo(1, 5);
  expect(estimate.logDensity(1e3)).toBeGreaterThan(-Infinity);
});

it('keeps a thin ridge thin', () => {
  const draw = seededNormals(1);
  const points = Array.from({ length: 4000 }, draw).map(([x, y]) => [7000 + 100 * x, 200 * x + 1e-4 * y]);
  const estimate = new KernelDensity(points);
  expect(estimate.bandwidth).toBeCloseTo(4000 ** (-1 / 6), 1);
  expect(estimate.density([7000, 0]) / (normal(0) ** 2 / 1e-2)).toBeGreaterThan(0.8);
  expect(estimate.density([7000, 0]) / (normal(0) ** 2 / 1e-2)).toBeLessThan(1.1);
  expect(estimate.density([7000, 1e-3])).toBeLessThan(1e-9);
});

it('refuses points that have no density', () => {
  expect(
    () =>
      new KernelDensity([
        [1, 2],
        [2, 4],
        [3, 6],
      ]),
  ).toThrow(/coordinate 2 has no spread/);
  expect(() => new KernelDensity([1, NaN])).toThrow(/Point 2/);
  expect(() => new KernelDensity([1, 2], { weights: [1, -1] })).toThrow(/Weight 2/);
  expect(() => new KernelDensity([1, 2]).density([1, 2])).toThrow(/1 finite/);
});

it('gives the intervals and moments of weighted orbits', () => {
  const orbits = grid.map((x) => ({
    state: { position: [x, 0, 0], velocity: [0, 0, 0] },
    weight: normal(x),
  }));
  const [low, high] = intervalOf(orbits, ({ position }) => position[0]);
  expect(low).toBeCloseTo(-1.96, 3);
  expect(high).toBeCloseTo(1.96, 3);
  expect(momentsOf(orbits).sigma[0]).toBeCloseTo(1, 6);
});

it('screens by perigee and weighs by a prior', () => {
  const orbits = [6400, 7000, 7100].map((radius) => ({ state: overhead(radius), weight: 1 }));
  const kept = screenOrbits(orbits);
  expect(kept.map(({ weight }) => weight)).toEqual([0.5, 0.5]);
  const [near, far] = weighByPriors(kept, [semiMajorAxisPrior(7000, 100)]);
  expect(far.weight / near.weight).toBeCloseTo(Math.exp(-0.5), 8);
});

it.each([
  [1, 0.05, 3.8415],
  [2, 0.01, 9.2103],
  [5, 0.005, 16.7496],
  [100, 0.05, 124.3421],
])('has the tabulated χ² of %i degrees at %f', (freedom, significance, chiSquare) => {
  expect(freedom * acceptanceThreshold(freedom, significance) ** 2).toBeCloseTo(chiSquare, 3);
});
