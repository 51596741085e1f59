import { Epoch } from '@iod/astro';
import { describe, expect, it } from 'vitest';
import { FormatError } from '../index.js';
import { angles, plain, read, readOne, record, segment, tdm } from '../testing/fixtures.js';

const RAD = Math.PI / 180;
const C = 299_792.458;
const AZEL = { ANGLE_TYPE: 'AZEL' };
const RADEC = { ANGLE_TYPE: 'RADEC', REFERENCE_FRAME: 'ICRF' };
const TWO_WAY = { PATH: '1,2,1' };
const SIGHT = angles(30, 120, 35);
const RANGE = record('RANGE', 30, 3000);
const TIME = '2025-03-14T21:05:30.000Z';

const one = (...args: Parameters<typeof segment>) => readOne(tdm(segment(...args)), { twoWay: 'round-trip' });
const delayOf = ({ track }: ReturnType<typeof one>) =>
  track.observations[0].epoch.secondsSince(Epoch.parse(TIME));

describe('participants', () => {
  it.each([
    {},
    { PATH: '1,2' },
    { PATH: undefined },
    { PARTICIPANT_1: 'SAT', PARTICIPANT_2: 'HILL', PATH: '1,2' },
    { PARTICIPANT_1: 'SAT', PARTICIPANT_2: 'HILL', PATH: undefined },
    { PARTICIPANT_1: 'SAT', PARTICIPANT_2: 'HILL', PATH: '2, 1, 2' },
  ])('tells the site from the object with %j', (metadata) => {
    const { id, rows } = one({ ...AZEL, ...metadata }, SIGHT);
    expect([id, rows]).toEqual(['SAT', [{ time: TIME, site: 'HILL', az: 120 * RAD, el: 35 * RAD }]]);
  });

  it("joins an object's segments", () => {
    const text = tdm(
      segment(AZEL, SIGHT),
      segment(TWO_WAY, RANGE),
      segment({ ...AZEL, PARTICIPANT_1: 'DALE' }, SIGHT),
    );
    expect(readOne(text, { twoWay: 'half' }).rows).toMatchObject([
      { site: 'HILL', az: 120 * RAD, range: 3000 },
      { site: 'DALE' },
    ]);
  });

  it('keeps apart other objects, other track ids and unidentified objects', () => {
    const names = [
      { PARTICIPANT_2: 'B' },
      { TRACK_ID: 'x' },
      { TRACK_ID: 'y' },
      { PARTICIPANT_2: 'UNKNOWN' },
      { PARTICIPANT_2: 'UNKNOWN' },
    ];
    const ids = read(tdm(...names.map((name) => segment({ ...AZEL, ...name }, SIGHT)))).map(({ id }) => id);
    expect(ids).toEqual(['B', 'x', 'y', 'UNKNOWN (line 39)', 'UNKNOWN (line 50)']);
  });

  it('joins equal track ids of two sensors only if the object is named', () => {
    const idsOf = (object: string, other = object) =>
      read(
        tdm(
          segment({ ...AZEL, TRACK_ID: '0', PARTICIPANT_2: object }, SIGHT),
          segment({ ...AZEL, TRACK_ID: '0', PARTICIPANT_2: other, PARTICIPANT_1: 'DALE' }, SIGHT),
        ),
      ).map(({ id }) => id);
    expect(idsOf('UNKNOWN')).toEqual(['0 (HILL)', '0 (DALE)']);
    expect(idsOf('A', 'B')).toEqual(['0 (A)', '0 (B)']);
    expect([idsOf('SAT'), idsOf('0')]).toEqual([['0'], ['0']]);
  });

  it('leaves it to the two-way convention whether a range with no PATH is one-way', () => {
    const text = tdm(segment({ PATH: undefined }, RANGE));
    expect(read(text)).toMatchObject([
      { status: 'ambiguous', warnings: [expect.stringContaining('no PATH')] },
    ]);
    expect(readOne(text, { twoWay: 'half' }).rows).toMatchObject([{ range: 3000 }]);
    expect(readOne(text, { twoWay: 'round-trip' }).rows).toMatchObject([{ range: 1500 }]);
  });

  it('lets a damaged segment fail its own track alone', () => {
    const damaged = segment({ ...AZEL, PARTICIPANT_2: 'B' }, SIGHT).replace('DATA_STOP\n', '');
    expect(read(tdm(damaged, segment(AZEL, SIGHT))).map(({ id, status }) => [id, status])).toEqual([
      ['B', 'failed'],
      ['SAT', 'ok'],
    ]);
  });
});

