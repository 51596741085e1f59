import { readFileSync } from 'node:fs';
import { ARCSECOND, DEGREE, propagateKepler, stateFromArray, stateToArray, type State } from '@iod/astro';
import { SplitMap } from '@iod/da';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  loadSolution,
  OrbitDensity,
  propagateSolution,
  saveSolution,
  solveGauss,
  solveLambert,
  StorageError,
  type OrbitSetSolution,
} from '../index.js';
import { OPTICAL, ORBITS, RADAR, simulate, START } from '../testing/simulate.js';

const ideal = { biases: 'none', dynamics: 'kepler' } as const;
const optical = (times: number[]) =>
  solveGauss(simulate({ orbit: ORBITS.geo, kinds: OPTICAL, times }).track, {
    ...ideal,
    noise: { angle: 0.5 * ARCSECOND },
  });
const radar = (a: number) =>
  solveLambert(simulate({ orbit: { ...ORBITS.leo, a }, kinds: RADAR, times: [0, 120] }).track, {
    ...ideal,
    noise: { angle: 0.02 * DEGREE, range: 0.025 },
  });
const textOf = (solution: OrbitSetSolution) => JSON.stringify(saveSolution(solution));
const distance = (a: State, b: State) => Math.hypot(...a.position.map((x, n) => x - b.position[n]));

const split = optical([0, 400, 800]);
const single = radar(7150);
const rivalled = { ...single, distribution: single.distribution.withRivals([radar(7400).distribution]) };

describe.each([
  ['a split set', split],
  ['a set with a rival', rivalled],
  ['a propagated set', propagateSolution(single, START.plus(9000))],
])('%s, saved and loaded', (_, solution) => {
  const set = solution.distribution;
  const loaded = loadSolution(textOf(solution));

  it('has the same bounds and covariance, and is saved alike', () => {
    expect(loaded.distribution.bounds()).toEqual(set.bounds());
    expect(loaded.distribution.covariance()).toEqual(set.covariance());
    expect(loaded.distribution.epoch.secondsSince(set.epoch)).toBeCloseTo(0, 8);
    const [first, second] = [solution, loaded].map((each) => textOf(each).replace(/"slopes":.*?\]\]/g, ''));
    expect(second).toBe(first);
  });

  it('gives the levels and densities that the solver gives', () => {
    const densities = [set, loaded.distribution].map((each) => new OrbitDensity(each));
    for (const z of [
      [1, -1, 0.5, 0, 1, 0],
      [-3, 1, 0, 1, 0, -1],
    ]) {
      const state = set.model.solve(z)!;
      expect(loaded.distribution.confidenceLevelOf(state)).toBeCloseTo(set.confidenceLevelOf(state), 2);
      const [live, stored] = densities.map((density) => density.logDensity(stateToArray(state)));
      expect(stored).toBeCloseTo(live, 1);
    }
  });

  it('propagates as the original does', () => {
    const [live, stored] = [solution, loaded].map((each) => propagateSolution(each, START.plus(20_000)));
    const [[low, high], ends] = [live, stored].map(({ distribution }) => distribution.bounds().u as number[]);
    [low, high].forEach((end, n) => expect(Math.abs(ends[n] - end)).toBeLessThan(0.01 * (high - low)));
    expect(stored.distribution.rivals).toHaveLength(set.rivals.length);
  });
});

it('keeps an open set open, with orbits that the data allow', () => {
  const open = optical([0, 20, 40]);
  const loaded = loadSolution(textOf(propagateSolution(loadSolution(textOf(open)), START.plus(600))));
  expect([loaded.status, loaded.distribution.bounds().a]).toEqual(['weak', [null, null]]);
  const levels = loaded.distribution
    .sample(200)
    .map((state) => open.distribution.confidenceLevelOf(propagateKepler(state, -600)));
  expect(levels.filter((level) => level < 0.99).length).toBeGreaterThan(180);
  expect(new Set(levels).size).toBeGreaterThan(100);
});

