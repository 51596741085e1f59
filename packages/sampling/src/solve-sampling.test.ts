import {
  ARCSECOND,
  DEGREE,
  EARTH_RADIUS,
  propagateKepler,
  Site,
  stateToArray,
  toKeplerian,
} from '@iod/astro';
import { cramerRaoBound, perigeeFloor, semiMajorAxisPrior } from '@iod/fit';
import { firstFits, FitProblem } from '@iod/fit/internal';
import { describe, expect, it } from 'vitest';
import { momentsOf, solveSampling } from './index.js';
import { sampleProblem } from './internal.js';
import { arcOf, EPOCH, evenTimes, holds, IDEAL, overhead, radialVelocity, SITE } from './testing/arcs.js';

const [LOW, HIGH] = [overhead(7400), overhead(42_000)];
const equally = (states) => states.map((state) => ({ state, weight: 1 }));

const widthOf = ({ distribution }) => distribution.bounds().a[1] - distribution.bounds().a[0];

function expectHeld({ distribution }, truth) {
  const elements = toKeplerian(truth);
  for (const key of ['a', 'e', 'i']) expect(holds(distribution.bounds()[key], elements[key]), key).toBe(true);
  expect(distribution.confidenceLevelOf(truth)).toBeLessThan(0.99);
}

describe('a track that fixes its orbit', () => {
  const track = arcOf(LOW, evenTimes(41, 3));
  const solution = solveSampling(track, IDEAL);

  it('has the Cramér-Rao covariance, and bounds that reach 4.1 sigmas', () => {
    const { distribution, status } = solution;
    expect(status).toBe('ok');
    expectHeld(solution, LOW);
    const { sigma: sigmas } = cramerRaoBound(track, distribution.state, IDEAL);
    distribution.covariance().forEach((row, n) => expect(Math.sqrt(row[n]) / sigmas[n]).toBeCloseTo(1, 1));
    const [sigmaA] = cramerRaoBound(track, distribution.state, { ...IDEAL, coordinates: 'keplerian' }).sigma;
    const [low, high] = distribution.bounds().a;
    expect((high - low) / 2 / sigmaA).toBeGreaterThan(4.05);
    expect((high - low) / 2 / sigmaA).toBeLessThan(4.35);
  });

  it('is the same from a problem that is already fitted', () => {
    const problem = FitProblem.of(track, IDEAL);
    const { distribution } = sampleProblem(problem, { starts: firstFits(problem) });
    expect(distribution.modes).toHaveLength(1);
    expect(distribution.confidenceLevelOf(LOW)).toBeCloseTo(solution.distribution.confidenceLevelOf(LOW), 2);
  });

  it.each([
    ['too small', { angle: ARCSECOND / 5 }, /are [45]\.\d times what the stated sigma allows/],
    ['not given', undefined, /estimated from the residuals/],
  ])('takes its sigma from the residuals when that is %s', (_, noise, warning) => {
    const found = solveSampling(track, { ...IDEAL, noise });
    expect(found.warnings.join()).toMatch(warning);
    // An estimate with 76 degrees of freedom scatters by 8%.
    expect(Math.abs(found.estimatedSigmas[0].sigma / ARCSECOND - 1)).toBeLessThan(0.2);
    expect(Math.abs(widthOf(found) / widthOf(solution) - 1)).toBeLessThan(0.25);
    expectHeld(found, LOW);
  });

  it('sets an outlier aside, even the first observation, unless told to keep it', () => {
    const [first, ...rest] = track.observations;
    const spoilt = { ...track, observations: [{ ...first, dec: first.dec + 60 * ARCSECOND }, ...rest] };
    const found = solveSampling(spoilt, IDEAL);
    const marked = found.residuals.filter(({ isOutlier }) => isOutlier);
    expect(marked.map(({ index }) => index)).toEqual([0, 0]);
    expect(Math.abs(marked[1].value / ARCSECOND - 60)).toBeLessThan(4);
    expect(widthOf(found) / widthOf(solution)).toBeLessThan(1.15);
    expectHeld(found, LOW);
    expect(
      widthOf(solveSampling(spoilt, { ...IDEAL, outliers: 'keep' })) / widthOf(solution),
    ).toBeGreaterThan(4);
  });

  it('is widened, and weak, under a prior that the track contradicts', () => {
    const wrong = solveSampling(track, { ...IDEAL, priors: [semiMajorAxisPrior(9000, 1)] });
    expect(wrong.status).toBe('weak');
    expect(wrong.warnings.join()).toMatch(/times what the sigmas and priors allow/);
    expect(wrong.estimatedSigmas).toBeUndefined();
  });

  it('holds the truth at another epoch', () => {
    expectHeld(solveSampling(track, { ...IDEAL, epoch: EPOCH.plus(-600) }), propagateKepler(LOW, -600));
  });
});

