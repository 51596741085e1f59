import {
  ARCSECOND,
  DEGREE,
  EARTH_MU,
  fromKeplerian,
  stateFromArray,
  stateToArray,
  toEquinoctial,
  toKeplerian,
  type KeplerianElements,
} from '@iod/astro';
import { wrapAngle } from '@iod/astro/internal';
import { OrbitSet, solveGauss, solveLambert, SolveError, type OrbitModel } from '@iod/solvers';
import { describe, expect, it } from 'vitest';
import { distance, missedElements } from '../testing/coverage.js';
import { normals, OPTICAL, ORBITS, RADAR, simulate, START } from '../testing/simulate.js';

// The 99% point of χ² with six degrees of freedom is 16.8119.
const REACH = Math.sqrt(16.8119);
const SIGMAS = [1, 2, 3, 0.001, 0.002, 0.003];

/** Independent normal errors in each component of the state. */
function gaussian(orbit: KeplerianElements, sigmas = SIGMAS): OrbitModel {
  const centre = stateToArray(fromKeplerian(orbit));
  return {
    epoch: START,
    state: stateFromArray(centre),
    jacobian: sigmas.map((sigma, n) => sigmas.map((_, k) => (k === n ? sigma : 0))),
    solve: (z) => stateFromArray(z.map((x, n) => centre[n] + sigmas[n] * x)),
    expand: (z) => stateFromArray(z.map((x, n) => x.mul(sigmas[n]).add(centre[n]))),
    variablesOf: (state) => stateToArray(state).map((x, n) => (x - centre[n]) / sigmas[n]),
  };
}

/** Points of the unit ball; every other one is on its surface. */
function ballPoints(count: number) {
  const normal = normals(7);
  return Array.from({ length: count }, (_, n) => {
    const direction = SIGMAS.map(normal);
    const radius = n % 2 ? 1 - 1e-12 : ((n + 1) / count) ** (1 / 6);
    return direction.map((x) => (x * radius) / Math.hypot(...direction));
  });
}

const ideal = { biases: 'none', dynamics: 'kepler' } as const;
const splitSets = {
  gauss: () => {
    const { track } = simulate({ orbit: ORBITS.geo, kinds: OPTICAL, times: [0, 450, 900] });
    return solveGauss(track, { ...ideal, noise: { angle: ARCSECOND } }).distribution;
  },
  lambert: () => {
    const { track } = simulate({ orbit: ORBITS.leo, kinds: RADAR, times: [0, 200] });
    const [tolerance, limits] = [{ position: 1e-5, velocity: 1e-7 }, { maxPatches: 200 }];
    return solveLambert(track, { ...ideal, noise: { angle: 0.7 * DEGREE, range: 1 }, tolerance, limits })
      .distribution;
  },
};

