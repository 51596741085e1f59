import { describe, expect, test } from 'vitest';
import {
  ARCSECOND,
  createTrack,
  DEGREE,
  Epoch,
  observerOf,
  predictMeasurements,
  stateFromArray,
  TrackModel,
  type Corrections,
  type MeasurementKind,
  type Noise,
  type Observer,
  type Residual,
  type Track,
} from '../index.js';
import { expectNear } from '../testing/compare.js';
import { epoch, site } from '../testing/scene.js';
import { j2Trajectory, readJson, readShared, readSites, readTracks } from '../testing/shared.js';

const mean = (values: number[]) => values.reduce((sum, x) => sum + x, 0) / values.length;
const rms = (values: number[]) => Math.sqrt(mean(values.map((x) => x * x)));
const valuesOf = (residuals: Residual[], ...kinds: MeasurementKind[]) =>
  residuals.filter(({ kind }) => kinds.includes(kind)).map(({ value }) => value);

function realCase(name: string, track: Track = readTracks(`real/${name}`, 'obs.csv')[0]) {
  const { truth, residuals_vs_truth: expected } = readJson(`real/${name}/case.json`);
  const { ut1_utc_s, xp_arcsec, yp_arcsec } = truth.eop_at_epoch;
  const earthOrientation = { ut1MinusUtc: ut1_utc_s, xp: xp_arcsec * ARCSECOND, yp: yp_arcsec * ARCSECOND };
  const residuals = (corrections: Corrections, clockOffset = 0) => {
    const observations = track.observations.map((o) => ({ ...o, epoch: o.epoch.plus(clockOffset) }));
    const model = new TrackModel(createTrack(name, observations), { corrections, earthOrientation });
    return model.residuals(j2Trajectory(Epoch.parse(truth.epoch_utc), truth.state_gcrf));
  };
  return { expected, residuals };
}

describe('a GPS satellite against its precise orbit', () => {
  const [telescope] = readSites('real/gps16-tdm');
  const text = readShared('real/gps16-tdm/20200917_041957_001_03005A_UTA-ASTRIANet-02.tdm');
  const observations = [...text.matchAll(/ANGLE_1 = (\S+) (\S+)\s+ANGLE_2 = \S+ (\S+)/g)].map(
    ([, time, ra, dec]) => ({
      epoch: Epoch.parse(time),
      site: telescope,
      ra: +ra * DEGREE,
      dec: +dec * DEGREE,
    }),
  );
  const { expected, residuals } = realCase('gps16-tdm', createTrack('gps16', observations));
  const arcseconds = (found: Residual[], ...kinds: MeasurementKind[]) =>
    valuesOf(found, ...kinds).map((x) => x / ARCSECOND);
  // The file's EME2000 axes are within 0.023″ of the GCRF's, and the Sun and Moon move the satellite by 0.01″.
  const tolerance = 0.035;

  test('with no corrections', () => {
    expectNear(
      rms(arcseconds(residuals('none'), 'ra', 'dec')),
      expected.no_light_time_no_aberration_rms_arcsec,
      tolerance,
    );
  });

  test.each<[Corrections, string]>([
    ['light-time', 'light_time_only'],
    ['astrometric', 'light_time_and_annual_aberration'],
  ])('with corrections %s', (corrections, key) => {
    const found = residuals(corrections);
    const { mean_racosdec_dec_arcsec, best_time_offset_s, rms_after_time_offset_arcsec } = expected[key];
    expectNear(
      [mean(arcseconds(found, 'ra')), mean(arcseconds(found, 'dec'))],
      mean_racosdec_dec_arcsec,
      tolerance,
    );
    expectNear(
      rms(arcseconds(residuals(corrections, best_time_offset_s), 'ra', 'dec')),
      rms_after_time_offset_arcsec,
      tolerance,
    );
  });
});

test('a radar pass of GEOS 3 leaves the known residuals', () => {
  const name = 'geos3-kaena-radar-csv';
  // The reference residuals are those left once the station's published biases are taken off.
  const bias = readJson(`real/${name}/case.json`).sites[0].biases_subtracted;
  const observations = readTracks(`real/${name}`, 'obs.csv')[0].observations.map((o) => ({
    ...o,
    az: o.az! - bias.azimuth_deg * DEGREE,
    el: o.el! - bias.elevation_deg * DEGREE,
    range: o.range! - bias.range_km,
  }));
  const { expected, residuals } = realCase(name, createTrack(name, observations));
  const found = residuals('light-time');
  const azimuths = valuesOf(found, 'az').map((arc, k) => arc / Math.cos(observations[k].el));
  expectNear(rms(azimuths) / DEGREE, expected.azimuth_deg.rms, 1e-4);
  expectNear(rms(valuesOf(found, 'el')) / DEGREE, expected.elevation_deg.rms, 1e-4);
  expectNear(mean(valuesOf(found, 'range')), expected.range_km.mean, 0.002);
  expectNear(rms(valuesOf(found, 'range')), expected.range_km.rms, 0.002);
});

test.each<[string, Noise]>([
  ['optical', { angle: ARCSECOND }],
  ['radar', { angle: 0.1 * DEGREE, range: 0.025 }],
  ['doppler-k2', { angle: 0.02 * DEGREE, rangeRate: 0.0002 }],
  ['doppler-k10', { angle: 0.1 * DEGREE, rangeRate: 0.001 }],
])('the true orbits of the simulated %s set leave pure noise', (name, noise) => {
  const truth = readJson(`simulated/${name}/truth.json`).tracks;
  const residuals = readTracks(`simulated/${name}`, 'tracks.csv').flatMap((track) =>
    new TrackModel(track, { corrections: 'none' }).residuals(
      j2Trajectory(track.observations[0].epoch, truth[+track.id].stateGcrf),
      noise,
    ),
  );
  expect(residuals.length).toBeGreaterThan(10_000);
  for (const kind of new Set(residuals.map((residual) => residual.kind))) {
    const scores = residuals
      .filter((residual) => residual.kind === kind)
      .map(({ value, sigma }) => value / sigma!);
    // Four standard errors of each statistic.
    expectNear(mean(scores), 0, 4 / Math.sqrt(scores.length));
    expectNear(rms(scores), 1, 4 / Math.sqrt(2 * scores.length));
  }
});

test('range and its three derivatives match the reference for a site at rest', () => {
  const { cases } = readJson('reference/zhang-cases.json');
  expect(cases.length).toBeGreaterThan(0);
  for (const { site: place, truthEci, nonRotatingTwoBody: expected } of cases) {
    const observer: Observer = {
      ...observerOf({ epoch, site }, { corrections: 'none' }),
      receiver: {
        position: place.positionEciKm,
        velocity: [0, 0, 0],
        acceleration: [0, 0, 0],
        jerk: [0, 0, 0],
      },
    };
    const found = predictMeasurements(stateFromArray(truthEci), observer, [
      'range',
      'rangeRate',
      'rangeAccel',
      'rangeJerk',
    ]);
    expectNear(found.range, expected.rangeKm, 1e-9);
    expectNear(found.rangeRate, expected.rangeRateKmS, 1e-12);
    expectNear(found.rangeAccel, expected.rangeAccelKmS2, 1e-14);
    expectNear(found.rangeJerk, expected.rangeJerkKmS3, 1e-16);
  }
});
