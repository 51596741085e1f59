import { DEGREE, fromKeplerian, Propagator, stateFromArray, stateToArray } from '@iod/astro';
import { solveLambert } from '@iod/solvers';
import { difference, inverseOf, matrixOf, outsideBall, seededNormals, times } from '@iod/solvers/internal';
import { describe, expect, it } from 'vitest';
import { compareOrbit, matchOrbits } from '../index.js';
import { observe, ORBITS, START } from '../testing/scene.js';

const noise = { angle: 0.005 * DEGREE, range: 0.03 };
function solved(seed) {
  const { track, truth } = observe(
    ORBITS.leo,
    [{ span: 200, count: 2, kinds: [['az', 'el', 'range']] }],
    noise,
    seed,
  );
  return { truth, distribution: solveLambert(track, { noise, biases: 'none' }).distribution };
}
const { truth, distribution } = solved(0);
const SIGMAS = [1, 0.5, 2, 1e-3, 2e-3, 1e-3];
const covariance = SIGMAS.map((sigma, n) => [0, 0, 0, 0, 0, 0].with(n, sigma ** 2));
const blurred = (state, seed) => {
  const normals = seededNormals(100 + seed)();
  return stateFromArray(stateToArray(state).map((x, n) => x + SIGMAS[n] * normals[n]));
};

describe('compareOrbit', () => {
  it("is the distribution's own level for an exact state", () => {
    expect(compareOrbit(distribution, { epoch: START, state: truth }).confidenceLevel).toBe(
      distribution.confidenceLevelOf(truth),
    );
  });

  // A copy of the methods hides that it is an OrbitSet.
  const opaque = {
    ...distribution,
    sample: (count, seed) => distribution.sample(count, seed),
    bounds: () => distribution.bounds(),
    confidenceLevelOf: (state) => distribution.confidenceLevelOf(state),
  };
  it.each([
    ['an orbit set', distribution],
    ['any distribution', opaque],
  ])('is the χ² of the summed covariances for %s', (_, given) => {
    const state = blurred(truth, 1);
    const offset = difference(stateToArray(state), stateToArray(distribution.state));
    const weights = inverseOf(matrixOf(covariance).add(distribution.covariance())).to2DArray();
    const expected = 1 - outsideBall(Math.sqrt(times([offset], times(weights, offset))[0]));
    expect(distribution.confidenceLevelOf(state)).toBeGreaterThan(0.9999);
    expect(compareOrbit(given, { epoch: START, state, covariance }).confidenceLevel).toBeCloseTo(
      expected,
      1.7,
    );
  });

  it('gives even levels for the same object known from an hour before', () => {
    const before = new Propagator('j2', START).propagate(truth, -3600);
    const levels = Array.from(
      { length: 40 },
      (_, seed) =>
        compareOrbit(solved(seed).distribution, {
          epoch: START.plus(-3600),
          state: blurred(before, seed),
          covariance,
        }).confidenceLevel,
    ).sort((a, b) => a - b);
    // Kolmogorov's bound at 1%.
    expect(Math.max(...levels.map((level, n) => Math.abs(level - (n + 0.5) / 40)))).toBeLessThan(0.25);
  });

  it.each([
    [{ positionSigma: -1 }, /positionSigma must be/],
    [{ covariance: [[1]] }, /6×6/],
    [{ covariance: covariance.with(0, [-1, 0, 0, 0, 0, 0]) }, /no negative variance/],
    [{ epoch: '2024' }, /an Epoch/],
  ])('refuses %j', (wrong, message) => {
    expect(() => compareOrbit(distribution, { epoch: START, state: truth, ...wrong })).toThrow(message);
  });
});

describe('matchOrbits', () => {
  it('picks the object out of a train of them', () => {
    const train = Array.from({ length: 500 }, (_, n) => ({
      epoch: START,
      state: fromKeplerian({ ...ORBITS.leo, nu: ORBITS.leo.nu + 0.003 * (n - 321) }),
      positionSigma: 1,
    }));
    const matches = matchOrbits(distribution, train);
    expect(matches.filter(({ isHeld }) => isHeld).map(({ index }) => index)).toEqual([321]);
    expect(matches[0].index).toBe(321);
    expect(matches).toHaveLength(6);
  });
});
