import { readdirSync, readFileSync } from 'node:fs';
import { Epoch, stateFromArray, TrackModel } from '@iod/astro';
import { describe, expect, it } from 'vitest';
import { readEarthOrientation, readSites } from '../index.js';
import { readOne } from '../testing/fixtures.js';

const SHARED = new URL('../../../../../shared/', import.meta.url);
const ARCSEC = Math.PI / 648_000;
const bytesOf = (path: string) => readFileSync(new URL(path, SHARED));
const filesIn = (folder: string) => readdirSync(new URL(folder, SHARED));
const caseOf = (name: string) => JSON.parse(bytesOf(`real/${name}/case.json`).toString());

function readCase(name: string, sitesFile = `real/${name}/sites.csv`) {
  const file = filesIn(`real/${name}`).find((file) => /^obs\.csv$|\.(tdm|iod)$/.test(file));
  const { sites } = readSites(bytesOf(sitesFile));
  return readOne(bytesOf(`real/${name}/${file}`), { sites, twoWay: 'round-trip' });
}

describe('real cases', () => {
  it.each(filesIn('real'))('%s is read whole', (name) => {
    const { n_obs, n_scalar_obs, arc_s, truth } = caseOf(name);
    const { track, rows } = readCase(name);
    const [first, last] = [track.observations[0].epoch, track.observations.at(-1)!.epoch];
    const values = rows.flatMap((row) => Object.values(row)).filter((value) => typeof value === 'number');
    expect(values.length).toBe(n_scalar_obs ?? 2 * n_obs);
    // Envisat's tags move from transmission to reception, by 9 ms.
    expect(Math.abs(last.secondsSince(first) - arc_s)).toBeLessThan(0.01);
    if (truth?.epoch_utc)
      expect(Math.abs(first.secondsSince(Epoch.parse(truth.epoch_utc)))).toBeLessThan(0.01);
  });

  it.each(filesIn('real').filter((name) => name.endsWith('-iod') && caseOf(name).truth?.state_gcrf))(
    '%s starts where its truth is seen, with the sites of sites.txt',
    (name) => {
      const { truth, residuals_vs_truth, n_obs } = caseOf(name);
      const { track, corrections } = readCase(name, 'formats/iod/sites.txt');
      const orbit = { epoch: Epoch.parse(truth.epoch_utc), state: stateFromArray(truth.state_gcrf) };
      const first = { id: name, observations: track.observations.slice(0, 1) };
      const [ra, dec] = new TrackModel(first, { corrections }).residuals(orbit).map(({ value }) => value);
      // No one residual can exceed the root of the sum of all their squares.
      expect(Math.hypot(ra * Math.cos(first.observations[0].dec!), dec) / ARCSEC).toBeLessThan(
        residuals_vs_truth.rms_arcsec * Math.sqrt(2 * n_obs),
      );
    },
  );

  it("undoes the Envisat file's seconds, round trip and Doppler sign", () => {
    const { truth } = caseOf('envisat-eiscat-doppler-tdm');
    const { track, said } = readCase('envisat-eiscat-doppler-tdm');
    const orbit = { epoch: Epoch.parse(truth.epoch_utc), state: stateFromArray(truth.state_gcrf) };
    // The truth is a TLE, good to a kilometre or so, and the Doppler comes in steps of 79 m/s.
    for (const { kind, value } of new TrackModel(track).residuals(orbit)) {
      expect(Math.abs(value)).toBeLessThan(kind === 'range' ? 2 : 0.2);
    }
    expect(said).toContain('the Doppler sign contradicts the ranges');
  });
});

describe('published Earth orientation', () => {
  it.each([
    ['celestrak-EOP-Last5Years.txt', 'gps16-tdm'],
    ['celestrak-EOP-Last5Years.txt', 'sentinel3a-csv'],
    ['finals2000A-excerpt.txt', undefined],
  ])('%s gives the IERS values (%s)', (file, name) => {
    const { epoch_utc, eop_at_epoch: expected } = name
      ? caseOf(name).truth
      : {
          epoch_utc: '2014-07-16',
          eop_at_epoch: { ut1_utc_s: -0.3094, xp_arcsec: 0.1836, yp_arcsec: 0.3993 },
        };
    const { ut1MinusUtc, xp, yp } = readEarthOrientation(bytesOf(`formats/eop/${file}`))(
      Epoch.parse(epoch_utc),
    );
    expect(ut1MinusUtc).toBeCloseTo(expected.ut1_utc_s, 3);
    expect(xp / ARCSEC).toBeCloseTo(expected.xp_arcsec, 3);
    expect(yp / ARCSEC).toBeCloseTo(expected.yp_arcsec, 3);
  });
});
