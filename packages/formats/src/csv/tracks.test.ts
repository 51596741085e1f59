import { describe, expect, it } from 'vitest';
import { FormatError, UnknownSiteError } from '../index.js';
import { read, readOne, SITES } from '../testing/fixtures.js';

const RAD = Math.PI / 180;
const [T0, T1, T2] = ['2025-03-14T21:05:30.250Z', '2025-03-14T21:06:30.250Z', '2025-03-14T21:07:30.250Z'];
const HEADER = 'time,site,ra_deg,dec_deg';
const ROWS = [`${T0},HILL,210.5091,-18.095`, `${T1},HILL,205.6703,-0.401`];
const CLEAN = [HEADER, ...ROWS, ''].join('\n');
const EXPECTED = [
  { time: T0, site: 'HILL', ra: 210.5091 * RAD, dec: -18.095 * RAD },
  { time: T1, site: 'HILL', ra: 205.6703 * RAD, dec: -0.401 * RAD },
];

describe('the contract', () => {
  it('reads every column into km, s and rad', () => {
    const { id, rows } = readOne(
      'range_jerk_km_s3,range_accel_km_s2,range_rate_km_s,range_km,el_deg,az_deg,dec_deg,ra_deg,transmitter,site,time,track\n' +
        `-1e-4,0.02,-6.5,1500.25,45,180,-30,90,DALE,HILL,${T0},007\n`,
    );
    expect(id).toBe('007');
    expect(rows).toEqual([
      {
        time: T0,
        site: 'HILL',
        transmitter: 'DALE',
        ra: Math.PI / 2,
        dec: -Math.PI / 6,
        az: Math.PI,
        el: Math.PI / 4,
        range: 1500.25,
        rangeRate: -6.5,
        rangeAccel: 0.02,
        rangeJerk: -1e-4,
      },
    ]);
  });

  it('keeps tracks in order of first appearance, and sorts each by time', () => {
    const readings = read(`track,time,site,range_km\n9,${T1},HILL,2\n1,${T0},HILL,5\n9,${T0},HILL,1\n`);
    expect(
      readings.map((r) => [r.id, r.status === 'ok' && r.track.observations.map((o) => o.range)]),
    ).toEqual([
      ['9', [1, 2]],
      ['1', [5]],
    ]);
  });

  it('names a lone track after its file', () => {
    expect(readOne(CLEAN, { file: 'night/pass.2.csv' }).id).toBe('pass.2');
  });

  it('tells an empty cell from zero, and joins what one site measured at one time', () => {
    const { rows } = readOne(
      `time,site,az_deg,el_deg,range_rate_km_s\n${T0},HILL,0,0,\n${T0},HILL,,,0\n${T0},DALE,,,1\n`,
    );
    expect(rows).toEqual([
      { time: T0, site: 'HILL', az: 0, el: 0, rangeRate: 0 },
      { time: T0, site: 'DALE', rangeRate: 1 },
    ]);
  });

  it('lets a lone site serve rows that name none, and no others', () => {
    const unnamed = `time,range_km\n${T0},900\n`;
    expect(readOne(unnamed, { sites: [SITES[1]] }).rows[0].site).toBe('DALE');
    expect(() => readOne(unnamed)).toThrow(UnknownSiteError);
    expect(() => readOne(CLEAN, { sites: [SITES[1]] })).toThrow(
      'line 2: unknown site "HILL": the sites given are "DALE"',
    );
  });

  it('lets a bad row fail its own track alone', () => {
    const readings = read(`track,time,site,range_km\na,${T0},HILL,x\nb,${T0},"HILL,1\nc,${T0},HILL,1\n`);
    expect(readings.map((r) => (r.status === 'failed' ? r.error.line : r.status))).toEqual([2, 3, 'ok']);
  });
});

