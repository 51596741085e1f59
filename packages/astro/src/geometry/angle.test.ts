import { Algebra } from '@iod/da';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wrapAngle } from '../internal.js';
import { expectNear, SEEDED } from '../testing/compare.js';

test('a wrapped angle points the same way and lies within half a turn of the centre', () => {
  const angles = fc.double({ min: -100, max: 100, noNaN: true });
  fc.assert(
    fc.property(angles, fc.constantFrom(0, Math.PI, -20), (angle, centre) => {
      const wrapped = wrapAngle(angle, centre);
      expect(wrapped).toBeGreaterThanOrEqual(centre - Math.PI);
      expect(wrapped).toBeLessThan(centre + Math.PI);
      expectNear([Math.sin(wrapped), Math.cos(wrapped)], [Math.sin(angle), Math.cos(angle)], 1e-13);
    }),
    SEEDED,
  );
});

test('wrapping moves only the constant part of a polynomial', () => {
  const [angle] = new Algebra({ variables: 1, order: 2 }).identity([7], [3]);
  expectNear(wrapAngle(angle).evaluate([1]), 10 - 2 * Math.PI, 1e-14);
});