// Never write this file again: it stands for the files that users have.
describe('a file of version 1', () => {
  const [solved, propagated, open] = readFileSync(
    new URL('testing/version-1.jsonl', import.meta.url),
    'utf8',
  ).split('\n');

  it.each([solved, propagated, open])('loads as the orbit and the bounds that it prints (%#)', (text) => {
    const printed = JSON.parse(text);
    const { distribution, status, track } = loadSolution(text);
    expect([track, status, stateToArray(distribution.state)]).toEqual([
      printed.track,
      printed.status,
      printed.state,
    ]);
    expect(distribution.epoch.toISOString()).toBe(printed.epoch);
    distribution.bounds().a.forEach((end, n) => {
      if (end === null) expect(printed.bounds.a_km[n]).toBeNull();
      else expect(Math.abs(end - printed.bounds.a_km[n])).toBeLessThan(0.5);
    });
  });

  it.each([
    [['epoch'], '2025-03-14T10:30:00Z', /^epoch/],
    [['frame'], 'TEME', /^frame/],
    [['state', 0], 4795, /^state/],
    [['distribution', 'members', 0, 'state', 0], 4840, /members\[0\].map/],
    [['distribution', 'members', 0, 'state', 3], -4.2, /members\[0\].map/],
    [['distribution', 'members', 0, 'jacobian'], Array(6).fill(Array(6).fill(0)), /jacobian/],
  ])('is refused once %j is edited', (path, value, message) => {
    const json = JSON.parse(solved);
    path.slice(0, -1).reduce((inner, key) => inner[key], json)[path.at(-1)!] = value;
    expect(() => loadSolution(json)).toThrow(message);
  });

  it('has maps that @iod/da reads alone, and that agree with two-body motion', () => {
    const [member] = JSON.parse(propagated).distribution.members;
    const delta = [0.5, -0.3, 0.2, 0.1, -0.4, 0.3];
    const turned = member.rotation.map((row: number[]) => row.reduce((sum, x, v) => sum + x * delta[v], 0));
    const start = stateFromArray(SplitMap.fromJSON(member.origin.map).evaluate(turned));
    const end = stateFromArray(SplitMap.fromJSON(member.map).evaluate(delta));
    expect(distance(end, propagateKepler(start, 600))).toBeLessThan(member.tolerance.position);
  });
});

describe('a damaged result', () => {
  const text = textOf(propagateSolution(single, START.plus(60)));

  it.each([
    ['"format_version":1', '"format_version":2', /format_version.*newer release/],
    ['"orbit-set"', '"particles"', /distribution.kind.*newer release/],
    ['"confidence":0.99', '"confidence":0.9', /distribution.reach/],
    ['"rotation":[[', '"rotation":[[1', /members\[0\].rotation/],
    ['"state":[', '"state":[null,', /members\[0\].state: expected a list of 6/],
    ['"dynamics":"kepler"}', '"dynamics":"sgp4"}', /legs\[0\].dynamics/],
    ['"converged"', '"fine"', /members\[0\].map: .*status/],
    ['"distribution"', '"other"', /holds no orbit set/],
    ['}}', '}', /JSON/],
  ])('with %s as %s is refused, with the place', (from, to, message) => {
    expect(text).toContain(from);
    expect(() => loadSolution(text.replace(from, to))).toThrow(message);
  });

  it('loads or throws a StorageError, whichever value is replaced', () => {
    const paths = (value: unknown): string[][] =>
      typeof value !== 'object' || value === null
        ? []
        : Object.entries(value)
            .slice(0, Array.isArray(value) ? 1 : undefined)
            .flatMap(([key, inner]) => [[key], ...paths(inner).map((path) => [key, ...path])]);
    const wrong = fc.constantFrom<unknown>(undefined, null, -1, 0, 1e308, '', 'x', [], {}, [[]], true);
    fc.assert(
      fc.property(fc.constantFrom(...paths(JSON.parse(text))), wrong, (path, value) => {
        const json = JSON.parse(text);
        path.slice(0, -1).reduce((inner, key) => inner[key], json)[path.at(-1)!] = value;
        try {
          loadSolution(json);
        } catch (error) {
          expect(error).toBeInstanceOf(StorageError);
        }
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
