import { Algebra, DomainError, type Taylor } from '@iod/da';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  DEGREE,
  EARTH_MU,
  eccentricityVector,
  fromEquinoctial,
  fromKeplerian,
  inverseSemiMajorAxis,
  OrbitError,
  planeAngles,
  stateFromArray,
  stateToArray,
  toEquinoctial,
  toKeplerian,
  type EquinoctialForm,
} from '../index.js';
import { wrapAngle } from '../internal.js';
import { expectExpansion, expectNear, expectSameState, SEEDED } from '../testing/compare.js';

const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
const turn = fc.integer({ min: 0, max: 359 }).map((degrees) => degrees * DEGREE);
const orbits = fc
  .record({
    perigee: between(6500, 50000),
    e: fc.oneof(fc.constantFrom(0, 1e-15, 1e-13, 1e-8), between(0.001, 0.99), between(1.01, 5)),
    i: fc.oneof(fc.constantFrom(0, 1e-13, Math.PI / 2, Math.PI - 1e-9, Math.PI), between(0.01, 3.13)),
    raan: turn,
    argp: turn,
    nu: turn,
  })
  .filter(({ e, nu }) => 1 + e * Math.cos(nu) > 0.05)
  .map(({ perigee, ...rest }) => ({ a: perigee / (1 - rest.e), ...rest }));

const CIRCULAR_SPEED = Math.sqrt(EARTH_MU / 7000);
const SCALES = [10, 10, 10, 0.01, 0.01, 0.01];
const GENERAL = [6524.834, 6862.875, 6448.296, 4.901327, 5.533756, -1.976341];

describe('Keplerian elements', () => {
  test("match Vallado's example 2-5", () => {
    const { a, e, i, raan, argp, nu } = toKeplerian(stateFromArray(GENERAL));
    expectNear(a, 36127.343, 0.01);
    expectNear(e, 0.832853, 1e-6);
    expectNear(
      [i, raan, argp, nu].map((angle) => angle / DEGREE),
      [87.87, 227.898, 53.38, 92.335],
      0.01,
    );
  });

  test('keep the state on every conic, singular or not', () => {
    fc.assert(
      fc.property(orbits, (elements) => {
        const state = fromKeplerian(elements);
        const back = toKeplerian(state);
        expectNear([back.a / elements.a, back.e, back.i], [1, elements.e, elements.i], 1e-11);
        expectSameState(fromKeplerian(back), state, 1e-11);
      }),
      SEEDED,
    );
  });

  test.each([
    [1, 0, 90],
    [-1, 180, 270],
  ])('count from the x axis on a circular equatorial orbit (sense %d)', (sense, i, u) => {
    const elements = toKeplerian({ position: [0, 7000, 0], velocity: [-sense * CIRCULAR_SPEED, 0, 0] });
    const { raan, argp, nu } = elements;
    expectNear(
      [elements.i, raan, argp, nu, elements.u].map((angle) => angle / DEGREE),
      [i, 0, 0, u, u],
      1e-12,
    );
  });

  test('expand in both directions', () => {
    expectExpansion(
      (x) => Object.values(toKeplerian(stateFromArray(x))),
      GENERAL,
      SCALES.map((x) => x / 5),
    );
    const state = ([a, e, i, raan, argp, nu]: Taylor[]) =>
      stateToArray(fromKeplerian({ a, e, i, raan, argp, nu }));
    expectExpansion(state, [9000, 0.2, 2, 4, 1, 3], [50, 0.01, 0.01, 0.01, 0.01, 0.01]);
  });

  test('have no expansion on a circle, where 1/a, the eccentricity vector and the plane do', () => {
    const circle = stateToArray(fromKeplerian({ a: 7000, e: 0, i: 1, raan: 2, argp: 0, nu: 4 }));
    const polynomials = new Algebra({ variables: 6, order: 2 }).identity(circle);
    expect(() => toKeplerian(stateFromArray(polynomials))).toThrow(DomainError);
    const regular = (x: Taylor[]) => {
      const state = stateFromArray(x);
      return [
        inverseSemiMajorAxis(state),
        ...eccentricityVector(state),
        ...Object.values(planeAngles(state)),
      ];
    };
    expectExpansion(regular, circle, SCALES);
  });

  test.each([
    [{ e: -0.1 }, /eccentricity/],
    [{ e: 1.5 }, /a\(1 − e²\)/],
    [{ a: -7000, e: 2, nu: 3 }, /asymptotes/],
    [{ i: NaN }, /i must be a finite number/],
  ])('refuse %o', (change, reason) => {
    expect(() => fromKeplerian({ a: 7000, e: 0, i: 1, raan: 0, argp: 0, nu: 0, ...change })).toThrow(reason);
  });

  test('refuse a state with no plane, and an impossible μ', () => {
    expect(() => toKeplerian({ position: [7000, 0, 0], velocity: [1, 0, 0] })).toThrow(/angular momentum/);
    expect(() => toKeplerian(stateFromArray(GENERAL), -1)).toThrow(OrbitError);
  });
});

describe('modified equinoctial elements', () => {
  test('follow their definition and keep the state', () => {
    fc.assert(
      fc.property(orbits, (elements) => {
        const { a, e, i, raan, argp, nu } = elements;
        const state = fromKeplerian(elements);
        const actual = toEquinoctial(state);
        const sign = i > 175 * DEGREE ? -1 : 1;
        const [perigee, tilt] = [argp + sign * raan, Math.tan(i / 2) ** sign];
        expect(actual.form).toBe(sign > 0 ? 'prograde' : 'retrograde');
        expectNear(actual.p / (a * (1 - e * e)), 1, 1e-12);
        expectNear([actual.f, actual.g], [e * Math.cos(perigee), e * Math.sin(perigee)], 1e-11);
        expectNear([actual.h, actual.k], [tilt * Math.cos(raan), tilt * Math.sin(raan)], 1e-11);
        expectNear(wrapAngle(actual.L - perigee - nu), 0, 1e-11);
        expectSameState(fromEquinoctial(actual), state, 1e-11);
      }),
      SEEDED,
    );
  });

  test('hold a parabola', () => {
    const state = fromEquinoctial({ p: 14000, f: 1, g: 0, h: 0, k: 0, L: 0 });
    expectSameState(state, { position: [7000, 0, 0], velocity: [0, Math.SQRT2 * CIRCULAR_SPEED, 0] }, 1e-15);
  });

  test.each<[EquinoctialForm, number]>([
    ['prograde', 1],
    ['retrograde', -1],
  ])('expand on a circular equatorial %s orbit', (form, sense) => {
    const elements = (x: Taylor[]) => {
      const { p, f, g, h, k, L } = toEquinoctial(stateFromArray(x));
      return [p, f, g, h, k, L];
    };
    expectExpansion(elements, [0, 7000, 0, -sense * CIRCULAR_SPEED, 0, 0], SCALES);
    const state = ([p, f, g, h, k, L]: Taylor[]) => stateToArray(fromEquinoctial({ p, f, g, h, k, L, form }));
    expectExpansion(state, [7000, 0, 0, 0, 0, 1], [10, 0.005, 0.005, 0.005, 0.005, 0.005]);
  });

  test('refuse a form that is singular or unknown', () => {
    const retrograde = stateFromArray([7000, 0, 0, 0, -7, 0]);
    expect(() => toEquinoctial(retrograde, EARTH_MU, 'prograde')).toThrow(/prograde equinoctial form/);
    expect(() => toEquinoctial(retrograde, EARTH_MU, 'direct' as EquinoctialForm)).toThrow(/not direct/);
  });
});
