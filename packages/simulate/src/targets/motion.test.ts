import {
  EARTH_J2,
  EARTH_MU,
  EARTH_RADIUS,
  earthPole,
  fromKeplerian,
  j2Acceleration,
  Propagator,
  twoBodyAcceleration,
  type State,
} from '@iod/astro';
import { describe, expect, test } from 'vitest';
import { expectNear, GEO, LOW, MOLNIYA, start } from '../testing/scene.js';
import { motionFrom } from './motion.js';

const pole = earthPole(start);
const alongPole = (v: readonly number[]) => v[0] * pole[0] + v[1] * pole[1] + v[2] * pole[2];

function invariants({ position: r, velocity: v }: State) {
  const radius = Math.hypot(...r);
  const legendre = (3 * (alongPole(r) / radius) ** 2 - 1) / 2;
  const potential = (EARTH_MU / radius) * (EARTH_J2 * (EARTH_RADIUS / radius) ** 2 * legendre - 1);
  const momentum = [r[1] * v[2] - r[2] * v[1], r[2] * v[0] - r[0] * v[2], r[0] * v[1] - r[1] * v[0]];
  return [Math.hypot(...v) ** 2 / 2 + potential, alongPole(momentum)];
}

describe.each([
  ['a low orbit', LOW],
  ['a Molniya orbit', MOLNIYA],
  ['a geostationary orbit', GEO],
  ['a hyperbola', { ...LOW, a: -20_000, e: 1.4, nu: -1 }],
])('J2 motion on %s', (_, elements) => {
  const initial = fromKeplerian(elements);

  test('keeps the energy and the polar angular momentum for ten days', () => {
    const [before, after] = [initial, motionFrom(start, initial, 'j2')(864_000)].map(invariants);
    expectNear([after[0] / before[0], after[1] / before[1]], [1, 1], 1e-10);
  });

  test('gives the same state after a day in long steps and in short, and comes back', () => {
    const [long, short] = [motionFrom(start, initial, 'j2'), motionFrom(start, initial, 'j2')];
    for (let t = 0; t < 86_400; t += 20) short(t);
    expectNear(long(86_400).position, short(86_400).position, 1e-5);
    expectNear(long(0).position, initial.position, 1e-5);
  });

  test('accelerates as @iod/astro says', () => {
    const motion = motionFrom(start, initial, 'j2');
    const [before, after] = [motion(-0.01).velocity, motion(0.01).velocity];
    const oblate = j2Acceleration(initial.position, pole);
    const expected = twoBodyAcceleration(initial.position).map((x, k) => x + oblate[k]);
    expectNear(
      after.map((x, k) => (x - before[k]) / 0.02),
      expected,
      2e-12,
    );
  });
});

test('Kepler motion closes after a period, and J2 motion does not', () => {
  const initial = fromKeplerian(LOW);
  const period = 2 * Math.PI * Math.sqrt(LOW.a ** 3 / EARTH_MU);
  expectNear(motionFrom(start, initial, 'kepler')(period).position, initial.position, 1e-8);
  const { position } = motionFrom(start, initial, 'j2')(period);
  expect(Math.hypot(...position.map((x, k) => x - initial.position[k]))).toBeGreaterThan(5);
});

test('full motion is the same in many steps, forth and back, as in one, and is not that of J2', () => {
  const initial = fromKeplerian(LOW);
  const motion = motionFrom(start, initial, 'full');
  for (const seconds of [600, 2400, 1000]) motion(seconds);
  const { position } = motion(3000);
  expectNear(position, new Propagator('full', start).propagate(initial, 3000).position, 1e-5);
  const simple = motionFrom(start, initial, 'j2')(3000).position;
  expect(Math.hypot(...position.map((x, k) => x - simple[k]))).toBeGreaterThan(0.01);
});
