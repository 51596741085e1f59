import { expect, it } from 'vitest';
import { FormatError, readSites } from '../index.js';

const HEADER = 'site,lat_deg,lon_deg,height_m\n';

it('reads coordinates by column name, and keeps ids as text', () => {
  const { sites, warnings } = readSites(
    'height_m;Longitude (deg);site;lat_deg;owner\n1163,27;-151,565;0932;-30,633;us\n',
  );
  expect(sites).toMatchObject([
    { id: '0932', latitudeDeg: -30.633, longitudeDeg: -151.565, heightM: 1163.27 },
  ]);
  expect(warnings).toEqual(['input, line 1: ignored unknown columns: "owner"']);
});

it('takes a site that is listed twice once', () => {
  expect(readSites(`${HEADER}A,1,2,3\nA,1.0,2.0,3.0\n`).sites).toHaveLength(1);
});

it.each(['Total,110,20,900', 'TOTAL,,,900', 'Sum,110.0,20,900'])('skips the last row %s', (total) => {
  const { sites, warnings } = readSites(`${HEADER}A,50,8,400\nB,60,12,500\n${total}\n`);
  expect(sites.map(({ id }) => id)).toEqual(['A', 'B']);
  expect(warnings).toEqual(['input, line 4: ignored a row of totals']);
});

it('keeps a site that is only named Total', () => {
  expect(readSites(`${HEADER}A,50,8,400\nTotal,60,12,500\n`).sites).toHaveLength(2);
});

it.each([
  [`${HEADER}A,1,2,3\nA,1,2,4\n`, 'line 3: site "A" has other coordinates on line 2'],
  [`${HEADER}A,105,32,3\n`, 'line 2: The latitude of site A must be from -90 to 90'],
  [`${HEADER}A,32,105W,3\n`, 'expected a number for lon_deg'],
  [`${HEADER}A,1,2,\n`, 'expected height_m, found an empty cell'],
  ['site,lat_deg,lon_deg,height_km\nA,1,2,3\n', 'expected a column named height_m'],
])('refuses a doubtful list (%#)', (input, message) => {
  expect(() => readSites(input)).toThrow(FormatError);
  expect(() => readSites(input)).toThrow(message);
});
