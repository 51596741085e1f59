import { describe, expect, it } from 'vitest';
import { readSites, readTracks, UnknownSiteError } from '../index.js';
import { read, readOne, sitesNamed } from '../testing/fixtures.js';

const RAD = Math.PI / 180;
const ARCSEC = RAD / 3600;
const sites = sitesNamed('4321', '0765', '9999');

// Made-up sightings.
function line({
  object = '12345 98 123A  ',
  site = '4321',
  time = '20240506012614270',
  codes = '25',
  angles = '1100000-183000',
} = {}) {
  return `${object} ${site} G ${time.padEnd(17)} 17 ${codes} ${angles} 38 S+020 10`;
}
const LATER = line({ time: '20240506012624270', angles: '1110000-173000' });
const one = (text: string) => readOne(text, { sites });

function offset(text: string, raDeg: number, decDeg: number) {
  const [{ ra, dec }] = one(text).track.observations;
  return Math.hypot((ra! - raDeg * RAD) * Math.cos(dec!), dec! - decDeg * RAD) / ARCSEC;
}

describe('a line', () => {
  it('gives the object, site, time, corrections and claimed accuracy', () => {
    const { id, rows, corrections, warnings } = one(line());
    expect({ id, corrections, warnings }).toEqual({ id: '12345', corrections: 'astrometric', warnings: [] });
    expect(rows).toMatchObject([
      {
        time: '2024-05-06T01:26:14.270Z',
        site: '4321',
        claimedAccuracy: { time: 0.1, angle: expect.closeTo(180 * ARCSEC, 12) },
      },
    ]);
  });

  it.each([
    ['15', '1122334+112233', 15 * (11 + 22 / 60 + 33.4 / 3600), 11 + 22 / 60 + 33 / 3600],
    ['25', '1122334+112283', 15 * (11 + 22.334 / 60), 11 + 22.83 / 60],
    ['35', '1122334-118283', 15 * (11 + 22.334 / 60), -11.8283],
    ['75', '2359599+898283', 15 * (23 + 59 / 60 + 59.9 / 3600), 89.8283],
    ['25', '0000000-000969', 0, -9.69 / 60],
    ['15', '0159600+105960', 30, 11],
    ['25', '1122   +1122  ', 15 * (11 + 22 / 60), 11 + 22 / 60],
    ['35', '11223  -112   ', 15 * (11 + 22.3 / 60), -11.2],
  ])('reads format %s, %s', (codes, angles, ra, dec) => {
    const [observation] = one(line({ codes, angles })).track.observations;
    // J2000 axes lie within 0.025″ of the GCRF's.
    expect(Math.abs(Math.sin(observation.ra! - ra * RAD)) * Math.cos(dec * RAD)).toBeLessThan(0.025 * ARCSEC);
    expect(Math.cos(observation.ra! - ra * RAD)).toBeGreaterThan(0);
    expect(Math.abs(observation.dec! - dec * RAD)).toBeLessThan(0.025 * ARCSEC);
  });

  it.each([
    ['4 ', '2712233+112233', 271 + 22 / 60 + 33 / 3600, 11 + 22 / 60 + 33 / 3600],
    ['50', '0092283+452283', 9 + 22.83 / 60, 45 + 22.83 / 60],
    ['65', '3598283-008283', 359.8283, -0.8283],
  ])('reads azimuth and elevation in format %s', (codes, angles, az, el) => {
    const { rows, corrections } = one(line({ codes, angles }));
    expect(rows).toMatchObject([{ az: expect.closeTo(az * RAD, 12), el: expect.closeTo(el * RAD, 12) }]);
    expect(corrections).toBeUndefined();
  });

  // From astropy: FK4 (observed at J2000) or FK5 of each equinox to the ICRS, for 11 h, −18.5°.
  it.each([
    [' ', 164.6998926, -18.3691863],
    ['0', 164.6998926, -18.3691863],
    ['1', 166.7895021, -19.2829962],
    ['2', 166.5424892, -19.1746115],
    ['3', 166.2338288, -19.0393006],
    ['4', 165.6168455, -18.7692608],
    ['5', 164.9999921, -18.4999961],
    ['6', 164.3837106, -18.2315415],
  ])('takes equinox code "%s" to the GCRF', (code, ra, dec) => {
    expect(offset(line({ codes: `2${code}` }), ra, dec)).toBeLessThan(0.05);
  });

  it('reads blank decimals of the second as zeros', () => {
    expect(one(line({ time: '202405060126142' })).rows[0].time).toBe('2024-05-06T01:26:14.200Z');
    expect(one(line({ time: '20240506012614' })).rows[0].time).toBe('2024-05-06T01:26:14.000Z');
  });
});

