import { DEGREE, type Track } from '@iod/astro';
import { regressTrack, solveDaiod } from '@iod/solvers';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { distance } from '../testing/coverage.js';
import { evenTimes, normals, ORBITS, simulate } from '../testing/simulate.js';
import { PolynomialFit } from './polynomial-fit.js';

const kinds = ['az', 'el', 'rangeRate'] as const;
const noise = { angle: 0.02 * DEGREE, rangeRate: 2e-4 };
const pass = (span: number, count: number, scene = {}) =>
  simulate({ orbit: ORBITS.leo, kinds, times: evenTimes(span, count), ...scene }).track;

describe('a polynomial fit', () => {
  it('gives back any polynomial, between the samples too', () => {
    const coefficients = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 2, maxLength: 13 });
    const property = fc.property(coefficients, (terms) => {
      const at = (seconds: number) => terms.reduce((sum, term) => (sum * (seconds - 1e6)) / 400 + term, 0);
      const samples = evenTimes(400, 30, 1e6).map((seconds, n) => ({
        seconds,
        value: at(seconds),
        sigma: 1e-9 * (1 + n),
      }));
      expect(new PolynomialFit(samples, 1, 16).valueAt(1e6 + 207)).toBeCloseTo(at(1e6 + 207), 7);
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });

  it('has the textbook weights of a line through five points', () => {
    const samples = [0, 1, 2, 3, 4].map((seconds) => ({ seconds, value: 0, sigma: 3 }));
    const weights = new PolynomialFit(samples, 1, 1).weightsAt(0);
    [0.6, 0.4, 0.2, 0, -0.2].forEach((weight, n) => expect(weights[n]).toBeCloseTo(weight, 12));
  });

  it.each([
    [1.9, 1],
    [2.1, 2],
  ])('takes a bend of %d sigmas to need order %d', (size, order) => {
    const samples = [2, -1, -2, -1, 2].map((bend, seconds) => ({
      seconds,
      value: (size * bend) / Math.sqrt(14),
      sigma: 1,
    }));
    expect(new PolynomialFit(samples, 1, 3).order).toBe(order);
  });
});

