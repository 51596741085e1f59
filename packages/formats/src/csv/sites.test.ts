import { expect, it } from 'vitest';
import { FormatError, readSites } from '../index.js';

const HEADER = 'site,lat_deg,lon_deg,height_m\n';
const ARCSEC = Math.PI / 648_000;
const withSensor = (headings: string, cells: string) => `${HEADER.trim()},${headings}\nA,1,2,3,${cells}\n`;

it.each([
  ['Name;Latitude;Longitude;Elevation', 'A;33.51S;W 70.255;1524'],
  ['code;Lat (°N);Lon (°E);Alt (ft)', 'A;-33:30:36;-70 15 18;5000'],
  ['station_id;lat;long;height_km', `A;33°30'36" S;70d15m18s W;1.524`],
  ['site;lat_deg;lon_deg;height', 'A;-33d30m36s;-70,255;1524 m'],
])('reads %s', (header, row) => {
  const [latitudeDeg, longitudeDeg, heightM] = [-33.51, -70.255, 1524].map((value) =>
    expect.closeTo(value, 10),
  );
  expect(readSites(`${header}\n${row}\n`).sites).toMatchObject([
    { id: 'A', latitudeDeg, longitudeDeg, heightM },
  ]);
});

it("reads each site's sensor in the library's units, and leaves empty cells to the options", () => {
  const text = withSensor(
    'sigma_angle_arcsec,Range sigma (m),sigma_range_rate,bias_time_ms,bias_angle_deg,offset_el_mrad,offset_time_s,corrections,refraction',
    '2,25,0.2m/s,50,0,-1.5,0.2,Light time,RADIO',
  );
  const { sites, warnings } = readSites(`${text}B,4,5,6,,,,,,,,,\n`);
  const near = (value: number) => expect.closeTo(value, 15);
  expect(sites.map(({ sensor }) => sensor)).toEqual([
    {
      noise: { angle: near(2 * ARCSEC), range: near(0.025), rangeRate: near(2e-4) },
      biases: { time: near(0.05), angle: 0 },
      offsets: { el: near(-0.0015), time: 0.2 },
      corrections: 'light-time',
      refraction: 'radio',
    },
    undefined,
  ]);
  expect(warnings).toEqual([]);
});

it('does not take a "range bias", which may be an offset, for a sigma', () => {
  const { sites, warnings } = readSites(withSensor('range_bias_m', '30'));
  expect(sites[0].sensor).toBeUndefined();
  expect(warnings[0]).toContain('ignored unknown columns');
});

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
  [`${HEADER}A,32,-105W,3\n`, 'expected either a sign or E or W'],
  [`${HEADER}A,1,2,\n`, 'expected height_m, found an empty cell'],
  ['site,lat_deg,lon_deg\nA,1,2\n', 'expected a column named height_m'],
  [`${HEADER}A,32E,105,3\n`, 'expected either a sign or N or S'],
  ['site,lat,lon,height\nA,32,105,2\n', '--column height=height_m, --column height=height_km'],
  [withSensor('sigma_angle', '2'), 'the column "sigma_angle" names no unit'],
  [withSensor('sigma_range_m', '0'), 'line 2: The sensor of site A'],
  [withSensor('bias_time_s', '-1'), 'expected bias_time_s of at least 0'],
  [withSensor('refraction', 'yes'), 'expected refraction among none, optical, radio'],
  [`${withSensor('sigma_range_m', '1')}A,1,2,3,2\n`, 'has another sensor on line 2'],
])('refuses a doubtful list (%#)', (input, message) => {
  expect(() => readSites(input)).toThrow(FormatError);
  expect(() => readSites(input)).toThrow(message);
});