describe('a report', () => {
  const CLEAN = `${line()}\n${LATER}\n`;
  const TLE =
    'SAT\n1 12345U 98123A   24127.00000000  .00000000  00000-0  00000-0 0    00\n' +
    '2 12345  63.4265 320.4351 0372298   0.1482 359.9403 13.40555500    05\n';

  it.each([
    ['mail around it', `From: A <a@example.org>\n${'Clouds, again.\n'.repeat(300)}${CLEAN}-- \nA, 4321\n`],
    ['a TLE on top', TLE + CLEAN],
    ['the tags of a mail archive', `<html><pre>\n${CLEAN}</pre>`],
    ['unsorted lines', `${LATER}\n${line()}`],
    ['indentation', CLEAN.replace(/^1/gm, '    1')],
    ['merged spaces', CLEAN.replace(/ +/g, ' ')],
    ['no-break spaces', CLEAN.replaceAll('  ', '\u00a0\u00a0')],
    ['no status', CLEAN.replaceAll(' G ', '   ')],
    ['all of it quoted', CLEAN.replace(/^1/gm, '> 1')],
    ['a line on the weather', `${CLEAN}                4321 C 20240507\n`],
  ])('is the same with %s', (_, text) => {
    expect(one(text)).toMatchObject({ rows: one(CLEAN).rows, warnings: [] });
  });

  const time = '20240506012634270';
  it.each([
    [line(), 'ignored repeated observations (line 3)'],
    [`> ${line({ angles: '1200000-183000' })}`, 'quoted from another mail'],
    [line({ time, codes: '  ', angles: ' '.repeat(14) }).replace('38', '  '), 'no position (line 3)'],
    [line({ time: '20240500012634270' }), 'line 3: Cannot read the time'],
    [line({ time: '202405060127' }), 'to the second at least'],
    [line({ time, codes: '85' }), 'an angle format from 1 to 7'],
    [line({ time, codes: '27' }), 'an equinox code from 0 to 6'],
    [line({ time, angles: '1100000+119900' }), 'expected an angle as DDMMmm, found "119900"'],
    [line({ time, angles: '2500000+110000' }), 'expected an angle as HHMMmmm'],
    [line({ time, angles: '11 0000+110000' }), 'expected an angle as HHMMmmm'],
    [line({ time, angles: '110000+110000' }), 'expected the columns'],
    [line({ time, angles: '1100000+11000' }), 'expected the columns'],
    [line({ time, angles: '1100000 110000' }), 'expected the columns'],
    [line({ time: time.slice(1) }), 'whose object, station or date cannot be read (line 3)'],
  ])('leaves out a line and says why (%#)', (extra, warning) => {
    const { rows, said } = one(`${CLEAN}${extra}\n`);
    expect(rows).toEqual(one(CLEAN).rows);
    expect(said).toContain(warning);
  });

  it.each([
    [line({ site: '9999' }), 'a placeholder'],
    [line({ angles: '1100   -1830  ' }), 'blank digits'],
    [line({ codes: '20' }), 'the mean equinox'],
    [`${line()}\n${LATER.replace('123A', '123B')}`, 'its designator is not 98 123A (line 2)'],
  ])('voices a doubt (%#)', (text, warning) => {
    expect(one(text).said).toContain(warning);
  });

  it('groups lines by object, and unidentified ones by their designator', () => {
    const objects = ['00005 58 002B  ', '99999 24 627A  ', '99999 24 627B  '];
    const text = [line(), ...objects.map((object) => line({ object })), LATER].join('\n');
    expect(
      read(text, { sites }).map((r) => [r.id, r.status === 'ok' && r.track.observations.length]),
    ).toEqual([
      ['12345', 2],
      ['00005', 1],
      ['99999 24 627A', 1],
      ['99999 24 627B', 1],
    ]);
  });

  it('fails only the object with an unknown site, or two places at one time', () => {
    const others = [line({ object: '11111 98 001A  ', site: '1000' }), line({ object: '22222 98 002A  ' })];
    const readings = read([line(), line({ codes: '24' }), ...others].join('\n'), { sites });
    expect(readings).toMatchObject([
      { error: { line: 2 } },
      { error: expect.any(UnknownSiteError) },
      { status: 'ok' },
    ]);
  });

  it('finds a site whose leading zero a spreadsheet took', () => {
    expect(readOne(line({ site: '0765' }), { sites: sitesNamed('765') }).rows[0].site).toBe('765');
  });

  it('is not seen in a table that has the same words', () => {
    const table = 'track\tsite\ttime\trange_km\n12345\t4321\t20240506T012614\t900\n';
    expect(one(table).rows).toEqual([{ time: '2024-05-06T01:26:14.000Z', site: '4321', range: 900 }]);
  });
});

describe('sites.txt', () => {
  const LIST =
    '# No ID   Latitude Longitude   Elev   Observer\n4321 AB   52.5000   -6.2500     -3    A. Body, Jr\n' +
    '0765\tC\t-33.9\t18.5\t40.\n';

  it('serves as the sites, just as readSites gives it', () => {
    const list = readSites(LIST);
    expect(list).toMatchObject({
      sites: [
        { id: '4321', latitudeDeg: 52.5, longitudeDeg: -6.25, heightM: -3 },
        { id: '0765', latitudeDeg: -33.9, longitudeDeg: 18.5, heightM: 40 },
      ],
      warnings: [],
    });
    for (const options of [list, { sites: list }]) expect(readTracks(line(), options)[0].status).toBe('ok');
  });

  it('loses only a number that has two places', () => {
    const { sites, warnings } = readSites(`${LIST}4321 AB 50 -6 0 A\n`);
    expect(sites.map(({ id }) => id)).toEqual(['0765']);
    expect(warnings).toEqual(['input, line 4: ignored site 4321: line 2 puts it elsewhere']);
  });

  it.each([
    ['1000 AB 52.5 6.25 Body', 'line 4: expected a number for the height'],
    ['1000 52.5 6.25 10 Body', 'line 4: expected a station number, initials'],
    ['1000 AB 152.5 6.25 10', 'line 4: The latitude'],
  ])('refuses the row %s', (row, message) => {
    expect(() => readSites(LIST + row)).toThrow(message);
  });
});
