// The expected figures are the paper's, to the digits of an independent recomputation.

import { DEGREE, EARTH_RADIUS, predictMeasurements, Propagator, Site } from '@iod/astro';
import { expect, test } from 'vitest';
import {
  approximateDilution,
  bestAlpha,
  bestEpoch,
  circularPass,
  dilutionOfPrecision,
  passGeometry,
  tolerableEccentricity,
} from '../index.js';
import { circularVdopError } from '../internal.js';
import { NOISE, northbound, SITE, TOP } from '../testing/scene.js';

const RADIUS = EARTH_RADIUS + 750;
const sceneAt = (alphaDeg: number, beta = 0) =>
  circularPass({ radius: RADIUS, alpha: alphaDeg * DEGREE, beta });
const horizonOf = (alphaDeg: number) => Math.acos(EARTH_RADIUS / RADIUS / Math.cos(alphaDeg * DEGREE));

test.each([
  [8, 0, 3.119, 16.9],
  [8, horizonOf(8), 9.002, 36.63],
  [3, 0, 1.818, 17.89],
  [3, horizonOf(3), 9.002, 80.56],
])('at α = %d° and β = %d rad', (alphaDeg, beta, pdop, vdopMps) => {
  const { state, observer } = sceneAt(alphaDeg, beta);
  const exact = dilutionOfPrecision(state, observer, NOISE);
  expect(exact.pdop).toBeCloseTo(pdop, 3);
  expect(Math.abs((1000 * exact.vdop) / vdopMps - 1)).toBeLessThan(1e-3);

  const { range, el } = predictMeasurements(state, observer, ['range', 'el']);
  const approximate = approximateDilution(state, observer, NOISE);
  expect(approximate.pdop).toBeCloseTo(range * Math.hypot(1, Math.cos(el)) * 2e-3, 9);
  expect(Math.abs(approximate.vdop / exact.vdop - 1)).toBeLessThan(0.01);

  const geometry = passGeometry(state, observer);
  expect([geometry.radius, geometry.alpha / DEGREE, geometry.beta]).toEqual(
    [RADIUS, alphaDeg, beta].map((value) => expect.closeTo(value, 9)),
  );
});

test('the coplanar case and the zenith have an infinite VDOP', () => {
  for (const { state, observer } of [sceneAt(0, 0.2), sceneAt(0)]) {
    expect(dilutionOfPrecision(state, observer, NOISE)).toEqual({ pdop: expect.any(Number), vdop: Infinity });
    expect(approximateDilution(state, observer, NOISE).vdop).toBe(Infinity);
  }
});

test('the best α at 750 km', () => {
  expect(bestAlpha(RADIUS, NOISE, 'approximate').alpha / DEGREE).toBeCloseTo(6.257, 3);
  expect(bestAlpha(RADIUS, NOISE).alpha / DEGREE).toBeCloseTo(6.255, 3);
  expect(1000 * bestAlpha(RADIUS, NOISE).vdop).toBeCloseTo(16.79, 2);
  expect(() => bestAlpha(750, NOISE)).toThrow(/radius must be more than/);
});

test('the tolerable eccentricity gives the tolerance at the perigee, and less elsewhere', () => {
  const orbit = { a: 7378, alpha: 8 * DEGREE };
  const e = tolerableEccentricity(orbit, NOISE);
  expect(circularVdopError({ ...orbit, e, nu: 0 }, NOISE)).toBeCloseTo(0.01, 8);
  for (const nu of [1, 2, 3]) expect(circularVdopError({ ...orbit, e, nu }, NOISE)).toBeLessThan(0.01);
  expect(tolerableEccentricity(orbit, NOISE, 0.5)).toBeUndefined();
});

test("the best epoch follows J2 from a state a day old, and takes the site's own noise", () => {
  const orbit = {
    epoch: TOP.plus(-86_400),
    state: new Propagator('j2', TOP).propagate(northbound(8), -86_400),
  };
  const site = new Site({ ...SITE, sensor: { noise: NOISE } });
  const best = bestEpoch(orbit, { site, noise: {}, from: TOP.plus(-500), to: TOP.plus(700) });
  expect(Math.abs(best.epoch.secondsSince(TOP))).toBeLessThan(20);
  expect(best.vdop / 0.0169).toBeCloseTo(1, 1);
});

test('the best epoch of a circular pass is at its top', () => {
  const orbit = { epoch: TOP, state: northbound(8) };
  const watch = { site: SITE, noise: NOISE, from: TOP.plus(-500), to: TOP.plus(700) };
  const best = bestEpoch(orbit, watch);
  expect(Math.abs(best.epoch.secondsSince(TOP))).toBeLessThan(20);
  expect(best.vdop / 0.0169).toBeCloseTo(1, 1);
  expect(bestEpoch(orbit, { ...watch, from: TOP.plus(100) }).epoch.secondsSince(TOP)).toBeCloseTo(100, 3);
  expect(bestEpoch(orbit, { ...watch, minElevation: 1 })).toBeUndefined();
  expect(() => bestEpoch(orbit, { ...watch, to: TOP.plus(-600) })).toThrow(/within a day after/);
});
