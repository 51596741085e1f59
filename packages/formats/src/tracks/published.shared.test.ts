import { readdirSync, readFileSync } from 'node:fs';
import { Epoch, stateFromArray, TrackModel } from '@iod/astro';
import { describe, expect, it } from 'vitest';
import { FormatError, readEarthOrientation, readSites } from '../index.js';
import { read, readOne, sitesNamed } from '../testing/fixtures.js';

const SHARED = new URL('../../../../../shared/', import.meta.url);
const ARCSEC = Math.PI / 648_000;
const bytesOf = (path: string) => readFileSync(new URL(path, SHARED));
const filesIn = (folder: string) => readdirSync(new URL(folder, SHARED));
const caseOf = (name: string) => JSON.parse(bytesOf(`real/${name}/case.json`).toString());

function readCase(name: string) {
  const file = filesIn(`real/${name}`).find((file) => /^obs\.csv$|\.tdm$/.test(file));
  const { sites } = readSites(bytesOf(`real/${name}/sites.csv`));
  return readOne(bytesOf(`real/${name}/${file}`), { sites, twoWay: 'round-trip' });
}

describe('real cases', () => {
  it.each(filesIn('real').filter((name) => /-(csv|tdm)$/.test(name)))('%s is read whole', (name) => {
    const { n_obs, n_scalar_obs, arc_s, truth } = caseOf(name);
    const { track, rows } = readCase(name);
    const [first, last] = [track.observations[0].epoch, track.observations.at(-1)!.epoch];
    const values = rows.flatMap((row) => Object.values(row)).filter((value) => typeof value === 'number');
    expect(values.length).toBe(n_scalar_obs ?? 2 * n_obs);
    // Envisat's tags move from transmission to reception, by 9 ms.
    expect(Math.abs(last.secondsSince(first) - arc_s)).toBeLessThan(0.01);
    expect(Math.abs(first.secondsSince(Epoch.parse(truth.epoch_utc)))).toBeLessThan(0.01);
  });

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

describe('published samples', () => {
  const sites = sitesNamed(
    'HBSTK',
    'WHM1',
    'TFRM',
    'CAMRA',
    'SMARTNET-01-A-SUTH',
    'Toulouse',
    'Skibotn',
    'Skibotn TX',
    'DSS-25',
  );
  /** The observations in each track, or the reason for a refusal. */
  const TDMS: Record<string, number[] | string> = {
    'beyond-tdm.kvn': [108],
    'ccsds-e2.kvn': '"RECEIVE_FREQ_1"',
    'ccsds-e4.kvn': 'range units (RU)',
    'ccsds-e6.kvn': 'goes through a relay',
    // Integrated Doppler is moved off the times of the other records.
    'ccsds-e8.kvn': [13],
    'ccsds-e16.kvn': [3, 3],
    'ccsds-e17.kvn': [3],
    'ccsds-e18.kvn': '"RECEIVE_PHASE_CT_1"',
    'ccsds-e19.kvn': 'range units (RU)',
    'ccsds-e20.kvn': '"RECEIVE_FREQ_1"',
    'ccsds-e22.kvn': [3],
    'orekit-TDMExample8.txt': [9],
    'orekit-TDMExampleAllKeywordsSequential.txt': 'expected ANGLE_1 from -180 to 360',
    'sorts-simulated-3way.tdm': [38],
  };

  it.each(filesIn('formats/tdm'))('%s is read, or refused with a true reason', (file) => {
    const expected = file.endsWith('.xml') ? 'this is a CCSDS TDM in XML' : TDMS[file];
    const counts = () =>
      read(bytesOf(`formats/tdm/${file}`), { sites, twoWay: 'half' }).map((reading) => {
        if (reading.status === 'failed') throw reading.error;
        return reading.status === 'ok' && reading.track.observations.length;
      });
    if (typeof expected === 'string') expect(counts).toThrow(expected);
    else expect(counts()).toEqual(expected);
  });

  it.each(['iod', 'opm', 'omm', 'tle', 'eop'])('no file in %s passes for a track', (folder) => {
    for (const file of filesIn(`formats/${folder}`)) {
      expect(() => read(bytesOf(`formats/${folder}/${file}`)), file).toThrow(FormatError);
    }
  });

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
