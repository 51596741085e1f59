import fc from 'fast-check';
import { InvalidArgumentError } from 'commander';
import { expect, it } from 'vitest';
import { ACCELERATION, ANGLE, DURATION, JERK, LENGTH, nonNegative, positive, SPEED } from './quantities.js';

it.each([
  ['0.5arcsec', ANGLE, 2.42406840555e-6],
  ['2 arcmin', ANGLE, 5.81776417331e-4],
  ['180°', ANGLE, Math.PI],
  ['10mas', ANGLE, 4.8481368111e-8],
  ['3µrad', ANGLE, 3e-6],
  ['25m', LENGTH, 0.025],
  ['5mm', LENGTH, 5e-6],
  ['.2m/s', SPEED, 2e-4],
  ['1e-4m/s2', ACCELERATION, 1e-7],
  ['1E-4m/s²', ACCELERATION, 1e-7],
  ['2km/s^3', JERK, 2],
  ['100ms', DURATION, 0.1],
])('reads %s in km, s and rad', (text, dimension, value) => {
  expect(positive(dimension)(text) / value).toBeCloseTo(1, 10);
});

it.each(['', 'm', '25', '0,5m', '25Mm', '25m/s', '1e999m', '0x10m', '-1m', '1constructor'])(
  'refuses the length %j',
  (text) => {
    expect(() => nonNegative(LENGTH)(text)).toThrow(InvalidArgumentError);
  },
);

it('needs no unit for zero', () => {
  expect(nonNegative(DURATION)('0')).toBe(0);
});

it('reads any number as JavaScript prints it', () => {
  const numbers = fc.double({ min: 1e-30, max: 1e30, noNaN: true });
  fc.assert(
    fc.property(numbers, (km) => positive(LENGTH)(`${km}km`) === km),
    { seed: 1 },
  );
});