describe('angles', () => {
  it('turns EME2000 into GCRF by the frame bias', () => {
    // IERS Conventions 2010, section 5.5.4: the equinox is offset by −14.6 mas and the pole by ξ₀ = −16.617 mas.
    const [{ ra, dec }] = one({ ...RADEC, REFERENCE_FRAME: 'EME2000' }, angles(30, 0, 0)).rows;
    const mas = RAD / 3.6e6;
    expect((ra! - 2 * Math.PI) / mas).toBeCloseTo(-14.6, 1);
    expect(dec! / mas).toBeCloseTo(16.617, 1);
  });

  it('adds corrections that are not applied yet, and only those', () => {
    const corrected = (applied: string) =>
      one(
        {
          ...RADEC,
          CORRECTION_ANGLE_1: 0.5,
          CORRECTION_ANGLE_2: -1,
          CORRECTION_RANGE: 2,
          CORRECTIONS_APPLIED: applied,
        },
        SIGHT,
        RANGE,
      ).rows;
    expect(corrected('NO')).toMatchObject([{ ra: 120.5 * RAD, dec: 34 * RAD, range: 3002 }]);
    expect(corrected('YES')).toMatchObject([{ ra: 120 * RAD, dec: 35 * RAD, range: 3000 }]);
  });

  it('reports whether yearly aberration is still to be modelled', () => {
    const stated = (applied: string) =>
      one({ ...RADEC, CORRECTION_ABERRATION_YEARLY: 0.0057, CORRECTIONS_APPLIED: applied }, SIGHT)
        .corrections;
    expect([stated('YES'), stated('NO'), one(RADEC, SIGHT).corrections]).toEqual([
      'light-time',
      'astrometric',
      undefined,
    ]);
  });

  it('warns that low elevations may hold refraction', () => {
    expect(one(AZEL, SIGHT, angles(40, 121, 5)).said).toContain('need not be free of refraction');
    expect([one(AZEL, SIGHT).said, one(RADEC, angles(40, 121, 5)).said]).toEqual(['', '']);
  });

  it('pairs angles by time, not by position', () => {
    const lines = [record('ANGLE_1', 30, 1), record('ANGLE_1', 31, 2), record('ANGLE_1', 32, 3)];
    const { rows, said } = one(AZEL, ...lines, record('ANGLE_2', 32, 30), record('ANGLE_2', 30, 10));
    expect(rows.map(({ az, el }) => [az, el])).toEqual([
      [RAD, 10 * RAD],
      [3 * RAD, 30 * RAD],
    ]);
    expect(said).toContain('lack their other half at the same time (line 13)');
  });
});