describe('a file as people save it', () => {
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');
  it.each([
    ['a byte-order mark', Buffer.from(`\ufeff${CLEAN}`)],
    ['UTF-16 LE', utf16(`\ufeff${CLEAN}`)],
    ['UTF-16 BE with no mark', utf16(CLEAN).swap16()],
    ['CR LF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['no last line end', CLEAN.trim()],
    ['tabs', CLEAN.replaceAll(',', '\t')],
    ['semicolons and decimal commas', `sep=;\n${CLEAN.replaceAll(',', ';').replaceAll('.', ',')}`],
    ['quotes', CLEAN.replace(/[^,\n]+/g, '"$&"')],
    ['padding', CLEAN.replaceAll(',', '\u00a0, ')],
    ['other headings', CLEAN.replace(HEADER, 'Time (UTC),Station,RA [deg],decDeg')],
    ['comments and blank rows', `# a, b\n\n${CLEAN.replace('\n', '\n,,,\n# c\n')}\n`],
    ['a header in a comment', `# ${CLEAN}`],
    ['a repeated header', [HEADER, ROWS[0], HEADER, ROWS[1]].join('\n')],
    ['a separator after each row', [HEADER, ...ROWS.map((row) => `${row},`)].join('\n')],
    ['row numbers', [`,${HEADER}`, ...ROWS.map((row, k) => `${k},${row}`)].join('\n')],
    ['a typographic minus', CLEAN.replaceAll(',-', ',\u2212')],
    ['exponents', CLEAN.replace('210.5091', '2.105091D+02').replace('-0.401', '-4.01E-1')],
    ['a zone offset', CLEAN.replace(T0, '2025-03-15 02:35:30.25+05:30')],
    ['a day of the year', CLEAN.replace(T0, '2025-073T21:05:30.25 UTC')],
  ])('is the same with %s', (_, input) => {
    expect(readOne(input)).toMatchObject({ rows: EXPECTED, warnings: [] });
  });

  it.each([
    [`Night 3\n${CLEAN}`, 'ignored the text above the header (line 1)'],
    [`${CLEAN}${ROWS[0]}\n`, 'ignored repeated observations (line 4)'],
    [`${CLEAN}${T2},HILL,,\n`, 'ignored rows with no measurement (line 4)'],
    [`${CLEAN}#${T2},HILL,1,2\n`, 'as comments (line 4)'],
    [`${HEADER},mag\n${ROWS[0]},1\n${ROWS[1]},2\n`, 'ignored unknown columns: "mag"'],
    [`${HEADER},\n${ROWS[0]},\n${ROWS[1]},cloud\n`, 'ignored cells that have no heading (line 3)'],
    [Buffer.from(`# Zürich\n${CLEAN}`, 'latin1'), 'read as Windows-1252'],
  ])('says what it left out or guessed (%#)', (input, warning) => {
    const { rows, said } = readOne(input);
    expect(rows).toEqual(EXPECTED);
    expect(said).toContain(warning);
  });

  it('decodes the letters in which Windows-1252 differs from Latin-1', () => {
    expect(readOne(Buffer.from(`track,time,site,range_km\n\x8a\xfc\x80,${T0},HILL,1`, 'latin1')).id).toBe(
      'Šü€',
    );
  });

  it('notices a file cut inside its last number', () => {
    expect(readOne(`${CLEAN}${T2},HILL,200.1234,17.2`).said).toContain(
      'line 4: the last dec_deg has fewer digits',
    );
    expect(readOne(`${CLEAN}${T2},HILL,200.1234,17.2\n`).said).toBe('');
  });

  it('counts lines across a cell that holds a line break', () => {
    expect(() => readOne(`${HEADER},note\n${ROWS[0]},"thin\ncloud"\n\n${T1},HILL,x,1,\n`)).toThrow('line 5:');
  });
});

describe('a file that could be misread', () => {
  const withRow = (row: string) => `${CLEAN}${row}\n`;
  it.each([
    [withRow(`${T2},HILL,0x10,1`), 'line 4: expected a number for ra_deg, found "0x10"'],
    [withRow(`${T2},HILL,NaN,1`), 'expected ra_deg to go with dec_deg'],
    [withRow(`${T2},HILL,1e999,1`), 'expected a number'],
    [withRow(`${T2},HILL,14:02:02.1,1`), '--ra-unit'],
    [withRow(`${T2},HILL,10,91`), 'expected dec_deg from -90 to 90'],
    [withRow(`${T2},HILL,10,`), 'expected dec_deg to go with ra_deg'],
    [withRow(`${T2},HILL,10`), 'expected 4 cells as in the header, found 3'],
    [withRow(`${T2},HILL,10,5,20,1`), 'is there a decimal comma?'],
    [`${HEADER},range_km\n${ROWS[0]},\n${T1},HILL,205,6,40.1,\n`, 'line 3: expected 5 cells'],
    [withRow(`${T0},HILL,10,20`), 'line 4: expected one ra from "HILL" at this time, but line 2 has another'],
    [withRow('03/04/2025 21:05:30,HILL,10,20'), 'day and month are ambiguous'],
    [withRow('2025-03-14 21:05,HILL,10,20'), 'the seconds are missing'],
    [withRow('60748.878,HILL,10,20'), 'line 4: expected a time such as'],
    [withRow('2025-02-30T21:05:30,HILL,10,20'), 'line 4: Cannot read the time'],
    [`time;site;range_km\n${T0};HILL;1,234\n`, '--decimal'],
    [`time;site;range_km\n${T0};HILL;1.234\n${T1};HILL;999,5\n`, '--decimal'],
    [`time,site,range_km\n${T0},HILL,38000500\n`, 'expected range_km from 0.001 to 3000000'],
    [`time,site,range_rate_km_s\n${T0},HILL,-6500\n`, 'expected range_rate_km_s from -150 to 150'],
    [CLEAN.replace('ra_deg', 'ra_x'), 'expected a column ra_deg to go with dec_deg'],
    [CLEAN.replace(HEADER, 'time,site,x,y'), 'expected at least one of ra_deg'],
    [CLEAN.replace('site', 'RA (deg)'), 'expected one ra_deg column, found two'],
    [CLEAN.replace('time', 'time_local'), 'expected a column named time'],
    [ROWS.join('\n'), 'line 1: expected a header'],
    [HEADER, 'expected rows below the header'],
  ])('is refused with its cause (%#)', (input, message) => {
    expect(() => readOne(input)).toThrow(FormatError);
    expect(() => readOne(input)).toThrow(message);
  });
});
