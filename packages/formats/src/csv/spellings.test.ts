import { describe, expect, it } from 'vitest';
import { FormatError, iterateTracks, ReadOptionError, readSites, type ReadTracksOptions } from '../index.js';
import { read, readOne, SITES, sitesNamed } from '../testing/fixtures.js';

const RAD = Math.PI / 180;
const TIME = '2025-03-14T21:05:30.250Z';
const table = (...rows: string[]) => `${rows.join('\n')}\n`;
const one = (text: string, options?: ReadTracksOptions) => readOne(text, { sites: [SITES[0]], ...options });
const measured = (header: string, cells: string, options?: ReadTracksOptions) =>
  one(table(`time;${header}`, `${TIME};${cells}`), options).track.observations[0];

describe('a time', () => {
  it.each([
    ['time', '2025-03-14 21:05:30,25'],
    ['Timestamp', '2025/3/14 21:05:30.250 UTC'],
    ['DATE-OBS', '20250314T210530.25Z'],
    ['epoch', '2025-Mar-14 21:05:30.25'],
    ['Date/Time', '14 March 2025, 21:05:30.25 GMT'],
    ['UTC', 'Mar 14, 2025 9:05:30.25 PM'],
    ['time', '14.03.2025 21:05:30,250'],
    ['time', '3/15/2025 12:05:30.25 am UTC+3'],
    ['time', '2025-03-14T16:05:30.25−0500'],
    ['Date;Time (UTC)', '14/03/2025;21:05:30.25'],
    ['time_tai', '2025-03-14T21:06:07.25'],
    ['Time [GPS]', '2025-03-14T21:05:48.25'],
    ['MJD', '60748.87882234'],
    ['time', '60748,878822338'],
    ['mjd_tt', '60748.879623079'],
    ['JD (UTC)', '2460749.378822338'],
    ['time', '2460749.3788223378'],
    ['MJD', '6.074887882233795972e+04'],
    ['Time (YYYY-MM-DD hh:mm:ss.sss)', '2025-03-14 21:05:30.250'],
    ['Date [dd/mm/yyyy];UTC (hh:mm:ss)', '14/03/2025;21:05:30.25'],
    ['date;time', '2025-03-14 00:00:00;21:05:30.25'],
    ['unix_time', '1741986330.25'],
  ])('is read under %s as %s', (header, cells) => {
    expect(one(table(`${header};range_km`, `${cells};900`)).rows[0].time).toBe(TIME);
  });

  it('keeps the microseconds of a long count, and warns of a short one', () => {
    const at = (mjd: string) => one(table('mjd,range_km', `${mjd},900`));
    expect(at('60748.500000005000').rows[0].time).toMatch(/^2025-03-14T12:00:00.000432/);
    expect(at('60748.500001').said).toContain('resolve only 0.0864 s');
  });

  it('takes the order of day and month from the option or from another date', () => {
    const dates = (options: ReadTracksOptions, ...days: string[]) =>
      one(table('time,range_km', ...days.map((day) => `${day} 01:02:03,900`)), options).rows.map(({ time }) =>
        time.slice(5, 10),
      );
    expect(dates({ dateOrder: 'dmy' }, '03/04/2025')).toEqual(['04-03']);
    expect(dates({ dateOrder: 'mdy' }, '03/04/2025')).toEqual(['03-04']);
    expect(dates({}, '12/04/2025', '13/04/2025')).toEqual(['04-12', '04-13']);
    expect(dates({}, '04/12/2025', '04/13/2025')).toEqual(['04-12', '04-13']);
    expect(dates({}, '04/04/2025')).toEqual(['04-04']);
    expect(() => dates({}, '03/04/2025', '13/04/2025', '04/13/2025')).toThrow('--date-order');
    expect(() => dates({ dateOrder: 'mdy' }, '13/04/2025')).toThrow('The month must be');
  });

  it.each([
    ['time', '03/04/2025 21:05:30', 'line 2: day and month are ambiguous in "03/04/2025 21:05:30"; state'],
    ['time', '14/03/25 21:05:30', 'the year must have four digits'],
    ['time', '3/14/2025 21:05', 'the seconds are missing'],
    ['time', '21:05:30', 'the date is missing'],
    ['time', '2025-03-14 21:05:30 CET', 'Cannot read the time'],
    ['time', '2025-03-14 21:05:30 PM', 'Cannot read the time'],
    ['time', '45730.87882234', '--column time=mjd'],
    ['time', '60748.25', '--column time=mjd'],
    ['JD', '2460749.379', 'resolve only 86.4 s'],
    ['JD', '60748.87882234', 'expected a Julian date'],
    ['MJD', '2460749.378822338', 'expected a modified Julian date'],
    ['Time (UTC+2)', '2025-03-14 21:05:30', 'expected a column named time'],
  ])('is refused under %s as %s', (header, cell, cause) => {
    expect(() => one(table(`${header};range_km`, `${cell};900`))).toThrow(cause);
  });
});