describe('range and Doppler', () => {
  const DOPPLER = record('DOPPLER_INSTANTANEOUS', 30, -8);

  it('offers both meanings of two-way data', () => {
    const [reading] = read(tdm(segment(TWO_WAY, RANGE, DOPPLER)));
    if (reading.status !== 'ambiguous') throw new Error(reading.status);
    expect(plain(reading.candidates['round-trip'])).toMatchObject([{ range: 1500, rangeRate: -4 }]);
    expect(plain(reading.candidates.half)).toMatchObject([{ range: 3000, rangeRate: -8 }]);
  });

  it('gives the sum of both legs on a bistatic path', () => {
    const text = tdm(segment({ PARTICIPANT_3: 'DALE', PATH: '1,2,3' }, RANGE, DOPPLER));
    const link = { time: TIME, site: 'DALE', transmitter: 'HILL' };
    expect(readOne(text, { twoWay: 'round-trip' }).rows).toEqual([{ ...link, range: 3000, rangeRate: -8 }]);
    expect(readOne(text, { twoWay: 'half' }).rows).toEqual([{ ...link, range: 6000, rangeRate: -16 }]);
  });

  it('reads seconds of flight, less the delay on board', () => {
    const { rows } = one(
      { ...TWO_WAY, RANGE_UNITS: 's', TRANSMIT_DELAY_2: 0.002 },
      record('RANGE', 30, 0.012),
    );
    expect(rows[0].range).toBeCloseTo(0.005 * C, 9);
  });

  it.each([
    [1, /^$/],
    [-1, /sign contradicts the ranges/],
    [0.5, /half the rate of the ranges/],
  ])('makes Doppler that is %f times the rate of the ranges agree with them', (factor, warning) => {
    const lines = [0, 10, 20, 30, 40].flatMap((t) => [
      record('RANGE', t, 2000 - 5 * t + 0.01 * t * t),
      record('DOPPLER_INSTANTANEOUS', t, factor * (-5 + 0.02 * t)),
    ]);
    const { rows, said } = one({}, ...lines);
    expect(rows[0].rangeRate).toBe(-5);
    expect(said).toMatch(warning);
  });

  it('checks Doppler against the ranges in another segment of the same path', () => {
    const times = [0, 10, 20, 30, 40];
    const ranges = times.map((t) => record('RANGE', t, 2000 - 5 * t));
    const rates = segment({}, ...times.map((t) => record('DOPPLER_INSTANTANEOUS', t, 5)));
    const rateWith = (metadata: object) =>
      readOne(tdm(rates, segment({ ...metadata }, ...ranges))).rows[0].rangeRate;
    expect([rateWith({}), rateWith({ PARTICIPANT_1: 'DALE' })]).toEqual([-5, 5]);
  });

  it('does not judge Doppler by what the range did between two passes', () => {
    // Receding at 1 km/s in both, and 3,600 km nearer an hour later.
    const pass = (hour: string, range: number) =>
      [0, 10, 20]
        .flatMap((t) => [record('RANGE', t, range + t), record('DOPPLER_INSTANTANEOUS', t, 1)])
        .map((line) => line.replace('T21', hour));
    const { rows, said } = one({}, ...pass('T21', 9000), ...pass('T22', 5400));
    expect([rows.map(({ rangeRate }) => rangeRate), said]).toEqual([[1, 1, 1, 1, 1, 1], '']);
  });

  it("joins the receiver's angles to the range of a bistatic path, in either order", () => {
    const receiver = { PARTICIPANT_3: 'DALE' };
    const segments = [
      segment({ ...receiver, ...AZEL, PATH: '2,3' }, SIGHT),
      segment({ ...receiver, PATH: '1,2,3' }, RANGE),
    ];
    for (const order of [segments, segments.toReversed()]) {
      expect(readOne(tdm(...order), { twoWay: 'round-trip' }).rows).toEqual([
        { time: TIME, site: 'DALE', transmitter: 'HILL', az: 120 * RAD, el: 35 * RAD, range: 3000 },
      ]);
    }
  });
});

describe('time tags', () => {
  it.each([
    ['TAI', -37],
    ['GPS', -18],
    ['TT', -69.184],
  ])('reads %s', (system, seconds) => {
    expect(delayOf(one({ TIME_SYSTEM: system }, RANGE))).toBeCloseTo(seconds, 9);
  });

  it('reads UT1 by the Earth orientation given, and warns without it', () => {
    const text = tdm(segment({ TIME_SYSTEM: 'UT1' }, RANGE));
    expect(delayOf(readOne(text, { earthOrientation: { ut1MinusUtc: 0.25 } }))).toBeCloseTo(-0.25, 9);
    expect(readOne(text).said).toContain('took UT1 as UTC');
  });

  it('moves each tag to the reception of the signal', () => {
    expect(delayOf(one({ ...TWO_WAY, TIMETAG_REF: 'TRANSMIT' }, RANGE))).toBeCloseTo(3000 / C, 9);
    expect(delayOf(one({ RECEIVE_DELAY_1: 0.001 }, RANGE))).toBeCloseTo(-0.001, 9);
  });

  it('moves integrated Doppler to the middle of its count', () => {
    const at = (reference: string) =>
      delayOf(
        one({ INTEGRATION_INTERVAL: 1, INTEGRATION_REF: reference }, record('DOPPLER_INTEGRATED', 30, 1)),
      );
    expect(['START', 'MIDDLE', 'END'].map(at)).toEqual([0.5, 0, -0.5]);
  });
});

