import { Algebra, DomainError, type Taylor } from '@iod/da';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  lineOfSight,
  observerOf,
  positionAlongSight,
  positionFromRange,
  predictMeasurements,
  propagateKepler,
  TrackError,
  type Corrections,
} from '../index.js';
import { expectExpansion, expectNear, SEEDED } from '../testing/compare.js';
import { epoch, fromHorizon, site, transmitter } from '../testing/scene.js';

const offset = fc.integer({ min: -30000, max: 30000 });
const states = fc
  .tuple(offset, offset, fc.integer({ min: 200, max: 30000 }))
  .map((position) => fromHorizon({ position, velocity: [3, -4, 1] }));

describe.each<Corrections>(['none', 'light-time', 'astrometric'])('with corrections %s', (corrections) => {
  describe.each([undefined, site, transmitter])('and transmitter %#', (sender) => {
    const observer = observerOf({ epoch, site, transmitter: sender }, { corrections });

    test('angles and range lead back to where the object was', () => {
      fc.assert(
        fc.property(
          states,
          fc.constantFrom(['ra', 'dec'] as const, ['az', 'el'] as const),
          (state, angles) => {
            const fix = positionFromRange(
              predictMeasurements(state, observer, [...angles, 'range']),
              observer,
            );
            expectNear(fix.position, propagateKepler(state, -fix.lightTime).position, 1e-8);
          },
        ),
        { ...SEEDED, numRuns: 50 },
      );
    });

    test('the position expands in the measurements', () => {
      const fixes = ([a, b, range]: Taylor[]) =>
        [
          { ra: a, dec: b, range },
          { az: a, el: b, range },
        ].flatMap((measured) => positionFromRange(measured, observer).position);
      expectExpansion(fixes, [4, 0.6, 3000], [0.01, 0.01, 10]);
    });
  });
});

test('a distance along a sight gives the position and the light time', () => {
  const observer = observerOf({ epoch, site });
  const [x, y, z] = observer.receiver.position;
  const fix = positionAlongSight([0, 0, 1], 29979.2458, observer);
  expectNear([...fix.position, fix.lightTime], [x, y, z + 29979.2458, 0.1], 1e-11);
});

test('refuses measurements that fix no position', () => {
  const observer = observerOf({ epoch, site, transmitter });
  expect(() => lineOfSight({ ra: 1, el: 1 }, observer)).toThrow(/neither RA and Dec nor/);
  expect(() => lineOfSight({ ra: NaN, dec: 1 }, observer)).toThrow(TrackError);
  expect(() => positionAlongSight([0, 0, 1], NaN, observer)).toThrow(TrackError);
  expect(() => positionFromRange({ az: 1, el: 1 }, observer)).toThrow(/has no range/);
  expect(() => positionFromRange({ az: 1, el: 1, range: NaN }, observer)).toThrow(/positive and finite/);
  expect(() => positionFromRange({ az: 1, el: 1, range: 300 }, observer)).toThrow(/between the sites/);
  const [az, el, range] = new Algebra({ variables: 3, order: 1 }).identity([1, 1, 300]);
  expect(() => positionFromRange({ az, el, range }, observer)).toThrow(DomainError);
});
