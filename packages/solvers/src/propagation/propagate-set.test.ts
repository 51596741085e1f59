import {
  ARCSECOND,
  DEGREE,
  ImpactError,
  propagateKepler,
  Propagator,
  stateToArray,
  toKeplerian,
  type State,
} from '@iod/astro';
import { wrapAngle } from '@iod/astro/internal';
import { describe, expect, it } from 'vitest';
import {
  OrbitDensity,
  OrbitSet,
  propagateSet,
  propagateSolution,
  SolveError,
  solveGauss,
  solveLambert,
} from '../index.js';
import { floatSolutions, histogramDistance, integralOf } from '../testing/densities.js';
import { OPTICAL, ORBITS, RADAR, simulate, START } from '../testing/simulate.js';
import { lowestOrbit } from './perigee.js';

const DAY = 86_400;
const ideal = { biases: 'none', dynamics: 'kepler' } as const;
const radar = (degrees: number, orbit = { ...ORBITS.leo, a: 7350 }) =>
  solveLambert(simulate({ orbit, kinds: RADAR, times: [0, 120] }).track, {
    ...ideal,
    noise: { angle: degrees * DEGREE, range: 0.025 },
  });
const optical = (times: number[]) =>
  solveGauss(simulate({ orbit: ORBITS.geo, kinds: OPTICAL, times }).track, {
    ...ideal,
    noise: { angle: 0.5 * ARCSECOND },
  });
const distance = (a: State, b: State) => Math.hypot(...a.position.map((x, n) => x - b.position[n]));
const fine = radar(0.02);

/** Points on the edge of the region, as the set's standard-normal variables. */
function edgeOf({ reach }: OrbitSet) {
  const axes = [0, 1, 2, 3, 4, 5].map((v) => [0, 1, 2, 3, 4, 5].map((k) => (k === v ? 1 : 0.2 * (-1) ** k)));
  return axes.flatMap((axis) =>
    [-1, 1].map((side) => axis.map((x) => (0.999 * side * reach * x) / Math.hypot(...axis))),
  );
}

function expectHeld(set: OrbitSet, state: State) {
  const elements = toKeplerian(state);
  for (const [name, [low, high]] of Object.entries(set.bounds()) as [keyof typeof elements, number[]][]) {
    const value =
      name === 'raan' || name === 'u' ? wrapAngle(elements[name], (low + high) / 2) : elements[name];
    expect(value).toBeGreaterThanOrEqual(low);
    expect(value).toBeLessThanOrEqual(high);
  }
}

describe.each([
  ['angles-only', () => optical([0, 720, 1440])],
  ['two-position', () => radar(0.25)],
])('the density of %s data, a day later', (_, solve) => {
  const set = solve().distribution;
  const density = new OrbitDensity(propagateSet(set, START.plus(DAY)), {
    coordinates: 'equinoctial',
    order: 6,
  });

  it('integrates to 1 within 1%', () => {
    expect(Math.abs(integralOf(density) - 1)).toBeLessThan(0.01);
  });

  it('matches a histogram of float solutions', () => {
    const floats = floatSolutions(set, 1500).map((state) => propagateKepler(state, DAY));
    expect(histogramDistance(density.sample(30_000), floats)).toBeLessThan(1.5);
  });

  it('has a longitude that follows the stretch with no jump', () => {
    const longitudes = Array.from(
      { length: 41 },
      (_, n) => density.at([(n - 20) / 5, 0, 0, 0, 0, 0]).outputs[5],
    );
    const steps = longitudes.slice(1).map((L, n) => L - longitudes[n]);
    expect(Math.max(...steps.map((step) => Math.abs(step / steps[20] - 1)))).toBeLessThan(0.6);
  });
});

