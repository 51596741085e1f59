import { ARCSECOND, DEGREE, lineOfSight, observerOf, positionFromRange, toKeplerian } from '@iod/astro';
import {
  gibbs,
  herrickGibbs,
  laplace,
  solveDoubleR,
  solveGibbs,
  solveGooding,
  solveHerrickGibbs,
  solveLaplace,
} from '@iod/classical';
import { loadSolution, propagateSolution, saveSolution, solveGauss, solveLambert } from '@iod/solvers';
import { expect, test } from 'vitest';
import { distance, ellipse } from '../testing/scenes.js';
import { observe, OPTICAL, RADAR } from '../testing/tracks.js';

const low = ellipse(7400, 0.01, 1.7, 0.3)(0);
const medium = ellipse(26_560, 0.01, 0.96, 0.5)(0);
const noise = { angle: 2 * ARCSECOND, range: 0.01 };
const ideal = { noise, biases: 'none', dynamics: 'kepler' } as const;

const CASES = [
  { solve: solveGibbs, truth: low, kinds: RADAR, times: [0, 250, 500] },
  { solve: solveHerrickGibbs, truth: low, kinds: RADAR, times: [0, 200, 500] },
  { solve: solveLaplace, truth: medium, kinds: OPTICAL, times: [0, 900, 1800], aside: 25 },
  { solve: solveDoubleR, truth: low, kinds: OPTICAL, times: [0, 100, 150, 240] },
  { solve: solveGooding, truth: low, kinds: OPTICAL, times: [0, 100, 150, 240] },
].map((scene) => ({ ...scene, name: scene.solve.name }));

test('the estimates are those of the methods themselves', () => {
  const options = { ...ideal, corrections: 'none', epoch: 'middle' } as const;
  const tracks = CASES.map((scene) => observe({ ...scene, noise }));
  const [wide, close, optical] = tracks.map(({ observations }) =>
    observations.map((observation) => ({
      observation,
      observer: observerOf(observation, options),
      seconds: observation.epoch.secondsSince(observations[0].epoch),
    })),
  );
  const fixesOf = (seen: typeof wide) =>
    seen.map(({ observation, observer, seconds }) => ({
      ...positionFromRange(observation, observer),
      seconds,
    }));
  const lines = optical.map(({ observation, observer, seconds }) => ({
    site: observer.receiver.position,
    sight: lineOfSight(observation, observer),
    seconds,
  }));
  const expected = [
    gibbs(fixesOf(wide).map(({ position }) => position))[0],
    herrickGibbs(fixesOf(close))[0].state,
    laplace(lines, { siteMotion: optical[1].observer.receiver })[0].state,
  ];
  expected.forEach(({ velocity }, n) => {
    const { distribution } = CASES[n].solve(tracks[n], options);
    expect(distance(distribution.state.velocity, velocity)).toBeLessThan(1e-10);
    expect(distance(distribution.evaluate([0, 0, 0, 0, 0, 0])?.velocity ?? [9], velocity)).toBeLessThan(1e-5);
  });
});

test.each(CASES)('$name holds the truth as often as it says, with J2 in the motion', (scene) => {
  const { a } = toKeplerian(scene.truth);
  const levels = Array.from({ length: 20 }, (_, seed) => {
    const { status, distribution } = scene.solve(observe({ ...scene, noise, seed, dynamics: 'j2' }), {
      noise,
      biases: 'none',
    });
    expect(status).toBe('ok');
    const [least, most] = distribution.bounds().a as [number, number];
    expect(least < a && a < most).toBe(true);
    return distribution.confidenceLevelOf(scene.truth);
  });
  // With true 99% regions, two misses in 20 have a chance of 1.7%.
  expect(levels.filter((level) => level > 0.99).length).toBeLessThanOrEqual(1);
});

test.each([
  { ...CASES[1], times: [0, 400, 800], exactly: solveLambert },
  { ...CASES[2], exactly: solveGauss },
])('the region of $name holds the whole region of the exact method, many sigmas away', (scene) => {
  const track = observe(scene);
  const exact = scene.exactly(track, ideal).distribution;
  const { distribution, warnings } = scene.solve(track, ideal);
  expect(exact.confidenceLevelOf(distribution.state)).toBeGreaterThan(0.9999);
  expect(warnings[0]).toMatch(/σ from that of the \w+ method, and the set is widened/);
  for (let axis = 0; axis < 6; axis++) {
    for (const side of [-1, 1]) {
      const edge = exact.evaluate([0, 0, 0, 0, 0, 0].with(axis, side)) ?? exact.state;
      expect(distribution.confidenceLevelOf(edge)).toBeLessThanOrEqual(0.99);
    }
  }
  // The covariance is the mean square error: that of noise, which the stretch raises by 6%, and that of truncation.
  const spreadOf = (covariance: number[][]) => covariance[3][3] + covariance[4][4] + covariance[5][5];
  const truncation = distance(distribution.state.velocity, scene.truth.velocity) ** 2;
  const ratio = spreadOf(distribution.covariance()) / (spreadOf(exact.covariance()) + truncation);
  expect(Math.abs(ratio - 1)).toBeLessThan(0.1);
});

