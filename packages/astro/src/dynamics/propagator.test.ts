import { Algebra, DomainError, flow, splitFlow } from '@iod/da';
import { describe, expect, test } from 'vitest';
import {
  airDensity,
  checkDynamics,
  DEGREE,
  DynamicsError,
  EARTH_J2,
  EARTH_MU,
  EARTH_RADIUS,
  earthPole,
  EGM96,
  Epoch,
  FrameTransform,
  fromKeplerian,
  ImpactError,
  OrbitError,
  propagateKepler,
  Propagator,
  stateFromArray,
  stateToArray,
  toKeplerian,
  truncateGravityField,
  type State,
} from '../index.js';
import { distance, expectNear, expectStateNear } from '../testing/compare.js';

const epoch = Epoch.parse('2021-08-17T00:00:00Z');
const LOW = [6900, 100, 200, 0.1, 4.5, 6.1];
const low = stateFromArray(LOW);
const FALLING = [6900, 0, 0, 0, 5, 0];
const GRAVITY = { model: 'full', forces: ['geopotential', 'sun', 'moon'] } as const;
const SCALES = [1, 1, 1, 1e-3, 1e-3, 1e-3];

describe('in floats', () => {
  test("the field of 'kepler' integrates to the closed form, to 1 cm in a day", () => {
    const { field, stepOptions } = new Propagator('kepler', epoch);
    const end = flow(field, LOW, { ...stepOptions, to: 86400 }).map(({ value }) => value);
    expectStateNear(stateFromArray(end), propagateKepler(low, 86400), 1e-5, 1e-8);
  });

  test('holding the pole still for a while is as good as following it', () => {
    const propagator = new Propagator('j2', epoch);
    const end = flow(propagator.field, LOW, { ...propagator.stepOptions, to: 86400 }).map(
      ({ value }) => value,
    );
    expectStateNear(propagator.propagate(low, 86400), stateFromArray(end), 1e-5, 1e-8);
  });

  test('J2 keeps the energy and the angular momentum about the pole of date', () => {
    const invariants = ({ position: r, velocity: v }: State, seconds: number) => {
      const pole = earthPole(epoch.plus(seconds));
      const radius = Math.hypot(...r);
      const sine = r.reduce((sum, x, k) => sum + x * pole[k], 0) / radius;
      const zonal = (EARTH_J2 * (EARTH_RADIUS / radius) ** 2 * (3 * sine ** 2 - 1)) / 2;
      const momentum = [r[1] * v[2] - r[2] * v[1], r[2] * v[0] - r[0] * v[2], r[0] * v[1] - r[1] * v[0]];
      const about = momentum.reduce((sum, x, k) => sum + x * pole[k], 0);
      return [Math.hypot(...v) ** 2 / 2 - (EARTH_MU / radius) * (1 - zonal), about];
    };
    const [before, after] = [
      invariants(low, 0),
      invariants(new Propagator('j2', epoch).propagate(low, 86400), 86400),
    ];
    expectNear(after[0] / before[0], 1, 1e-9);
    // The pole itself moves by up to 7e-7 rad a day. About the GCRF's z axis this would be 2e-4.
    expectNear(after[1] / before[1], 1, 1e-6);
  });

  test('J2 turns a sun-synchronous orbit by 0.9856° a day', () => {
    const start = fromKeplerian({ a: 7187, e: 0.001, i: 98.6 * DEGREE, raan: 1, argp: 0, nu: 0 });
    const turn = (from: 'GCRF' | 'TEME', to: 'GCRF' | 'TEME') => new FrameTransform({ from, to, epoch });
    const end = new Propagator('j2', epoch).propagate(turn('TEME', 'GCRF').state(start), 5 * 86400);
    const { raan } = toKeplerian(turn('GCRF', 'TEME').state(end));
    expectNear((raan - 1) / DEGREE / 5, 0.9856, 0.01);
  });

  // SciPy's DOP853, with ERFA's Earth rotation, Sun and Moon, and the potential from SciPy's Legendre functions.
  test.each([
    [
      LOW,
      12000,
      [5179.156521645, 2826.389667168, 3951.274299834, -4.875340127, 3.332535377, 4.397204772],
      1e-5,
    ],
    [
      [42164, 0, 0, 0, 3.0747, 0.01],
      86400,
      [42157.823255269, 725.440630491, -0.686686562, -0.052854704, 3.074227834, 0.009998168],
      5e-3,
    ],
  ])(
    'the gravity of the Earth, Sun and Moon agrees with an independent integration',
    (start, seconds, end, km) => {
      const propagator = new Propagator(GRAVITY, epoch);
      expectStateNear(
        propagator.propagate(stateFromArray(start), seconds),
        stateFromArray(end),
        km,
        km * 1e-3,
      );
    },
  );

  test('drag lowers a circular orbit by 2π B ρ a² a revolution', () => {
    const a = EARTH_RADIUS + 400;
    const speed = Math.sqrt(EARTH_MU / a);
    const turn = new FrameTransform({ from: 'ITRF', to: 'GCRF', epoch });
    const start = { position: turn.direction([a, 0, 0]), velocity: turn.direction([0, speed, 0]) };
    const end = new Propagator({ model: 'full', forces: ['drag'] }, epoch).propagate(
      start,
      (2 * Math.PI * a) / speed,
    );
    const loss = 2 * Math.PI * 0.022 * airDensity(400) * 1000 * a * a * (1 - (7.292115e-5 * a) / speed) ** 2;
    expectNear(a - toKeplerian(end).a, loss, 1e-3 * loss);
  });

  test.each(['kepler', 'j2', 'full'] as const)('%s goes back, and does not depend on its epoch', (name) => {
    const propagator = new Propagator(name, epoch);
    const end = propagator.propagate(low, 9000);
    expectStateNear(propagator.propagate(end, 0, { from: 9000 }), low, 1e-5, 1e-8);
    expectStateNear(new Propagator(name, epoch.plus(9000)).propagate(end, -9000), low, 1e-5, 1e-8);

    const times = [500, -300, 0, 9000, 500, 20];
    const [states, trajectory] = [propagator.statesAt(low, times), propagator.trajectory(low)];
    times.forEach((time, n) => {
      expectStateNear(states[n], propagator.propagate(low, time), 1e-5, 1e-8);
      expectStateNear(trajectory(epoch.plus(time)), states[n], 1e-5, 1e-8);
    });
  });

  test.each(['j2', 'full'] as const)('%s interpolates close times to 0.1 mm and 1 µm/s', (name) => {
    const propagator = new Propagator(name, epoch);
    const times = Array.from({ length: 100 }, (_, n) => 3 * n - 90);
    propagator
      .statesAt(low, times)
      .forEach((state, n) => expectStateNear(state, propagator.propagate(low, times[n]), 1e-7, 1e-9));
  });

  test.each([1, -1])('an orbit that hits the Earth says when (direction %d)', (sense) => {
    const propagator = new Propagator('j2', epoch);
    const falling = stateFromArray(FALLING);
    const error = thrownBy(() => propagator.propagate(falling, sense * 5000)) as ImpactError;
    expect(error).toBeInstanceOf(ImpactError);
    const there = propagator.propagate(falling, error.epoch.secondsSince(epoch), { lowestHeight: -100 });
    expectNear(Math.hypot(...there.position), EARTH_RADIUS, 1);
  });

  test('a perigee just under the ground is seen, and drag brings a low orbit down', () => {
    const grazing = (height: number) =>
      fromKeplerian({ a: 8000, e: 1 - (EARTH_RADIUS + height) / 8000, i: 0, raan: 0, argp: 0, nu: -0.2 });
    const j2 = new Propagator('j2', epoch);
    expect(() => j2.propagate(grazing(-1), 400)).toThrow(ImpactError);
    expect(() => j2.propagate(grazing(1), 400)).not.toThrow();
    const decaying = fromKeplerian({ a: EARTH_RADIUS + 120, e: 0, i: 1, raan: 0, argp: 0, nu: 0 });
    expect(() => new Propagator('full', epoch).propagate(decaying, 86400)).toThrow(ImpactError);
  });
});

