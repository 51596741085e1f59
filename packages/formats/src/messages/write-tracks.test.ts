import { createTrack, Epoch, type Observation } from '@iod/astro';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { writeTracks } from '../index.js';
import { plain, readOne, sitesNamed } from '../testing/fixtures.js';

const sites = sitesNamed('Zürich <&>', 'DALE');
const [site, other] = sites;
const start = Epoch.parse('2016-12-31T23:59:58.123456Z');
const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1e9 }).map((n) => min + ((max - min) * n) / 1e9);
const [around, up] = [between(0, 6.28), between(-1.57, 1.57)];
const measured = fc.oneof(
  fc.record({ ra: around, dec: up }),
  fc.record({ az: around, el: up, range: between(200, 4e4), site: fc.constantFrom(...sites) }),
  fc.record({ ra: around, dec: up, az: around, el: up }),
  fc.record({ rangeRate: between(-9, 9), transmitter: fc.constant(other) }),
);

it.each(['tdm', 'tdm-xml'] as const)('%s gives back what it was given, across a leap second', (format) => {
  fc.assert(
    fc.property(
      fc.array(measured, { minLength: 1, maxLength: 6 }),
      fc.constantFrom('17', 'DALE', '<a>'),
      (rows, id) => {
        const track = createTrack(
          id,
          rows.map((row, n) => ({ epoch: start.plus(n), site, ...row })),
        );
        const back = readOne(writeTracks(format, [track]), { sites, twoWay: 'round-trip' });
        const near = (row: object) =>
          Object.fromEntries(
            Object.entries(row).map(([key, x]) => [key, typeof x === 'number' ? expect.closeTo(x, 9) : x]),
          );
        expect([back.id, back.rows]).toEqual([id, plain(track).map(near)]);
      },
    ),
    { seed: 2, numRuns: 60 },
  );
});

it.each<[Partial<Observation>, string]>([
  [{ range: 900, rangeJerk: 0 }, 'acceleration or jerk'],
  [{ az: 1 }, 'without its other half'],
])('a TDM refuses %j', (values, message) => {
  expect(() => writeTracks('tdm', [createTrack('A', [{ epoch: start, site, ...values }])])).toThrow(message);
});
