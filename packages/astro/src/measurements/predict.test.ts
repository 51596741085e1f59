import { describe, expect, test } from 'vitest';
import {
  ARCSECOND,
  DEGREE,
  earthPole,
  lineOfSight,
  MEASUREMENT_KINDS,
  observerOf,
  predictMeasurements,
  propagateKepler,
  SPEED_OF_LIGHT,
  stateFromArray,
  stateToArray,
  TrackError,
  type Corrections,
  type MeasurementKind,
  type Site,
  type State,
} from '../index.js';
import { distance, expectExpansion, expectNear } from '../testing/compare.js';
import { integrate, oblateGravity } from '../testing/integrate.js';
import { epoch, fromHorizon, satellite, site, transmitter } from '../testing/scene.js';

const instant = observerOf({ epoch, site }, { corrections: 'none' });

/** The signal's path by brute force: the exact orbit and sites, iterated to convergence. */
function tracePath(state: State, sender?: Site) {
  const receiver = site.stateAt(epoch).position;
  let [down, up, object] = [0, 0, state.position];
  for (let pass = 0; pass < 8; pass++) {
    object = propagateKepler(state, -down / SPEED_OF_LIGHT).position;
    down = distance(object, receiver);
    if (sender) up = distance(object, sender.stateAt(epoch.plus(-(down + up) / SPEED_OF_LIGHT)).position);
  }
  return { sight: object.map((x, k) => (x - receiver[k]) / down), range: down + up };
}

test('az, el, range and range rate are those of the topocentric state', () => {
  const { az, el, range, rangeRate } = predictMeasurements(satellite, instant, MEASUREMENT_KINDS);
  const rate = (-4 * 300 + 5.5 * 400 + 0.3 * 1200) / 1300;
  expectNear([az, el, range / 1300, rangeRate], [Math.atan2(3, 4), Math.atan2(12, 5), 1, rate], 1e-13);
  const west = fromHorizon({ position: [-900, 0, -900], velocity: [0, 7, 0] });
  expectNear(
    Object.values(predictMeasurements(west, instant, ['az', 'el'])),
    [270 * DEGREE, -45 * DEGREE],
    1e-13,
  );
});

test('RA and Dec are topocentric, and RA is never negative', () => {
  const [x, y, z] = instant.receiver.position;
  const state = stateFromArray([x + 1000, y - 1000, z + 1000 * Math.SQRT2, 0, 0, 0]);
  expectNear(
    Object.values(predictMeasurements(state, instant, ['ra', 'dec'])),
    [315 * DEGREE, 45 * DEGREE],
    1e-13,
  );
});

describe.each([
  ['a low orbit', satellite],
  ['a high orbit', fromHorizon({ position: [9000, -20000, 30000], velocity: [1, 0.5, -2] })],
])('light time to %s', (_, state) => {
  test.each([undefined, site, transmitter])('matches a traced signal (transmitter %#)', (sender) => {
    const observer = observerOf({ epoch, site, transmitter: sender });
    const predicted = predictMeasurements(state, observer, ['ra', 'dec', 'range']);
    const traced = tracePath(state, sender);
    expectNear(lineOfSight(predicted, observer), traced.sight, 1e-12);
    // The Earth's angle resolves 0.3 mm, and only the transmitter is placed at a second epoch.
    expectNear(predicted.range, traced.range, sender ? 5e-7 : 1e-9);
  });
});

test('annual aberration matches ERFA, and touches RA and Dec only', () => {
  const [x, y, z] = instant.receiver.position;
  const state = stateFromArray([x + 24000, y, z + 32000, 0, 0, 0]);
  const predict = (corrections: Corrections) =>
    predictMeasurements(state, observerOf({ epoch, site }, { corrections }), MEASUREMENT_KINDS);
  const [plain, astrometric] = [predict('light-time'), predict('astrometric')];
  expectNear(
    lineOfSight(astrometric, instant),
    [0.5999492973, -3.42314652e-5, 0.8000380238],
    0.004 * ARCSECOND,
  );
  expect({ ...astrometric, ra: 0, dec: 0 }).toEqual({ ...plain, ra: 0, dec: 0 });
});

describe.each<[Corrections, string, Site?]>([
  ['none', 'monostatic', undefined],
  ['none', 'bistatic', transmitter],
  ['light-time', 'monostatic', undefined],
  ['astrometric', 'bistatic', transmitter],
])('%s, %s', (corrections, _, sender) => {
  const observerAt = (t: number) =>
    observerOf({ epoch: epoch.plus(t), site, transmitter: sender }, { corrections });

  // Leaving out the changing light time would err by 1e-5 of each. The tolerances are the differences' own noise.
  test.each<[MeasurementKind, MeasurementKind, number]>([
    ['range', 'rangeRate', 2e-7],
    ['rangeRate', 'rangeAccel', 2e-9],
    ['rangeAccel', 'rangeJerk', 2e-11],
  ])('the rate of %s is %s', (kind, rate, tolerance) => {
    const at = (t: number, k: MeasurementKind) =>
      predictMeasurements(propagateKepler(satellite, t), observerAt(t), [k])[k];
    const difference = (t: number) => at(t, kind) - at(-t, kind);
    expectNear(at(0, rate), (8 * difference(1) - difference(2)) / 12, tolerance);
  });

  test('every measurement expands in the state', () => {
    const observer = observerAt(0);
    expectExpansion(
      (x) => Object.values(predictMeasurements(stateFromArray(x), observer, MEASUREMENT_KINDS)),
      stateToArray(satellite),
      [3, 3, 3, 0.02, 0.02, 0.02],
    );
  });
});

// J2 changes these by 7e-6 km/s² and 2e-8 km/s³.
test.each<[MeasurementKind, MeasurementKind, number]>([
  ['rangeRate', 'rangeAccel', 2e-9],
  ['rangeAccel', 'rangeJerk', 2e-11],
])('under J2 the rate of %s is %s', (kind, rate, tolerance) => {
  const at = (t: number, k: MeasurementKind) => {
    const state = integrate(satellite, t, oblateGravity(earthPole(epoch)), 1);
    return predictMeasurements(state, observerOf({ epoch: epoch.plus(t), site }, { gravity: 'j2' }), [k])[k];
  };
  const difference = (t: number) => at(t, kind) - at(-t, kind);
  expectNear(at(0, rate), (8 * difference(1) - difference(2)) / 12, tolerance);
});

test('refuses an object at the site, and unknown names', () => {
  expect(() => predictMeasurements(site.stateAt(epoch), instant, ['ra'])).toThrow(/distance from the site/);
  expect(() => predictMeasurements(satellite, instant, ['doppler' as MeasurementKind])).toThrow(
    /not doppler/,
  );
  expect(() => observerOf({ epoch, site }, { corrections: 'all' as Corrections })).toThrow(TrackError);
  expect(() => observerOf({ epoch, site }, { gravity: 'full' as 'j2' })).toThrow(/not full/);
});