describe('in polynomials', () => {
  const algebra = new Algebra({ variables: 6, order: 4 });
  const corners = [
    [0, 0, 0, 0, 0, 0],
    [1, 1, 1, 1, 1, 1],
    [-1, 1, -1, 1, 1, -1],
  ];
  const moved = (start: number[], delta: number[]) =>
    stateFromArray(start.map((x, k) => x + SCALES[k] * delta[k]));

  test.each([
    ['j2', LOW, 6000, 1e-6],
    [GRAVITY, LOW, 6000, 1e-6],
    ['full', [0, 0, 7000, 7.5, 0, 0], 1000, 1e-5],
    ['full', [42164, 0, 0, 0, 3.07466, 0], 86400, 1e-5],
  ] as const)('%j from %j agrees with floats', (name, given, seconds, km) => {
    const [propagator, start] = [new Propagator(name, epoch), [...given]];
    const end = stateToArray(propagator.propagate(stateFromArray(algebra.identity(start, SCALES)), seconds));
    // Order 4 leaves more than the tolerance after a whole day.
    for (const delta of corners.map((corner) => corner.map((x) => (seconds > 6000 ? x / 4 : x)))) {
      const found = stateFromArray(end.map((x) => x.evaluate(delta)));
      expectStateNear(found, propagator.propagate(moved(start, delta), seconds), km, km * 1e-3);
    }
  });

  // The shadow is the centre's, and the logarithm of the density is a quadratic about it.
  test('with drag and sunlight they agree to 1% of what those do', () => {
    const propagator = new Propagator('full', epoch);
    const end = propagator.propagate(stateFromArray(algebra.identity(LOW, SCALES)), 6000).position;
    const effect = distance(
      end.map(({ value }) => value),
      new Propagator(GRAVITY, epoch).propagate(low, 6000).position,
    );
    for (const delta of corners) {
      expectNear(
        end.map((x) => x.evaluate(delta)),
        propagator.propagate(moved(LOW, delta), 6000).position,
        0.01 * effect,
      );
    }
  });

  const line = new Algebra({ variables: 1, order: 4 });

  test('splitFlow takes the field', () => {
    const propagator = new Propagator('j2', epoch);
    const start = [...LOW.slice(0, 4), line.identity([LOW[4]], [0.1])[0], LOW[5]];
    const map = splitFlow(propagator.field, start, { ...propagator.stepOptions, to: 12000, tolerance: 0.01 });
    expect(map.converged && map.patches.length > 1).toBe(true);
    for (const delta of [-1, 0.3, 1]) {
      const expected = propagator.propagate(stateFromArray(LOW.with(4, LOW[4] + 0.1 * delta)), 12000);
      expect(distance(map.evaluate([delta]), stateToArray(expected))).toBeLessThan(0.03);
    }
  });

  test('the ground fails only the patches that reach it', () => {
    const propagator = new Propagator('j2', epoch);
    expect(() => propagator.propagate(stateFromArray(algebra.identity(FALLING)), 5000)).toThrow(DomainError);
    const start = [6900, 0, 0, 0, line.identity([7.5], [0.3])[0], 0];
    const options = { ...propagator.stepOptions, to: 4000, tolerance: 0.01, maxSplits: 4 };
    const map = splitFlow(propagator.field, start, options);
    expect([map.locate([-0.99]).status, map.locate([0.5]).status]).toEqual(['failed', 'converged']);
  });
});

