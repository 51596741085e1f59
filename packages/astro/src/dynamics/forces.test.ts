import { real } from '@iod/da';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  airDensity,
  DEGREE,
  earthPole,
  EGM96,
  Epoch,
  FrameTransform,
  j2Acceleration,
  moonPosition,
  Propagator,
  realVector,
  Site,
  sunPosition,
  twoBodyAcceleration,
  vectorValue,
  type Force,
  type FullDynamics,
  type Vec3,
} from '../index.js';
import { distance, expectNear, SEEDED } from '../testing/compare.js';
import { heightOf } from './atmosphere.js';
import { geopotential } from './geopotential.js';
import { interpolated } from './interpolated.js';
import { sunlitShare } from './shadow.js';

const epoch = Epoch.parse('2021-08-17T00:00:00', 'TT');
const AU = 149_597_870.7;
const resized = (vector: Vec3, length: number) =>
  vector.map((x) => (x * length) / Math.hypot(...vector)) as never as Vec3;

function forceAlone(
  force: Force,
  position: Vec3,
  velocity: Vec3 = [0, 0, 0],
  rest: Partial<FullDynamics> = {},
) {
  const central = twoBodyAcceleration(position);
  return new Propagator({ model: 'full', forces: [force], ...rest }, epoch)
    .acceleration({ position, velocity })
    .map((part, k) => part - central[k]);
}

describe('the geopotential', () => {
  // The potential in latitude and longitude, from Rodrigues's formula, differentiated in mpmath at 40 digits.
  test.each<[Vec3, Vec3]>([
    [
      [4000, -3000, 4500],
      [9.379400797719e-6, -6.817775384606e-6, -6.627107398505e-6],
    ],
    [
      [0, 0, 6700],
      [8.936439017965e-8, -4.881655093027e-9, 2.598533348807e-5],
    ],
    [
      [0, 0, -7000],
      [1.333612035086e-7, 2.949838322707e-8, -2.198112758723e-5],
    ],
    [
      [42164, 0, 0],
      [-8.398655878905e-9, -2.131062606016e-11, 1.684900672807e-12],
    ],
  ])('is the gradient of the potential at %j, on a pole too', (position, expected) => {
    expectNear(
      vectorValue(geopotential(EGM96)(realVector(position))),
      expected,
      1e-12 * Math.hypot(...expected),
    );
  });

  test('is J2 when it has that term alone', () => {
    const zero = [[0], [0, 0], [0, 0, 0]];
    const gravity = { ...EGM96, cosine: zero.with(2, [EGM96.cosine[2][0], 0, 0]), sine: zero };
    const position: Vec3 = [4000, -3000, 4500];
    // EGM96's radius is 0.7 m less than WGS84's.
    const expected = j2Acceleration(position, earthPole(epoch));
    expectNear(
      forceAlone('geopotential', position, undefined, { gravity }),
      expected,
      3e-7 * Math.hypot(...expected),
    );
  });

  test('turns with the Earth', () => {
    const earthOrientation = { ut1MinusUtc: -0.4, xp: 1e-6, yp: 2e-6 };
    const propagator = new Propagator({ model: 'full', forces: ['geopotential'] }, epoch, earthOrientation);
    const fixed: Vec3 = [4000, -3000, 4500];
    for (const seconds of [0, 5000, -400_000]) {
      const turn = new FrameTransform({
        from: 'ITRF',
        to: 'GCRF',
        epoch: epoch.plus(seconds),
        earthOrientation,
      });
      const position = turn.direction(fixed);
      const harmonics = turn.direction(vectorValue(geopotential(EGM96)(realVector(fixed))));
      const expected = twoBodyAcceleration(position).map((part, k) => part + harmonics[k]);
      expectNear(propagator.acceleration({ position, velocity: [0, 0, 0] }, seconds), expected, 1e-16);
    }
  });
});

