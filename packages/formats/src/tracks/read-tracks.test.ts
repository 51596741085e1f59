import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FormatError, MAX_INPUT_BYTES, readEarthOrientation, readSites } from '../index.js';
import { angles, plain, read, readOne, record, segment, tdm } from '../testing/fixtures.js';

const RAD = Math.PI / 180;

it.each(
  [
    ['<?xml version="1.0"?>\n<tdm id="CCSDS_TDM_VERS">', 'this is a CCSDS TDM in XML'],
    ['CCSDS_OPM_VERS = 2.0', 'a CCSDS message other than a TDM'],
    ['CCSDS_TDM_VERS = 3.0', 'expected TDM version 1.0 or 2.0'],
    ['{"track": "1"}', 'this is JSON'],
    [gzipSync('time'), 'gzip archive'],
    [Buffer.from('PK\x03\x04'), 'save the sheet as CSV'],
    [Buffer.from([0xef, 0xbb, 0xbf, 0xff]), 'damaged or cut short'],
    ['time\0', 'binary data'],
    [' \n', 'the input is empty'],
    [new Uint8Array(MAX_INPUT_BYTES + 1), 'over the limit of 64 MiB'],
    ['\n'.repeat(2_000_001), 'over the limit of 2000000 lines'],
    [`time\n${'1'.repeat(10_001)}`, 'line 2: the line is over the limit'],
  ].map(([input, message]) => ({ input, message: message as string })),
)('says "$message"', ({ input, message }) => {
  expect(() => read(input)).toThrow(message);
});

describe('a round trip', () => {
  const between = (min: number, max: number) => fc.double({ min, max, noNaN: true }).map((x) => x + 0);
  const sightings = fc.uniqueArray(
    fc.record({
      ms: fc.integer({ min: Date.UTC(1980, 0), max: Date.UTC(2060, 0) }),
      az: between(0, 360),
      el: between(-90, 90),
      range: between(100, 400_000),
    }),
    { minLength: 1, selector: ({ ms }) => ms },
  );
  const iso = (ms: number) => new Date(ms).toISOString();
  const expected = (rows: { ms: number; az: number; el: number; range: number }[]) =>
    rows
      .toSorted((a, b) => a.ms - b.ms)
      .map(({ ms, az, el, range }) => ({ time: iso(ms), site: 'HILL', az: az * RAD, el: el * RAD, range }));

  it('through CSV keeps every digit and name, in any column order, separator and encoding', () => {
    const order = fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 });
    const name = fc.string({ unit: fc.constantFrom(...'ab ,;\t"\'=é字') }).map((text) => `x${text}x`);
    const style = fc.tuple(
      fc.constantFrom(',', ';', '\t'),
      fc.constantFrom('\n', '\r\n'),
      fc.constantFrom('utf8', 'utf16le'),
    );
    fc.assert(
      fc.property(sightings, order, name, style, (rows, columns, id, [separator, end, encoding]) => {
        const table = [
          ['track', 'time', 'site', 'az_deg', 'el_deg', 'range_km'],
          ...rows.map(({ ms, az, el, range }) => [
            `"${id.replaceAll('"', '""')}"`,
            iso(ms),
            'HILL',
            az,
            el,
            range,
          ]),
        ];
        const text = table.map((cells) => columns.map((k) => cells[k]).join(separator) + end).join('');
        expect(readOne(Buffer.from(text, encoding))).toMatchObject({
          id,
          rows: expected(rows),
          warnings: [],
        });
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it('through a TDM keeps every digit', () => {
    fc.assert(
      fc.property(sightings, (rows) => {
        const lines = Object.entries({ RANGE: 'range', ANGLE_2: 'el', ANGLE_1: 'az' } as const).flatMap(
          ([keyword, kind]) => rows.map((row) => `${keyword}=${iso(row.ms)}\t${row[kind]}`),
        );
        expect(readOne(tdm(segment({ ANGLE_TYPE: 'AZEL' }, ...lines))).rows).toEqual(expected(rows));
      }),
      { seed: 2 },
    );
  });
});

describe('damaged input', () => {
  const TDM = tdm(
    segment(
      {
        ANGLE_TYPE: 'RADEC',
        REFERENCE_FRAME: 'TEME',
        PATH: '1,2,1',
        TIMETAG_REF: 'TRANSMIT',
        RECEIVE_DELAY_2: 1e-6,
        CORRECTION_RANGE: 0.5,
        CORRECTIONS_APPLIED: 'NO',
        INTEGRATION_INTERVAL: 1,
        INTEGRATION_REF: 'END',
      },
      ...[10, 20].flatMap((t) => [
        angles(t, 100.25 + t, 35.5),
        record('DOPPLER_INTEGRATED', t, 1.5),
        record('RANGE', t, 3000.125),
      ]),
    ),
  );
  const CSV =
    'track,time,site,az_deg,el_deg,range_km\na,2025-03-14T21:05:30Z,HILL,1.5,2.5,900\n"b",2016-12-31T23:59:60.5Z,DALE,3,4,\n';
  const SITES = 'site,lat_deg,lon_deg,height_m\nA,1.5,2,3\n"B",4,5,6\n';
  const EOP = '2016 12 31 57753 0.1 0.3 -0.4 0.0008\n2017 01 01 57754 -0.2 0.4 0.598 0.0008\n';
  const pieces = [
    '',
    '\n',
    '"',
    ',',
    ';',
    '=',
    '#',
    '-',
    '.',
    ' ',
    '0',
    '9',
    'e308',
    '99999',
    '\x1b',
    '\nMETA_START\n',
    '\nDATA_STOP\n',
    '__proto__',
  ];
  const damaged = (text: string) =>
    fc
      .array(
        fc.tuple(fc.noBias(fc.nat(text.length)), fc.constantFrom(0, 0, 1, 2, 30), fc.constantFrom(...pieces)),
        { minLength: 1, maxLength: 4 },
      )
      .map((edits) =>
        edits.reduce((s, [at, cut, piece]) => s.slice(0, at) + piece + s.slice(at + cut), text),
      );

  function readAndCheck(input: string | Uint8Array) {
    for (const reading of read(input)) {
      if (reading.status === 'failed') throw reading.error;
      const tracks = reading.status === 'ok' ? [reading.track] : Object.values(reading.candidates);
      const values = tracks.flatMap(plain).flatMap((row) => Object.values(row));
      expect(values.every((value) => typeof value === 'string' || Number.isFinite(value))).toBe(true);
    }
  }

  it.each([
    ['CSV', damaged(CSV), readAndCheck],
    ['TDM', damaged(TDM), readAndCheck],
    ['bytes', fc.uint8Array({ maxLength: 200 }), readAndCheck],
    ['sites', damaged(SITES), readSites],
    ['Earth orientation', damaged(EOP), readEarthOrientation],
  ])('gives data or a printable FormatError: %s', (_, inputs, reader) => {
    fc.assert(
      fc.property(inputs, (input) => {
        try {
          reader(input);
        } catch (error) {
          if (!(error instanceof FormatError)) throw error;
          expect(error.message).not.toMatch(/\p{Cc}/u);
        }
      }),
      { seed: 3, numRuns: 1500 },
    );
  });

  it('is never taken for whole when a TDM is cut short', () => {
    for (let length = 0; length < TDM.trimEnd().length; length++) {
      expect(() => readAndCheck(TDM.slice(0, length))).toThrow(FormatError);
    }
  });
});
