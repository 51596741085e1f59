import { ARCSECOND, createTrack, DEGREE, Propagator, Site, toKeplerian } from '@iod/astro';
import { perigeeFloor } from '@iod/fit';
import { OrbitCloud } from '@iod/solvers';
import { difference } from '@iod/solvers/internal';
import { describe, expect, it } from 'vitest';
import { determineOrbit } from './index.js';
import { observe, ORBITS, START } from './testing/scene.js';

const [OPTICAL, RADAR, DOPPLER] = [
  ['ra', 'dec'],
  ['az', 'el', 'range'],
  ['az', 'el', 'rangeRate'],
] as const;
const TELESCOPE = { angle: 2 * ARCSECOND };
const DISH = { angle: 0.02 * DEGREE, range: 0.02, rangeRate: 2e-4 };
const KINEMATIC = { ...DISH, rangeAccel: 1e-6, rangeJerk: 1e-7 };
const ALL = [...RADAR, 'rangeRate', 'rangeAccel', 'rangeJerk'] as const;

function expectHeld({ distribution }, truth, within) {
  const state = new Propagator('j2', START).propagate(truth, distribution.epoch.secondsSince(START));
  expect(distribution.confidenceLevelOf(state)).toBeLessThan(0.999);
  expect(Math.hypot(...difference(distribution.state.position, state.position))).toBeLessThan(within);
}
const changed = (track, change) =>
  createTrack(
    track.id,
    track.observations.map((each, n) => ({ ...each, ...change(each, n) })),
  );

describe('any mix of measurements', () => {
  it.each([
    ['angles', 'leo', [{ span: 200, count: 8, kinds: [OPTICAL] }], TELESCOPE, 3],
    ['bistatic Doppler', 'leo', [{ span: 120, count: 8, kinds: [DOPPLER], isBistatic: true }], DISH, 3],
    [
      'range and angles in turn',
      'gto',
      [{ span: 2000, count: 10, kinds: [['range'], ['az', 'el']] }],
      DISH,
      30,
    ],
    ['an escaping object', 'hyperbolic', [{ span: 300, count: 8, kinds: [RADAR] }], DISH, 5],
    ['single angles through a night', 'geo', [{ span: 30_000, count: 7, kinds: [OPTICAL] }], TELESCOPE, 30],
    ['a coherent radar', 'leo', [{ span: 20, count: 3, kinds: [ALL] }], KINEMATIC, 2],
    [
      'ranges from three sites',
      'leo',
      [1, -1, 2].map((side) => ({ from: 30 * side + 30, span: 200, count: 5, side, kinds: [['range']] })),
      DISH,
      2,
    ],
  ])('solves %s', (_, orbit, passes, noise, within) => {
    const { track, truth } = observe(ORBITS[orbit], passes, noise);
    const solution = determineOrbit(track, { noise, biases: 'none' });
    expect(solution).toMatchObject({ status: 'ok', method: 'fit' });
    expectHeld(solution, truth, within);
  });

  const [equatorial, polar] = [
    { ...ORBITS.leo, i: 3.1415, raan: 0, argp: 0 },
    { ...ORBITS.leo, e: 0, i: Math.PI / 2, argp: 0, nu: 1.362 },
  ];

  it.each([
    ['el', 1.5, equatorial, RADAR, DISH, 0.02],
    ['el', 0.1, equatorial, RADAR, DISH, 0.001],
    ['dec', 0.5, polar, OPTICAL, TELESCOPE, 0.003],
  ])('solves a pass whose %s comes within %d° of 90°', (kind, gap, orbit, kinds, noise, side) => {
    const { track, truth } = observe(orbit, [{ span: 400, count: 15, kinds: [kinds], side }], noise);
    expect(Math.max(...track.observations.map((each) => each[kind]))).toBeGreaterThan((90 - gap) * DEGREE);
    const solution = determineOrbit(track, { noise });
    expect(solution).toMatchObject({ status: 'ok', method: 'fit', warnings: [] });
    expectHeld(solution, truth, 2);
  });

  it('needs no sigma', () => {
    const { track, truth } = observe(ORBITS.leo, [{ span: 200, count: 30, kinds: [RADAR] }], DISH);
    const solution = determineOrbit(track);
    expect(solution.status).toBe('ok');
    expect(solution.estimatedSigmas.find(({ kind }) => kind === 'range').sigma / DISH.range).toBeCloseTo(
      1,
      0,
    );
    expectHeld(solution, truth, 2);
  });

  it("takes the noise and the known offsets from the site's sensor", () => {
    const { track, truth } = observe(ORBITS.leo, [{ span: 200, count: 8, kinds: [RADAR] }], DISH);
    const site = new Site({
      ...track.observations[0].site,
      sensor: { noise: DISH, offsets: { range: 5, time: 2 } },
    });
    const biased = changed(track, ({ range, epoch }) => ({ site, range: range + 5, epoch: epoch.plus(2) }));
    const solution = determineOrbit(biased, { biases: 'none' });
    expect(solution.estimatedSigmas).toBeUndefined();
    expectHeld(solution, truth, 1);
  });
});

