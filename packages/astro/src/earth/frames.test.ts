import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  ARCSECOND,
  earthPole,
  Epoch,
  FrameError,
  FrameTransform,
  OrbitError,
  Site,
  stateFromArray,
  stateToArray,
  type Frame,
  type State,
} from '../index.js';
import { expectExpansion, expectNear, expectStateNear, SEEDED } from '../testing/compare.js';
import { epoch, satellite, site } from '../testing/scene.js';
import { earthBarycentricVelocity } from './barycentric-velocity.js';

// Computed with ERFA 2.0 (IAU 2006/2000A). `eop` is UT1 − UTC (s) and polar motion (″).
// prettier-ignore
const ERFA = [
  { utc: '1975-03-09T04:10:00', eop: [0.55, -0.06, 0.27], place: [-33.9, 18.5, 15],
    state: [-2015.201666, -4897.802883, -3542.172584, 0.357158244, -0.147564966, 0.000846438],
    pole: [-0.00237924061, -2.256736e-5, 0.99999716935], earthVelocity: [-6.52609, -26.88347, -11.65789] },
  { utc: '2016-12-31T23:59:60.25', eop: [-0.41, 0.08, 0.26], place: [69.6, 19.2, 86],
    state: [-1099.070831, 1934.315265, 5957.612464, -0.141072727, -0.080857496, 0.000227435],
    pole: [0.00163912142, -4.700434e-5, 0.99999865553], earthVelocity: [-29.78617, -5.09153, -2.20585] },
  { utc: '2025-07-14T21:03:11.5', eop: [0.05, 0.19, 0.44], place: [28.3, -16.5, 2393],
    state: [-3457.645196, -4427.224486, 3015.729123, 0.322845021, -0.252681812, -0.000794358],
    pole: [0.00248793625, 3.507147e-5, 0.99999690447], earthVelocity: [27.084, 10.262, 4.44676] },
  { utc: '2045-10-01T12:00:00', eop: [0, 0, 0], place: [0, 180, 0],
    state: [6280.363454, 1112.150836, -28.053374, -0.081098539, 0.457975904, 0.000355958],
    pole: [0.00446443435, 1.332881e-5, 0.99999003427], earthVelocity: [-4.66762, 26.9432, 11.67874] },
];

describe.each(ERFA)('against ERFA at $utc', ({ utc, eop, place, state, pole, earthVelocity }) => {
  const at = Epoch.parse(utc);

  test('a site, to 10 cm and 0.01 mm/s', () => {
    const [latitudeDeg, longitudeDeg, heightM] = place;
    const earthOrientation = { ut1MinusUtc: eop[0], xp: eop[1] * ARCSECOND, yp: eop[2] * ARCSECOND };
    const actual = new Site({ id: 'S', latitudeDeg, longitudeDeg, heightM }).stateAt(at, earthOrientation);
    expectStateNear(actual, stateFromArray(state), 1e-4, 1e-8);
  });
  test('the pole, to 2 mas', () => expectNear(earthPole(at), pole, 0.002 * ARCSECOND));
  test("the Earth's velocity, to 5 m/s", () =>
    expectNear(earthBarycentricVelocity(at), earthVelocity, 0.005));
});