describe.each([
  ['kepler', DAY],
  ['j2', -0.3 * DAY],
  ['full', 1500],
] as const)('under %s dynamics', (dynamics, seconds) => {
  const set = fine.distribution;
  const later = propagateSet(set, START.plus(seconds), { dynamics });
  const propagator = new Propagator(dynamics, START);
  const move = (z: number[]) => propagator.propagate(set.model.solve(z)!, seconds);

  it('holds the edge of the old region, at its old level and within the tolerance', () => {
    expect(later.map.converged).toBe(true);
    for (const z of edgeOf(set)) {
      const state = move(z);
      expectHeld(later, state);
      expect(later.confidenceLevelOf(state)).toBeCloseTo(0.99, 3);
      const delta = later.model.variablesOf(state)!.map((x) => x / later.reach);
      expect(distance(later.evaluate(delta)!, state)).toBeLessThan(later.tolerance.position);
    }
  });

  it('carries the density along, as volume is kept', () => {
    const z = [1, -1, 0.5, 0, 2, 0];
    const before = new OrbitDensity(set).logDensity(stateToArray(set.model.solve(z)!));
    expect(new OrbitDensity(later).logDensity(stateToArray(move(z)))).toBeCloseTo(before, 3);
  });

  it('has samples that spread as its covariance says', () => {
    const samples = later.sample(1000);
    const spread = samples.reduce((sum, state) => sum + distance(state, later.state) ** 2, 0) / 1000;
    const covariance = later.covariance();
    expect(Math.abs(spread / (covariance[0][0] + covariance[1][1] + covariance[2][2]) - 1)).toBeLessThan(
      0.15,
    );
  });
});

it('gains density as drag shrinks the volume', () => {
  const set = radar(0.02, { ...ORBITS.leo, a: 6600 }).distribution;
  const dynamics = { model: 'full', forces: ['drag'], spacecraft: { areaToMassM2PerKg: 1 } } as const;
  const later = propagateSet(set, START.plus(600), { dynamics });
  const gain =
    new OrbitDensity(later).logDensity(stateToArray(later.state)) -
    new OrbitDensity(set).logDensity(stateToArray(set.state));
  // A force −k|v|v has the divergence −4k|v|, and k|v|t is the share of the speed that it takes away.
  const lost = new Propagator(dynamics, START).acceleration(set.state);
  const free = new Propagator('kepler', START).acceleration(set.state);
  const share = (600 * Math.hypot(...lost.map((x, n) => x - free[n]))) / Math.hypot(...set.state.velocity);
  expect(gain / (4 * share)).toBeGreaterThan(0.5);
  expect(gain / (4 * share)).toBeLessThan(1.5);
});

it('starts again from the origin, and chains different dynamics', () => {
  const set = fine.distribution;
  const there = propagateSet(set, START.plus(3000), { dynamics: 'j2' });
  expect(propagateSet(there, START).state).toEqual(set.state);
  const onward = propagateSet(there, START.plus(5000), { dynamics: 'kepler' });
  expect(distance(onward.state, propagateKepler(there.state, 2000))).toBeLessThan(1e-8);
});

it('moves rivals too, and shares the density with them', () => {
  const other = radar(0.02, { ...ORBITS.leo, a: 7600 }).distribution;
  const later = propagateSet(fine.distribution.withRivals([other]), START.plus(3000));
  const state = propagateKepler(other.state, 3000);
  expectHeld(later, state);
  expect(later.confidenceLevelOf(state)).toBeLessThan(1e-6);
  const density = new OrbitDensity(later, { coordinates: 'keplerian' });
  const alone = new OrbitDensity(other).logDensity(stateToArray(other.state));
  expect(new OrbitDensity(later).logDensity(stateToArray(state))).toBeCloseTo(alone - Math.LN2, 4);
  expect(density.sample(101).marginal(0, { bins: 2 }).counts).toEqual([51, 50]);
});

