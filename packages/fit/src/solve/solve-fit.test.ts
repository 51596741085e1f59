import { EARTH_RADIUS, norm, Propagator, stateToArray, toKeplerian, type MeasurementKind } from '@iod/astro';
import { loadSolution, propagateSet, saveSolution } from '@iod/solvers';
import { difference, seededNormals } from '@iod/solvers/internal';
import { describe, expect, it } from 'vitest';
import { cramerRaoBound, nearCircular, perigeeFloor, solveFit } from '../index.js';
import {
  EPOCH,
  every,
  HIGH,
  joined,
  LOW,
  observe,
  RADAR,
  siteUnder,
  TELESCOPE,
} from '../testing/simulated.js';

const apart = (a, b) => Math.hypot(...difference(a.position, b.position));
const doppler = observe({ kinds: ['az', 'el', 'rangeRate'], noise: RADAR });

describe('with no first guess', () => {
  it.each<[string, MeasurementKind[][]]>([
    ['angles', [['ra', 'dec']]],
    ['angles and range', [['az', 'el', 'range']]],
    ['angles and range rate', [['az', 'el', 'rangeRate']]],
    ['angles at one site and range at another', [['ra', 'dec'], ['range']]],
  ])('recovers the orbit from exact %s', (_, mixes) => {
    const track = joined(
      ...mixes.map((kinds, n) =>
        observe({ kinds, times: every(30, 7, 7 * n), site: siteUnder(LOW, 90, `S${n}`, n ? -4 : 5) }),
      ),
    );
    const { status, distribution } = solveFit(track, { noise: { ...RADAR, ...TELESCOPE } });
    expect(status).toBe('ok');
    expect(apart(distribution.state, LOW)).toBeLessThan(2e-3);
  });

  it('fits two passes a revolution apart, under forces that it omits', () => {
    const pass = (from) =>
      observe({
        kinds: ['ra', 'dec'],
        noise: TELESCOPE,
        dynamics: 'full',
        times: every(30, 8, from),
        site: siteUnder(LOW, from + 100, `S${from}`),
        seed: from,
      });
    const { status, distribution, warnings } = solveFit(joined(pass(0), pass(6300)), { noise: TELESCOPE });
    expect([status, warnings]).toEqual(['ok', []]);
    expect(distribution.confidenceLevelOf(LOW)).toBeLessThan(0.99);
    expect(distribution.bounds().a[1] - distribution.bounds().a[0]).toBeLessThan(20);
  });
});

describe('the orbit set', () => {
  const solution = solveFit(doppler, { noise: RADAR, biases: 'none' });
  const set = solution.distribution;

  it('has about the Cramér-Rao covariance', () => {
    const { sigma: sigmas } = cramerRaoBound(doppler, LOW, { noise: RADAR, biases: 'none' });
    set.covariance().forEach((row, n) => expect(Math.sqrt(row[n]) / sigmas[n]).toBeCloseTo(1, 1));
  });

  it.each([1, 4, 12, 40])('meets its tolerance at the edge of the ball, at %d times the noise', (factor) => {
    const noise = { angle: RADAR.angle * factor, rangeRate: RADAR.rangeRate * factor };
    const wide = solveFit(observe({ kinds: ['az', 'el', 'rangeRate'], noise }), { noise }).distribution;
    const draw = seededNormals(3);
    for (const direction of [[1, 0, 0, 0, 0, 0], [0, -1, 0, 0, 0, 0], draw(), draw()]) {
      const delta = direction.map((x) => (0.999 * x) / Math.hypot(...direction));
      const exact = wide.model.solve(delta.map((x) => x * wide.reach));
      expect(apart(wide.evaluate(delta), exact)).toBeLessThan(2 * wide.tolerance.position);
      expect(wide.confidenceLevelOf(exact)).toBeCloseTo(0.99, 3);
    }
  });

  it('saves, loads and propagates', () => {
    const loaded = loadSolution(JSON.parse(JSON.stringify(saveSolution(solution)))).distribution;
    expect(loaded.bounds()).toEqual(set.bounds());
    const later = propagateSet(loaded, EPOCH.plus(3000));
    expect(later.confidenceLevelOf(new Propagator('j2', EPOCH).propagate(LOW, 3000))).toBeCloseTo(
      set.confidenceLevelOf(LOW),
      2,
    );
  });

  it('is the same orbit at another epoch', () => {
    const last = solveFit(doppler, { noise: RADAR, biases: 'none', epoch: 'last' }).distribution;
    expect(apart(last.state, new Propagator('j2', EPOCH).propagate(set.state, 180))).toBeLessThan(1e-3);
  });

  it('holds the truth despite a late clock, which white noise alone does not', () => {
    const { observations } = observe({ kinds: ['az', 'el', 'range'], noise: RADAR });
    const late = {
      id: 'late',
      observations: observations.map((each) => ({ ...each, epoch: each.epoch.plus(0.15) })),
    };
    const levelWith = (biases) =>
      solveFit(late, { noise: RADAR, epoch: EPOCH, biases }).distribution.confidenceLevelOf(LOW);
    expect(levelWith('none')).toBeGreaterThan(0.999);
    expect(levelWith(undefined)).toBeLessThan(0.99);
  });

  it('holds over days of omitted forces, from a start', () => {
    const passes = [0, 31_000, 86_000, 130_000].map((from) =>
      observe({
        kinds: ['az', 'el', 'range'],
        noise: RADAR,
        dynamics: 'full',
        times: every(40, 5, from),
        site: siteUnder(LOW, from + 80, `S${from}`),
        seed: from,
      }),
    );
    const { status, distribution } = solveFit(joined(...passes), {
      noise: RADAR,
      start: { epoch: EPOCH, state: LOW },
    });
    expect(status).toBe('ok');
    expect(distribution.confidenceLevelOf(LOW)).toBeLessThan(0.99);
    expect(distribution.bounds().a[1] - distribution.bounds().a[0]).toBeLessThan(20);
  });
});