describe('FrameTransform', () => {
  test("gives Vallado's widely reprinted TEME example", () => {
    const when = {
      epoch: Epoch.parse('2004-04-06T07:51:28.386009'),
      earthOrientation: { ut1MinusUtc: -0.4399619, xp: -0.140682 * ARCSECOND, yp: 0.333309 * ARCSECOND },
    };
    const teme = stateFromArray([
      5094.1801621, 6127.6446595, 6380.3445327, -4.746131487, 0.785818041, 5.531931288,
    ]);
    const itrf = stateFromArray([
      -1033.479383, 7901.2952754, 6380.3565958, -3.22563652, -2.87245145, 5.531924446,
    ]);
    const gcrf = stateFromArray([
      5102.508958, 6123.011401, 6378.136928, -4.743220157, 0.790536497, 5.533755727,
    ]);
    expectStateNear(new FrameTransform({ from: 'TEME', to: 'ITRF', ...when }).state(teme), itrf, 2e-5, 2e-8);
    expectStateNear(new FrameTransform({ from: 'TEME', to: 'GCRF', ...when }).state(teme), gcrf, 1e-4, 1e-7);
  });

  test("EME2000 differs from the GCRF by ERFA's frame bias", () => {
    const { matrix } = new FrameTransform({ from: 'GCRF', to: 'EME2000', epoch });
    expectNear(
      [matrix[0][1], matrix[0][2], matrix[1][2]],
      [-7.078368961e-8, 8.056213978e-8, 3.305943735e-8],
      1e-15,
    );
  });

  test('a topocentric frame is east, north and zenith from its site', () => {
    const origin = new Site({ id: 'S', latitudeDeg: 0, longitudeDeg: 90, heightM: 1000 });
    const transform = new FrameTransform({ from: origin, to: 'ITRF', epoch });
    const expected: State = { position: [-1, 6382.137, 2], velocity: [-4, 6, 5] };
    expectStateNear(transform.state({ position: [1, 2, 3], velocity: [4, 5, 6] }), expected, 1e-10, 1e-13);
    expectNear(transform.direction([1, 0, 0]), [-1, 0, 0], 1e-14);
  });

  test('a velocity is the rate of change of the position in that frame', () => {
    const [r, v] = [satellite.position, satellite.velocity];
    const seenAt = (t: number) =>
      new FrameTransform({ from: 'GCRF', to: site, epoch: epoch.plus(t) }).state({
        position: [r[0] + t * v[0], r[1] + t * v[1], r[2] + t * v[2]],
        velocity: v,
      });
    const rate = seenAt(2).position.map((x, k) => (x - seenAt(-2).position[k]) / 4);
    expectNear(seenAt(0).velocity, rate, 1e-6);
  });

  test('any route between two frames gives the same state', () => {
    const frames = fc.constantFrom<Frame>('GCRF', 'EME2000', 'TEME', 'ITRF', site);
    fc.assert(
      fc.property(frames, frames, frames, fc.integer({ min: -1e9, max: 1e9 }), (a, b, c, seconds) => {
        const when = {
          epoch: epoch.plus(seconds),
          earthOrientation: { ut1MinusUtc: 0.4, xp: 1e-6, yp: -2e-6 },
        };
        const go = (from: Frame, to: Frame, state: State) =>
          new FrameTransform({ from, to, ...when }).state(state);
        expectStateNear(go(c, a, go(b, c, go(a, b, satellite))), satellite, 1e-10, 1e-13);
      }),
      SEEDED,
    );
  });

  test('takes polynomials', () => {
    const transform = new FrameTransform({ from: 'TEME', to: site, epoch });
    expectExpansion(
      (x) => stateToArray(transform.state(stateFromArray(x))),
      stateToArray(satellite),
      [9, 9, 9, 1, 1, 1],
    );
  });

  test('refuses an unknown frame, orientation in the wrong unit, and NaN', () => {
    expect(() => new FrameTransform({ from: 'ECI' as Frame, to: 'GCRF', epoch })).toThrow(/not ECI/);
    expect(() => site.stateAt(epoch, { xp: 0.2 })).toThrow(/radians/);
    expect(() => site.stateAt(epoch, { ut1MinusUtc: NaN })).toThrow(FrameError);
    const transform = new FrameTransform({ from: 'ITRF', to: 'GCRF', epoch });
    expect(() => transform.state(stateFromArray([1, 2, NaN, 4, 5, 6]))).toThrow(OrbitError);
  });
});

describe('Site', () => {
  test('the pole lies at the semi-minor axis of WGS84', () => {
    const pole = new Site({ id: 'S', latitudeDeg: -90, longitudeDeg: 0, heightM: 0 });
    expectNear(pole.itrfPosition, [0, 0, -6356.7523142], 1e-7);
  });

  test.each([
    [{ latitudeDeg: 91 }, /latitude of site RX/],
    [{ longitudeDeg: NaN }, /longitude of site RX/],
    [{ heightM: 2e6 }, /height of site RX/],
  ])('refuses %o', (change, reason) => expect(() => new Site({ ...site, ...change })).toThrow(reason));
});