describe('a Gaussian model', () => {
  const model = gaussian(ORBITS.leo);
  const set = new OrbitSet(model);

  it('has its own covariance, and the quantiles of χ²', () => {
    set
      .covariance()
      .forEach((row, n) =>
        row.forEach((entry, k) => expect(entry / (SIGMAS[n] * SIGMAS[k])).toBeCloseTo(n === k ? 1 : 0, 10)),
      );
    expect(set.reach).toBeCloseTo(REACH, 5);
    expect(set.confidenceLevelOf(set.state)).toBe(0);
    // The median of χ² with six degrees of freedom is 5.3481.
    expect(set.confidenceLevelOf(model.solve([0, 0, Math.sqrt(5.3481), 0, 0, 0])!)).toBeCloseTo(0.5, 4);
  });

  it('covers a box of 3σ a side, out to its corners', () => {
    const box = new OrbitSet(model, { shape: 'box', confidence: 0.9973002 ** 6 });
    expect(box.reach).toBeCloseTo(3, 5);
    const corners = Array.from({ length: 64 }, (_, n) => SIGMAS.map((_, v) => ((n >> v) & 1) * 2 - 1));
    const states = corners.map((corner) => box.evaluate(corner)!);
    expect(states.flatMap((state) => missedElements(box.bounds(), state))).toEqual([]);
    expect(box.bounds().a[1]).toBeCloseTo(Math.max(...states.map((state) => toKeplerian(state).a)), 2);
    expect(box.confidenceLevelOf(states[0])).toBeCloseTo(box.confidence, 9);
  });

  it('draws the same samples for the same seed, with levels that are uniform', () => {
    expect(set.sample(3, 5)).toEqual(set.sample(3, 5));
    expect(set.sample(3, 5)).not.toEqual(set.sample(3, 6));
    const levels = set.sample(2000).map((state) => set.confidenceLevelOf(state));
    // Kolmogorov's 99.9% limit.
    levels.sort((a, b) => a - b);
    expect(Math.max(...levels.map((level, n) => Math.abs(level - n / 2000)))).toBeLessThan(
      1.95 / Math.sqrt(2000),
    );
  });

  it('bounds a, e and i of a circular equatorial orbit by their closed forms', () => {
    const { a } = ORBITS.equatorial;
    const [speed, sigma] = [Math.sqrt(EARTH_MU / a), 0.01];
    const along = (axis: number) =>
      new OrbitSet(gaussian(ORBITS.equatorial, SIGMAS.map(() => 1e-12).with(axis, sigma))).bounds();
    const [slow, fast] = [-1, 1].map((side) => (1 + (side * REACH * sigma) / speed) ** 2);
    expect(along(4).a[0]).toBeCloseTo(a / (2 - slow), 3);
    expect(along(4).a[1]).toBeCloseTo(a / (2 - fast), 3);
    expect(along(4).e).toEqual([0, expect.closeTo(fast - 1, 6)]);
    expect(along(5).i).toEqual([0, expect.closeTo(Math.atan((REACH * sigma) / speed), 6)]);
    expect(along(5).raan).toEqual([-Math.PI, Math.PI]);
  });

  it('leaves a open where the region crosses the parabola', () => {
    const near = { ...ORBITS.leo, a: 7e6, e: 0.999 };
    expect(new OrbitSet(gaussian(near)).bounds().a).toEqual([expect.any(Number), null]);
    expect(new OrbitSet(gaussian({ ...near, a: -7e6, e: 1.001 })).bounds().a).toEqual([null, null]);
  });

  it('unwraps angles about the estimate', () => {
    const { raan, u } = new OrbitSet(gaussian({ ...ORBITS.leo, raan: 1e-6, argp: 0, nu: -1e-6 })).bounds();
    expect(raan[0]).toBeLessThan(0);
    expect(u[1]).toBeGreaterThan(2 * Math.PI);
    expect(raan[1]! - raan[0]! + u[1]! - u[0]!).toBeLessThan(0.01);
  });

  it.each(Object.entries(ORBITS))('holds every point of a wide region about the %s orbit', (_, orbit) => {
    const wide = new OrbitSet(
      gaussian(
        orbit,
        SIGMAS.map((sigma) => 8 * sigma),
      ),
    );
    const bounds = wide.bounds();
    expect(bounds.e[1]).toBeLessThan(orbit.e + 0.15);
    expect(ballPoints(400).flatMap((delta) => missedElements(bounds, wide.evaluate(delta)!))).toEqual([]);
  });

  it('takes in its rivals', () => {
    const rival = new OrbitSet(gaussian({ ...ORBITS.leo, a: 8150 }));
    const both = set.withRivals([rival]);
    expect(both.bounds().a).toEqual([set.bounds().a[0], rival.bounds().a[1]]);
    expect(both.confidenceLevelOf(rival.state)).toBe(0);
    expect(both.sample(10).filter((state) => toKeplerian(state).a > 7650)).toHaveLength(5);
    const gap = rival.state.position[0] - set.state.position[0];
    expect(both.covariance()[0][0]).toBeCloseTo(1 + gap ** 2 / 2, 5);
  });

  it('is open, and still answers, where part of the region has no orbit', () => {
    const torn = new OrbitSet({
      ...model,
      solve: (z) => (z[2] > 1 ? undefined : model.solve(z)),
      expand: (z) => model.expand(z.with(2, z[2].neg().add(1).log().neg())),
    });
    expect(torn.isBounded).toBe(false);
    expect(torn.bounds()).toMatchObject({ a: [null, null], e: [0, null], i: [0, Math.PI] });
    expect(torn.evaluate([0, 0, 0.5, 0, 0, 0])).toBeUndefined();
    expect(torn.sample(50).every((state) => model.variablesOf(state)![2] <= 1)).toBe(true);
    expect(torn.covariance()[0][0]).toBeGreaterThan(1e6);
  });

  it('refuses bad arguments', () => {
    expect(() => set.evaluate([0, 0])).toThrow(/six finite numbers/);
    expect(() => set.sample(1e9)).toThrow(/from 0 to 1000000/);
    expect(() => set.convert('polar' as never)).toThrow(/equinoctial, keplerian/);
    expect(() => new OrbitSet(model, { confidence: 99 })).toThrow(SolveError);
  });
});

