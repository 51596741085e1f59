import {
  ARCSECOND,
  createTrack,
  DEGREE,
  propagateKepler,
  Site,
  type Observation,
  type Track,
} from '@iod/astro';
import { solveGauss, solveLambert, type SolveOptions } from '@iod/solvers';
import { describe, expect, it } from 'vitest';
import { distance, missedElements } from '../testing/coverage.js';
import { evenTimes, OPTICAL, ORBITS, RADAR, simulate, START, type Scene } from '../testing/simulate.js';

const noise = { angle: ARCSECOND, range: 0.01 };
const ideal: SolveOptions = { noise, biases: 'none', dynamics: 'kepler' };
const methods = [
  ['gauss', solveGauss, OPTICAL],
  ['lambert', solveLambert, RADAR],
] as const;
const leoPass = (kinds: Scene['kinds'], more: Partial<Scene> = {}) =>
  simulate({ orbit: ORBITS.leo, kinds, times: evenTimes(300, 11), ...more });
const changed = (track: Track, change: (observation: Observation, index: number) => Partial<Observation>) =>
  createTrack(
    track.id,
    track.observations.map((observation, n) => ({ ...observation, ...change(observation, n) })),
  );

describe.each(methods)('%s', (name, solve, kinds) => {
  it.each([
    ['leo', 300],
    ['meo', 3600],
    ['meo', 30_000],
    ['geo', 7200],
    ['geo', 43_082],
    ['gto', 20_000],
    ['gto', 50_000],
    ['equatorial', 400],
    ['retrograde', 400],
    ['hyperbolic', 900],
  ] as const)('recovers the %s orbit from %d s of exact data', (orbit, span) => {
    const { track, truth } = simulate({ orbit: ORBITS[orbit], kinds, times: evenTimes(span, 9) });
    const { status, method, distribution, residuals, alternatives } = solve(track, ideal);
    expect([status, method, alternatives]).toEqual(['ok', name, []]);
    expect(distance(distribution.state.position, truth.position)).toBeLessThan(1e-4);
    expect(distance(distribution.state.velocity, truth.velocity)).toBeLessThan(1e-7);
    expect(residuals).toHaveLength(9 * kinds.length);
    expect(Math.max(...residuals.map(({ value, sigma }) => Math.abs(value / sigma!)))).toBeLessThan(1e-3);
  });

  it.each(['none', 'astrometric'] as const)('applies the corrections %s', (corrections) => {
    const { track, truth } = leoPass([...OPTICAL, ...kinds.slice(2)], { corrections, isBistatic: true });
    const errorWith = (options: SolveOptions) =>
      distance(solve(track, options).distribution.state.position, truth.position);
    expect(errorWith({ ...ideal, corrections })).toBeLessThan(1e-5);
    expect(errorWith(ideal)).toBeGreaterThan(0.01);
  });

  it.each([
    ['middle', 150],
    ['last', 300],
    [START.plus(-2000), -2000],
  ] as const)('gives the state at the epoch %s', (epoch, seconds) => {
    const { track, truth } = leoPass(kinds);
    const { distribution } = solve(track, { ...ideal, epoch });
    const expected = propagateKepler(truth, seconds).position;
    expect(distribution.epoch.secondsSince(START)).toBeCloseTo(seconds, 6);
    expect(distance(distribution.state.position, expected)).toBeLessThan(1e-4);
    expect(distance(distribution.map.evaluate([0, 0, 0, 0, 0, 0]).slice(0, 3), expected)).toBeLessThan(1e-2);
  });

  it('is weak, and wide enough, when the sigmas are ten times too small', () => {
    const { track, truth } = leoPass(kinds, { noise: { angle: 10 * ARCSECOND, range: 0.1 } });
    const { status, warnings, distribution } = solve(track, ideal);
    expect(status).toBe('weak');
    expect(warnings).toEqual([expect.stringMatching(/residuals are (\d|1[0-4])\.\d times/)]);
    expect(distribution.confidenceLevelOf(truth)).toBeLessThan(0.999);
  });

  it('is weak when an observation that it rests on is wild', () => {
    const [around] = kinds;
    const wild = changed(leoPass(kinds, { noise }).track, (own, n) =>
      n ? {} : { [around]: own[around]! + 1e-3 },
    );
    expect(solve(wild, ideal).status).toBe('weak');
  });

  it('rests on one pass when J2 parts it from the next, and says so', () => {
    const times = [...evenTimes(200, 6), ...evenTimes(100, 6, 86_400)];
    const { track, truth } = leoPass(kinds, { times, noise, dynamics: 'j2' });
    const { status, warnings, distribution } = solve(track, { noise });
    expect([status, warnings]).toEqual([
      'ok',
      [expect.stringMatching(/one of the passes \(observations 1, .*6\)/)],
    ]);
    expect(missedElements(distribution.bounds(), truth)).toEqual([]);
  });

  it('is not sure of an orbit through two objects', () => {
    const other = simulate({ orbit: { ...ORBITS.meo, a: 26_000 }, kinds, times: evenTimes(1000, 6, 4000) });
    const first = simulate({ orbit: ORBITS.meo, kinds, times: evenTimes(1200, 6) });
    const mixed = createTrack('mixed', [...first.track.observations, ...other.track.observations]);
    expect(solve(mixed, ideal).status).toBe('weak');
  });

  it.each([
    [{ noise: { range: 1 } }, 'missing-sigma', /no sigma/],
    [{ noise: { ...noise, angle: 0 } }, 'invalid-option', /sigma of angle must be a positive number/],
    [{ confidence: 1 }, 'invalid-option', /confidence/],
    [{ biases: { time: -1 } }, 'invalid-option', /time bias/],
    [{ dynamics: 'sgp4' }, 'invalid-option', /kepler, j2 or full/],
    [{ epoch: START.plus(1e7) }, 'invalid-option', /within 30 days/],
    [{ order: 40 }, 'invalid-option', /order/],
    [{ bias: 'none' }, 'invalid-option', /no option bias\./],
  ])('refuses the options %j', (options, reason, message) => {
    expect(() => solve(leoPass(kinds).track, { ...ideal, ...options } as SolveOptions)).toThrow(
      expect.objectContaining({ name: 'SolveError', reason, message: expect.stringMatching(message) }),
    );
  });

  it('says what a track lacks', () => {
    const failure = (reason: string) => expect.objectContaining({ reason });
    expect(() => solve(leoPass(kinds, { times: [0, 0, 0] }).track, ideal)).toThrow(
      failure('too-few-observations'),
    );
    expect(() => solve({ id: 'empty', observations: [] }, ideal)).toThrow(failure('too-few-observations'));
    expect(() => solve(leoPass(['range']).track, ideal)).toThrow(failure('wrong-measurements'));
  });
});

