import {
  ARCSECOND,
  DEGREE,
  fromKeplerian,
  observerOf,
  predictMeasurements,
  Propagator,
  Site,
  sunPosition,
} from '@iod/astro';
import { solveLambert } from '@iod/solvers';
import { difference, seededNormals, times } from '@iod/solvers/internal';
import { describe, expect, it } from 'vitest';
import { predictSky } from '../index.js';
import { observe, ORBITS, siteBelow, START } from '../testing/scene.js';
import { patchOf } from './patch.js';
import { swarmOf } from './swarm.js';

const toVector = (around, above) => [
  Math.cos(above) * Math.cos(around),
  Math.cos(above) * Math.sin(around),
  Math.sin(above),
];
const cross = ([a, b, c], [x, y, z]) => [b * z - c * y, c * x - a * z, a * y - b * x];

/** By the angle through which the outline winds about the point. */
function isInside(outline, point) {
  const flat = outline.map((corner) => cross(point, corner));
  const winding = flat.reduce((sum, a, n) => {
    const b = flat[(n + 1) % flat.length];
    const [sine, cosine] = [times([cross(a, b)], point)[0], times([a], b)[0]];
    return sum + Math.atan2(sine, cosine);
  }, 0);
  return Math.abs(winding) > Math.PI;
}

describe('patchOf', () => {
  const draws = (shape, count, seed) => Array.from({ length: count }, seededNormals(seed)).map(shape);

  it.each([
    ['across RA 0', ([a, b]) => toVector(1e-3 * a, 1e-4 * b)],
    ['on the pole', ([a, b]) => [1e-3 * a, 1e-4 * b, Math.sqrt(1 - 1e-6 * a * a - 1e-8 * b * b)]],
  ])('is the ellipse of a normal scatter %s', (_, shape) => {
    const { length, width, area } = patchOf(draws(shape, 1500, 1), 0.99);
    const reach = Math.sqrt(-2 * Math.log(0.01));
    for (const ratio of [
      length / (2e-3 * reach),
      width / (2e-4 * reach),
      area / (Math.PI * 1e-7 * reach ** 2),
    ]) {
      expect(ratio).toBeGreaterThan(0.9);
      expect(ratio).toBeLessThan(1.25);
    }
  });

  it.each([
    ['a thin arc of a small circle', ([a, b]) => toVector(0.3 * a, 0.8 + 1e-3 * b), 0.02],
    ['a fan', ([a, b]) => toVector(0.02 * Math.exp(a / 2), 1e-3 * Math.exp(a / 2) * b), 1e-3],
    ['two clumps', ([a, b, c]) => toVector(0.2 * Math.sign(c) + 0.01 * a, 0.01 * b), 0.05],
  ])('holds fresh draws of %s, and little else', (_, shape, largest) => {
    const { outline, area } = patchOf(draws(shape, 1500, 2), 0.99);
    const held = draws(shape, 1500, 3).filter((point) => isInside(outline, point));
    expect(held.length / 1500).toBeGreaterThan(0.98);
    expect(area).toBeLessThan(largest);
  });
});

describe('swarmOf', () => {
  it('keeps within 2 km of integration when draws are strung over a radian', () => {
    const draws = Array.from({ length: 60 }, seededNormals(4)).map(([a, e, i]) =>
      fromKeplerian({ ...ORBITS.leo, a: 7150 + 30 * a, e: 0.01 + 1e-3 * e, i: 1 + 1e-4 * i }),
    );
    const propagator = new Propagator('j2', START);
    const [followed] = swarmOf(draws, propagator, 30_000)([30_000]);
    for (const draw of draws.slice(0, 12)) {
      const { position } = propagator.propagate(draw, 30_000, { relativeTolerance: 1e-9 });
      expect(
        Math.min(...followed.map((state) => Math.hypot(...difference(state.position, position)))),
      ).toBeLessThan(2);
    }
  });
});