describe('a propagated solution', () => {
  it('opens its bounds at the cap, says so, and forgets that on the way back', () => {
    const far = propagateSolution(fine, START.plus(10 * DAY), { limits: { maxPatches: 2 } });
    expect([far.status, far.distribution.bounds().a]).toEqual(['weak', [null, null]]);
    expect(far.warnings.join()).toContain('stretched too far');
    const [low, high] = fine.distribution.bounds().a as number[];
    const inside = far.distribution
      .sample(20)
      .filter((s) => toKeplerian(s).a > low && toKeplerian(s).a < high);
    expect(inside).toHaveLength(20);
    const back = propagateSolution(far, START);
    expect([back.status, back.warnings]).toEqual([fine.status, fine.warnings]);
  });

  it('is weak when the forces left out move it beyond its bounds', () => {
    const real = new OrbitSet({ ...fine.distribution.model, dynamics: 'j2' });
    const later = propagateSolution({ ...fine, distribution: real }, START.plus(DAY / 4), {
      dynamics: 'kepler',
    });
    expect(later.status).toBe('weak');
    expect(later.warnings.at(-1)).toMatch(/oblateness.*sigmas/);
  });

  it('is weak when the settings of full switch off a force that matters', () => {
    const later = propagateSolution(fine, START.plus(1500), { dynamics: { model: 'full', forces: ['sun'] } });
    expect(later.status).toBe('weak');
    expect(later.warnings.join()).toMatch(/determined under kepler.*these settings of full.*sigmas/);
  });

  it('answers for every leg, and not only the last', () => {
    const first = propagateSolution(fine, START.plus(1500), { dynamics: 'kepler' });
    const later = propagateSolution(first, START.plus(1510), { dynamics: 'full' });
    expect([first.status, later.status]).toEqual(['ok', 'weak']);
    expect(later.warnings.at(-1)).toMatch(/several dynamics.*sigmas/);
  });

  it('stays open, with its alternatives and samples moved', () => {
    const open = optical([0, 20, 40]);
    const later = propagateSolution(open, START.plus(600));
    expect([later.status, later.distribution.isBounded]).toEqual(['weak', false]);
    expect(later.alternatives).toEqual(open.alternatives.map((state) => propagateKepler(state, 600)));
    const sites = later.distribution
      .sample(4)
      .map((state) => open.distribution.confidenceLevelOf(propagateKepler(state, -600)));
    expect(Math.max(...sites)).toBeLessThan(0.9999);
  });

  it('tells of an estimate that falls', () => {
    const falling = radar(0.02, { ...ORBITS.leo, a: 6600, e: 0.08, nu: 3 });
    expect(propagateSolution(falling, START.plus(4000)).warnings.join()).toContain('hits the Earth');
    expect(() => propagateSet(falling.distribution, START.plus(4000), { dynamics: 'full' })).toThrow(
      ImpactError,
    );
  });

  it('gives up, with open bounds, on a set that partly falls', () => {
    const low = radar(0.12, { ...ORBITS.leo, a: 6600, e: 0.001 });
    const later = propagateSolution(low, START.plus(5000), { dynamics: 'full' });
    expect([later.status, later.distribution.bounds().a]).toEqual(['weak', [null, null]]);
    expect(later.distribution.map.patches.filter(({ map }) => map)).toEqual([]);
  });

  it('does so too while the lowest orbits are still on their way down', () => {
    const low = radar(0.02, { ...ORBITS.leo, a: 6515, e: 0.0002 }).distribution;
    const lowest = lowestOrbit(low, low.reach);
    let impact = START;
    try {
      new Propagator('full', START).propagate(lowest, DAY);
    } catch (error) {
      impact = (error as ImpactError).epoch;
    }
    const later = propagateSet(low, impact.plus(-60), { dynamics: 'full' });
    expect(later.map.patches.filter(({ map }) => map)).toEqual([]);
  });

  it('goes on saying that it lost an orbit to the ground', () => {
    const falling = radar(0.02, { ...ORBITS.leo, a: 6600, e: 0.5, nu: 3 }).distribution.state;
    const later = propagateSolution({ ...fine, alternatives: [falling] }, START.plus(3000), {
      dynamics: 'j2',
    });
    const back = propagateSolution(later, START);
    expect(back.alternatives).toEqual([]);
    expect(back.warnings.join()).toContain('are left out');
  });

  it('refuses a span that would take hours, and unknown options', () => {
    expect(() => propagateSolution(fine, START.plus(60 * DAY), { dynamics: 'full' })).toThrow(/too far/);
    expect(() => propagateSolution(fine, START, { dynamic: 'j2' } as never)).toThrow(SolveError);
  });
});
