import { readFileSync } from 'node:fs';
import { Epoch, propagateKepler, Propagator, stateToArray, toKeplerian } from '@iod/astro';
import { describe, expect, it } from 'vitest';
import { loadSolution, OrbitCloud, propagateSolution, saveSolution } from '../index.js';
import { outsideBall, stateOnChart } from '../internal.js';

// A Gaussian of sigma 1e-6 in each angle, 1e-7 /s in their rates, 0.01 km/s in range rate and 1e-3 in log range.
const SIGMAS = [1e-6, 1e-6, 1e-7, 1e-7, 0.01, 1e-3];
const CENTRE = [0, 0, 1.5e-4, 1e-4, 0, Math.log(20_000)];
const EPOCH = Epoch.parse('2024-03-01T00:00:00Z');
const chart = {
  origin: { position: [6378, 0, 0], velocity: [0, 0.46, 0] },
  axes: [
    [0, 1, 0],
    [0, 0, 1],
    [1, 0, 0],
  ],
} as const;
const constant = (value) => [value, 0, 0, 0, 0, 0, 0, 0, 0];
const patch = {
  mode: 0,
  logRange: [CENTRE[5] - 6e-3, CENTRE[5] + 6e-3],
  low: [-0.06, -0.06],
  high: [0.06, 0.06],
  // 36 (u² + v²), with u² = (1 + T₂(u)) / 2.
  series: [
    [36, 0, 18, 0, 0, 0, 18, 0, 0],
    ...[...CENTRE.slice(0, 4), 1e6, 0, 0, 0, 1e6, 0, 0, 1e7, 0, 1e7].map(constant),
  ],
} as const;
const cloud = OrbitCloud.from({
  epoch: EPOCH,
  dynamics: 'kepler',
  confidence: 0.99,
  chart,
  limits: { bound: true },
  patches: [patch],
});
const solution = {
  track: 'T',
  method: 'sampling',
  status: 'ok',
  distribution: cloud,
  alternatives: [],
  residuals: [],
  warnings: [],
} as const;
const stateAt = (sigmas) =>
  stateOnChart(
    chart,
    CENTRE.map((x, n) => x + sigmas[n] * SIGMAS[n]),
  );
const PROBE = stateAt([1, -1, 2, 0, 1, -1.5]);
const PROBE_LEVEL = 1 - outsideBall(Math.sqrt(9.25));

describe('a Gaussian cloud', () => {
  it('has the levels of χ² with six degrees, and its own variances', () => {
    expect(cloud.confidenceLevelOf(PROBE)).toBeCloseTo(PROBE_LEVEL, 2);
    expect(cloud.confidenceLevelOf(stateAt([0, 0, 0, 0, 0, 9]))).toBe(1);
    const covariance = cloud.covariance();
    [
      [0, 20],
      [1, 0.02],
      [3, 0.01],
    ].forEach(([n, sigma]) => expect(Math.sqrt(covariance[n][n]) / sigma).toBeCloseTo(1, 1));
  });

  it('has no semi-major axis under its perigee floor, however vague its velocity', () => {
    const series = patch.series.map((terms) => (terms[0] === 1e7 ? constant(1e4) : terms));
    const limits = { bound: true, perigee: 15_000 };
    const vague = OrbitCloud.from({ ...cloud.shape, limits, patches: [{ ...patch, series }] });
    const [low] = vague.bounds().a;
    expect(low).toBeGreaterThan(14_999.99);
    expect(Math.min(...vague.sample(200).map((state) => toKeplerian(state).a))).toBeGreaterThan(low);
  });

  it('keeps its levels, and bounds its samples, after propagation', () => {
    const { distribution } = propagateSolution(solution, EPOCH.plus(5000));
    expect(distribution.confidenceLevelOf(propagateKepler(PROBE, 5000))).toBeCloseTo(PROBE_LEVEL, 2);
    const bounds = distribution.bounds();
    const inside = distribution.sample(400).filter((state) => distribution.confidenceLevelOf(state) < 0.99);
    for (const key of ['a', 'e', 'i']) {
      const values = inside.map((state) => toKeplerian(state)[key]);
      expect(Math.min(...values)).toBeGreaterThan(bounds[key][0]);
      expect(Math.max(...values)).toBeLessThan(bounds[key][1]);
    }
  });

  it('is the same after saving and loading', () => {
    const moved = propagateSolution(solution, EPOCH.plus(5000));
    const { distribution } = loadSolution(JSON.stringify(saveSolution(moved)));
    expect(distribution.bounds()).toEqual(moved.distribution.bounds());
    expect(distribution.sample(3, 7)).toEqual(moved.distribution.sample(3, 7));
  });
});

describe('a cloud saved in version 1', () => {
  const line = readFileSync(new URL('./version-1.jsonl', import.meta.url), 'utf8');

  it('still loads', () => {
    const { distribution } = loadSolution(line);
    const probe = new Propagator('j2', EPOCH).propagate(PROBE, 600);
    expect(distribution.confidenceLevelOf(probe)).toBeCloseTo(PROBE_LEVEL, 2);
    stateToArray(distribution.state).forEach((x, n) => expect(x).toBeCloseTo(JSON.parse(line).state[n], 6));
  });

  it.each([
    [(saved) => (saved.version = 2), /distribution.version.*newer release/],
    [(saved) => saved.patches[0].series.pop(), /patches\[0\].series: expected a list of 15/],
    [(saved) => (saved.patches[0].high = [-1, -1]), /patches\[0\].high/],
    [(saved) => (saved.chart.axes[0][1] = 2), /orthogonal/],
    [(saved) => (saved.limits.perigee_km = 1e6), /distribution: None of the orbits/],
  ])('names the place of damage %#', (damage, message) => {
    const saved = JSON.parse(line);
    damage(saved.distribution);
    expect(() => loadSolution(saved)).toThrow(message);
  });
});
