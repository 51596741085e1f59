import { expect, test } from 'vitest';
import {
  ARCSECOND,
  DEGREE,
  EGM96,
  Epoch,
  Propagator,
  realVector,
  stateFromArray,
  TrackModel,
  vectorValue,
} from '../index.js';
import type { Dynamics, Vec3 } from '../index.js';
import { expectNear } from '../testing/compare.js';
import { readJson, readShared, readTracks } from '../testing/shared.js';
import { geopotential } from './geopotential.js';

const rms = (values: number[]) => Math.hypot(...values) / Math.sqrt(values.length);

function publishedField(degree: number) {
  const rows = readShared('catalog/EGM96-21x21.txt')
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/ +/).map(Number));
  const table = (column: number) =>
    Array.from({ length: degree + 1 }, (_, n) =>
      Array.from(
        { length: n + 1 },
        (_, m) => rows.find((row) => row[0] === n && row[1] === m)?.[column] ?? 0,
      ),
    );
  return { ...EGM96, cosine: table(2), sine: table(3) };
}

test('the built-in coefficients are the published ones', () => {
  expect(EGM96).toEqual(publishedField(8));
});

// The potential differentiated in mpmath.
test.each<[Vec3, Vec3]>([
  [
    [4000, -3000, 4500],
    [9.40326044455e-6, -6.792694284353e-6, -6.661535874098e-6],
  ],
  [
    [0, 0, 6700],
    [1.022548819531e-7, -2.095168539471e-8, 2.5940749299e-5],
  ],
])('degree 21 at %j', (position, expected) => {
  expectNear(vectorValue(geopotential(publishedField(21))(realVector(position))), expected, 2e-17);
});

test("'j2' leaves pure noise in the simulated radar tracks, and 'kepler' does not", () => {
  const truth = readJson('simulated/radar/truth.json').tracks;
  const tracks = readTracks('simulated/radar', 'tracks.csv');
  const scores = (dynamics: Dynamics) =>
    tracks.flatMap((track) => {
      const propagator = new Propagator(dynamics, track.observations[0].epoch);
      return new TrackModel(track, { corrections: 'none' })
        .residuals(propagator.trajectory(stateFromArray(truth[+track.id].stateGcrf)), {
          angle: 0.1 * DEGREE,
          range: 0.025,
        })
        .filter(({ kind }) => kind === 'range')
        .map(({ value, sigma }) => value / sigma!);
    });
  const found = scores('j2');
  const chance = 4 / Math.sqrt(2 * found.length);
  expectNear(rms(found), 1, chance);
  expect(rms(scores('kepler'))).toBeGreaterThan(1 + chance);
});

test('over two days of a real GPS satellite, the Sun and the Moon bring the residuals down to the noise', () => {
  const { truth, residuals_vs_truth: expected } = readJson('real/gps04-two-nights-csv/case.json');
  const [track] = readTracks('real/gps04-two-nights-csv', 'obs.csv');
  const { ut1_utc_s, xp_arcsec, yp_arcsec } = truth.eop_at_epoch;
  const earthOrientation = { ut1MinusUtc: ut1_utc_s, xp: xp_arcsec * ARCSECOND, yp: yp_arcsec * ARCSECOND };
  const model = new TrackModel(track, { earthOrientation });
  const epoch = Epoch.parse(truth.epoch_utc);
  const misfit = (dynamics: Dynamics) => {
    const trajectory = new Propagator(dynamics, epoch, earthOrientation).trajectory(
      stateFromArray(truth.state_gcrf),
    );
    return rms(model.residuals(trajectory).map(({ value }) => value / ARCSECOND));
  };
  // The reference state was fitted to a precise ephemeris with just these forces.
  const zero = [[0], [0, 0], [0, 0, 0]];
  const gravity = { ...EGM96, cosine: zero.with(2, [EGM96.cosine[2][0], 0, 0]), sine: zero };
  expectNear(
    misfit({ model: 'full', gravity, forces: ['geopotential', 'sun', 'moon'] }),
    expected.rms_arcsec,
    0.01,
  );
  expect(misfit('j2')).toBeGreaterThan(3 * expected.rms_arcsec);
});
