import { EARTH_MU, fromKeplerian, propagateKepler, toKeplerian, type Vec3 } from '@iod/astro';
import { Algebra, type Taylor } from '@iod/da';
import { lambert, SolveError, type LambertProblem } from '@iod/solvers';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { distance } from '../testing/coverage.js';

const RADIUS = 7000;
const SPEED = Math.sqrt(EARTH_MU / RADIUS);
const periodOf = (a: number) => 2 * Math.PI * Math.sqrt(a ** 3 / EARTH_MU);
const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
const plane = { i: between(0, Math.PI), raan: between(0, 6), argp: between(0, 6) };
const quarter: LambertProblem = {
  from: [RADIUS, 0, 0],
  to: [0, RADIUS, 0],
  timeOfFlight: periodOf(RADIUS) / 4,
};

describe('closed forms', () => {
  it.each([
    ['short-way', 0.25, 1],
    ['prograde', 0.25, 1],
    ['long-way', 0.75, -1],
    ['retrograde', 0.75, -1],
  ] as const)('finds the circle %s', (direction, turns, sense) => {
    const { departure, arrival } = lambert({ ...quarter, direction, timeOfFlight: turns * periodOf(RADIUS) });
    expect(distance(departure, [0, sense * SPEED, 0])).toBeLessThan(1e-12);
    expect(distance(arrival, [-sense * SPEED, 0, 0])).toBeLessThan(1e-12);
  });

  it("leaves at the escape speed in Euler's parabolic time", () => {
    const chord = RADIUS * Math.SQRT2;
    const timeOfFlight =
      ((2 * RADIUS + chord) ** 1.5 - (2 * RADIUS - chord) ** 1.5) / (6 * Math.sqrt(EARTH_MU));
    expect(Math.hypot(...lambert({ ...quarter, timeOfFlight }).departure)).toBeCloseTo(
      SPEED * Math.SQRT2,
      12,
    );
  });

  it.each([
    [[0, 0, 1], 'prograde', [0, 1, 0]],
    [[0, 0, 1], 'retrograde', [0, -1, 0]],
    [[5, -2, 0], 'prograde', [0, 0, 1]],
  ] as const)('finds the Hohmann transfer about %j, %s', (normal, direction, along) => {
    const a = (RADIUS + 42164) / 2;
    const problem = {
      ...quarter,
      to: [-42164, 0, 0] as Vec3,
      timeOfFlight: periodOf(a) / 2,
      normal,
      direction,
    };
    const speed = Math.sqrt(EARTH_MU * (2 / RADIUS - 1 / a));
    expect(
      distance(
        lambert(problem).departure,
        along.map((x) => x * speed),
      ),
    ).toBeLessThan(1e-11);
  });

  it('takes another central body', () => {
    const { departure } = lambert({ from: [1, 0, 0], to: [0, 0, 1], timeOfFlight: Math.PI / 2, mu: 1 });
    expect(distance(departure, [0, 0, 1])).toBeLessThan(1e-13);
  });
});