describe('the Sun and the Moon', () => {
  // ERFA's moon98 and epv00, at 0 h TT.
  const places: [string, Vec3, Vec3][] = [
    ['1992-04-12', [-252124.1, 253975.0, 87497.6], [138606928, 52541674, 22780432]],
    ['2006-01-01', [137041.6, -294374.3, -161098.9], [26411924, -132776032, -57563783]],
    ['2021-08-17', [-114287.1, -321014.7, -142051.0], [-122583247, 81622708, 35383592]],
    ['2040-11-03', [-365026.6, -119821.1, -29411.1], [-112656692, -88645512, -38421319]],
  ];

  test.each(places)('are where ERFA has them on %s', (day, moon, sun) => {
    expectNear(moonPosition(Epoch.parse(day, 'TT')), moon, 0.02 * DEGREE * 384_400);
    expectNear(sunPosition(Epoch.parse(day, 'TT')), sun, 0.015 * DEGREE * AU);
  });

  test.each<[Force, Vec3, number]>([
    ['moon', places[2][1], 398600.4418 / 81.30056],
    ['sun', places[2][2], 398600.4418 * 332946.0487],
  ])('the %s pulls by the difference of its pulls on the object and the Earth', (force, body, mu) => {
    const d = Math.hypot(...body);
    const expected = resized(body, mu / (d - 42164) ** 2 - mu / d ** 2);
    expectNear(forceAlone(force, resized(body, 42164)), expected, 1e-3 * Math.hypot(...expected));
  });

  test('interpolation follows the Moon to 10 m', () => {
    const moonAt = interpolated(epoch, moonPosition);
    const times = fc.double({ min: -3e6, max: 3e6, noNaN: true });
    fc.assert(
      fc.property(times, (t) => distance(moonAt(t), moonPosition(epoch.plus(t))) < 0.01),
      SEEDED,
    );
  });
});

describe('radiation pressure', () => {
  test('pushes away from the Sun with 4.54 µPa at one astronomical unit, and not in the shadow', () => {
    const sun = sunPosition(epoch);
    const spacecraft = { areaToMassM2PerKg: 2, reflectivity: 1.5 };
    const size = (4.54e-6 * 2 * 1.5 * (AU / (Math.hypot(...sun) - 7000)) ** 2) / 1000;
    expectNear(
      forceAlone('radiation', resized(sun, 7000), undefined, { spacecraft }),
      resized(sun, -size),
      1e-4 * size,
    );
    expect(forceAlone('radiation', resized(sun, -7000), undefined, { spacecraft })).toEqual([0, 0, 0]);
  });

  test.each([
    [7000, [6330, 6360, 6378, 6400, 6420]],
    [42164, [6100, 6250, 6378, 6500, 6600]],
    [2e6, [0, 2000, 8000, 15_000]],
  ])('the shadow at %d km hides as much of the Sun as rays to its disc show', (behind, offsets) => {
    const grid = Array.from({ length: 200 }, (_, n) => (n - 99.5) / 100);
    const disc = grid.flatMap((y) => grid.filter((z) => y * y + z * z < 1).map((z) => [y, z]));
    for (const offset of offsets) {
      const clear = disc.filter(([y, z]) => {
        const ray = [AU + behind, 695_700 * y - offset, 695_700 * z];
        const along = (-behind * ray[0] + offset * ray[1]) / Math.hypot(...ray);
        return behind ** 2 + offset ** 2 - along ** 2 > 6378.137 ** 2;
      });
      expectNear(sunlitShare([-behind, offset, 0], [AU, 0, 0]), clear.length / disc.length, 0.004);
    }
  });
});

describe('drag', () => {
  // Vallado's bases and scale heights.
  test.each([
    [0, 1.225],
    [150, 2.07e-9],
    [225, 2.789e-10 * Math.exp(-25 / 37.105)],
    [400, 3.725e-12],
    [747, 3.614e-14 * Math.exp(-47 / 88.667)],
    [800, 1.17e-14],
    [1500, 3.019e-15 * Math.exp(-500 / 268)],
  ])('the density at %d km is within 5% of the table', (height, density) => {
    expectNear(airDensity(height) / density, 1, 0.05);
  });

  test('height is geodetic to 40 m', () => {
    for (const latitudeDeg of [0, 20, 45, -70, 90]) {
      const { itrfPosition } = new Site({ id: 'a', latitudeDeg, longitudeDeg: 10, heightM: 5000 });
      expectNear(heightOf(realVector(itrfPosition), [real(0), real(0), real(1)]).value, 5, 0.04);
    }
  });

  test.each([1, -1])('is ½ρv² against air that turns with the Earth (direction %d)', (sense) => {
    const turn = new FrameTransform({ from: 'ITRF', to: 'GCRF', epoch });
    const wind = sense * 7670 - 7.292115e-5 * 6_778_137;
    const size = (-0.5 * airDensity(400) * 2.2 * 0.01 * wind * Math.abs(wind)) / 1000;
    const found = forceAlone('drag', turn.direction([6778.137, 0, 0]), turn.direction([0, sense * 7.67, 0]));
    expectNear(found, turn.direction([0, size, 0]), 1e-6 * Math.abs(size));
  });
});
