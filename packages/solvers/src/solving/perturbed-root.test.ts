import { ARCSECOND, DEGREE, Propagator, stateToArray, type Dynamics } from '@iod/astro';
import { solveDaiod, solveGauss, solveLambert } from '@iod/solvers';
import { describe, expect, it } from 'vitest';
import { distance, missedElements } from '../testing/coverage.js';
import { evenTimes, OPTICAL, ORBITS, RADAR, simulate, START } from '../testing/simulate.js';

const noise = { angle: ARCSECOND, range: 0.01, rangeRate: 1e-5 };
const ideal = { noise, biases: 'none' } as const;
const CORNERS = [
  [0.4, 0.4, 0.4, 0.4, 0.4, 0.4],
  [-0.99, 0, 0, 0, 0, 0],
  [0.6, -0.5, 0.3, -0.3, 0.2, -0.2],
];

describe.each([
  ['gauss', solveGauss, OPTICAL],
  ['lambert', solveLambert, RADAR],
  ['daiod', solveDaiod, ['az', 'el', 'rangeRate']],
] as const)('%s', (_, solve, kinds) => {
  // The J2 tracks come from an integrator of their own.
  it.each([
    ['j2', 'leo', 400, 1e-3],
    ['j2', 'gto', 20_000, 1e-3],
    ['full', 'leo', 400, 1e-5],
    ['full', 'geo', 14_000, 1e-4],
  ] as const)('under %s recovers the %s orbit from %d s of exact data', (dynamics, orbit, span, km) => {
    const { track, truth } = simulate({ orbit: ORBITS[orbit], kinds, times: evenTimes(span, 9), dynamics });
    const { status, distribution, residuals } = solve(track, { ...ideal, dynamics });
    expect(status).toBe('ok');
    expect(distance(distribution.state.position, truth.position)).toBeLessThan(km);
    expect(distance(distribution.state.velocity, truth.velocity)).toBeLessThan(km / 100);
    expect(Math.max(...residuals.map(({ value, sigma }) => Math.abs(value / sigma!)))).toBeLessThan(100 * km);

    const simpler = solve(track, { ...ideal, dynamics: dynamics === 'j2' ? 'kepler' : 'j2' }).distribution;
    expect(distance(simpler.state.velocity, truth.velocity)).toBeGreaterThan(km / 10);
    // What `'j2'` omits, it allows for.
    if (dynamics === 'full') expect(simpler.confidenceLevelOf(truth)).toBeLessThan(0.99);
  });

  it.each([
    ['j2', 60, 'first'],
    ['j2', 300, START.plus(1500)],
    ['full', 200, 'last'],
  ] as const)('under %s, from %d s, has polynomials that agree with floats', (dynamics, span, epoch) => {
    const loud = { angle: kinds.length === 2 ? 10 * ARCSECOND : 0.05 * DEGREE, range: 0.03, rangeRate: 5e-4 };
    const { track, truth } = simulate({ orbit: ORBITS.leo, kinds, times: evenTimes(span, 5), dynamics });
    const set = solve(track, { noise: loud, dynamics, epoch }).distribution;
    const expected = new Propagator(dynamics, START).propagate(truth, set.epoch.secondsSince(START));
    expect(distance(set.state.position, expected.position)).toBeLessThan(
      1e-5 * set.covariance()[0][0] ** 0.5 + 0.01,
    );
    expect(set.map.converged).toBe(true);
    for (const delta of CORNERS) {
      const floats = stateToArray(set.model.solve(delta.map((x) => x * set.reach))!);
      const polynomials = set.map.evaluate(delta);
      expect(distance(polynomials.slice(0, 3), floats.slice(0, 3))).toBeLessThan(set.tolerance.position);
      expect(distance(polynomials.slice(3), floats.slice(3))).toBeLessThan(set.tolerance.velocity);
    }
  });
});

describe('lambert', () => {
  it('joins two passes of a low orbit, which J2 moves by tens of kilometres', () => {
    const times = [...evenTimes(200, 4), ...evenTimes(200, 4, 7500)];
    const { track, truth } = simulate({ orbit: ORBITS.leo, kinds: RADAR, times, dynamics: 'j2' });
    const { status, warnings, distribution } = solveLambert(track, ideal);
    expect([status, warnings]).toEqual(['ok', []]);
    expect(distance(distribution.state.velocity, truth.velocity)).toBeLessThan(1e-5);
    expect(missedElements(distribution.bounds(), truth)).toEqual([]);
  });

  it("uses the spacecraft's parameters", () => {
    const dynamics: Dynamics = { model: 'full', spacecraft: { areaToMassM2PerKg: 5 } };
    const orbit = { ...ORBITS.leo, a: 6750 };
    const { track, truth } = simulate({ orbit, kinds: RADAR, times: [0, 100, 200], dynamics });
    const errorUnder = (model: Dynamics) =>
      distance(
        solveLambert(track, { ...ideal, dynamics: model }).distribution.state.velocity,
        truth.velocity,
      );
    expect(errorUnder(dynamics)).toBeLessThan(1e-8);
    expect(errorUnder('full')).toBeGreaterThan(1e-5);
  });

  it('leaves the bounds open at an epoch that the omitted forces put out of reach', () => {
    const { track } = simulate({ orbit: ORBITS.leo, kinds: RADAR, times: [0, 100, 200], dynamics: 'j2' });
    const { status, warnings, distribution } = solveLambert(track, {
      ...ideal,
      epoch: START.plus(8 * 86400),
    });
    expect([status, distribution.isBounded]).toEqual(['weak', false]);
    expect(warnings.join()).toMatch(/force model does not hold/);
  });
});