describe('regression of a pass', () => {
  const rms = (a: Track, b: Track, kind: (typeof kinds)[number]) =>
    Math.hypot(...a.observations.map((observation, n) => observation[kind]! - b.observations[n][kind]!));

  it('removes most of the noise', () => {
    const [exact, noisy] = [pass(200, 101), pass(200, 101, { noise })];
    const { track } = regressTrack(noisy, { noise });
    for (const kind of kinds) expect(rms(track, exact, kind)).toBeLessThan(0.5 * rms(noisy, exact, kind));
  });

  it('needs higher orders on a longer arc, and takes a fixed one if given', () => {
    const [short, long] = [20, 300].map((span) => regressTrack(pass(span, 40, { noise }), { noise }).orders);
    expect(long.along).toBeGreaterThan(short.along);
    expect(long.rangeRate).toBeGreaterThan(short.rangeRate);
    const fixed = regressTrack(pass(300, 40), { noise, regress: { order: 4 } });
    expect(fixed.orders).toEqual({ along: 4, across: 4, rangeRate: 4 });
    expect(fixed.rangeRateAt(300)).toBeCloseTo(fixed.track.observations[39].rangeRate!, 12);
  });

  it("gives the paper's Student-t interval under its preset", () => {
    // The added pattern is orthogonal to every cubic on six even times, so it is the whole residual.
    const pattern = [1, -3, 2, 2, -3, 1].map((part) => part * 1e-4);
    const { id, observations } = pass(5, 6, { noise: { angle: 1e-6, rangeRate: 1e-15 } });
    const track = {
      id,
      observations: observations.map((o, n) => ({ ...o, rangeRate: o.rangeRate! + pattern[n] })),
    };
    const { model, reach } = solveDaiod(track, {
      ...{ noise: { angle: 1e-6, rangeRate: 2e-4 }, biases: 'none', dynamics: 'kepler' },
      ...{ preset: 'losacco', regress: { order: 3 }, confidence: 0.95 ** 6, limits: { maxPatches: 1 } },
    }).distribution;
    const [centre, edge] = [0, reach].map((z) => model.measurements!.valuesAt([0, 0, z, 0, 0, 0])[2]);
    // t(95%, 2) × the scatter × the root of the end's leverage.
    const expected = 4.3027 * Math.sqrt(28e-8 / 2) * Math.sqrt(1 / 6 + 25 / 70 + 25 / 84 + 25 / 180);
    expect((edge - centre) / expected).toBeCloseTo(1, 3);
  });

  it('widens the set by what too low an order leaves out', () => {
    const { track, truth } = simulate({ orbit: ORBITS.leo, kinds, times: evenTimes(200, 41), noise });
    const [low, chosen] = [{ order: 3 }, true].map(
      (regress) => solveDaiod(track, { noise, regress, biases: 'none' }).distribution,
    );
    expect(low.covariance()[0][0]).toBeGreaterThan(4 * chosen.covariance()[0][0]);
    expect(low.confidenceLevelOf(truth)).toBeLessThan(0.99);
  });

  it('does not average away errors that neighbouring samples share', () => {
    const levels = Array.from({ length: 12 }, (_, seed) => {
      const { track, truth } = simulate({
        orbit: ORBITS.leo,
        kinds,
        times: evenTimes(100, 600),
        noise,
        seed,
      });
      const normal = normals(100 + seed);
      let error = 0.02 * normal();
      const observations = track.observations.map((observation) => {
        error = 0.9 * error + 0.02 * Math.sqrt(1 - 0.81) * normal();
        return { ...observation, rangeRate: observation.rangeRate! + error };
      });
      const options = { noise: { ...noise, rangeRate: 0.02 }, regress: true, biases: 'none' } as const;
      return solveDaiod({ id: 'filtered', observations }, options).distribution.confidenceLevelOf(truth);
    });
    expect(levels.filter((level) => level > 0.99).length).toBeLessThanOrEqual(2);
  });

  it.each([
    ['rangeRate', 15 * noise.rangeRate, [2]],
    ['rangeRate', 1, [1, 150, 298]],
    ['el', 3 * DEGREE, [297]],
  ] as const)('leaves out a %s that is off by %d, and says where', (kind, error, places) => {
    const { id, observations } = pass(150, 300, { noise });
    const isWild = (n: number) => places.some((place) => place === n);
    const spoilt = observations.map((o, n) => (isWild(n) ? { ...o, [kind]: o[kind]! + error } : o));
    const [wild, without] = [spoilt, observations.filter((_, n) => !isWild(n))].map((observations) =>
      solveDaiod({ id, observations }, { noise, regress: true, biases: 'none' }),
    );
    expect(without.warnings).toEqual([]);
    expect(wild.warnings).toEqual([
      expect.stringContaining(`at ${places.map((n) => observations[n].epoch).join(', ')}`),
    ]);
    expect(distance(wild.distribution.state.position, without.distribution.state.position)).toBeLessThan(
      1e-6,
    );
    expect(wild.distribution.covariance()[0][0] / without.distribution.covariance()[0][0]).toBeCloseTo(1, 6);
  });

  it('takes neither understated sigmas nor too low an order for wild values', () => {
    const track = pass(200, 200, { noise });
    const understated = { angle: noise.angle / 10, rangeRate: noise.rangeRate / 10 };
    expect(regressTrack(track, { noise: understated }).warnings).toEqual([]);
    expect(regressTrack(track, { noise, regress: { order: 1 } }).warnings.join()).not.toContain('leaves out');
  });

  it('does not take the sharp bend of a high pass for wild values', () => {
    for (const rangeRate of [1e-5, 1e-7]) {
      const fine = { ...noise, rangeRate };
      expect(regressTrack(pass(480, 150, { noise: fine }), { noise: fine }).warnings).toEqual([]);
    }
  });

  it.each([
    [200, 40, 2, ['order 2 does not follow']],
    [20, 40, 4, []],
    [40, 9, 12, ['order 8, the most that 9 observations allow']],
  ])('over %d s and %d samples says whether order %d suits', (span, count, order, expected) => {
    const { warnings } = solveDaiod(pass(span, count, { noise }), { noise, regress: { order } });
    expect(warnings).toEqual(expected.map((text) => expect.stringContaining(text)));
  });

  it('gives way to the raw measurements when no polynomial follows the pass', () => {
    const fine = { ...noise, rangeRate: 1e-8 };
    const track = pass(480, 60, { noise: fine });
    const { distribution, warnings } = solveDaiod(track, { noise: fine, regress: true });
    expect(warnings).toContainEqual(expect.stringContaining('No polynomial up to order 16'));
    expect(distribution.state).toEqual(solveDaiod(track, { noise: fine }).distribution.state);
  });

  it('gives way to the raw measurements when the radar changes', () => {
    const [mono, bistatic] = [false, true].map((isBistatic) => pass(100, 8, { isBistatic }).observations);
    const track = { id: 'mixed', observations: [...mono.slice(0, 4), ...bistatic.slice(4)] };
    const { distribution, warnings } = solveDaiod(track, { noise, regress: true });
    expect(warnings).toEqual([expect.stringMatching(/raw measurements were used.*observation 5/)]);
    expect(distribution.state).toEqual(solveDaiod(track, { noise }).distribution.state);
    expect(() => regressTrack(track, { noise })).toThrow('one receiver and transmitter');
  });
});
