import {
  DEGREE,
  EARTH_MU,
  EARTH_RADIUS,
  EARTH_ROTATION_RATE,
  Epoch,
  FrameTransform,
  fromKeplerian,
  propagateKepler,
  Site,
  sunPosition,
  type State,
} from '@iod/astro';
import { describe, expect, test } from 'vitest';
import {
  findPasses,
  gravesLikeRadar,
  leoPopulation,
  SimulationError,
  type Scenario,
  type SimulatedSensor,
} from '../index.js';
import { expectNear, GEO, LOW, MOLNIYA, site, start, transmitter } from '../testing/scene.js';

const radar: SimulatedSensor = { kind: 'range-radar', site };
const low = { id: 'low', elements: LOW };

describe('against a test of every sample', () => {
  const step = 30;
  const targets = [
    low,
    { id: 'molniya', elements: MOLNIYA },
    { id: 'geo', elements: GEO },
    ...leoPopulation(12, 5),
  ];
  const frames = Array.from({ length: 86_400 / step + 1 }, (_, k) => {
    const epoch = start.plus(k * step);
    const [receiver, sender] = [site, transmitter].map(
      (to) => new FrameTransform({ from: 'GCRF', to, epoch }),
    );
    return { receiver, sender, sun: sunPosition(epoch) };
  });
  const look = (frame: FrameTransform, state: State) => {
    const [east, north, up] = frame.state(state).position;
    const distance = Math.hypot(east, north, up);
    return {
      az: (Math.atan2(east, north) / DEGREE + 360) % 360,
      el: Math.asin(up / distance) / DEGREE,
      distance,
    };
  };
  const samples = targets.flatMap(({ id, elements }) =>
    frames.map(({ receiver, sender, sun }, k) => {
      const state = propagateKepler(fromKeplerian(elements), k * step);
      const radius = Math.hypot(...state.position);
      const cosSun = state.position.reduce((sum, x, n) => sum + x * sun[n], 0) / radius / Math.hypot(...sun);
      return {
        key: `${id} ${k}`,
        ...look(receiver, state),
        senderEl: look(sender, state).el,
        sunEl: look(receiver, { ...state, position: sun }).el,
        lit: Math.acos(-cosSun) > Math.asin(EARTH_RADIUS / radius),
      };
    }),
  );

  test.each<[string, Partial<SimulatedSensor>, (sample: (typeof samples)[number]) => boolean]>([
    ['the default field', {}, ({ el }) => el > 10],
    [
      'a southern beam',
      { field: { azimuthDeg: [90, 270], elevationDeg: [15, 40] } },
      ({ az, el }) => az > 90 && az < 270 && el > 15 && el < 40,
    ],
    [
      'a narrow wedge across north',
      { field: { azimuthDeg: [350, 10] } },
      ({ az, el }) => (az > 350 || az < 10) && el > 10,
    ],
    [
      'all but a wedge',
      { field: { azimuthDeg: [-150, 150] } },
      ({ az, el }) => (az > 210 || az < 150) && el > 10,
    ],
    ['a thin fence', { field: { elevationDeg: [20, 21] } }, ({ el }) => el > 20 && el < 21],
    [
      'a shell of distance',
      { field: { distance: [1200, 2000] } },
      ({ el, distance }) => el > 10 && distance > 1200 && distance < 2000,
    ],
    ['a far transmitter', { transmitter }, ({ el, senderEl }) => el > 10 && senderEl > 0],
    ['night and sunlight', { lighting: {} }, ({ el, sunEl, lit }) => el > 10 && sunEl < -12 && lit],
  ])('finds the same samples for %s', (_, settings, isSeen) => {
    const sensor = { ...radar, ...settings, step, minSamples: 1 };
    const { passes } = findPasses({ sensor, targets, start, dynamics: 'kepler' });
    const found = passes.flatMap(({ target, epoch, samples }) =>
      Array.from({ length: samples }, (_, k) => `${target} ${epoch.secondsSince(start) / step + k}`),
    );
    expect(found.length).toBeGreaterThan(10);
    expect(found.sort()).toEqual(
      samples
        .filter(isSeen)
        .map(({ key }) => key)
        .sort(),
    );
  });
});

test('an overhead pass along the equator lasts as long as geometry says', () => {
  const epoch = Epoch.J2000;
  const sensor: SimulatedSensor = {
    ...radar,
    site: new Site({ id: 'EQ', latitudeDeg: 0, longitudeDeg: 0, heightM: 0 }),
    step: 0.01,
  };
  const targets = [{ id: 'A', elements: { ...GEO, a: 7000 } }];
  const [pass] = findPasses({ sensor, targets, start: epoch, duration: 6000, dynamics: 'kepler' }).passes;
  const halfAngle = Math.acos((EARTH_RADIUS / 7000) * Math.cos(10 * DEGREE)) - 10 * DEGREE;
  expectNear(
    [pass.samples * 0.01],
    [(2 * halfAngle) / (Math.sqrt(EARTH_MU / 7000 ** 3) - EARTH_ROTATION_RATE)],
    0.011,
  );
});

test('a geostationary satellite is eclipsed for 69 minutes at the equinox, and not at the solstice', () => {
  const sensor: SimulatedSensor = { kind: 'optical', site, lighting: {}, step: 10 };
  const night = (date: string) => {
    const epoch = Epoch.parse(`${date}T12:00Z`);
    const state = new FrameTransform({ from: 'ITRF', to: 'GCRF', epoch }).state({
      position: [42164.2, 0, 0],
      velocity: [0, 0, 0],
    });
    return findPasses({ sensor, targets: [{ id: 'geo', epoch, state }] }).passes;
  };
  const [evening, morning] = night('2025-03-20');
  expectNear([(morning.epoch.secondsSince(evening.epoch) - evening.samples * 10) / 60], [69.6], 0.5);
  expect(night('2025-06-21')).toHaveLength(1);
});

