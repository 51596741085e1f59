import { ARCSECOND, DEGREE, stateToArray, toKeplerian } from '@iod/astro';
import { determinant, uniformDensity } from '@iod/da';
import { describe, expect, it } from 'vitest';
import { OrbitDensity, SolveError, solveGauss, solveLambert } from '../index.js';
import { floatSolutions, histogramDistance, integralOf } from '../testing/densities.js';
import { OPTICAL, ORBITS, RADAR, simulate } from '../testing/simulate.js';

const ideal = { biases: 'none', dynamics: 'kepler' } as const;
const radarSet = (orbit = ORBITS.leo) =>
  solveLambert(simulate({ orbit, kinds: RADAR, times: [0, 120] }).track, {
    ...ideal,
    noise: { angle: 0.25 * DEGREE, range: 0.025 },
  }).distribution;
const opticalSet = (times: number[]) =>
  solveGauss(simulate({ orbit: { ...ORBITS.geo, i: 0.0006 }, kinds: OPTICAL, times }).track, {
    ...ideal,
    noise: { angle: 0.5 * ARCSECOND },
  }).distribution;
const sets = { radar: radarSet(), optical: opticalSet([0, 720, 1440]) };

describe.each(['radar', 'optical'] as const)('the density from a %s track', (name) => {
  const set = sets[name];
  const density = new OrbitDensity(set, { coordinates: 'equinoctial' });

  it('integrates to 1 within 1%', () => {
    expect(Math.abs(integralOf(density) - 1)).toBeLessThan(0.01);
  });

  it('matches a histogram of float solutions', () => {
    expect(histogramDistance(density.sample(40_000), floatSolutions(set, 2000))).toBeLessThan(1.5);
  });

  it.each(['cartesian', 'equinoctial', 'keplerian'] as const)(
    'is the same both ways, in %s',
    (coordinates) => {
      const own = new OrbitDensity(set, { coordinates, order: 6 });
      const samples = own.sample(12, 1);
      for (let n = 0; n < samples.count; n++) {
        const point = samples.output(n);
        expect(own.logDensity(point)).toBeCloseTo(samples.logDensities[n], 1);
        expect(own.at(samples.input(n)).logDensity).toBeCloseTo(samples.logDensities[n], 8);
        if (coordinates !== 'keplerian')
          expect(own.mapped.logDensity(point)).toBeCloseTo(samples.logDensities[n], 4);
      }
    },
  );
});

describe('Keplerian elements', () => {
  it.each([0.9, 3.1])('carry the volume that finite differences give, at i = %f', (i) => {
    const set = radarSet({ ...ORBITS.leo, a: 7800, e: 0.08, i });
    const [kepler, cartesian] = (['keplerian', 'cartesian'] as const).map(
      (coordinates) => new OrbitDensity(set, { coordinates }),
    );
    const { a, e, raan, argp, nu, ...rest } = toKeplerian(set.state);
    const point = [a, e, rest.i, raan, argp, nu];
    const at = (v: number, step: number) =>
      stateToArray(kepler.stateOf(point.map((x, k) => (k === v ? x + step : x)))!);
    const columns = point.map((_, v) => at(v, 1e-5).map((x, n) => (x - at(v, -1e-5)[n]) / 2e-5));
    const volume = Math.abs(determinant(columns).value);
    expect(kepler.density(point) / cartesian.density(stateToArray(set.state)) / volume).toBeCloseTo(1, 5);
    kepler.at([0, 0, 0, 0, 0, 0]).outputs.forEach((x, n) => expect(x).toBeCloseTo(point[n], 5));
  });

  it('stay continuous across 0/360°', () => {
    const set = radarSet({ ...ORBITS.leo, raan: 0.001, argp: 0, nu: 0 });
    const raan = new OrbitDensity(set, { coordinates: 'keplerian' }).sample(2000).marginal(3).edges;
    const longitude = new OrbitDensity(set, { coordinates: 'equinoctial' }).sample(2000).marginal(5).edges;
    for (const edges of [raan, longitude]) {
      expect(edges[0]).toBeLessThan(0);
      expect(edges[50] - edges[0]).toBeLessThan(0.2);
    }
  });
});

it('maps a uniform density of the measurements', () => {
  const set = sets.optical;
  const side = 1.5 * ARCSECOND;
  const input = uniformDensity(Array.from({ length: 6 }, () => [-side, side] as const));
  const density = new OrbitDensity(set, { coordinates: 'equinoctial', input, order: 6 });
  const samples = density.sample(50);
  const { model } = set;
  const centre = model.measurements!.valuesAt([0, 0, 0, 0, 0, 0]);
  for (let n = 0; n < samples.count; n++) {
    const values = model.measurements!.valuesAt(model.variablesOf(density.stateOf(samples.output(n))!)!);
    values.forEach((x, k) => expect(Math.abs(x - centre[k] - samples.input(n)[k])).toBeLessThan(0.01 * side));
  }
  expect(density.logDensity(samples.output(0))).toBeCloseTo(samples.logDensities[0], 3);
  expect(density.density(density.at([1.1 * side, 0, 0, 0, 0, 0]).outputs)).toBe(0);
});

it('is linear at order 1, and finite 50σ out', () => {
  const density = new OrbitDensity(sets.radar, { order: 1, split: false });
  const { jacobian, state } = sets.radar.model;
  density
    .at([2, 0, 0, 0, 0, 0])
    .outputs.forEach((x, n) => expect(x).toBeCloseTo(stateToArray(state)[n] + 2 * jacobian[n][0], 6));
  const far = stateToArray(sets.radar.model.solve([0, 0, 0, 0, 0, 50])!);
  expect(density.logDensity(far) - density.logDensity(stateToArray(state))).toBeCloseTo(-1250, 1);
});

it('refuses an open set and bad options', () => {
  expect(() => new OrbitDensity(opticalSet([0, 20, 40]))).toThrow(/open/);
  for (const options of [{ order: 1 }, { elements: 'keplerian' }, { coordinates: 'polar' }, { input: {} }])
    expect(() => new OrbitDensity(sets.radar, options as never)).toThrow(SolveError);
});