describe('bad input', () => {
  test.each<[unknown, RegExp]>([
    ['J2', /kepler, j2 or full, not J2/],
    [null, /not null/],
    [[], /an object/],
    [{ model: 'j2' }, /must be full/],
    [{ model: 'full', degree: 4 }, /not degree/],
    [{ model: 'full', forces: ['tides'] }, /not tides/],
    [{ model: 'full', spacecraft: { areaToMass: 1 } }, /not areaToMass/],
    [{ model: 'full', spacecraft: { areaToMassM2PerKg: -1 } }, /area to mass .* 0 to 100 m²\/kg/],
    [{ model: 'full', spacecraft: { reflectivity: NaN } }, /reflectivity/],
    [{ model: 'full', gravity: { ...EGM96, mu: 3.986e14 } }, /km³\/s²/],
    [{ model: 'full', gravity: { ...EGM96, sine: EGM96.sine.slice(1) } }, /degrees 0 to 8/],
    [{ model: 'full', gravity: { ...EGM96, sine: EGM96.sine.with(2, [0, NaN, 0]) } }, /sine\[2]\[1]/],
  ])('dynamics %#', (dynamics, message) => {
    expect(() => checkDynamics(dynamics)).toThrow(DynamicsError);
    expect(() => new Propagator(dynamics as never, epoch)).toThrow(message);
  });

  test('settings survive JSON, and a field cannot be raised in degree', () => {
    const dynamics = {
      model: 'full',
      gravity: truncateGravityField(EGM96, 4),
      spacecraft: { reflectivity: 1 },
    };
    expect(checkDynamics(JSON.parse(JSON.stringify(dynamics)))).toEqual(dynamics);
    expect(() => truncateGravityField(EGM96, 9)).toThrow(/from 2 to the field's 8/);
  });

  test('states, times and limits', () => {
    const propagator = new Propagator('full', epoch);
    expect(() => propagator.propagate(low, NaN)).toThrow(/finite time/);
    expect(() => propagator.propagate(stateFromArray(LOW.with(1, NaN)), 1)).toThrow(OrbitError);
    expect(() => propagator.propagate(stateFromArray([0, 0, 0, 0, 0, 0]), 1)).toThrow(OrbitError);
    expect(() => propagator.acceleration(stateFromArray([0, 0, 0, 0, 0, 0]))).toThrow(OrbitError);
    expect(() => new Propagator('j2', epoch).propagate(low, 1e5, { maxSteps: 50 })).toThrow(/too many steps/);
    expect(() => propagator.propagate(low, 1e9)).toThrow(/ten years/);
    expect(() => propagator.propagate(low, 1, { relativeTolerance: 0 })).toThrow(DynamicsError);
  });
});

function thrownBy(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    return error;
  }
}