describe('weak tracks', () => {
  it.each([10, 2])('samples a minute of a geostationary object, seen %d times', (count) => {
    const { track, truth } = observe(ORBITS.geo, [{ span: 60, count, kinds: [OPTICAL] }], TELESCOPE);
    const solution = determineOrbit(track, { noise: TELESCOPE });
    expect(solution).toMatchObject({ status: 'weak', method: 'sampling' });
    expect(solution.distribution).toBeInstanceOf(OrbitCloud);
    expectHeld(solution, truth, 40_000);
  });

  it('keeps the fit of a short Doppler pass, which sampling would draw outward', () => {
    const noise = { angle: 0.1 * DEGREE, rangeRate: 1e-3 };
    const pass = { span: 6, count: 3, kinds: [DOPPLER], isBistatic: true };
    const { track, truth } = observe(ORBITS.leo, [pass], noise, 1);
    const solution = determineOrbit(track, { noise, biases: 'none' });
    expect(solution).toMatchObject({ status: 'weak', method: 'fit' });
    expect(solution.distribution.bounds().a).not.toContain(null);
    expectHeld(solution, truth, 500);
  });

  it('samples a radar track that fixes the position and not the velocity', () => {
    const { track, truth } = observe(ORBITS.geo, [{ span: 6, count: 3, kinds: [RADAR] }], DISH);
    const solution = determineOrbit(track, { noise: DISH });
    expect(solution).toMatchObject({ status: 'weak', method: 'sampling' });
    expectHeld(solution, truth, 100);
  });

  it('reports both orbits of a lone radar observation', () => {
    const { track, truth } = observe(ORBITS.leo, [{ span: 0, count: 1, kinds: [ALL] }], KINEMATIC);
    const solution = determineOrbit(track, { noise: KINEMATIC });
    expect(solution).toMatchObject({
      status: 'weak',
      method: 'kinematic',
      alternatives: [expect.anything()],
    });
    expectHeld(solution, truth, 3);
  });
});

describe('several passes', () => {
  const passes = (starts, span, count = 5) => starts.map((from) => ({ from, span, count, kinds: [OPTICAL] }));

  it.each([
    ['leo', [0, 30_000, 86_000], 20],
    ['gto', [0, 80_000], 600],
  ])('counts the revolutions of a %s orbit between short passes', (orbit, starts, span) => {
    const { track, truth } = observe(ORBITS[orbit], passes(starts, span), TELESCOPE);
    const solution = determineOrbit(track, { noise: TELESCOPE, biases: 'none' });
    expect(solution.status).toBe('ok');
    expect(toKeplerian(solution.distribution.state).a / ORBITS[orbit].a).toBeCloseTo(1, 3);
    expectHeld(solution, truth, 30);
  });

  const aDayApart = (kinds) => [
    { span: 10, count: 2, kinds: [kinds] },
    { from: 86_160, span: 0, count: 1, kinds: [kinds] },
  ];

  it('links two radar fixes to a third a day later, and says what that rests on', () => {
    const { track, truth } = observe(ORBITS.leo, aDayApart(RADAR), DISH, 2);
    const solution = determineOrbit(track, { noise: DISH });
    expect(solution.status).toBe('ok');
    expect(solution.warnings.join()).toMatch(/a wrong date or another object could fit too/);
    expectHeld(solution, truth, 1);
  });

  it('leaves the bounds open for three such directions', () => {
    const { track, truth } = observe(ORBITS.meo, aDayApart(OPTICAL), TELESCOPE, 2);
    const solution = determineOrbit(track, { noise: TELESCOPE });
    expect(solution.status).toBe('weak');
    expect(solution.distribution.bounds().a).toEqual([null, null]);
    expectHeld(solution, truth, 40_000);
  });

  it.each([
    [6000, 100],
    [86_000, 60],
  ])('is not sure if the second of two passes, %d s apart, is dated a day late', (gap, span) => {
    const { track } = observe(ORBITS.leo, passes([0, gap], span), TELESCOPE, 1);
    const late = changed(track, ({ epoch }, n) => ({ epoch: epoch.plus(n >= 5 ? 86_400 : 0) }));
    expect(determineOrbit(late, { noise: TELESCOPE }).status).toBe('weak');
  });

  it('fixes the period from three passes better than from one, under forces that it omits', () => {
    const arcs = [0, 12_000, 24_000].map((from) => ({ from, span: 120, count: 5, kinds: [RADAR] }));
    const { track, truth } = observe(ORBITS.leo, arcs, DISH, 0, 'full');
    const solution = determineOrbit(track, { noise: DISH });
    const [low, high] = solution.distribution.bounds().a;
    expect(high - low).toBeLessThan(2);
    expect(toKeplerian(truth).a).toSatisfy((a) => a > low && a < high);
    expectHeld(solution, truth, 2);
  });

  it('is not sure of two passes of different objects', () => {
    const [first] = [observe(ORBITS.leo, passes([0], 150), TELESCOPE).track];
    const other = observe({ ...ORBITS.leo, raan: 0.75 }, passes([12_000], 150), TELESCOPE).track;
    const solution = determineOrbit(createTrack('two', [...first.observations, ...other.observations]));
    expect(solution.status).toBe('weak');
    expect(solution.warnings[0]).toMatch(/another object, a wrong date/);
    expect(solution.residuals.filter(({ isOutlier }) => isOutlier)).toHaveLength(10);
    const [{ sigma }] = solution.estimatedSigmas;
    for (const residual of solution.residuals) expect(residual.sigma / sigma).toBeCloseTo(1, 6);
  });

  it('says what joins two geostationary neighbours that one orbit fits', () => {
    const [first, second] = [0, 1].flatMap(
      (n) => observe({ ...ORBITS.geo, nu: 1 + n * 1e-4 }, passes([n * 10_800], 300), TELESCOPE, n).track,
    );
    const both = createTrack('two', [...first.observations, ...second.observations]);
    expect(determineOrbit(both, { noise: TELESCOPE }).warnings.join()).toMatch(
      /another object could fit too/,
    );
  });

  it('sets aside a pass dated a day late, when the others agree', () => {
    const { track, truth } = observe(ORBITS.leo, passes([0, 6000, 12_000, 18_000], 100), TELESCOPE);
    const late = changed(track, ({ epoch }, n) => ({ epoch: epoch.plus(n >= 15 ? 86_400 : 0) }));
    const solution = determineOrbit(late, { noise: TELESCOPE });
    expect(solution.status).toBe('ok');
    expect(solution.residuals.map(({ isOutlier }) => Boolean(isOutlier))).toEqual(
      Array.from({ length: 40 }, (_, n) => n >= 30),
    );
    expectHeld(solution, truth, 3);
  });
});

