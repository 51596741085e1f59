import { Epoch } from '@iod/astro';
import { describe, expect, it } from 'vitest';
import { angles, asXml, read, readOne, record, segment, tdm } from '../testing/fixtures.js';

const RAD = Math.PI / 180;
const RADAR = tdm(
  segment(
    { PATH: '1,2,1', ANGLE_TYPE: 'AZEL', CORRECTION_RANGE: -2, CORRECTIONS_APPLIED: 'NO' },
    'COMMENT a pass',
    angles(10, 100, 45),
    record('RANGE', 10, 2002),
    record('DOPPLER_INSTANTANEOUS', 10, -6),
    record('MAG', 10, 3),
  ),
);
const ROWS = [
  { time: '2025-03-14T21:05:10.000Z', site: 'HILL', az: 100 * RAD, el: 45 * RAD, range: 1000, rangeRate: -3 },
];
const XML = asXml(RADAR);
const options = { twoWay: 'round-trip' } as const;

describe('XML', () => {
  const message = XML.replace(/<\?.*/, '');
  it.each([
    ['as it is', XML],
    ['of version 1', XML.replace('"2.0"', '"1.0"')],
    ['on one line', XML.replaceAll('\n', '')],
    ['with prefixes', XML.replace(/<(\/?)(?=\w)/g, '<$1ndm:')],
    ['in an envelope', `<Envelope><Header/><Body>${message}</Body></Envelope>`],
    [
      'with units',
      XML.replace('<RANGE>', '<RANGE units="km">').replace('<ANGLE_1>', '<ANGLE_1 units="deg">'),
    ],
    ['with padding', XML.replace(/>([^<\n]+)</g, '>\n  $1\n<')],
    ['in UTF-16', Buffer.from(`\ufeff${XML}`, 'utf16le')],
  ])('is read %s', (_, input) => {
    const { id, rows, said } = readOne(input, options);
    expect({ id, rows }).toEqual({ id: 'SAT', rows: ROWS });
    expect(said).toContain('ignored data that cannot be used: "MAG"');
  });

  it.each([
    ['<RANGE>', '<RANGE units="m">', 'line 17: expected the unit km, found "m"'],
    ['>2002<', '>20 02<', 'line 17: expected a time and one number'],
    ['>2002<', '><', 'line 17: expected a time and one number'],
    ['>2002<', '>2<b/>002<', 'line 17: expected a value in "RANGE"'],
    ['<RANGE>', '<EPOCH>2025-03-14T21:05:11</EPOCH><RANGE>', 'line 17: expected one EPOCH'],
    ['<data>', '<data><RANGE>1</RANGE>', 'expected an observation'],
    ['<metadata>', '<metadata/><metadata>', 'expected the elements metadata and data'],
  ])('fails only the track with %s as %s', (from, to, cause) => {
    const both = `<ndm>${message.replace(from, to)}${message.replace('SAT', 'OTHER')}</ndm>`;
    expect(read(both, options)).toMatchObject([
      { status: 'failed', error: { message: expect.stringContaining(cause) } },
      { id: 'OTHER', status: 'ok' },
    ]);
  });

  it.each([
    [XML.replace('"2.0"', '"3.0"'), 'expected TDM version 1.0 or 2.0'],
    ['<opm/>', 'expected a CCSDS TDM in this XML, found the element "opm"'],
    ['<tdm/>', 'expected a body with segments'],
  ])('refuses a whole file (%#)', (input, cause) => {
    expect(() => read(input)).toThrow(cause);
  });
});

it("takes the standard's units in brackets and names in quotes, and refuses other units", () => {
  const dressed = RADAR.replace('2002', '2002 [km]').replace('= -2', '= -2 [KM]').replace('HILL', '‘HILL’');
  expect(readOne(dressed, options).rows).toEqual(ROWS);
  expect(() => readOne(RADAR.replace('-6', '-6 [m/s]'), options)).toThrow('expected the unit km/s');
  expect(() => readOne(RADAR.replace('-6', '-6000'), options)).toThrow('from -150 to 150');
});

it('takes the two-way convention that a comment states, before the option', () => {
  const stated = RADAR.replace('META_START', '$&\nCOMMENT Both legs (--two-way round-trip)');
  for (const text of [stated, asXml(stated)]) {
    expect(readOne(text).rows).toEqual(ROWS);
    expect(readOne(text, { twoWay: 'half' }).rows).toEqual(ROWS);
  }
});

// From ERFA, for 2025-03-14T21:05:30 on each scale.
it.each([
  ['TDB', '2025-03-14T21:04:20.814466'],
  ['TCG', '2025-03-14T21:04:19.755928'],
  ['TCB', '2025-03-14T21:03:57.230041'],
])('reads %s to 30 µs', (TIME_SYSTEM, utc) => {
  const [{ epoch }] = readOne(tdm(segment({ TIME_SYSTEM }, record('RANGE', 30, 900)))).track.observations;
  expect(Math.abs(epoch.secondsSince(Epoch.parse(utc)))).toBeLessThan(30e-6);
});

// From ERFA (IAU 2006/2000A, UT1 = UTC), for 165°, −18.5° at 2025-03-14T21:05:30Z.
it.each([
  ['TOD', 164.6899437, -18.3651796],
  ['TOD_EARTH', 164.6899437, -18.3651796],
  ['MOD', 164.6893391, -18.3645957],
  ['ITRF-93', 293.7411082, -18.5544612],
  ['ITRF2000', 293.7411082, -18.5544612],
])('turns angles in %s to the GCRF', (REFERENCE_FRAME, ra, dec) => {
  const { track } = readOne(tdm(segment({ ANGLE_TYPE: 'RADEC', REFERENCE_FRAME }, angles(30, 165, -18.5))));
  expect(track.observations[0].ra! / RAD).toBeCloseTo(ra, 6);
  expect(track.observations[0].dec! / RAD).toBeCloseTo(dec, 6);
});