describe('the arc that is kept', () => {
  const first = (settings: Partial<SimulatedSensor>, seed = 0) =>
    findPasses({
      sensor: { ...radar, step: 0.1, ...settings },
      targets: [low],
      start,
      seed,
      dynamics: 'kepler',
    }).passes[0];
  const whole = first({});
  const skipped = ({ epoch }: { epoch: Epoch }) => Math.round(epoch.secondsSince(whole.epoch) * 10);

  test('has both its ends, and its own true state', () => {
    expect(first({ maxArc: 0.3 })).toEqual({ ...whole, samples: 4 });
    const middle = first({ maxArc: 10, arcPlacement: 'middle' });
    expect(skipped(middle)).toBe(Math.floor((whole.samples - 101) / 2));
    expectNear(
      middle.state.position,
      propagateKepler(fromKeplerian(LOW), middle.epoch.secondsSince(start)).position,
      1e-7,
    );
  });

  test('may lie anywhere in the pass', () => {
    const places = Array.from(
      { length: 40 },
      (_, seed) => skipped(first({ maxArc: 10, arcPlacement: 'random' }, seed)) / (whole.samples - 101),
    );
    expect([...new Set(places.map((place) => Math.floor(place * 3.999)))].sort()).toEqual([0, 1, 2, 3]);
  });

  test('has the least number of samples', () => {
    expect(first({ minSamples: whole.samples })).toEqual(whole);
    expect(first({ minSamples: whole.samples + 1 })).not.toEqual(whole);
  });
});

test('a target is moved from its own epoch to the start', () => {
  const earlier = { id: 'low', epoch: start.plus(-7000), state: propagateKepler(fromKeplerian(LOW), -7000) };
  const [a, b] = [low, earlier].map(
    (target) => findPasses({ sensor: radar, targets: [target], start, dynamics: 'kepler' }).passes[0],
  );
  expectNear(a.state.position, b.state.position, 1e-7);
});

test('with no targets it draws as many passes as asked, in time order', () => {
  const { passes, warnings } = findPasses({ sensor: gravesLikeRadar(), maxPasses: 2000 });
  expect(passes.map(({ id }) => id)).toEqual(Array.from({ length: 2000 }, (_, k) => String(k)));
  expect(passes.every(({ epoch }, k) => k === 0 || epoch.secondsSince(passes[k - 1].epoch) >= 0)).toBe(true);
  expect(Math.min(...passes.map(({ samples }) => samples))).toBe(4);
  expect(warnings).toEqual([]);
});

test('says when there are too few passes, and gives up on a blind sensor', () => {
  expect(findPasses({ sensor: radar, targets: [low], maxPasses: 50 }).warnings[0]).toMatch(/Only \d of 50/);
  const blind = findPasses({ sensor: { ...radar, field: { distance: [0, 1] } }, duration: 600 });
  expect(blind).toEqual({ passes: [], warnings: [expect.stringContaining('sees no pass')] });
});

test.each([
  [{ elements: { ...LOW, a: 700 } }, /meets the Earth/],
  [{ elements: { ...LOW, e: NaN } }, /e must be a finite number/],
  [{ state: { position: [7000, 0, 0], velocity: [1, 0, 0] } as State }, /angular momentum/],
  [{ meanElements: { epoch: Epoch.parse('2025-01-01'), meanMotion: -1 } }, /SGP4 needs/],
])('a bad target costs no other (%#)', (orbit, reason) => {
  const bad = { id: 'bad', ...orbit };
  const { passes, warnings } = findPasses({ sensor: radar, targets: [bad, low] });
  expect(passes).toEqual(findPasses({ sensor: radar, targets: [low] }).passes);
  expect(warnings).toEqual([expect.stringMatching(reason)]);
  expect(() => findPasses({ sensor: radar, targets: [bad] })).toThrow(/Target bad is left out/);
});

test.each<[object, object, RegExp]>([
  [{ kind: 'sonar' }, {}, /not sonar/],
  [{ site: { ...site } }, {}, /must each be a Site/],
  [{ kind: 'optical', transmitter }, {}, /no transmitter/],
  [{ measures: ['doppler'] }, {}, /not doppler/],
  [{ step: 0 }, {}, /step between samples/],
  [{ maxArc: 9 }, {}, /cannot hold 3 samples/],
  [{ field: { elevationDeg: [40, 15] } }, {}, /must rise/],
  [{ field: { azimuthDeg: [5, 5] } }, {}, /must differ/],
  [{ noise: { range: -1 } }, {}, /sigma of range/],
  [{ noise: { rangerate: 1 } }, {}, /not rangerate/],
  [{ biases: { time: NaN } }, {}, /time bias/],
  [{}, { targets: [] }, /number of targets/],
  [{}, { duration: 1e9 }, /duration/],
  [{}, { maxPasses: 1e9 }, /number of passes/],
  [{}, { dynamics: 'drag' }, /drag/],
  [{}, { seed: NaN }, /seed/],
  [{}, { start: '2025-01-01' }, /must be an Epoch/],
  [{ step: 0.001 }, { targets: [low] }, /a track may have 100000/],
  [{ step: 0.01 }, {}, /samples/],
])('refuses %j %j', (settings, scenario, reason) => {
  const run = () => findPasses({ sensor: { ...radar, ...settings }, ...scenario } as Scenario);
  expect(run).toThrow(SimulationError);
  expect(run).toThrow(reason);
});