describe('an angle', () => {
  it.each<[string, string, ReadTracksOptions?]>([
    ['RA (°);Dec (°)', '210,5125;-0,4025'],
    ['Right Ascension;Declination', '210.5125;-0.4025'],
    ['RA J2000 [deg];DE_ICRS', '210.5125°;−0.4025°'],
    ['ra_rad;dec_rad', `${210.5125 * RAD};${-0.4025 * RAD}`],
    ['ra_hours;dec_arcsec', '14.0341666666667;-1449'],
    ['ra_hms;dec_dms', '14:02:03.0;-00:24:09'],
    ['RA;Dec', '14 02 03,0;-00 24 09'],
    ['RA;Dec', '14:02.05;-0:24.15'],
    ['ra_deg;dec_deg', '14h02m03s;-00°24′09″'],
    ['ra_deg;dec_deg', `210d 30m 45s;-0° 24' 09"`],
    ['ra_deg;dec_deg', '210:30:45;-00:24:09'],
    ['ra_deg;dec_deg', '14:02:03;-00:24:09', { raUnit: 'hours' }],
    ['ra_deg;dec_deg', '210.5125;-0.4025', { raUnit: 'hours' }],
    ['ra;dec', '14.0341666666667;-0.4025', { raUnit: 'hours' }],
    ['x;y', '210.5125;-0.4025', { columns: { x: 'ra_deg', Y: 'dec_deg' } }],
  ])('is read under %s as %s', (header, cells, options) => {
    const { ra, dec } = measured(header, cells, options);
    expect(ra! / RAD).toBeCloseTo(210.5125, 11);
    expect(dec! / RAD).toBeCloseTo(-0.4025, 11);
  });

  it('is in degrees if the option says so', () => {
    expect(measured('ra;dec', '14.5;1', { raUnit: 'deg' }).ra).toBe(14.5 * RAD);
    expect(measured('ra;dec', '14:30:00;1', { raUnit: 'deg' }).ra).toBe(14.5 * RAD);
  });

  it.each([
    ['ra;dec', '14.03;-18', 'may be in hours or degrees; state it with --ra-unit hours or --ra-unit deg'],
    ['ra_deg;dec_deg', '14:02:03;-18', '--ra-unit'],
    ['az;el', '3.1;0.7', '--column az=az_deg, --column az=az_rad'],
    ['ra_h;dec_deg', '210.5;1', 'expected "ra_h" from -24 to 24'],
    ['ra_hms;dec_dms', '14:02:03;18.2409', 'expected an angle such as 12:34:56.7'],
    ['ra_hms;dec_dms', '14:62:03;18:24:09', 'expected an angle for "ra_hms"'],
    ['ra_h;dec_deg', '14.5;1h02m03s', 'expected an angle for "dec_deg"'],
    ['ra_b1950;dec_b1950', '210;1', 'expected at least one of'],
  ])('is refused under %s as %s', (header, cells, cause) => {
    expect(() => measured(header, cells)).toThrow(cause);
  });
});