it.each([
  [{}, record('MAG', 30, 12), 'cannot be used: "MAG"'],
  [{ RANGE_UNITS: 'RU' }, RANGE, 'range units (RU)'],
  [{ RANGE_MODULUS: 4000 }, RANGE, 'known only modulo 4000 km'],
  [{}, record('DOPPLER_INTEGRATED', 30, 1), 'needs INTEGRATION_INTERVAL'],
  [{ RANGE_UNIT: 's' }, '', 'unknown keywords: "RANGE_UNIT"'],
])('names what it leaves out (%#)', (metadata, line, warning) => {
  const { rows, said } = one({ ...AZEL, ...metadata }, SIGHT, line);
  expect(Object.keys(rows[0])).toEqual(['time', 'site', 'az', 'el']);
  expect(said).toContain(warning);
});

it.each([
  [segment({}, SIGHT), 'expected ANGLE_TYPE = RADEC or AZEL'],
  [segment({ ANGLE_TYPE: 'XSYE' }, SIGHT), 'ignored angles of type "XSYE"'],
  [segment({ ANGLE_TYPE: 'RADEC' }, SIGHT), 'expected REFERENCE_FRAME'],
  [segment({ ...RADEC, REFERENCE_FRAME: 'MCI' }, SIGHT), 'found "MCI"'],
  [segment({ TIME_SYSTEM: 'SCLK' }, RANGE), 'line 5: expected TIME_SYSTEM'],
  [segment({ TIME_SYSTEM: undefined }, RANGE), 'expected TIME_SYSTEM'],
  [segment({ RANGE_UNITS: 'm' }, RANGE), 'expected RANGE_UNITS'],
  [segment(AZEL, angles(30, 35, 200)), 'expected an elevation for ANGLE_2, found 200'],
  [segment(RADEC, angles(30, 35, 120)), 'expected a declination for ANGLE_2, found 120'],
  [segment({ PATH: '1,2,3,2,1' }, RANGE), 'relay'],
  [segment({ PATH: '2,1,2' }, RANGE), 'turns round at the site "HILL"'],
  [segment({ MODE: 'SINGLE_DIFF' }, RANGE), 'differenced data'],
  [segment({ PARTICIPANT_1: 'MOOR' }, RANGE), 'unknown site "MOOR" (or is "SAT" the site?)'],
  [segment({ CORRECTION_RANGE: 1 }, RANGE), 'expected CORRECTIONS_APPLIED'],
  [segment({ ...AZEL, CORRECTION_RECEIVE: 0.2, CORRECTIONS_APPLIED: 'NO' }, SIGHT), 'what it corrects'],
  [segment({ ...AZEL, TIMETAG_REF: 'TRANSMIT' }, SIGHT), 'needs ranges'],
  [segment({}, record('RANGE', 30, '3 000.5')), 'expected a time and one number'],
  [segment(AZEL, SIGHT, record('ANGLE_2', 30, 36)), 'expected one ANGLE_2 at this time'],
  [segment({}, RANGE).replace('META_STOP', 'PATH = 1,2,1\nMETA_STOP'), 'PATH has another value'],
  [segment({}, RANGE).replace('00\nDATA_STOP\n', ''), 'is it cut short?'],
  ['', 'expected META_START'],
])('refuses what it could misread (%#)', (text, message) => {
  expect(() => readOne(tdm(text))).toThrow(FormatError);
  expect(() => readOne(tdm(text))).toThrow(message);
});

it('reads a second angle that passes the zenith, or runs up to 360', () => {
  const near = (degrees: number) => expect.closeTo(degrees * RAD, 12);
  expect(one(AZEL, angles(30, 300, 100))).toMatchObject({
    rows: [{ az: near(120), el: near(80) }],
    said: expect.stringContaining('past the zenith'),
  });
  expect(one(RADEC, angles(30, 300, 350)).rows).toMatchObject([{ ra: near(300), dec: near(-10) }]);
});

it('takes a final Z as the end of a time on any scale, as the standard does', () => {
  const at = (end: string) => one({ TIME_SYSTEM: 'TAI' }, `RANGE = 2025-073T21:06:07${end} 900`).rows[0].time;
  expect([at(''), at('Z')]).toEqual([TIME, TIME]);
});
