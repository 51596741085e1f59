import { observerOf, realVector } from '@iod/astro';
import { real } from '@iod/da';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SITE, TOP } from '../testing/scene.js';
import { floatCircle } from './float-circle.js';
import { velocityCircle } from './velocity-circle.js';

test.each(['point-mass', 'j2'] as const)(
  'the recorded formula gives the same bits, with %s gravity',
  (gravity) => {
    const observer = observerOf({ epoch: TOP, site: SITE }, { gravity });
    const three = (size: number) =>
      fc.tuple(
        ...[0, 1, 2].map(() => fc.integer({ min: 1, max: 1e6 }).map((n) => size * (n / 5e5 - 1.0000001))),
      );
    const property = fc.property(three(40_000), three(8), (position, rates) => {
      const inputs = [realVector(position), rates.map(real), observer] as const;
      expect(floatCircle(...inputs)).toEqual(velocityCircle(...inputs));
    });
    fc.assert(property, { seed: 1 });
  },
);
