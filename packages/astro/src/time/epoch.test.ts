import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Epoch, TimeError, type TimeScale } from '../index.js';
import { expectNear, SEEDED } from '../testing/compare.js';

const SCALES: TimeScale[] = ['UTC', 'TAI', 'TT', 'GPS', 'UT1'];

describe('time scales', () => {
  test('one instant reads differently on each', () => {
    const epoch = Epoch.parse('2021-08-17T11:31:47Z');
    expect(SCALES.map((scale) => epoch.toISOString(scale, { ut1MinusUtc: -0.125 }))).toEqual([
      '2021-08-17T11:31:47.000Z',
      '2021-08-17T11:32:24.000',
      '2021-08-17T11:32:56.184',
      '2021-08-17T11:32:05.000',
      '2021-08-17T11:31:46.875',
    ]);
  });

  test('J2000 and the start of GPS time are where they are defined', () => {
    expect(Epoch.J2000.toISOString()).toBe('2000-01-01T11:58:55.816Z');
    expect(Epoch.J2000.toJulianDate('TT')).toBe(2451545);
    expect(Epoch.parse('1980-01-06', 'GPS').toISOString()).toBe('1980-01-06T00:00:00.000Z');
  });

  test('a leap second is counted, read and printed', () => {
    const before = Epoch.parse('2016-12-31T23:59:59.5Z');
    expect(`${before.plus(1)}`).toBe('2016-12-31T23:59:60.500Z');
    expect(`${before.plus(2)}`).toBe('2017-01-01T00:00:00.500Z');
    expect(Epoch.parse('2017-01-01T00:59:60.5+01:00').secondsSince(before)).toBe(1);
    expect(Epoch.parse('2017-01-01').secondsSince(Epoch.parse('2016-12-31'))).toBe(86401);
  });

  test('UT1 runs smoothly through a leap second', () => {
    const midnight = Epoch.parse('2017-01-01');
    const table = (epoch: Epoch) => ({ ut1MinusUtc: epoch.secondsSince(midnight) < 0 ? -0.4 : 0.6 });
    const readings = ['2016-12-31T23:59:59.100', '2017-01-01T00:00:00.100', '2017-01-01T00:00:01.100'];
    readings.forEach((reading, k) => {
      expect(midnight.plus(k - 1.5).toISOString('UT1', table)).toBe(reading);
      expectNear(Epoch.parse(reading, 'UT1', table).secondsSince(midnight), k - 1.5, 1e-9);
    });
  });

  // Computed with ERFA 2.0.
  test.each([
    ['1961-01-01T00:00:00', '1961-01-01T00:00:01.422818'],
    ['1965-06-15T12:00:00', '1965-06-15T12:00:03.854618'],
    ['1968-01-31T23:59:59.8', '1968-02-01T00:00:06.085681994'],
    ['1971-12-31T23:59:60.05', '1972-01-01T00:00:09.942242002'],
  ])('UTC before 1972 drifts and steps: %s', (utc, tai) => {
    expectNear(Epoch.parse(utc).secondsSince(Epoch.parse(tai, 'TAI')), 0, 1e-9);
  });
});

describe('reading and writing', () => {
  test.each([
    '2021-08-17T11:31:47.5',
    ' 2021-08-17 11:31:47,5Z ',
    '2021-229T11:31:47.500Z',
    '2021-08-17t13:31:47.5+02:00',
    '2021-08-16T23:01:47.5-1230',
  ])('reads %j', (text) => expect(JSON.stringify(Epoch.parse(text))).toBe('"2021-08-17T11:31:47.500Z"'));

  test.each([
    ['', /ISO 8601/],
    ['03/04/2025', /ISO 8601/],
    ['2021-02-29', /day .* 1 to 28/],
    ['2021-366', /day of the year/],
    ['2021-13-01', /month/],
    ['2021-08-17T24:00', /hour/],
    ['2021-12-31T23:59:60', /no second 60/],
    ['2016-12-31T23:58:60', /no second 60/],
    ['1899-12-31', /year/],
  ])('refuses %j', (text, reason) => {
    expect(() => Epoch.parse(text)).toThrow(TimeError);
    expect(() => Epoch.parse(text)).toThrow(reason);
  });

  test('refuses what no scale can hold', () => {
    expect(() => Epoch.parse('2016-12-31T23:59:60', 'TAI')).toThrow(/no second 60/);
    expect(() => Epoch.parse('2021-08-17T12:00+01:00', 'TT')).toThrow(/no time zones/);
    expect(() => Epoch.parse('2021-08-17', 'TDB' as TimeScale)).toThrow(/not TDB/);
    expect(() => Epoch.fromJulianDate(NaN)).toThrow(TimeError);
    expect(() => Epoch.fromJulianDate(59443)).toThrow(/1900 to 2199/);
    expect(() => Epoch.J2000.plus(Infinity)).toThrow(TimeError);
  });

  test('rounding carries into the next day', () => {
    expect(`${Epoch.parse('2021-12-31T23:59:59.9999999999')}`).toBe('2022-01-01T00:00:00.000Z');
  });

  test('a two-part Julian date keeps nanoseconds', () => {
    expect(`${Epoch.fromJulianDate([2459443.5, 0.5 + 2e-9 / 86400])}`).toBe('2021-08-17T12:00:00.000000002Z');
    expect(Epoch.parse('2021-08-17T18:00').toModifiedJulianDate()).toBe(59443.75);
  });

  test('agrees with Date on the calendar', () => {
    const dates = fc.date({ min: new Date('1972-01-01'), max: new Date('2199-12-31'), noInvalidDate: true });
    fc.assert(
      fc.property(dates, (date) => {
        const epoch = Epoch.parse(date.toISOString());
        expect(epoch.toISOString()).toBe(date.toISOString());
        expectNear(epoch.toModifiedJulianDate(), date.getTime() / 864e5 + 40587, 1 / 86400);
      }),
      SEEDED,
    );
  });

  test('text and calendar round trips keep the instant on every scale', () => {
    const earthOrientation = { ut1MinusUtc: 0.3 };
    fc.assert(
      fc.property(
        fc.integer({ min: -2e9, max: 2e9 }),
        fc.nat(999_999_999),
        fc.constantFrom(...SCALES),
        (whole, ns, scale) => {
          const epoch = Epoch.J2000.plus(whole).plus(ns * 1e-9);
          expectNear(
            Epoch.parse(epoch.toISOString(scale, earthOrientation), scale, earthOrientation).secondsSince(
              epoch,
            ),
            0,
            1e-9,
          );
          expectNear(Epoch.fromCalendar(epoch.toCalendar(scale), scale).secondsSince(epoch), 0, 1e-9);
        },
      ),
      SEEDED,
    );
  });

  test('damaged text gives an epoch or a TimeError', () => {
    const text = '2016-12-31T23:59:60.5+00:00';
    fc.assert(
      fc.property(fc.nat(text.length), fc.string({ maxLength: 2 }), (at, patch) => {
        let epoch;
        try {
          epoch = Epoch.parse(text.slice(0, at) + patch + text.slice(at + 1));
        } catch (error) {
          return error instanceof TimeError;
        }
        return Epoch.parse(`${epoch}`).equals(epoch);
      }),
      SEEDED,
    );
  });
});