describe('a minute of angles to a high orbit', () => {
  const track = observe({
    truth: HIGH,
    kinds: ['ra', 'dec'],
    noise: TELESCOPE,
    times: every(10, 7),
    site: siteUnder(HIGH, 0, 'A', 30),
  });

  it('is weak, with open bounds, and asks for sampling', () => {
    const { status, needsSampling, distribution } = solveFit(track, { noise: TELESCOPE });
    expect([status, needsSampling, distribution.bounds().e]).toEqual(['weak', true, [0, null]]);
    expect(distribution.sample(5).flatMap(stateToArray).every(Number.isFinite)).toBe(true);
  });

  it('is fixed by a near-circular prior', () => {
    const { status, distribution } = solveFit(track, { noise: TELESCOPE, priors: [nearCircular(0.002)] });
    expect(status).toBe('ok');
    expect(Math.abs(toKeplerian(distribution.state).a - 42_164)).toBeLessThan(300);
    expect(distribution.confidenceLevelOf(HIGH)).toBeLessThan(0.99);
  });

  it("takes the user's own prior", () => {
    const radius = { name: 'a radius', residuals: ({ position }) => [norm(position).sub(40_000).div(1)] };
    const { state } = solveFit(track, { noise: TELESCOPE, priors: [radius] }).distribution;
    expect(Math.hypot(...state.position)).toBeCloseTo(40_000, -2);
  });
});

it('keeps a perigee floor, and says when the track contradicts one', () => {
  const track = observe({ kinds: ['ra', 'dec'], noise: TELESCOPE, times: every(5, 9) });
  const { a, e } = toKeplerian(
    solveFit(track, { noise: TELESCOPE, priors: [perigeeFloor(900)] }).distribution.state,
  );
  expect(a * (1 - e) - EARTH_RADIUS).toBeGreaterThan(895);
  expect(solveFit(doppler, { noise: RADAR, priors: [perigeeFloor(5000)] }).status).toBe('weak');
});

it.each([
  [observe({ kinds: ['ra', 'dec'], times: [0, 30] }), {}, /needs six measurements, and the track has 4/],
  [observe({ kinds: ['rangeRate'] }), {}, /needs angles at two times/],
  [doppler, { prior: [] }, /no option prior/],
  [doppler, { priors: [{}] }, /priors must be/],
  [doppler, { priors: [{ name: 'mine', residuals: () => [1] }] }, /residuals of the prior "mine"/],
  [doppler, { outliers: 'drop' }, /outliers must be one of/],
  [doppler, { start: { epoch: EPOCH, state: { position: [1, 2] } } }, /start.state must be/],
])('refuses bad input %#', (track, options, message) => {
  expect(() => solveFit(track, options as never)).toThrow(message);
});