test('on a short noisy arc Gibbs is weak or wide, where Herrick-Gibbs is sound', () => {
  const coarse = { angle: 0.02 * DEGREE, range: 0.025 };
  const options = { ...ideal, noise: coarse };
  const tracks = [0, 1, 2, 3, 4, 5].map((seed) =>
    observe({ truth: low, kinds: RADAR, times: [0, 15, 30], noise: coarse, seed }),
  );
  const solutions = tracks.map((track) => solveGibbs(track, options));
  const weak = solutions.filter(({ status }) => status === 'weak');
  expect(weak.length).toBeGreaterThan(2);
  for (const { warnings } of weak) expect(warnings[0]).toContain('On a short arc use herrick-gibbs');
  for (const { distribution } of solutions) expect(distribution.confidenceLevelOf(low)).toBeLessThan(0.99);
  for (const track of tracks) expect(solveHerrickGibbs(track, options).status).toBe('ok');
});

test('Herrick-Gibbs is weak over most of a revolution, where Gibbs is exact', () => {
  const track = observe({ truth: low, kinds: RADAR, times: [0, 2200, 4600], hasManySites: true });
  expect(solveHerrickGibbs(track, ideal).status).toBe('weak');
  expect(distance(solveGibbs(track, ideal).distribution.state.velocity, low.velocity)).toBeLessThan(1e-7);
});

test('Gibbs finds the sense of motion across revolutions', () => {
  const track = observe({ truth: low, kinds: RADAR, times: [0, 5000, 10_300], hasManySites: true });
  expect(distance(solveGibbs(track, ideal).distribution.state.velocity, low.velocity)).toBeLessThan(1e-7);
});

test('Laplace takes closer observations of a long pass, and says which', () => {
  const times = Array.from({ length: 41 }, (_, n) => 10 * n);
  const { distribution, warnings } = solveLaplace(observe({ truth: low, kinds: OPTICAL, times }), ideal);
  expect(distance(distribution.state.position, low.position)).toBeLessThan(20);
  expect(warnings).toContain('The estimate is from observations 20, 21, 22, which suit the method best');
});

test.each(CASES.slice(3))('$name follows J2 over a revolution, from several sites', ({ solve }) => {
  const times = [0, 60, 3000, 3060, 7940, 8000];
  const track = observe({ truth: low, kinds: OPTICAL, times, hasManySites: true, dynamics: 'j2' });
  const { status, distribution } = solve(track, { noise });
  expect(status).toBe('ok');
  expect(distance(distribution.state.position, low.position)).toBeLessThan(1e-3);
});

test.each(CASES.slice(2))('$name is not confident from within the plane of the orbit', ({ solve }) => {
  const truth = ellipse(20_000, 0.1, 0)(0);
  const track = observe({ truth, kinds: OPTICAL, times: [0, 300, 600], aside: 0, noise });
  let outcome: unknown;
  try {
    outcome = solve(track, ideal).status;
  } catch (error) {
    outcome = (error as { reason?: string }).reason;
  }
  expect(['weak', 'no-solution']).toContain(outcome);
});

test.each([CASES[1], { ...CASES[1], times: [0, 2200, 4600], hasManySites: true }])(
  'a widened or open set can be drawn from, saved and propagated',
  (scene) => {
    const solution = scene.solve(observe(scene), ideal);
    const { distribution } = solution;
    expect(
      distribution
        .sample(5)
        .flatMap(({ position }) => position)
        .every(Number.isFinite),
    ).toBe(true);
    const loaded = loadSolution(JSON.parse(JSON.stringify(saveSolution(solution))));
    expect(loaded.distribution.state).toEqual(distribution.state);
    const later = propagateSolution(loaded, distribution.epoch.plus(60));
    expect(later.distribution.isBounded).toBe(distribution.isBounded);
  },
);

test.each(CASES)('$name says what a track lacks', (scene) => {
  const lacking = (changes: object) => () => scene.solve(observe({ ...scene, ...changes }), ideal);
  expect(lacking({ times: [0, 60] })).toThrow(/at 3 different times, and the track has them at 2/);
  expect(lacking({ kinds: ['range'] })).toThrow(/no observation has them/);
  expect(() => scene.solve(observe(scene), { noise: {} })).toThrow(
    expect.objectContaining({ reason: 'missing-sigma' }),
  );
});
