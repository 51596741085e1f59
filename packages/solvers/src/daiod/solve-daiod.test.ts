import {
  DEGREE,
  observerOf,
  predictMeasurements,
  stateFromArray,
  stateToArray,
  toKeplerian,
  type Observation,
} from '@iod/astro';
import { defaultBiases, findRanges, solveDaiod, type DaiodOptions } from '@iod/solvers';
import seedrandom from 'seedrandom';
import { describe, expect, it } from 'vitest';
import { distance, missedElements } from '../testing/coverage.js';
import { evenTimes, normals, ORBITS, simulate, START, type Scene } from '../testing/simulate.js';

const kinds = ['az', 'el', 'rangeRate'] as const;
const noise = { angle: 0.02 * DEGREE, rangeRate: 2e-4 };
const loud = { angle: 0.1 * DEGREE, rangeRate: 1e-3 };
const pass = (span: number, count: number, scene: Partial<Scene> = {}) =>
  simulate({ orbit: ORBITS.leo, kinds, times: evenTimes(span, count), ...scene });

describe('exact measurements', () => {
  it.each([
    ['leo', 30],
    ['leo', 400],
    ['meo', 3600],
    ['geo', 7200],
    ['gto', 900],
    ['equatorial', 100],
    ['retrograde', 200],
    ['hyperbolic', 200],
  ] as const)('give back the %s orbit from %d s', (name, span) => {
    for (const sensor of [
      { corrections: 'none' },
      { corrections: 'light-time', isBistatic: true },
      { corrections: 'astrometric', kinds: ['ra', 'dec', 'rangeRate'] },
    ] as const) {
      const { track, truth } = pass(span, 7, { orbit: ORBITS[name], ...sensor });
      const { state } = solveDaiod(track, {
        noise,
        corrections: sensor.corrections,
        dynamics: 'kepler',
      }).distribution;
      expect(distance(state.position, truth.position)).toBeLessThan(1e-5);
      expect(distance(state.velocity, truth.velocity)).toBeLessThan(1e-8);
    }
  });

  it('give the state at another epoch, and need only two observations', () => {
    const { track, truth } = simulate({ orbit: ORBITS.leo, kinds, times: [50, 150] });
    const { status, distribution } = solveDaiod(track, { noise, epoch: START, dynamics: 'kepler' });
    expect(status).toBe('ok');
    expect(distance(distribution.state.position, truth.position)).toBeLessThan(1e-5);
  });

  it.each(['circular', 'scan', 'centre'] as const)('give the ranges from the %s start', (start) => {
    const { track, truth } = pass(120, 9, { isBistatic: true, corrections: 'none' });
    const { roots, setsTried } = findRanges(track, { noise, rangeStart: start, corrections: 'none' });
    const { receiver } = observerOf(track.observations[0]);
    expect(roots[0].ranges[0]).toBeCloseTo(distance(truth.position, receiver.position), 5);
    expect(setsTried).toBe({ circular: 0, scan: 2, centre: 1 }[start]);
  });
});

describe('the polynomials', () => {
  it.each([undefined, 'losacco'] as const)('agree with solving again in floats, with preset %s', (preset) => {
    const { track } = pass(preset ? 120 : 25, 6, { noise: loud, isBistatic: true });
    const { map, model, reach, tolerance } = solveDaiod(track, {
      noise: loud,
      preset,
      biases: 'none',
    }).distribution;
    expect(map.converged).toBe(true);
    expect(map.patches.length).toBeGreaterThan(1);
    const random = seedrandom('points');
    for (let count = 0; count < 100; count++) {
      const point = Array.from({ length: 6 }, () => 2 * random() - 1);
      const delta = preset ? point : point.map((x) => x / Math.max(1, Math.hypot(...point)));
      const variables = delta.map((x) => x * reach);
      const [expanded, solved] = [stateFromArray(map.evaluate(delta)), model.solve(variables)!];
      const measured = predictMeasurements(
        solved,
        observerOf(track.observations[0], { gravity: 'j2' }),
        kinds,
      );
      kinds.forEach((kind, n) =>
        expect(measured[kind]).toBeCloseTo(model.measurements!.valuesAt(variables)[n], 8),
      );
      stateToArray(solved).forEach((value, n) =>
        expect(Math.abs(stateToArray(expanded)[n] - value)).toBeLessThan(
          tolerance[n < 3 ? 'position' : 'velocity'],
        ),
      );
      if (!preset) continue;
      const [ours, exact] = [toKeplerian(expanded), toKeplerian(solved)];
      expect(Math.abs(ours.a - exact.a)).toBeLessThan(0.01);
      for (const name of ['i', 'raan', 'u'] as const)
        expect(Math.abs(ours[name] - exact[name])).toBeLessThan(1e-5 * DEGREE);
    }
  });

  it("run along right ascension and declination in the paper's box", () => {
    const { track } = pass(120, 5);
    const options = { noise, preset: 'losacco', biases: 'none', dynamics: 'kepler' } as const;
    const set = solveDaiod(track, options).distribution;
    const seen = (delta: number[]) =>
      Object.values(
        predictMeasurements(set.evaluate(delta)!, observerOf(track.observations[0]), [
          'ra',
          'dec',
          'rangeRate',
        ]),
      );
    const centre = seen([0, 0, 0, 0, 0, 0]);
    const [ra, dec, rate] = [0, 1, 2].map((v) =>
      seen([0, 0, 0, 0, 0, 0].with(v, 1)).map((x, n) => x - centre[n]),
    );
    expect(Math.abs(ra[1] / ra[0])).toBeLessThan(0.01);
    expect(Math.abs(dec[0] / dec[1])).toBeLessThan(0.01);
    // Six intervals of ±3.143σ hold together at 99%.
    expect(rate[2] / noise.rangeRate).toBeCloseTo(3.143, 2);
  });

  it('stop at the patch cap, with a warning and bounds that still hold', () => {
    const { track, truth } = pass(50, 6, { noise: loud });
    const { distribution, warnings } = solveDaiod(track, {
      noise: loud,
      preset: 'losacco',
      limits: { maxPatches: 4 },
    });
    expect(distribution.map.patches.length).toBe(4);
    expect(warnings).toContainEqual(expect.stringContaining('limit of splitting'));
    expect(missedElements(distribution.bounds(), truth)).toEqual([]);
  });
});