describe('a range and its rate', () => {
  it.each<[string, string, ReadTracksOptions?]>([
    ['range_m;range_rate_m_s', '1234500;-6500'],
    ['Slant Range [km];Range-Rate (km/s)', '1,234.5;-6.5'],
    ['Range in km;rangeRateMps', '1.234,5;-6 500'],
    ['range;range rate', '1234.5 km;-6500m/s'],
    ['range_m;range_rate_km_s', '1.234.500;-6,500'],
    ['range_km;range_rate_m_s', '1234.5;-6,500', { decimal: 'point' }],
    ['range_km;range_rate_m_s', '1234,5;-6.500', { decimal: 'comma' }],
    ['range;Doppler', '1234500;-6.5', { columns: { range: 'range_m', doppler: 'range_rate_km_s' } }],
  ])('are read under %s as %s', (header, cells, options) => {
    const { range, rangeRate } = measured(header, cells, options);
    expect(range).toBeCloseTo(1234.5, 10);
    expect(rangeRate).toBeCloseTo(-6.5, 12);
  });

  it.each([
    ['range', '1234.5', '--column range=range_km, --column range=range_m'],
    ['Range Rate', '5', '--column "Range Rate"=range_rate_km_s, --column "Range Rate"=range_rate_m_s'],
    ['range_km', '1,234', '--decimal point or --decimal comma'],
    ['range_km;range_rate_km_s', '1.234;6,5', '--decimal point or --decimal comma'],
    ['range_km', '12,34,5', 'expected a number'],
    ['range_km', '900 mi', 'expected a number'],
  ])('are refused under %s as %s', (header, cells, cause) => {
    expect(() => measured(header, cells)).toThrow(cause);
  });

  it('take their units from a row below the headings, unless one is unknown', () => {
    const text = table('time,az,el,range', 'UTC,rad,rad,[m]', `${TIME},3,1,900`);
    expect(one(text).track.observations[0]).toMatchObject({ az: expect.closeTo(3, 12), range: 0.9 });
    expect(() => one(text.replace('[m]', 'nmi'))).toThrow(FormatError);
    expect(() => one(text.replace('UTC', 'CEST'))).toThrow(FormatError);
    expect(one(text.replace('range', 'range_m')).rows).toEqual(one(text).rows);
    expect(() => one(text.replace('range', 'range_km'))).toThrow(FormatError);
  });

  it('are reported if they contradict each other', () => {
    const rows = (rate: number) =>
      [0, 1, 2, 3, 4].map((t) => `2025-03-14T21:05:0${t}Z,${900 - 5 * t},${rate}`);
    expect(one(table('time,range_km,range_rate_km_s', ...rows(5))).said).toContain('contradict its ranges');
    expect(one(table('time,range_km,range_rate_km_s', ...rows(-5))).said).toBe('');
  });
});

it.each([
  ['time,mjd,range_km', `${TIME},1,900`, 'ignored the column "mjd" in favour of "time"'],
  ['time,Elevation,range_km', `${TIME},40,900`, 'no azimuth to go with it'],
  ['time,range_km,range_rate_km_s', `${TIME},900,NaN`, 'line 2: took NaN and the like'],
  ['time,range_km', `${TIME},900\nTotal,900`, 'line 3: ignored a row of totals'],
])('says what it passes over under %s', (header, rows, warning) => {
  const reading = one(table(header, rows));
  expect(reading.rows).toEqual([{ time: TIME, site: 'HILL', range: 900 }]);
  expect(reading.said).toContain(warning);
});

it('keeps an ambiguous cell from costing the other tracks', () => {
  const rows = [`a,${TIME},HILL,10,1`, 'b,03/04/2025 01:02:03,HILL,10,1', `c,${TIME},HILL,10:20:30,1`];
  const readings = read(table('NORAD ID,time,site,ra_deg,dec_deg', ...rows));
  expect(readings.map(({ status }) => status)).toEqual(['ok', 'failed', 'failed']);
});

it('counts the tracks, and reads each only when asked', () => {
  let lookups = 0;
  const earthOrientation = () => (lookups++, {});
  const text = table('track,time_ut1,range_km', 'a,2025-03-14T21:05:30,1', 'b,2025-03-14T21:05:30,2');
  const readings = iterateTracks(text, { sites: [SITES[0]], earthOrientation });
  expect([readings.length, lookups]).toEqual([2, 0]);
  readings[Symbol.iterator]().next();
  const forOne = lookups;
  expect([...readings].map(({ id }) => id)).toEqual(['a', 'b']);
  expect(lookups).toBe(3 * forOne);
});

it.each([
  { site: [] },
  { sites: [{ id: 'A' }] },
  { sites: null },
  { raUnit: 'h' },
  { columns: { a: 'rnge_m' } },
])('refuses the options %j', (options) => {
  expect(() => read(table('time,range_km', `${TIME},1`), options)).toThrow(ReadOptionError);
});

