import { DEGREE, EARTH_RADIUS } from '@iod/astro';
import { expect, test } from 'vitest';
import { leoPopulation, SimulationError } from '../index.js';
import { expectNear, mean } from '../testing/scene.js';

const orbits = leoPopulation(4000, 1).map(({ elements }) => elements);

test('every orbit is low and clear of the atmosphere', () => {
  expect(Math.min(...orbits.map(({ a, e }) => a * (1 - e))) - EARTH_RADIUS).toBeGreaterThanOrEqual(250);
  expect(Math.max(...orbits.map(({ a }) => a)) - EARTH_RADIUS).toBeLessThan(2000);
});

test('nodes, perigees and phases are spread evenly', () => {
  for (const angle of ['raan', 'argp', 'nu'] as const) {
    const centroid = [Math.cos, Math.sin].map((f) => mean(orbits.map((orbit) => f(orbit[angle]))));
    expectNear(centroid, [0, 0], 3 / Math.sqrt(orbits.length));
  }
});

test('the commonest inclination at 800 km is the sun-synchronous 98.6°', () => {
  const band = orbits.filter(({ a }) => Math.abs(a - EARTH_RADIUS - 800) < 15);
  expect(mean(band.map(({ i }) => +(Math.abs(i / DEGREE - 98.6) < 0.1)))).toBeGreaterThan(0.5);
});

test('the seed alone decides the objects', () => {
  expect(leoPopulation(10, 1).map(({ elements }) => elements)).toEqual(orbits.slice(0, 10));
  expect(leoPopulation(1, 2)[0].elements).not.toEqual(orbits[0]);
});

test.each([0, 1.5, 1e9, NaN])('refuses a size of %d', (count) => {
  expect(() => leoPopulation(count)).toThrow(SimulationError);
});