describe.each(Object.entries(splitSets))('a split %s set', (_, build) => {
  const set = build();
  const points = ballPoints(1000);
  const solved = points.map((delta) => set.model.solve(delta.map((x) => x * set.reach))!);

  it('agrees with the float solver at 1,000 points to three times its tolerance', () => {
    expect(set.map.patches.length).toBeGreaterThan(2);
    expect(set.map.converged).toBe(true);
    const excesses = points.flatMap((delta, n) =>
      set.map.evaluate(delta).map((x, k) => {
        return Math.abs(x - stateToArray(solved[n])[k]) / set.tolerance[k < 3 ? 'position' : 'velocity'];
      }),
    );
    expect(Math.max(...excesses)).toBeLessThan(3);
  });

  it('bounds those points, and not much else', () => {
    const bounds = set.bounds();
    expect(solved.flatMap((state) => missedElements(bounds, state))).toEqual([]);
    const inverses = solved.map((state) => 1 / toKeplerian(state).a);
    const width = 1 / bounds.a[0]! - 1 / (bounds.a[1] ?? Infinity);
    expect(width).toBeLessThan(1.3 * (Math.max(...inverses) - Math.min(...inverses)));
  });

  it('has the covariance of its samples', () => {
    const offsets = set.sample(4000).map((state) => stateToArray(state));
    stateToArray(set.state).forEach((centre, k) => {
      const variance = offsets.reduce((sum, state) => sum + (state[k] - centre) ** 2, 0) / offsets.length;
      expect(Math.abs(set.covariance()[k][k] / variance - 1)).toBeLessThan(0.1);
    });
  });

  it('gives each point of its surface its own confidence', () => {
    expect(set.confidenceLevelOf(solved[1])).toBeCloseTo(0.99, 5);
  });

  it('converts to equinoctial elements and to any formula', () => {
    const elements = set.convert('equinoctial', [10, 1e-4, 1e-4, 1e-5, 1e-5, 1e-5]);
    const height = set.convert(({ position }) => [position[2]], 0.5);
    expect(elements.converged).toBe(true);
    points.slice(0, 50).forEach((delta, n) => {
      const { p, f, g, h, k, L } = toEquinoctial(solved[n]);
      const [own, ...rest] = elements.evaluate(delta);
      expect(Math.abs(own - p)).toBeLessThan(30);
      expect(distance(rest, [f, g, h, k, wrapAngle(L, rest[4])])).toBeLessThan(3e-4);
      expect(Math.abs(height.evaluate(delta)[0] - solved[n].position[2])).toBeLessThan(1.5);
    });
  });
});

it('converts to Keplerian elements, and says when they do not converge', () => {
  const set = new OrbitSet(gaussian(ORBITS.gto));
  const delta = [0.3, -0.4, 0.2, 0.5, 0.1, -0.6];
  const { a, e, i, raan, argp, nu } = toKeplerian(set.evaluate(delta)!);
  expect(distance(set.convert('keplerian').evaluate(delta), [a, e, i, raan, argp, nu])).toBeLessThan(1e-4);
  expect(new OrbitSet(gaussian(ORBITS.leo)).convert('keplerian').converged).toBe(false);
});

it('stops at the cap on patches, and its bounds still hold', () => {
  const full = splitSets.gauss();
  const capped = new OrbitSet(full.model, {
    limits: { maxPatches: 3 },
    tolerance: { position: 1e-3, velocity: 1e-6 },
  });
  expect(capped.map.patches).toHaveLength(3);
  expect(capped.map.converged).toBe(false);
  const bounds = capped.bounds();
  expect(ballPoints(200).flatMap((delta) => missedElements(bounds, full.evaluate(delta)!))).toEqual([]);
});