describe('against Kepler propagation', () => {
  it('recovers any ellipse, either way round and over whole revolutions', () => {
    const orbits = fc.record({ a: between(7000, 50000), e: between(0, 0.95), nu: between(0, 6), ...plane });
    fc.assert(
      fc.property(orbits, between(1e-4, 0.999), fc.nat(5), (orbit, turns, revolutions) => {
        const start = fromKeplerian(orbit);
        const timeOfFlight = (revolutions + turns) * periodOf(orbit.a);
        const end = propagateKepler(start, timeOfFlight);
        const sine = Math.sin(toKeplerian(end).u - toKeplerian(start).u);
        fc.pre(Math.abs(sine) > 1e-4);
        const direction = sine > 0 ? 'short-way' : 'long-way';
        const [low, high] = (['low-energy', 'high-energy'] as const).map((branch) =>
          lambert({ from: start.position, to: end.position, timeOfFlight, direction, revolutions, branch }),
        );
        expect(Math.hypot(...low.departure)).toBeLessThanOrEqual(Math.hypot(...high.departure) + 1e-9);
        const misses = [low, high].map(
          ({ departure, arrival }) => distance(departure, start.velocity) + distance(arrival, end.velocity),
        );
        expect(Math.min(...misses)).toBeLessThan(1e-6);
      }),
      { seed: 1, numRuns: 1500 },
    );
  });

  it('recovers any hyperbola', () => {
    const orbits = fc.record({ e: between(1.0001, 20), nu: between(-1.5, 0.5), ...plane });
    fc.assert(
      fc.property(orbits, between(1, 1e5), (orbit, timeOfFlight) => {
        const start = fromKeplerian({ ...orbit, a: RADIUS / (1 - orbit.e) });
        const end = propagateKepler(start, timeOfFlight);
        const sine = Math.sin(toKeplerian(end).u - toKeplerian(start).u);
        fc.pre(Math.abs(sine) > 1e-4);
        const direction = sine > 0 ? 'short-way' : 'long-way';
        const { departure } = lambert({ from: start.position, to: end.position, timeOfFlight, direction });
        expect(distance(departure, start.velocity)).toBeLessThan(1e-8);
      }),
      { seed: 2, numRuns: 500 },
    );
  });

  const da = new Algebra({ variables: 3, order: 5 });
  const parabolic = RADIUS * 0.97757 * Math.sqrt(RADIUS / EARTH_MU);
  it.each([
    ['an ellipse', { timeOfFlight: 2000 }],
    ['a near parabola', { timeOfFlight: parabolic }],
    ['a hyperbola', { timeOfFlight: 400 }],
    ['the long way', { timeOfFlight: 5000, direction: 'long-way' }],
    ['two revolutions', { timeOfFlight: 16000, revolutions: 2, branch: 'high-energy' }],
    ['180° in a given plane', { timeOfFlight: 3000, to: [-9000, 0, 0], normal: [0, 0, 1] }],
  ] as const)('expands %s so that the polynomial orbit arrives', (_, choice) => {
    const problem: LambertProblem = { ...quarter, ...choice };
    const [x, y, z] = da.identity();
    const lift = problem.normal ? z.constant(0) : z.mul(100);
    const from: Vec3<Taylor> = [x.mul(100).add(RADIUS), y.mul(50), lift];
    const to: Vec3<Taylor> = [y.mul(80).add(problem.to[0]), z.mul(70).add(problem.to[1]), lift.neg()];
    const timeOfFlight = z.mul(5).add(problem.timeOfFlight);
    const { departure, arrival } = lambert({ ...problem, from, to, timeOfFlight });
    const end = propagateKepler({ position: from, velocity: departure }, timeOfFlight);
    for (const axis of [0, 1, 2]) {
      expect(Math.max(...end.position[axis].sub(to[axis]).norms())).toBeLessThan(1e-8);
      expect(Math.max(...end.velocity[axis].sub(arrival[axis]).norms())).toBeLessThan(1e-11);
    }
  });
});

it.each([
  [{ to: [-9000, 0, 0] }, 'no-solution', /give a normal/],
  [{ to: [0, 0, RADIUS], direction: 'prograde' }, 'no-solution', /polar/],
  [{ to: [9000, 0, 0], direction: 'long-way' }, 'no-solution', /fix no plane/],
  [{ revolutions: 1, branch: 'low-energy' }, 'no-solution', /too short/],
  [{ revolutions: 1 }, 'invalid-option', /branch must be one of low-energy, high-energy/],
  [{ revolutions: 0.5 }, 'invalid-option', /revolutions/],
  [{ timeOfFlight: -1 }, 'invalid-option', /timeOfFlight/],
  [{ from: [0, 0, 0] }, 'invalid-option', /from/],
  [{ to: [NaN, 0, 0] }, 'invalid-option', /to must/],
  [{ direction: true }, 'invalid-option', /short-way/],
])('refuses %j', (change, reason, message) => {
  const solve = () => lambert({ ...quarter, ...change } as LambertProblem);
  expect(solve).toThrow(SolveError);
  expect(solve).toThrow(expect.objectContaining({ reason, message: expect.stringMatching(message) }));
});
