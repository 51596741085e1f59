import { expect, test } from 'vitest';
import { ARCSECOND, EARTH_J2, Epoch, Site } from '../index.js';
import { expectNear, expectStateNear } from '../testing/compare.js';
import { readJson, readShared } from '../testing/shared.js';

test('sites agree with the reference to 0.5 m and 1 mm/s', () => {
  const { cases } = readJson('reference/frames.json');
  expect(cases.length).toBeGreaterThan(0);
  for (const row of cases) {
    const epoch = Epoch.parse(row.utc);
    const site = new Site({
      id: row.utc,
      latitudeDeg: row.lat_deg,
      longitudeDeg: row.lon_deg,
      heightM: row.height_m,
    });
    const earthOrientation = {
      ut1MinusUtc: row.ut1MinusUtc_s,
      xp: row.xp_arcsec * ARCSECOND,
      yp: row.yp_arcsec * ARCSECOND,
    };
    expectNear(epoch.secondsSince(Epoch.J2000), row.ttSecondsSinceJ2000, 1e-6);
    expectNear(site.itrfPosition, row.itrf_km, 1e-9);
    expectStateNear(
      site.stateAt(epoch, earthOrientation),
      { position: row.gcrf_km, velocity: row.gcrf_km_s },
      5e-4,
      1e-6,
    );
  }
});

test('TAI − UTC follows the published table, at both ends of every era', () => {
  const eras = [
    ...readShared('formats/eop/tai-utc.dat').matchAll(
      /JD ([\d.]+) +TAI-UTC= +([\d.]+) +S \+ \(MJD - ([\d.]+)\) X ([\d.]+)/g,
    ),
  ].map((match) => match.slice(1).map(Number));
  expect(eras).toHaveLength(41);
  eras.forEach(([start, offset, referenceDay, drift], k) => {
    for (const day of [start, (eras[k + 1]?.[0] ?? start + 3000) - 1]) {
      const actual = Epoch.fromJulianDate(day, 'UTC').secondsSince(Epoch.fromJulianDate(day, 'TAI'));
      expectNear(actual, offset + (day - 2400000.5 - referenceDay) * drift, 1e-9);
    }
  });
});

test('J2 is that of EGM96', () => {
  const c20 = Number(/^ *2 +0 +(\S+)/m.exec(readShared('catalog/EGM96-21x21.txt'))![1]);
  expectNear(EARTH_J2, -Math.sqrt(5) * c20, 1e-18);
});
