import { readdirSync, readFileSync } from 'node:fs';
import { ARCSECOND, Epoch, toKeplerian } from '@iod/astro';
import { expect, it } from 'vitest';
import { readEarthOrientation, readOrbits, writeResult } from '../index.js';
import { solution } from '../results/testing/solution.js';

const shared = (path: string) => new URL(`../../../../../shared/formats/${path}`, import.meta.url);
const read = (path: string) => readOrbits(readFileSync(shared(path)), { file: path });

/** The number of orbits, the first one's id, whether it has a covariance, and the warnings. */
const FILES: Record<string, [number, string, boolean, ...string[]]> = {
  'opm/beyond-opm_cov.kvn': [1, 'ISS (ZARYA)', true],
  'opm/beyond-opm_cov.xml': [1, 'ISS (ZARYA)', true],
  'opm/beyond-opm_cov_qsw.kvn': [1, 'ISS (ZARYA)', true],
  'opm/beyond-opm_no_unit.kvn': [1, 'ISS (ZARYA)', false],
  'opm/ccsds-g1.kvn': [1, 'OSPREY 5', false, 'Earth-fixed'],
  'opm/ccsds-g2.kvn': [1, 'EUTELSAT W4', false, 'manoeuvres'],
  'opm/ccsds-g3.kvn': [1, 'OSPREY 5', true, 'Earth-fixed'],
  'opm/ccsds-g4.kvn': [1, 'EUTELSAT W4', true],
  'opm/ccsds-g5.xml': [1, 'OSPREY 5', false, 'Earth-fixed', 'not positive'],
  'omm/beyond-omm.kvn': [1, '25544', false],
  'omm/beyond-omm.xml': [1, '25544', false],
  'omm/ccsds-g7.kvn': [1, '23581', false],
  'omm/ccsds-g8.kvn': [1, '23581', true],
  'omm/ccsds-g10.xml': [1, '23581', true],
  // Its numbers were edited, and its checksums were not.
  'tle/alpha5.tle': [2, '115544', false, ...Array(4).fill('checksum')],
  'tle/plus-signs-space-padded.tle': [20, '5', false],
  'tle/strf-catalog.tle': [49, '52736', false],
};

it.each(['opm', 'omm', 'tle'].flatMap((kind) => readdirSync(shared(kind)).map((name) => `${kind}/${name}`)))(
  'reads %s',
  (path) => {
    const { orbits, warnings } = read(path);
    const [count, id, hasCovariance, ...said] = FILES[path];
    expect([orbits.length, orbits[0].id, orbits[0].covariance !== undefined]).toEqual([
      count,
      id,
      hasCovariance,
    ]);
    expect(warnings).toEqual(said.map((text) => expect.stringContaining(text)));
  },
);

it('finds the same covariance in TEME and in RSW', () => {
  const [teme, rsw] = ['cov', 'cov_qsw'].map(
    (name) => read(`opm/beyond-opm_${name}.kvn`).orbits[0].covariance ?? [[NaN]],
  );
  for (const [i, row] of teme.entries())
    row.forEach((value, j) =>
      expect((rsw[i][j] - value) / Math.sqrt(teme[i][i] * teme[j][j])).toBeCloseTo(0, 6),
    );
});

it("finds the size that an OPM's own elements state", () => {
  expect(toKeplerian(read('opm/ccsds-g2.kvn').orbits[0].state).a).toBeCloseTo(41_399.5123, 2);
});

it.each([
  ['leo', 3281, 20, 0.012],
  ['non-leo', 1395, 8, 0.25],
])('reads the %s catalogue, and fits TLEs to its states', (name, count, every, km) => {
  const { orbits, warnings } = read(`../catalog/${name}-2025-04-15.tle`);
  expect([orbits.length, warnings]).toEqual([count, []]);
  for (const orbit of orbits.filter((_, n) => n % every === 0)) {
    const epoch = orbit.epoch.plus(12_345.678);
    const state = orbit.stateAt(epoch);
    const [fitted] = readOrbits(
      writeResult('tle', solution({}, { epoch, state }), { dynamics: 'kepler' }).text,
    ).orbits;
    const miss = fitted.stateAt(epoch).position.map((value, axis) => value - state.position[axis]);
    expect(Math.hypot(...miss), orbit.id).toBeLessThan(km);
  }
});

it.each([
  ['finals2000A-excerpt.txt', '2014-07-15', [0.183146, 0.400642, -0.3085095], '2017-04-09'],
  ['celestrak-EOP-Last5Years.txt', '2023-09-11', [0.323487, 0.369555, 0.081959], '2023-09-12'],
])('reads the Earth orientation of %s', (name, day, values, beyond) => {
  const lookUp = readEarthOrientation(readFileSync(shared(`eop/${name}`)));
  const { xp, yp, ut1MinusUtc } = lookUp(Epoch.parse(day));
  expect([xp / ARCSECOND, yp / ARCSECOND, ut1MinusUtc]).toEqual(
    values.map((value) => expect.closeTo(value, 9)),
  );
  expect(() => lookUp(Epoch.parse(beyond))).toThrow('the file covers');
});

it('follows UT1 smoothly through the leap second of June 2015', () => {
  const lookUp = readEarthOrientation(readFileSync(shared('eop/finals2000A-excerpt.txt')));
  const [before, after] = ['2015-06-30T23:59:60.9', '2015-07-01T00:00:00.1'].map(
    (time) => lookUp(Epoch.parse(time)).ut1MinusUtc,
  );
  expect(after - before).toBeCloseTo(1, 7);
});

it('refuses the table of leap seconds as Earth orientation', () => {
  expect(() => readEarthOrientation(readFileSync(shared('eop/tai-utc.dat')))).toThrow(
    'a table of leap seconds',
  );
});
