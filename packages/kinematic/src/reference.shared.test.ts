import { readFileSync } from 'node:fs';
import { DEGREE, EARTH_RADIUS, predictMeasurements, stateFromArray } from '@iod/astro';
import { seededNormals } from '@iod/solvers/internal';
import { describe, expect, test } from 'vitest';
import {
  bestAlpha,
  dilutionOfPrecision,
  idealObserver,
  kinematicStates,
  passGeometry,
  radarNoise,
} from './index.js';
import { distance, NOISE, SIX } from './testing/scene.js';

const reference = JSON.parse(
  readFileSync(new URL('../../../../shared/reference/zhang-cases.json', import.meta.url), 'utf8'),
);
const MODELS = {
  nonRotatingTwoBody: {},
  rotatingJ2: { rotationRate: reference.constants.earthRateRadS, gravity: 'j2' },
};

test('the covariance of rate, acceleration and jerk', () => {
  const noise = radarNoise({ ...reference.radar, lambda0M: undefined });
  const { matrix } = reference.measurementCovariance;
  expect(noise.rangeRate ** 2 / matrix[3][3]).toBeCloseTo(1, 12);
  expect(noise.rangeAccel ** 2 / matrix[4][4]).toBeCloseTo(1, 12);
  expect(noise.rangeJerk ** 2 / matrix[5][5]).toBeCloseTo(1, 12);
  expect((noise.rateJerkCorrelation * noise.rangeRate * noise.rangeJerk) / matrix[3][5]).toBeCloseTo(1, 12);
});

test.each(reference.optimalAlphaEq79)('the best α at $altitudeKm km', ({ altitudeKm, alphaDeg, vdopMps }) => {
  const best = bestAlpha(EARTH_RADIUS + altitudeKm, NOISE, 'approximate');
  expect(Math.abs(best.alpha / DEGREE - alphaDeg)).toBeLessThan(1e-4);
  expect(Math.abs(1000 * best.vdop - vdopMps)).toBeLessThan(1e-3);
});

describe.each(reference.cases)('$name', (example) => {
  describe.each(Object.keys(MODELS))('%s', (model) => {
    const { site } = example;
    const observer = idealObserver({
      latitudeDeg: site.latDeg,
      longitudeDeg: site.lonDeg,
      heightM: 1000 * site.heightKm,
      shape: site.flattening === 0 ? 'sphere' : 'wgs84',
      greenwichAngle: example.greenwichAngleRad,
      ...MODELS[model],
    });
    const truth = stateFromArray<number>(example.truthEci);
    const expected = example[model];
    const measured = {
      az: expected.azDeg * DEGREE,
      el: expected.elDeg * DEGREE,
      range: expected.rangeKm,
      rangeRate: expected.rangeRateKmS,
      rangeAccel: expected.rangeAccelKmS2,
      rangeJerk: expected.rangeJerkKmS3,
    };

    test('the forward model and α', () => {
      const predicted = predictMeasurements(truth, observer, SIX);
      const tolerances = [1e-12, 1e-12, 1e-9, 1e-12, 1e-13, 1e-15];
      SIX.forEach((kind, n) =>
        expect(Math.abs(predicted[kind] - measured[kind])).toBeLessThan(tolerances[n]),
      );
      expect(passGeometry(truth, observer).alpha / DEGREE).toBeCloseTo(example.alphaDeg, 3);
    });

    test('both roots, to 1e-9 km/s', () => {
      const roots = kinematicStates(measured, observer);
      expect(roots).toHaveLength(2);
      for (const velocity of [truth.velocity, expected.otherRootVelocityKmS])
        expect(Math.min(...roots.map((root) => distance(root.velocity, velocity)))).toBeLessThan(1e-9);
      expect(distance(roots[0].position, truth.position)).toBeLessThan(1e-9);
    });

    test('PDOP and VDOP', () => {
      const { pdop, vdop } = dilutionOfPrecision(truth, observer, NOISE);
      expect(pdop / expected.pdopKm).toBeCloseTo(1, 6);
      expect((1000 * vdop) / expected.vdopMps).toBeCloseTo(1, 6);
    });

    if (!example.name.includes('closest approach')) return;
    test('Monte Carlo is within 2% of them', () => {
      const [draw, runs, correlation] = [seededNormals(1), 20_000, NOISE.rateJerkCorrelation];
      let [position, velocity] = [0, 0];
      for (let run = 0; run < runs; run++) {
        const z = draw();
        z[5] = correlation * z[3] + Math.sqrt(1 - correlation ** 2) * z[5];
        const noisy = SIX.map((kind, n) => [kind, measured[kind] + z[n] * (NOISE[kind] ?? NOISE.angle)]);
        const roots = kinematicStates(Object.fromEntries(noisy), observer);
        position += distance(roots[0].position, truth.position) ** 2;
        velocity += Math.min(...roots.map((root) => distance(root.velocity, truth.velocity))) ** 2;
      }
      expect(Math.abs(Math.sqrt(position / runs) / expected.pdopKm - 1)).toBeLessThan(0.02);
      expect(Math.abs((1000 * Math.sqrt(velocity / runs)) / expected.vdopMps - 1)).toBeLessThan(0.02);
    });
  });
});
