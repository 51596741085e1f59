import { Algebra, type Taylor } from '@iod/da';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  EARTH_MU,
  fromEquinoctial,
  OrbitError,
  propagateKepler,
  stateFromArray,
  stateToArray,
  twoBodyAcceleration,
  type State,
} from '../index.js';
import { constantVector } from '../internal.js';
import { expectExpansion, expectNear, expectSameState, expectStateNear, SEEDED } from '../testing/compare.js';
import { integrate } from '../testing/integrate.js';

const PERIGEE = 7000;
const ECCENTRICITIES = [0, 1e-9, 0.1, 0.9, 1 - 1e-9, 1, 1 + 1e-9, 1.5, 30];
const onConic = (e: number, nu: number) =>
  fromEquinoctial({ p: PERIGEE * (1 + e), f: e, g: 0, h: 0.3, k: -1.2, L: nu });

/** The time from perigee by Kepler's and Barker's equations, which the propagator does not use. */
function timeFromPerigee(e: number, nu: number) {
  const D = Math.tan(nu / 2);
  if (e === 1) return Math.sqrt((2 * PERIGEE ** 3) / EARTH_MU) * (D + D ** 3 / 3);
  const half = Math.sqrt(Math.abs(1 - e) / (1 + e)) * D;
  const x = 2 * (e < 1 ? Math.atan(half) : Math.atanh(half));
  const mean = e < 1 ? x - e * Math.sin(x) : e * Math.sinh(x) - x;
  return mean * Math.sqrt((PERIGEE / Math.abs(1 - e)) ** 3 / EARTH_MU);
}

describe('in floats', () => {
  test("matches Vallado's example 2-4", () => {
    const start = stateFromArray([1131.34, -2282.343, 6672.423, -5.64305, 4.30333, 2.42879]);
    const end = stateFromArray([-4219.7527, 4363.0292, -3958.7666, 3.689866, -1.916735, -6.112511]);
    expectStateNear(propagateKepler(start, 2400), end, 1e-4, 1e-6);
  });

  test.each([0, 0.1, 0.74, 0.99, 1, 1.01, 3, 100])('keeps the time law of the conic with e = %d', (e) => {
    const limit = 0.97 * Math.acos(-1 / Math.max(e, 1));
    const anomalies = fc.integer({ min: -1000, max: 1000 }).map((step) => (step / 1000) * limit);
    fc.assert(
      fc.property(anomalies, anomalies, (from, to) => {
        const seconds = timeFromPerigee(e, to) - timeFromPerigee(e, from);
        expectSameState(propagateKepler(onConic(e, from), seconds), onConic(e, to), 1e-10);
      }),
      SEEDED,
    );
  });

  test.each(ECCENTRICITIES)('agrees with numerical integration through perigee at e = %d', (e) => {
    const start = onConic(e, -1);
    expectSameState(propagateKepler(start, 2000), integrate(start, 2000, twoBodyAcceleration, 0.5), 1e-11);
  });

  test('comes back after 10,000 revolutions either way', () => {
    const period = 2 * timeFromPerigee(0.3, Math.PI);
    for (const count of [0, 1e4, -1e4])
      expectSameState(propagateKepler(onConic(0.3, 1), count * period), onConic(0.3, 1), 1e-9);
  });

  test('follows a straight fall from rest', () => {
    const end = propagateKepler(
      { position: [4e4, 0, 0], velocity: [0, 0, 0] },
      (Math.PI / 2 + 1) * Math.sqrt(2e4 ** 3 / EARTH_MU),
    );
    expectSameState(end, { position: [2e4, 0, 0], velocity: [-Math.sqrt(EARTH_MU / 2e4), 0, 0] }, 1e-13);
  });

  test('reaches the excess speed far out on a hyperbola', () => {
    const { position, velocity } = propagateKepler(onConic(2, 0), 1e15);
    const excess = Math.sqrt(EARTH_MU / PERIGEE);
    expectNear([Math.hypot(...position) / 1e15, Math.hypot(...velocity)], [excess, excess], 1e-9);
  });

  test('takes another μ', () => {
    const circle: State = { position: [1, 0, 0], velocity: [0, 1, 0] };
    expectSameState(
      propagateKepler(circle, Math.PI / 2, 1),
      { position: [0, 1, 0], velocity: [-1, 0, 0] },
      1e-14,
    );
  });

  test('refuses what it cannot propagate', () => {
    expect(() => propagateKepler(onConic(0, 0), NaN)).toThrow(/finite time/);
    expect(() => propagateKepler(onConic(0, 0), 1e300)).toThrow(/revolutions/);
    expect(() => propagateKepler(onConic(2, 0), 1e308)).toThrow(OrbitError);
    expect(() => propagateKepler(onConic(0, 0), 60, 0)).toThrow(/gravitational parameter/);
    expect(() => propagateKepler(stateFromArray([0, 0, 0, 1, 0, 0]), 60)).toThrow(/distance from the centre/);
    expect(() => propagateKepler(stateFromArray([7000, 0, 0, 1e200, 0, 0]), 60)).toThrow(OrbitError);
  });
});

describe('in polynomials', () => {
  const flow = (x: Taylor[]) => stateToArray(propagateKepler(stateFromArray(x.slice(0, 6)), x[6]));
  const scales = [5, 5, 5, 0.005, 0.005, 0.005, 5];

  test.each(ECCENTRICITIES)('expands in the state and the time at e = %d', (e) => {
    expectExpansion(flow, [...stateToArray(onConic(e, -1)), 1500], scales);
  });

  test.each([0, -60000])('expands after %d s, drift over revolutions included', (seconds) => {
    expectExpansion(
      flow,
      [...stateToArray(onConic(0.1, 2)), seconds],
      scales.map((x) => x / 100),
    );
  });

  test('gives the series of the cosine in time on a circle, to order 12', () => {
    const [t] = new Algebra({ variables: 1, order: 12 }).identity([2]);
    const circle = { position: constantVector([1, 0, 0], t), velocity: constantVector([0, 1, 0], t) };
    const [x] = propagateKepler(circle, t, 1).position;
    for (let k = 0, factorial = 1; k <= 12; factorial *= ++k)
      expectNear(x.coefficient([k]) * factorial, Math.cos(2 + (k * Math.PI) / 2), 1e-11);
  });
});
