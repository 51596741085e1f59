import {
  DEGREE,
  EARTH_ROTATION_RATE,
  Epoch,
  lineOfSight,
  observerOf,
  propagateKepler,
  Site,
} from '@iod/astro';
import { doubleR, gooding, laplace, type FirstOrbit } from '@iod/classical';
import { describe, expect, test } from 'vitest';
import { distance, ellipse, groundSite, sightlines, sitesBelow } from '../testing/scenes.js';

const missOf = (orbits: readonly FirstOrbit[], position: readonly number[]) =>
  Math.min(...orbits.map(({ state }) => distance(state.position, position)));

const low = ellipse(7200, 0.02, 1.7, 0.6);
const high = ellipse(42_164, 0.001, 0.1, 0.3);
const medium = ellipse(26_560, 0.01, 0.96, 0.5);
const molniya = ellipse(26_560, 0.72, 1.1, 1);
const site = groundSite(0.7, 0.1);
const spacecraft = (seconds: number) => ellipse(7000, 0, 1.5)(seconds).position;

describe.each(Object.entries({ gooding, doubleR }))('%s', (_, find) => {
  test("finds the orbit of Vallado's Example 7-2", () => {
    const station = new Site({ id: '7-2', latitudeDeg: 40, longitudeDeg: -110, heightM: 2000 });
    const lines = [
      [0, 0.939913, 18.667717],
      [480, 45.025748, 35.664741],
      [720, 67.886655, 36.996583],
    ].map(([seconds, ra, dec]) => {
      const epoch = Epoch.parse('2012-08-20T11:40:28Z').plus(seconds);
      const observer = observerOf(
        { epoch, site: station },
        { earthOrientation: { ut1MinusUtc: -0.6096413 } },
      );
      const sight = lineOfSight({ ra: ra * DEGREE, dec: dec * DEGREE }, observer);
      return { site: observer.receiver.position, sight, seconds };
    });
    const [{ state }, ...others] = find(lines);
    expect(others).toEqual([]);
    expect(distance(state.position, [6356.486034, 5290.532257, 6511.396979])).toBeLessThan(1);
    expect(distance(state.velocity, [-4.172948, 4.77655, 1.720271])).toBeLessThan(1e-3);
  });

  test.each([
    ['a low pass', low, site, [0, 100, 240], 0],
    ['20 s of a low pass', low, site, [0, 10, 20], 0],
    ['5 minutes of a geosynchronous orbit', high, site, [0, 150, 300], 0],
    ['the long way round', high, site, [0, 20_000, 55_000], 0],
    ['a Molniya orbit', molniya, sitesBelow(molniya), [0, 4000, 15_000], 0],
    ['two revolutions of a Molniya orbit', molniya, sitesBelow(molniya), [0, 50_000, 98_000], 2],
    ['three revolutions from three sites', low, sitesBelow(low), [0, 7000, 20_500], 3],
    ['a site in orbit', medium, spacecraft, [0, 600, 1300], 0],
  ] as const)('recovers %s, with and without light time', (_, orbit, siteAt, times, revolutions) => {
    for (const lightTime of [false, true]) {
      const orbits = find(sightlines(orbit, siteAt, times, lightTime), { lightTime, maxRevolutions: 3 });
      const truth = orbit(times[1]);
      const found = orbits.filter(({ state }) => distance(state.position, truth.position) < 0.01);
      expect(found.map((root) => root.revolutions)).toEqual([revolutions]);
      expect(distance(found[0].state.velocity, truth.velocity)).toBeLessThan(1e-5);
    }
  });

  test('every root lies on all three sightlines', () => {
    const lines = sightlines(medium, sitesBelow(medium), [0, 9000, 30_000]);
    const orbits = find(lines);
    expect(orbits.length).toBeGreaterThan(1);
    for (const { state, seconds } of orbits) {
      for (const line of lines) {
        const offset = propagateKepler(state, line.seconds - seconds).position.map(
          (x, n) => x - line.site[n],
        );
        const [seen, given] = [offset, line.sight].map((v) => v.map((x) => x / Math.hypot(...v)));
        expect(distance(seen, given)).toBeLessThan(1e-8);
      }
    }
  });

  test('refuses bad options', () => {
    const lines = sightlines(low, site, [0, 100, 240]);
    expect(() => find(lines, { maxRevolutions: 33 })).toThrow('a whole number from 0 to 32');
    expect(() => find(lines, { guess: 1 } as never)).toThrow('no option guess');
  });
});

describe('laplace', () => {
  const [x, y] = site(0);
  const spin = EARTH_ROTATION_RATE;
  const siteMotion = {
    velocity: [-spin * y, spin * x, 0],
    acceleration: [-spin * spin * x, -spin * spin * y, 0],
  } as const;

  test.each([{}, { siteMotion }])('tends to the true state with the square of the step', (options) => {
    const errorsAt = (step: number) => {
      const { state } = laplace(sightlines(medium, site, [-step, 0, step]), options).at(-1) as FirstOrbit;
      return [distance(state.position, medium(0).position), distance(state.velocity, medium(0).velocity)];
    };
    const [coarse, fine] = [errorsAt(120), errorsAt(60)];
    for (const n of [0, 1]) expect(coarse[n] / fine[n]).toBeCloseTo(4, 1);
  });

  test('serves a site in orbit', () => {
    expect(missOf(laplace(sightlines(medium, spacecraft, [-2, 0, 2])), medium(0).position)).toBeLessThan(1);
  });

  test('finds nothing when the site is in the plane of the orbit', () => {
    expect(laplace(sightlines(ellipse(20_000, 0.1, 0), groundSite(0, 0), [0, 100, 200]))).toEqual([]);
  });
});

test.each(Object.entries({ gooding, doubleR, laplace }))('%s names bad sightlines', (_, find) => {
  const lines = sightlines(low, site, [0, 100, 240]);
  expect(() => find(lines.toReversed())).toThrow('finite and rising');
  expect(() => find(lines.with(1, { ...lines[1], sight: [0, 0, 0] }))).toThrow(
    'sightline 2 must be other than zero',
  );
});