describe('a column that states the clock or the axes', () => {
  const withColumn = (heading: string, cell: string, options?: ReadTracksOptions) =>
    measured(`ra_deg;dec_deg;${heading}`, `30;40;${cell}`, options);

  it.each([
    ['Time zone', 'CET'],
    ['TZ', '+02:00'],
    ['UTC offset', '-5'],
    ['time_system', 'TAI'],
    ['Frame', 'TEME'],
    ['frame', 'B1950'],
    ['Equinox', '1950.0'],
    ['equinox', 'JNow'],
    ['equinox', 'of date'],
  ])('fails the track if %s is %s', (heading, cell) => {
    expect(() => withColumn(heading, cell)).toThrow(`under "${heading}", found "${cell}"`);
    expect(withColumn(heading, cell, { columns: { [heading]: 'ignore' } }).ra).toBe(30 * RAD);
  });

  it.each([
    ['timezone', 'UTC'],
    ['tz', '+00:00'],
    ['time scale', 'utc'],
    ['frame', 'ICRS'],
    ['frame', '1950'],
    ['equinox', 'J2000.0'],
    ['equinox', ''],
  ])('changes nothing if %s is "%s"', (heading, cell) => {
    expect(withColumn(heading, cell)).toEqual(measured('ra_deg;dec_deg', '30;40'));
  });
});

it('passes over a row of units that has only dashes', () => {
  expect(one(table('time,range_km', ',-', `${TIME},900`)).rows).toMatchObject([{ range: 900 }]);
});

it("matches a site's id in any letter case, unless the case tells two apart", () => {
  const text = table('time,site,range_km', `${TIME},hill,900`);
  expect(readOne(text).rows[0].site).toBe('HILL');
  expect(() => readOne(text, { sites: sitesNamed('HILL', 'Hill') })).toThrow('unknown site "hill"');
});

it('reads angles under headings that picture their layout', () => {
  expect(measured('RA (hh:mm:ss.ss);Dec (±dd:mm:ss.s)', '02:00:00;-00:30:00')).toMatchObject({
    ra: expect.closeTo(30 * RAD, 12),
    dec: expect.closeTo(-0.5 * RAD, 12),
  });
});

it('warns if the date stays the same past midnight', () => {
  const saidOf = (day: number) =>
    one(table('date,time,range_km', '2025-03-14,23:59:58,900', `2025-03-${day},00:00:03,905`)).said;
  expect([saidOf(14), saidOf(15)]).toEqual([expect.stringContaining('line 3: the time goes back'), '']);
});

it('warns that both pairs of angles are fitted', () => {
  expect(one(table('time,ra_deg,dec_deg,az_deg,el_deg', `${TIME},1,2,3,4`)).said).toContain('independent');
});

describe('a heading that only resembles ours', () => {
  it.each([
    ['Time (CET),ra_deg,dec_deg', 'local time'],
    ['time_local,ra_deg,dec_deg', 'local time'],
    ['Time (UTC+2),ra_deg,dec_deg', 'local time'],
    ['HJD,ra_deg,dec_deg', 'the Sun'],
    ['time,RA (B1950) deg,Dec (B1950) deg', 'other axes'],
    ['time,RA JNow,Dec JNow', 'other axes'],
  ])('is refused for its true cause: %s', (header, cause) => {
    const reading = () => one(table(header, `${TIME},30,40`));
    expect(reading).toThrow(cause);
    expect(reading).not.toThrow('--column');
  });

  it('is refused in a sites file, and brings a warning if it is renamed all the same', () => {
    const list = (headings: string) => table(`site,${headings},height_m`, 'A,46,7,950');
    expect(() => readSites(list('Latitude (N),Longitude (W)'))).toThrow('counts westwards');
    expect(() => readSites(list('lat_south_deg,lon_deg'))).toThrow('counts southwards');
    expect(
      readSites(list('lat_deg,lon_west_deg'), { columns: { lon_west_deg: 'lon_deg' } }).warnings,
    ).toEqual([expect.stringContaining('counts westwards')]);
    expect(readSites(list('Latitude (N),Longitude (E)')).sites).toMatchObject([
      { latitudeDeg: 46, longitudeDeg: 7 },
    ]);
  });
});
