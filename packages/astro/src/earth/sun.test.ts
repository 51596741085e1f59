import { expect, test } from 'vitest';
import { DEGREE, Epoch, FrameTransform, sunPosition } from '../index.js';
import { wrapAngle } from '../internal.js';
import { expectNear } from '../testing/compare.js';

const AU = 149_597_870.7;

test.each([
  ['2000-03-20T07:35Z', 0, 0],
  ['2025-03-20T09:01Z', 0, 0],
  ['2025-06-21T02:42Z', 90, 23.438],
  ['2025-09-22T18:19Z', 180, 0],
  ['2025-12-21T15:03Z', 270, -23.438],
])('at the equinox or solstice of %s the Sun is at %d°, %d° of date', (time, ra, dec) => {
  const epoch = Epoch.parse(time);
  const [x, y, z] = new FrameTransform({ from: 'GCRF', to: 'TEME', epoch }).direction(sunPosition(epoch));
  expectNear(
    [wrapAngle(Math.atan2(y, x) - ra * DEGREE), Math.atan2(z, Math.hypot(x, y))],
    [0, dec * DEGREE],
    0.015 * DEGREE,
  );
});

test('the Sun is nearest in January and furthest in July', () => {
  const distance = (time: string) => Math.hypot(...sunPosition(Epoch.parse(time))) / AU;
  expect(distance('2025-01-04')).toBeCloseTo(0.9833, 3);
  expect(distance('2025-07-04')).toBeCloseTo(1.0167, 3);
});