describe('wrong data', () => {
  const { track } = observe(ORBITS.leo, [{ span: 60, count: 10, kinds: [DOPPLER], isBistatic: true }], DISH);

  it.each([
    [0.5, DISH],
    [-1, DISH],
    [2, DISH],
    [0.5, undefined],
    [-1, undefined],
  ])('notices range rates times %d (noise %j)', (factor, noise) => {
    const misread = changed(track, ({ rangeRate }) => ({ rangeRate: rangeRate * factor }));
    const doubts = () => {
      try {
        const { status, warnings } = determineOrbit(misread, { noise });
        return status === 'weak' ? warnings.join() : 'none';
      } catch (error) {
        return error.message;
      }
    };
    expect(doubts()).toContain(`multiplied by ${1 / factor}.`);
  });

  const radar = (noise = DISH, seed = 0) =>
    observe(ORBITS.leo, [{ span: 300, count: 16, kinds: [RADAR] }], noise, seed);

  it.each([
    [2, DISH],
    [8, undefined],
  ])('does not take a range bias of %d km for noise (%j)', (bias, noise) => {
    const biased = changed(radar().track, ({ range }) => ({ range: range + bias }));
    const { status, warnings } = determineOrbit(biased, { noise });
    expect(status).toBe('weak');
    const [, metres] = /constant error of about (\d+) m in range/.exec(warnings.join());
    expect(Number(metres) / 1000 / bias).toBeCloseTo(1, 0);
  });

  it('does not take the misfit of a wrong site for noise', () => {
    const optical = observe(ORBITS.meo, [{ span: 3600, count: 13, kinds: [OPTICAL] }], TELESCOPE).track;
    const [{ site }] = optical.observations;
    const wrong = new Site({ ...site, longitudeDeg: site.longitudeDeg - 30 });
    const { status, warnings } = determineOrbit(changed(optical, () => ({ site: wrong })));
    expect(status).toBe('weak');
    expect(warnings.join()).toMatch(/follow a trend/);
  });

  it.each([
    ['from south', (az) => (az + Math.PI) % (2 * Math.PI), DISH],
    ['from south', (az) => (az + Math.PI) % (2 * Math.PI), undefined],
    ['from north through west', (az) => 2 * Math.PI - az, undefined],
  ])('notices azimuths counted %s (%#)', (name, count, noise) => {
    const turned = changed(radar().track, ({ az }) => ({ az: count(az) }));
    const { status, warnings } = determineOrbit(turned, { noise });
    expect(status).toBe('weak');
    expect(warnings[0]).toContain(`counted ${name}.`);
  });

  it('takes white noise of four times the sigmas for noise', () => {
    for (let seed = 0; seed < 12; seed++) {
      const { track: noisy, truth } = radar({ ...DISH, angle: 4 * DISH.angle, range: 4 * DISH.range }, seed);
      const solution = determineOrbit(noisy, { noise: DISH });
      expect(solution.status).toBe('ok');
      expectHeld(solution, truth, 5);
    }
  });

  it('sets aside one observation dated a day late, though a sun-synchronous orbit nearly fits it', () => {
    const { track: clean, truth } = radar();
    const late = changed(clean, ({ epoch }, n) => ({ epoch: epoch.plus(n === 15 ? 86_400 : 0) }));
    const solution = determineOrbit(late, { noise: DISH });
    expect(solution.residuals.filter(({ isOutlier }) => isOutlier).map(({ index }) => index)).toEqual([
      15, 15, 15,
    ]);
    expectHeld(solution, truth, 1);
  });

  it('refuses a mistyped year at once, and names it', () => {
    const early = changed(radar().track, ({ epoch }, n) => ({
      epoch: epoch.plus(n === 0 ? -366 * 86_400 : 0),
    }));
    expect(() => determineOrbit(early, { noise: DISH })).toThrow(
      /at most 60. Nothing was observed from 2023-03-05/,
    );
  });

  it('keeps all of four directions when one is wrong and nothing says which', () => {
    const arcs = [
      { span: 1200, count: 3, kinds: [OPTICAL] },
      { from: 3600, span: 0, count: 1, kinds: [OPTICAL] },
    ];
    const clean = observe(ORBITS.meo, arcs, TELESCOPE).track;
    const spoilt = changed(clean, ({ dec }, n) => ({ dec: dec + (n === 1 ? 150 * ARCSECOND : 0) }));
    const { status, residuals, warnings } = determineOrbit(spoilt, { noise: TELESCOPE });
    expect(status).toBe('weak');
    expect(warnings.join()).toMatch(/All are used/);
    expect(residuals.some(({ isOutlier }) => isOutlier)).toBe(false);
  });

  it('blames a wrong prior, and not the sensor', () => {
    const optical = observe(ORBITS.meo, [{ span: 3600, count: 13, kinds: [OPTICAL] }], TELESCOPE).track;
    const { status, warnings } = determineOrbit(optical, {
      noise: TELESCOPE,
      priors: [perigeeFloor(21_000)],
    });
    expect(status).toBe('weak');
    expect(warnings.join()).toMatch(/contradicts the prior of a perigee above 21000 km: without it/);
    expect(warnings.join()).not.toMatch(/Check the/);
  });

  it('gives an outlier the sigma that was estimated from the rest', () => {
    const clean = observe(ORBITS.leo, [{ span: 120, count: 30, kinds: [DOPPLER] }], DISH).track;
    const spoilt = changed(clean, ({ rangeRate }, n) => ({ rangeRate: rangeRate + (n === 12 ? 0.05 : 0) }));
    const outliers = determineOrbit(spoilt).residuals.filter(({ isOutlier }) => isOutlier);
    expect(outliers).toMatchObject([{ index: 12, kind: 'rangeRate' }]);
    expect(outliers[0].sigma / DISH.rangeRate).toBeCloseTo(1, 0);
  });

  it('does not take a jump in the ranges for noise', () => {
    const radar = observe(ORBITS.leo, [{ span: 200, count: 40, kinds: [RADAR] }], DISH).track;
    const solution = determineOrbit(
      changed(radar, ({ range }, n) => ({ range: range + (n >= 20 ? 30 : 0) })),
    );
    expect(solution.status).toBe('weak');
  });

  it.each([
    [
      [{ span: 100, count: 9, kinds: [['range', 'rangeRate']] }],
      DISH,
      'wrong-measurements',
      /range, range rate but no angles/,
    ],
    [[{ span: 0, count: 1, kinds: [RADAR] }], DISH, 'too-few-observations', /only one time/],
    [[{ span: 100, count: 3, kinds: [OPTICAL] }], undefined, 'missing-sigma', /too few to estimate/],
    [[{ span: 100, count: 2, kinds: [OPTICAL] }], undefined, 'missing-sigma', /too few to estimate/],
  ])('says why it cannot solve %j', (passes, noise, reason, message) => {
    const unsolvable = observe(ORBITS.leo, passes, DISH).track;
    expect(() => determineOrbit(unsolvable, { noise })).toThrow(
      expect.objectContaining({ reason, message: expect.stringMatching(message) }),
    );
  });

  it('refuses an unknown option', () => {
    expect(() => determineOrbit(track, { sigma: 1 } as never)).toThrow(/no option sigma/);
  });
});
