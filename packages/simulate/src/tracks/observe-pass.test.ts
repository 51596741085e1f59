import {
  calibrateTrack,
  ARCSECOND,
  createTrack,
  DEGREE,
  FrameTransform,
  fromKeplerian,
  propagateKepler,
  Site,
  type MeasurementKind,
  type Track,
} from '@iod/astro';
import { wrapAngle } from '@iod/astro/internal';
import { describe, expect, test } from 'vitest';
import { addNoise, findPasses, observePass, type Pass, type SimulatedSensor } from '../index.js';
import { expectNear, expectStandardNormal, LOW, mean, site, start, transmitter } from '../testing/scene.js';

const radar: SimulatedSensor = { kind: 'range-radar', site };
const [pass] = findPasses({ sensor: radar, targets: [{ id: 'low', elements: LOW }], start }).passes;
const observe = (settings: Partial<SimulatedSensor>, change: Partial<Pass> = {}) =>
  observePass({ ...pass, ...change }, { sensor: { ...radar, ...settings } });
const column = (track: Track, kind: MeasurementKind) => track.observations.map((o) => o[kind]!);

test.each<[SimulatedSensor['kind'], string[]]>([
  ['optical', ['ra', 'dec']],
  ['range-radar', ['az', 'el', 'range']],
  ['doppler-radar', ['az', 'el', 'rangeRate']],
])('%s measures %j', (kind, kinds) => {
  expect(Object.keys(observe({ kind }).track.observations[0])).toEqual(['epoch', 'site', ...kinds]);
});

test('a bistatic range is the sum of the distances from both sites', () => {
  const sensor = { ...radar, transmitter, corrections: 'none' } as const;
  const earthOrientation = { ut1MinusUtc: 0.5 };
  const { track } = observePass(pass, { sensor, dynamics: 'kepler', earthOrientation });
  const expected = track.observations.map(({ epoch }, k) => {
    const state = propagateKepler(pass.state, 5 * k);
    const leg = (to: typeof site) =>
      Math.hypot(...new FrameTransform({ from: 'GCRF', to, epoch, earthOrientation }).state(state).position);
    return leg(site) + leg(transmitter);
  });
  expect(expected).toHaveLength(pass.samples);
  expectNear(column(track, 'range'), expected, 1e-8);
});

test.each<[MeasurementKind, MeasurementKind, number]>([
  ['range', 'rangeRate', 3e-7],
  ['rangeRate', 'rangeAccel', 2e-9],
  ['rangeAccel', 'rangeJerk', 2e-11],
])('under J2 the rate of %s is %s', (kind, rate, tolerance) => {
  const { track } = observe({ measures: [kind, rate], step: 1 }, { samples: 5 });
  const [a, b, , c, d] = column(track, kind);
  expectNear([column(track, rate)[2]], [(8 * (c - b) - (d - a)) / 12], tolerance);
});

describe('constant errors', () => {
  const exact = observe({}).track;

  test('a clock that is one step fast gives each measurement the next tag', () => {
    const { track, truth } = observe({ offsets: { time: 5 } });
    expect(truth).toEqual({
      target: 'low',
      epoch: pass.epoch,
      state: pass.state,
      offsets: { time: 5 },
      biases: {},
    });
    expect(track.observations[0].epoch).toEqual(pass.epoch);
    expectNear(column(track, 'range').slice(1), column(exact, 'range').slice(0, -1), 1e-8);
  });

  test('a track carries the errors that its truth states', () => {
    const { track, truth } = observe({ biases: { angle: 1e-3, range: 0.1 }, offsets: { range: 2 } });
    expect(Object.keys(truth.biases)).toEqual(['az', 'el', 'range']);
    for (const kind of ['az', 'el', 'range'] as const) {
      const errors = column(track, kind).map((x, k) => wrapAngle(x - column(exact, kind)[k]));
      expectNear(
        errors,
        errors.map(() => truth.biases[kind] + (kind === 'range' ? 2 : 0)),
        1e-10,
      );
    }
  });

  test.each(['sensor', 'site'])("a solve's calibration undoes the errors given with the %s", (holder) => {
    const errors = { offsets: { ra: 1e-3, az: 2e-3, el: -1e-3, range: 2 }, refraction: 'radio' } as const;
    const measures = ['ra', 'dec', 'az', 'el', 'range'] as const;
    const { track } = observe({
      measures,
      ...(holder === 'site' ? { site: new Site({ ...site, sensor: errors }) } : errors),
    });
    const calibrated = calibrateTrack(track, holder === 'site' ? {} : errors);
    for (const kind of measures)
      expectNear(column(calibrated, kind), column(observe({ measures }).track, kind), 1e-10);
  });

  test("a site's own noise overrides the sensor's", () => {
    const noisy = new Site({ ...site, sensor: { noise: { range: 0.5 } } });
    const { track } = observe({ site: noisy, noise: { range: 9 } });
    expect(column(track, 'range')).toEqual(column(observe({ noise: { range: 0.5 } }).track, 'range'));
  });

  test('a misspelt key is refused', () => {
    expect(() => observe({ bias: { time: 1 } })).toThrow(/key of the sensor.*not bias/);
    expect(() => observePass(pass, { sensor: radar, orientation: {} })).toThrow(
      /earthOrientation, not orientation/,
    );
    expect(() => findPasses({ sensor: radar, passes: 3 })).toThrow(/key of the scenario/);
    expect(() => observe({ field: { elevation: [5, 90] } })).toThrow(/key of the field/);
  });

  test('biases are drawn anew for each track', () => {
    const settings = { biases: { angle: 1e-3, range: 0.1, time: 0.01 } };
    const drawn = Array.from(
      { length: 600 },
      (_, k) => observe(settings, { id: String(k), samples: 1 }).truth.biases,
    );
    expectStandardNormal(drawn.map(({ range }) => range! / 0.1));
    expectStandardNormal(drawn.map(({ time }) => time! / 0.01));
    expectStandardNormal(drawn.map(({ az, el }) => (az! - el!) / (1e-3 * Math.SQRT2)));
  });
});

