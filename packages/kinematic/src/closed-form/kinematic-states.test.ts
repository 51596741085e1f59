import {
  DEGREE,
  EARTH_RADIUS,
  observerOf,
  predictMeasurements,
  Site,
  TrackError,
  type Corrections,
  type State,
} from '@iod/astro';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { circularPass, idealObserver, kinematicStates, toObsFrame } from '../index.js';
import { hasKinematicMeasurements } from '../internal.js';
import { distance, northbound, SITE, SIX, TOP } from '../testing/scene.js';

const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
const errorOf = (roots: State[], { velocity }: State) =>
  Math.min(...roots.map((root) => distance(root.velocity, velocity)));

test('inverts the forward model for any site, corrections, gravity and pair of angles', () => {
  const scenes = fc.record({
    latitudeDeg: between(-90, 90),
    az: between(0, 6.28),
    el: between(0, 1.3),
    range: between(300, 5000),
    right: fc.oneof(between(-8, -2), between(2, 8)),
    down: between(-6, 6),
    rate: between(-7, 7),
    corrections: fc.constantFrom<Corrections>('none', 'light-time', 'astrometric'),
    gravity: fc.constantFrom('point-mass', 'j2'),
    angles: fc.constantFrom(['az', 'el'], ['ra', 'dec']),
    isTwoWay: fc.boolean(),
  });
  const inverts = fc.property(scenes, ({ az, el, range, right, down, rate, angles, ...given }) => {
    const site = new Site({ id: 'A', latitudeDeg: given.latitudeDeg, longitudeDeg: 10, heightM: 2000 });
    const observer = observerOf({ epoch: TOP, site, transmitter: given.isTwoWay ? site : undefined }, given);
    const [sinA, cosA, sinE, cosE] = [Math.sin(az), Math.cos(az), Math.sin(el), Math.cos(el)];
    const fromObs = (x: number, y: number, z: number) => {
      const level = y * sinE + z * cosE;
      const enz = [x * cosA + level * sinA, level * cosA - x * sinA, z * sinE - y * cosE];
      return [0, 1, 2].map((k) => enz.reduce((sum, value, n) => sum + value * observer.horizon[n][k], 0));
    };
    const position = fromObs(0, 0, range).map((x, n) => x + observer.receiver.position[n]);
    const truth = { position, velocity: fromObs(right, down, rate) } as unknown as State;
    const roots = kinematicStates(
      predictMeasurements(truth, observer, [...angles, ...SIX.slice(2)]),
      observer,
    );
    const root = roots[right > 0 ? 0 : 1];
    expect(distance(root.velocity, truth.velocity)).toBeLessThan(1e-9);
    expect(distance(root.position, truth.position)).toBeLessThan(1e-8);
    expect(distance(toObsFrame(truth.velocity, { az, el }, observer), [right, down, rate])).toBeLessThan(
      1e-12,
    );
  });
  fc.assert(inverts, { seed: 1, numRuns: 200 });
});

test('imaginary roots give one state, which meets all but the jerk', () => {
  const { state, observer } = circularPass({ radius: EARTH_RADIUS + 750, alpha: 0, beta: 15 * DEGREE });
  const exact = predictMeasurements(state, observer, SIX);
  const [real, imaginary] = [-1, 1]
    .map((sign) => kinematicStates({ ...exact, rangeJerk: exact.rangeJerk + sign * 1e-7 }, observer))
    .sort((a, b) => b.length - a.length);
  expect([real.length, imaginary.length]).toEqual([2, 1]);
  expect(errorOf(imaginary, state)).toBeLessThan(1e-9);
});

test('the zenith, and an acceleration that no speed gives, are finite', () => {
  const observer = idealObserver({ latitudeDeg: 0, longitudeDeg: 0, heightM: 0 });
  const overhead = { az: 0, el: Math.PI / 2, range: 750, rangeRate: 0, rangeAccel: 0.066, rangeJerk: 0 };
  for (const change of [{}, { rangeJerk: 1e-7 }, { rangeAccel: -1 }, { el: 1, rangeAccel: -1 }]) {
    for (const { position, velocity } of kinematicStates({ ...overhead, ...change }, observer))
      expect([...position, ...velocity].every(Number.isFinite)).toBe(true);
  }
});

test('refuses what is missing, bistatic or in metres', () => {
  const observer = observerOf({ epoch: TOP, site: SITE });
  const exact = { epoch: TOP, site: SITE, ...predictMeasurements(northbound(8), observer, SIX) };
  const bistatic = {
    ...exact,
    transmitter: new Site({ id: 'TX', latitudeDeg: 21, longitudeDeg: 35, heightM: 0 }),
  };
  expect([exact, bistatic, { ...exact, el: undefined }].map(hasKinematicMeasurements)).toEqual([
    true,
    false,
    false,
  ]);
  expect(() => kinematicStates({ ...exact, rangeJerk: NaN }, observer)).toThrow(TrackError);
  expect(() => kinematicStates(bistatic, observerOf(bistatic))).toThrow(/bistatic/);
  expect(() => kinematicStates({ ...exact, range: 1.2e6, rangeAccel: 42 }, observer)).toThrow(/km and s/);
});
