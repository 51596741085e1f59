import { createTrack, Epoch } from '@iod/astro';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readOne, SITES, sitesNamed } from '../testing/fixtures.js';
import { writeTracksCsv } from './write-tracks.js';

const epoch = Epoch.parse('2025-03-14T21:05:30.000001Z');
const [site, transmitter] = SITES;

it('writes the columns in use, in the units of the contract', () => {
  const tracks = [
    createTrack('=1+1', [{ epoch, site, az: Math.PI / 6, el: 0 }]),
    createTrack('a,b', [{ epoch, site, transmitter, rangeRate: -1.5 }]),
  ];
  expect(writeTracksCsv(tracks, { comments: ['two\nlines', 'a,=b'] })).toBe(`# iod tracks, format version 1
# two\\u000alines
"# a,=b"
track,time,site,transmitter,az_deg,el_deg,range_rate_km_s
'=1+1,2025-03-14T21:05:30.000001Z,HILL,,30,0,
"a,b",2025-03-14T21:05:30.000001Z,HILL,DALE,,,-1.5
`);
});

it('is read back with its names and values', () => {
  const name = fc
    .string({ unit: fc.constantFrom(...'a é,;"\'=+-@#'), minLength: 1 })
    .filter((text) => text === text.trim());
  const angle = (min: number, max: number) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(
      name,
      name,
      angle(0, 2 * Math.PI),
      angle(-Math.PI / 2, Math.PI / 2),
      (id, siteId, ra, dec) => {
        const sites = sitesNamed(siteId);
        const text = writeTracksCsv([createTrack(id, [{ epoch, site: sites[0], ra, dec }])], {
          comments: [id],
        });
        expect(readOne(text, { sites })).toMatchObject({
          id,
          warnings: [],
          rows: [
            { time: `${epoch}`, site: siteId, ra: expect.closeTo(ra, 13), dec: expect.closeTo(dec, 13) },
          ],
        });
      },
    ),
    { seed: 4, numRuns: 300 },
  );
});