describe('addNoise', () => {
  const truth = {
    ra: 0,
    dec: 60 * DEGREE,
    az: 1,
    el: Math.acos(0.25),
    range: 1000,
    rangeRate: 2,
    rangeJerk: 0,
  };
  const trackOf = (measured: object) =>
    createTrack(
      'A',
      Array.from({ length: 4000 }, (_, k) => ({ epoch: start.plus(k), site, ...measured })),
    );
  const exact = trackOf(truth);
  const errors = (track: Track, kind: keyof typeof truth, sigma: number) =>
    column(track, kind).map((x) => wrapAngle(x - truth[kind]) / sigma);

  test.each<[keyof typeof truth, object, number]>([
    ['ra', {}, 2e-5],
    ['ra', { raMeasure: 'coordinate' }, 1e-5],
    ['dec', { dec: 3e-5 }, 3e-5],
    ['az', {}, 1e-5],
    ['az', { azMeasure: 'sky' }, 4e-5],
    ['range', { range: 0.025 }, 0.025],
  ])('gives %s with %j a sigma of %d', (kind, noise, sigma) => {
    expectStandardNormal(errors(addNoise(exact, { angle: 1e-5, ...noise }), kind, sigma));
  });

  test('leaves a measurement with no sigma exact', () => {
    expect(column(addNoise(exact, { angle: 1e-5 }), 'range')).toEqual(column(exact, 'range'));
  });

  test.each([0, -0.9])('correlates rate and jerk by %d', (rateJerkCorrelation) => {
    const noisy = addNoise(exact, { rangeRate: 1e-3, rangeJerk: 1e-7, rateJerkCorrelation });
    const [rate, jerk] = [errors(noisy, 'rangeRate', 1e-3), errors(noisy, 'rangeJerk', 1e-7)];
    expectStandardNormal(jerk);
    expectNear([mean(rate.map((x, k) => x * jerk[k]))], [rateJerkCorrelation], 4 * Math.sqrt(2 / 4000));
  });

  test('carries a direction over the pole', () => {
    const noisy = addNoise(trackOf({ ra: 0, dec: Math.PI / 2 - ARCSECOND }), { dec: 10 * ARCSECOND });
    const beyondPole = noisy.observations.map(({ ra, dec }) => (Math.cos(dec!) * Math.cos(ra!)) / ARCSECOND);
    expectStandardNormal(beyondPole.map((x) => (x - 1) / 10));
  });

  test('gives what a noisy sensor gives', () => {
    const noise = { angle: 1e-4, range: 0.02 };
    expect(addNoise(observe({}).track, noise)).toEqual(observe({ noise }).track);
  });
});

test('refuses a pass with no samples or inside the Earth', () => {
  expect(() => observe({}, { samples: 0 })).toThrow(/number of samples/);
  expect(() => observe({}, { state: fromKeplerian({ ...LOW, a: 6000 }) })).toThrow(/meets the Earth/);
});