describe('two observations', () => {
  const track = arcOf(HIGH, [0, 40]);
  const problem = FitProblem.of(track, IDEAL);

  it('give the bound orbits that fit', () => {
    const solution = solveSampling(track, IDEAL);
    expect([solution.status, solution.distribution.bounds().a[1]]).toEqual(['weak', null]);
    expectHeld(solution, HIGH);
    const samples = solution.distribution.sample(500);
    expect(samples.every((state) => toKeplerian(state).e < 1)).toBe(true);
    // Four measurements leave a χ² of four degrees, whose mean over 500 draws has a sigma of 0.13.
    const mean = samples.reduce((sum, state) => sum + problem.chiSquare({ state, seconds: 0 }), 0) / 500;
    expect(Math.abs(mean - 4)).toBeLessThan(0.4);
  });

  it('keep to a perigee floor', () => {
    const { distribution } = solveSampling(track, { ...IDEAL, priors: [perigeeFloor(20_000)] });
    const perigees = distribution
      .sample(300)
      .map((state) => toKeplerian(state))
      .map(({ a, e }) => a * (1 - e));
    expect(Math.min(...perigees) - EARTH_RADIUS).toBeGreaterThan(20_000);
    expect(Math.min(...perigees) - EARTH_RADIUS).toBeLessThan(21_000);
  });

  it('follow both arms of a prior on a', () => {
    const solution = solveSampling(track, { ...IDEAL, priors: [semiMajorAxisPrior(42_000, 100)] });
    expectHeld(solution, HIGH);
    const { orbits } = solution.distribution;
    const { mean, sigma } = momentsOf(orbits, (state) => [
      toKeplerian(state).a,
      Math.sign(radialVelocity(state)),
    ]);
    expect(Math.abs(mean[0] - 42_000)).toBeLessThan(15);
    expect(Math.abs(sigma[0] - 100)).toBeLessThan(10);
    expect(Math.abs(mean[1])).toBeLessThan(0.15);
    expect(solution.alternatives).toEqual([]);
  });

  it('with range rate and rough angles hold the truth', () => {
    const sigmas = { az: 0.1 * DEGREE, el: 0.1 * DEGREE, rangeRate: 2e-4 };
    const truth = propagateKepler(LOW, -90);
    const radar = arcOf(LOW, [-90, -88], { sigmas });
    expectHeld(solveSampling(radar, { ...IDEAL, noise: sigmas }), truth);
  });
});

it('draws samples that agree with its weighted orbits, and whose levels are uniform', () => {
  const { distribution } = solveSampling(arcOf(HIGH, evenTimes(10, 25)), IDEAL);
  const samples = distribution.sample(1000, 3);
  expect(new Set(samples.map(({ position }) => position[0])).size).toBe(1000);
  const [drawn, weighted] = [momentsOf(equally(samples)), momentsOf(distribution.orbits)];
  drawn.mean.forEach((x, n) => expect(Math.abs(x - weighted.mean[n]) / weighted.sigma[n]).toBeLessThan(0.11));
  const levels = samples.map((state) => distribution.confidenceLevelOf(state));
  for (const level of [0.5, 0.9])
    expect(levels.filter((x) => x <= level).length / 1000).toBeCloseTo(level, 1);
  expect(distribution.confidenceLevelOf(distribution.state)).toBe(0);
});

it('takes two sites, azimuth and elevation, J2, light time and biases', () => {
  const sites = [SITE, new Site({ id: 'B', latitudeDeg: 36, longitudeDeg: 23, heightM: 0 })];
  const sigmas = { az: 5 * ARCSECOND, el: 5 * ARCSECOND };
  const track = arcOf(LOW, evenTimes(16, 4), { sigmas, sites, dynamics: 'j2', corrections: 'light-time' });
  const late = {
    ...track,
    observations: track.observations.map((each) =>
      each.site === SITE ? each : { ...each, epoch: each.epoch.plus(0.08) },
    ),
  };
  expectHeld(solveSampling(late, { noise: sigmas }), LOW);
  expect(solveSampling(late, { noise: sigmas, biases: 'none' }).warnings.join()).toMatch(
    /times what the stated/,
  );
});

it('lets in orbits that escape when no bound one fits', () => {
  const flyby = overhead(9000, 1.8);
  const solution = solveSampling(arcOf(flyby, evenTimes(20, 10)), IDEAL);
  expect(solution.warnings[0]).toMatch(/No bound orbit fits/);
  expectHeld(solution, flyby);
});

it('keeps each number of revolutions that links two short passes', () => {
  const truth = overhead(26_560);
  const track = arcOf(truth, [0, 30, 80_000]);
  const solution = solveSampling(track, IDEAL);
  expect(solution.status).toBe('weak');
  expect(solution.distribution.modes.length).toBeGreaterThan(1);
  expectHeld(solution, truth);
});

it('refuses bad input by name', () => {
  const track = arcOf(LOW, [0, 10]);
  const refuses = (given, options, reason, message) =>
    expect(() => solveSampling(given, options)).toThrow(
      expect.objectContaining({ reason, message: expect.stringMatching(message) }),
    );
  refuses(arcOf(LOW, [0]), IDEAL, 'too-few-observations', /two different times/);
  refuses(
    arcOf(LOW, [0, 9], { sigmas: { range: 1 } }),
    { noise: { range: 1 } },
    'wrong-measurements',
    /needs angles/,
  );
  refuses(track, { noise: {} }, 'missing-sigma', /no sigma/);
  refuses(track, { ...IDEAL, prior: [] }, 'invalid-option', /no option prior/);
  refuses(track, { ...IDEAL, starts: [stateToArray(LOW)] }, 'invalid-option', /A start/);
  refuses(track, { ...IDEAL, priors: [perigeeFloor(1e6)] }, 'no-solution', /perigee floor/);
});