describe('predictSky', () => {
  const noise = { angle: 0.02 * DEGREE, range: 0.03 };
  const solved = (seed) => {
    const { track, truth } = observe(
      ORBITS.leo,
      [{ span: 200, count: 2, kinds: [['az', 'el', 'range']] }],
      noise,
      seed,
    );
    return { truth, track, distribution: solveLambert(track, { noise, biases: 'none' }).distribution };
  };
  const { distribution, track, truth } = solved(0);
  const { site } = track.observations[0];

  it('gives back what was measured, in a patch the size of the noise', () => {
    const [{ az, el, range, patch, isAboveHorizon }] = predictSky(distribution, { site, epochs: [START] });
    const [seen] = track.observations;
    expect(Math.hypot(az - seen.az, el - seen.el)).toBeLessThan(0.01 * ARCSECOND);
    expect(range).toBeCloseTo(seen.range, 4);
    expect(patch.length / (2 * 3.035 * noise.angle)).toBeCloseTo(1.05, 0.5);
    expect((patch.rangeBounds[1] - patch.rangeBounds[0]) / (2 * 2.576 * noise.range)).toBeCloseTo(1, 0.5);
    expect(isAboveHorizon).toBe(true);
  });

  it('holds the true object a revolution later as often as it says', () => {
    const epoch = START.plus(6200);
    const later = new Propagator('j2', START).propagate(truth, 6200);
    const from = siteBelow('later', later, epoch);
    const { ra, dec } = predictMeasurements(later, observerOf({ epoch, site: from }), ['ra', 'dec']);
    const held = Array.from({ length: 24 }, (_, seed) => {
      const [{ patch }] = predictSky(solved(seed).distribution, {
        site: from,
        epochs: [epoch],
        confidence: 0.75,
      });
      return isInside(
        patch.outline.map((corner) => toVector(corner.ra, corner.dec)),
        toVector(ra, dec),
      );
    }).filter(Boolean);
    expect(held.length).toBeGreaterThanOrEqual(14);
    expect(held.length).toBeLessThanOrEqual(23);
  });

  it('keeps the order of the times, and knows night and the horizon', () => {
    const epochs = [4000, -1000, 3000, 100, 1500, 5000].map((seconds) => START.plus(seconds));
    const predictions = predictSky(distribution, { site, epochs, confidence: 0.9 });
    expect(predictions.map(({ epoch }) => epoch)).toEqual(epochs);
    expect(predictions.map((one) => one.shareAboveHorizon)).toEqual([0, 0, 0, 1, 0, 0]);
    const inCylinder = epochs.map((epoch) => {
      const { position } = new Propagator('j2', START).propagate(truth, epoch.secondsSince(START));
      const sun = sunPosition(epoch);
      return times([sun], position)[0] < 0 && Math.hypot(...cross(position, sun)) < 6378 * Math.hypot(...sun);
    });
    expect(inCylinder).toContain(true);
    expect(predictions.map(({ isSunlit }) => !isSunlit)).toEqual(inCylinder);
  });

  it('raises the elevation by refraction', () => {
    const options = { epochs: [START], confidence: 0.9 };
    const [plain] = predictSky(distribution, { ...options, site });
    const [raised] = predictSky(distribution, {
      ...options,
      site: new Site({ ...site, sensor: { refraction: 'optical' } }),
    });
    expect(((raised.el - plain.el) / ARCSECOND) * Math.tan(plain.el)).toBeCloseTo(54.4, 0);
  });

  it.each([
    [{ at: 1 }, /no option at. The options are site/],
    [{ confidence: 1 }, /confidence must be from 0.5/],
    [{ epochs: [START.plus(1e8)] }, /within 60 days/],
    [{ site: 'home' }, /site must be a Site/],
  ])('refuses %j', (wrong, message) => {
    expect(() => predictSky(distribution, { site, epochs: [START], ...wrong })).toThrow(message);
  });
});
