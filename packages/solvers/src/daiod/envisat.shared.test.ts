// Real range rates, rounded to steps of 79 m/s. The radar gave no angles, so those are simulated from a TLE's orbit.

import { DEGREE, Epoch, observerOf, predictMeasurements, Propagator, Site, stateFromArray } from '@iod/astro';
import { solveDaiod } from '@iod/solvers';
import { expect, it } from 'vitest';
import { readJson, readText } from '../testing/shared.js';
import { normals } from '../testing/simulate.js';

const FOLDER = 'real/envisat-eiscat-doppler-tdm';
const { sites, sigma, truth } = readJson(`${FOLDER}/case.json`);
const site = new Site({
  id: sites[0].id,
  latitudeDeg: sites[0].lat_deg,
  longitudeDeg: sites[0].lon_deg,
  heightM: sites[0].height_m,
});
const noise = { angle: 0.05 * DEGREE, rangeRate: sigma.range_rate_km_s };
const state = stateFromArray(truth.state_gcrf);

function envisat(sign: number) {
  const stateAt = new Propagator('j2', Epoch.parse(`${truth.epoch_utc}Z`)).trajectory(state);
  const normal = normals(0);
  const lines = readText(`${FOLDER}/2002-009A-2016-09-06_08-27-08.tdm`).matchAll(
    /DOPPLER_INSTANTANEOUS *= *(\S+) +(\S+)/g,
  );
  const observations = [...lines].map(([, time, rate]) => {
    const epoch = Epoch.parse(`${time}Z`);
    const { az, el } = predictMeasurements(stateAt(epoch), observerOf({ epoch, site }), ['az', 'el']);
    return {
      epoch,
      site,
      az: az + normal() * noise.angle,
      el: el + normal() * noise.angle,
      rangeRate: sign * +rate,
    };
  });
  return { id: 'Envisat', observations };
}

it.each([false, true])('holds the reference orbit, with regress %s', (regress) => {
  const { status, distribution } = solveDaiod(envisat(-1), { noise, regress });
  expect(status).toBe('ok');
  expect(distribution.confidenceLevelOf(state)).toBeLessThan(0.99);
});

it("names the file's reversed sign", () => {
  expect(() => solveDaiod(envisat(1), { noise })).toThrow('multiplied by -1');
});