describe.each([false, true])('a biased radar, with regress %s', (regress) => {
  it.each([
    ['leo', 40, true],
    ['leo', 300, false],
    ['gto', 900, false],
  ] as const)('holds the %s truth over %d s as often as it says', (name, span, isBistatic) => {
    const biases = { ...defaultBiases(noise), rangeRate: 0.01 };
    const normal = normals(span);
    const levels = Array.from({ length: 30 }, (_, seed) => {
      const offsets = {
        az: normal() * biases.angle,
        el: normal() * biases.angle,
        rangeRate: normal() * biases.rangeRate,
      };
      const errors = {
        noise,
        seed,
        offsets,
        clockError: normal() * biases.time,
        ut1MinusUtc: 0.4 * normal(),
      };
      const { track, truth } = pass(span, 12, { orbit: ORBITS[name], dynamics: 'j2', isBistatic, ...errors });
      const { distribution } = solveDaiod(track, { noise, biases, regress, epoch: START });
      expect(distribution.isBounded).toBe(true);
      return distribution.confidenceLevelOf(truth);
    });
    // Chance breaks each of these less than once in a hundred times.
    expect(levels.filter((level) => level > 0.99).length).toBeLessThanOrEqual(2);
    expect(Math.abs(levels.reduce((a, b) => a + b) / levels.length - 0.5)).toBeLessThan(0.2);
  });
});

describe('doubtful data', () => {
  it('of two seconds are answered as weak', () => {
    for (let seed = 0; seed < 4; seed++) {
      const { track, truth } = pass(2, 3, { noise: loud, seed });
      const { status, distribution } = solveDaiod(track, { noise: loud });
      expect(status).toBe('weak');
      expect(missedElements(distribution.bounds(), truth)).toEqual([]);
    }
  });

  const complaint = (observations: readonly Observation[]) => () => {
    const { status, warnings } = solveDaiod({ id: 'doubtful', observations }, { noise });
    if (status === 'weak') throw new Error(warnings[0]);
  };

  it.each([-1, 0.5, 2, -2, 1000])('with range rates %d times too large are named as such', (factor) => {
    for (const count of [2, 5]) {
      const { observations } = pass(20, count, { noise }).track;
      const misread = observations.map((o) => ({ ...o, rangeRate: o.rangeRate! * factor }));
      expect(complaint(misread)).toThrow(`multiplied by ${1 / factor}.`);
    }
  });

  it('of a bistatic radar without its transmitter are named as such', () => {
    const { observations } = pass(60, 9, { noise, isBistatic: true }).track;
    expect(complaint(observations.map((o) => ({ ...o, transmitter: undefined })))).toThrow('transmitter');
  });

  it.each([
    [0, 3],
    [0, 0.01],
    [8, 0.01],
  ])('name observation %d if its range rate is off by %d km/s', (n, error) => {
    const { observations } = pass(40, 9, { noise }).track;
    const spoilt = observations.with(n, {
      ...observations[n],
      rangeRate: observations[n].rangeRate! + error,
    });
    expect(complaint(spoilt)).toThrow(`without the observation at ${observations[n].epoch}`);
  });

  it('are not called misread if a round orbit fits them as they are', () => {
    for (let seed = 0; seed < 3; seed++) {
      const { track } = pass(100, 6, { orbit: ORBITS.geo, noise: loud, seed });
      const { status, warnings } = solveDaiod(track, { noise: loud });
      expect(status).toBe('weak');
      expect(warnings.join()).not.toContain('multiplied');
    }
  });

  it.each([
    [{ noise: { angle: 1e-4 } }, 'missing-sigma'],
    [{ noise, rangeStart: 'gauss' }, 'invalid-option'],
    [{ noise, preset: 'paper' }, 'invalid-option'],
    [{ noise, regress: 'yes' }, 'invalid-option'],
    [{ noise, regress: { order: 0 } }, 'invalid-option'],
    [undefined, 'invalid-option'],
  ])('are refused with the options %j', (options, reason) => {
    expect(() => solveDaiod(pass(60, 5).track, options as DaiodOptions)).toThrow(
      expect.objectContaining({ reason }),
    );
  });

  it.each([
    [{ kinds: ['az', 'el'] }, 'wrong-measurements'],
    [{ kinds: ['range', 'rangeRate'] }, 'wrong-measurements'],
    [{ times: [0] }, 'too-few-observations'],
  ] as const)('are refused with only %j', (scene, reason) => {
    expect(() => solveDaiod(pass(60, 5, scene).track, { noise })).toThrow(
      expect.objectContaining({ reason }),
    );
  });
});