describe('several roots', () => {
  const twoPositions = { orbit: ORBITS.meo, kinds: RADAR, times: [0, 30_000] };

  it('are all reported, and all bounded, when nothing tells them apart', () => {
    const { track, truth } = simulate(twoPositions);
    const { status, distribution, alternatives } = solveLambert(track, ideal);
    const errors = [distribution.state, ...alternatives].map(({ velocity }) =>
      distance(velocity, truth.velocity),
    );
    expect(status).toBe('weak');
    expect(errors.filter((error) => error < 1e-7)).toHaveLength(1);
    expect(errors.length).toBeGreaterThan(1);
    expect(missedElements(distribution.bounds(), truth)).toEqual([]);
    expect(distribution.confidenceLevelOf(truth)).toBeLessThan(1e-6);
  });

  it('are told apart by one more observation', () => {
    const { track, truth } = simulate({ ...twoPositions, times: [0, 60, 30_000] });
    const { status, distribution, alternatives } = solveLambert(track, ideal);
    expect([status, alternatives]).toEqual(['ok', []]);
    expect(distance(distribution.state.velocity, truth.velocity)).toBeLessThan(1e-7);
  });
});

describe('gauss', () => {
  it.each([1, 2, 3, 4])('leaves a minute of a geostationary object open (seed %d)', (seed) => {
    const { track } = simulate({ orbit: ORBITS.geo, kinds: OPTICAL, times: evenTimes(60, 5), noise, seed });
    const { status, warnings, distribution } = solveGauss(track, { noise });
    expect([status, distribution.bounds().a]).toEqual(['weak', [null, null]]);
    expect(warnings[0]).toMatch(/do not fix an orbit/);
    const numbers = [
      ...distribution.covariance(),
      ...distribution.sample(20).map(({ velocity }) => velocity),
    ];
    expect(numbers.flat().every(Number.isFinite)).toBe(true);
  });

  it('works from azimuth and elevation', () => {
    const { track, truth } = leoPass(['az', 'el']);
    expect(distance(solveGauss(track, ideal).distribution.state.position, truth.position)).toBeLessThan(1e-4);
  });

  it('warns of a site from which the object is below the horizon', () => {
    const { track } = simulate({ orbit: ORBITS.meo, kinds: [...OPTICAL, 'range'], times: [0, 1000, 2000] });
    const { latitudeDeg, longitudeDeg } = track.observations[0].site;
    const site = new Site({
      id: 'wrong',
      latitudeDeg: -latitudeDeg,
      longitudeDeg: longitudeDeg - Math.sign(longitudeDeg) * 180,
      heightM: 0,
    });
    const moved = changed(track, () => ({ site }));
    expect(() => solveGauss(moved, ideal)).toThrow(/below the horizon/);
    const { status, warnings } = solveLambert(moved, ideal);
    expect([status, warnings[0]]).toEqual(['weak', expect.stringMatching(/below the horizon/)]);
  });

  it('finds no orbit through directions that no object follows', () => {
    const zigzag = changed(leoPass(OPTICAL, { times: [0, 1, 2] }).track, ({ dec }, n) => ({
      dec: dec! + (n % 2) * 20 * DEGREE,
    }));
    expect(() => solveGauss(zigzag, ideal)).toThrow(expect.objectContaining({ reason: 'no-solution' }));
  });
});
