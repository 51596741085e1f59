import { Epoch } from '@iod/astro';
import { expect, it } from 'vitest';
import { readEarthOrientation } from '../index.js';

const ARCSEC = Math.PI / 648_000;

// Invented values around the leap second that ended 2016.
const FINALS = `161231 57753.00 I  0.100000 0.000022  0.300000 0.000024  I-0.4000000 0.0000063
17 1 1 57754.00 P -0.200000 0.000022  0.400000 0.000024  P 0.5980000 0.0000063
17 1 2 57755.00
`;
const CELESTRAK = `VERSION 1.1
# comment
BEGIN OBSERVED
2016 12 31 57753  0.100000  0.300000 -0.4000000  0.0008
2017 01 01 57754 -0.200000  0.400000  0.5980000  0.0008
END OBSERVED
`;
const CELESTRAK_CSV = `DATE,MJD,X,Y,UT1-UTC,LOD
2016-12-31,57753,0.1,0.3,-0.4,0.0008
2017-01-01,57754,-0.2,0.4,0.598,0.0008
`;

const FROM_SPREADSHEET = `${CELESTRAK_CSV.replaceAll(',', '; ').replaceAll('.', ',')};;;\n`;

it.each([FINALS, CELESTRAK, CELESTRAK_CSV, FROM_SPREADSHEET])(
  'interpolates across a leap second (%#)',
  (text) => {
    const at = (time: string) => readEarthOrientation(text)(Epoch.parse(time));
    const noon = at('2016-12-31T12:00:00');
    expect(noon.ut1MinusUtc).toBeCloseTo(-0.401, 6);
    expect(noon.xp / ARCSEC).toBeCloseTo(-0.05, 5);
    expect(noon.yp / ARCSEC).toBeCloseTo(0.35, 5);
    expect(at('2016-12-31T23:59:60.5').ut1MinusUtc).toBeCloseTo(-0.402, 6);
    expect(at('2017-01-01T00:00:00').ut1MinusUtc).toBeCloseTo(0.598, 9);
  },
);

it('refuses an epoch that the file does not cover', () => {
  const lookUp = readEarthOrientation(`${CELESTRAK_CSV}2017-02-01,57785,0,0,0.5,0\n`);
  expect(() => lookUp(Epoch.parse('2017-02-02'))).toThrow('covers 2016-12-31 to 2017-02-01');
  expect(() => lookUp(Epoch.parse('2017-01-15'))).toThrow('no rows between 2017-01-01 and 2017-02-01');
});

it.each([
  [FINALS.replace('I  0.1', 'I 0.1'), 'line 1: expected a row'],
  [CELESTRAK_CSV.replace('98,0.0008', ''), 'line 3: expected a row'],
  [CELESTRAK_CSV.replace('57754', '57753'), 'expected a day after MJD 57753'],
  [CELESTRAK_CSV.replace('0.598', '598'), 'expected UT1-UTC (s) from -1 to 1'],
  ['# nothing', 'two or more days, found 0'],
])('refuses a damaged file (%#)', (text, message) => {
  expect(() => readEarthOrientation(text)).toThrow(message);
});
