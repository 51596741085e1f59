import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FormatError, MAX_INPUT_BYTES, readEarthOrientation, readSites, writeTracks } from '../index.js';
import {
  angles,
  asXml,
  plain,
  read,
  readOne,
  record,
  segment,
  SITES as KNOWN_SITES,
  tdm,
} from '../testing/fixtures.js';

const RAD = Math.PI / 180;

it.each(
  [
    ['<?xml version="1.0"?>\n<tdm id="CCSDS_TDM_VERS">', 'line 2: expected well-formed XML'],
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
    [`time,range_km\n${'1,1\n'.repeat(800_001)}`, 'over the limit of 800000 records'],
    [`time\n${'1'.repeat(10_001)}`, 'line 2: the line is over the limit'],
  ].map(([input, message]) => ({ input, message: message as string })),
)('says "$message"', ({ input, message }) => {
  expect(() => read(input)).toThrow(message);
});

it('keeps the corrections of a converted file, unless joined files differ', () => {
  const { track, corrections } = readOne('12345 98 123A   HILL G 20240506012614270 17 25 1100000-183000 38');
  for (const format of ['csv', 'tdm', 'tdm-xml'] as const)
    expect(readOne(writeTracks(format, [track], { corrections })).corrections).toBe('astrometric');
  const joined = readOne(writeTracks('csv', [track], { corrections }) + writeTracks('csv', [track]));
  expect(joined.corrections).toBeUndefined();
  expect(joined.said).toContain('differ between parts of the file');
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

  it('through a TDM, as KVN or XML, keeps every digit', () => {
    fc.assert(
      fc.property(sightings, (rows) => {
        const lines = Object.entries({ RANGE: 'range', ANGLE_2: 'el', ANGLE_1: 'az' } as const).flatMap(
          ([keyword, kind]) => rows.map((row) => `${keyword}=${iso(row.ms)}\t${row[kind]}`),
        );
        const kvn = tdm(segment({ ANGLE_TYPE: 'AZEL' }, ...lines));
        for (const text of [kvn, asXml(kvn)]) expect(readOne(text).rows).toEqual(expected(rows));
      }),
      { seed: 2 },
    );
  });

  it('through Julian dates and every order of day and month keeps the millisecond', () => {
    // From the last leap second on, every day is as long.
    const times = fc.integer({ min: Date.UTC(2017, 0), max: Date.UTC(2060, 0) });
    fc.assert(
      fc.property(fc.noBias(times), (ms) => {
        const [year, month, day, clock] = iso(ms).slice(0, -1).split(/[-T]/);
        const forms = [
          ['mjd', (ms / 864e5 + 40_587).toFixed(9)],
          ['jd', (ms / 864e5 + 2_440_587.5).toFixed(10)],
          ['time', `${day}.${month}.${year} ${clock}`, 'dmy'],
          ['time', `${+month}/${+day}/${year} ${clock}`, 'mdy'],
        ];
        for (const [heading, cell, dateOrder] of forms)
          expect(readOne(`${heading},site,range_km\n${cell},HILL,1\n`, { dateOrder }).rows[0].time).toBe(
            iso(ms),
          );
      }),
      { seed: 4 },
    );
  });

  it('through sexagesimal cells and IOD lines keeps the arcsecond', () => {
    const fields = (arcsec: number, width: number) =>
      [arcsec / 3600, (arcsec / 60) % 60, arcsec % 60].map((x, k) =>
        `${Math.floor(x)}`.padStart(k ? 2 : width, '0'),
      );
    fc.assert(
      fc.property(fc.nat(360 * 3600 - 1), fc.integer({ min: -324_000, max: 324_000 }), (az, el) => {
        const [a, b, sign] = [fields(az, 3), fields(Math.abs(el), 2), el < 0 ? '-' : '+'];
        const texts = [
          `time,site,az,el\n2025-03-14T21:05:30Z,HILL,${a.join(':')},${sign}${b.join(' ')}\n`,
          `12345 98 123A   HILL G 20250314210530000 17 4  ${a.join('')}${sign}${b.join('')} 38`,
        ];
        for (const text of texts) {
          expect(readOne(text).rows).toMatchObject([
            { az: expect.closeTo((az / 3600) * RAD, 13), el: expect.closeTo((el / 3600) * RAD, 13) },
          ]);
        }
      }),
      { seed: 5 },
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
  const TYPED =
    'Night 3\nObject;Date;UT;RA;Dec;Range\n;;;h;°;m\na;14/03/2025;9:05:30,5 PM;14:02:03;-00°24′09″;1.234,5\n';
  const COUNTED = 'jd_tt,site,ra,dec\n2460749.378822338,HILL,210.5,-3\n';
  const IOD =
    '12345 98 123A   HILL G 20240506012614270 17 14 1100114-184238 38 S\n12345 98 123A   DALE G 20240506012624270 17 6  1100114+184298\n';
  const SENSORS =
    'name;lat;lon;h_m;sigma_angle;offset_time_ms;refraction\nA;33°30′S;70.2W;5;2arcsec;-3;radio\n';
  const SATTOOLS = '# No ID\n4321 AB 52.5 -6.25 10 A B\n0765 CD -33.9 18.5 40. C\n';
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
    'constructor',
    '<',
    '&',
    ':',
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

  const [HILL] = KNOWN_SITES;
  function readAndCheck(input: string | Uint8Array, sites = KNOWN_SITES) {
    for (const reading of read(input, { sites })) {
      if (reading.status === 'failed') throw reading.error;
      const tracks = reading.status === 'ok' ? [reading.track] : Object.values(reading.candidates);
      const values = tracks.flatMap(plain).flatMap((row) => Object.values({ ...row, claimedAccuracy: 0 }));
      expect(values.every((value) => typeof value === 'string' || Number.isFinite(value))).toBe(true);
    }
  }

  it.each([
    ['CSV', damaged(CSV), readAndCheck],
    ['TDM', damaged(TDM), readAndCheck],
    ['TDM in XML', damaged(asXml(TDM)), readAndCheck],
    ['typed CSV', damaged(TYPED), (text: string) => readAndCheck(text, [HILL])],
    ['CSV with day counts', damaged(COUNTED), readAndCheck],
    ['IOD lines', damaged(IOD), readAndCheck],
    ['sensors', damaged(SENSORS), readSites],
    ['sites.txt', damaged(SATTOOLS), readSites],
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
      { seed: 3, numRuns: 600 },
    );
  });

  it('is never taken for whole when a TDM is cut short', () => {
    for (let length = 0; length < TDM.trimEnd().length; length++) {
      expect(() => readAndCheck(TDM.slice(0, length))).toThrow(FormatError);
    }
    const xml = asXml(TDM).trimEnd();
    for (let length = 0; length < xml.length; length += 7) {
      expect(() => readAndCheck(xml.slice(0, length))).toThrow(FormatError);
    }
  });
});
