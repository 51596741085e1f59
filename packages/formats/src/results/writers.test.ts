import { Epoch, type OrbitDistribution, type Solution, stateFromArray } from '@iod/astro';
import { describe, expect, it } from 'vitest';
import { writeJsonLine, writeSummary } from '../index.js';

const RAD = Math.PI / 180;
const epoch = Epoch.parse('2025-03-14T21:05:30Z');
// At the perigee and ascending node of a = 8000 km, e = 0.1, i = 30°, with the node at 90°.
const speed = Math.sqrt((398_600.4418 * 1.1) / 7200);
const numbers = [0, 7200, 0, -speed * Math.cos(30 * RAD), 0, speed / 2];
const state = stateFromArray(numbers);
const covariance = numbers.map((_, row) => numbers.map((_, column) => (row === column ? 4 : 0)));

function solution(changes: Partial<Solution> = {}, distribution: Partial<OrbitDistribution> = {}): Solution {
  return {
    track: '17',
    method: 'gauss',
    status: 'ok',
    distribution: {
      epoch,
      state,
      confidence: 0.99,
      covariance: () => covariance,
      bounds: () => ({
        a: [7990.0009, null],
        e: [0.09, 0.1100001],
        i: [29 * RAD, 31 * RAD],
        raan: [1, 2],
        u: [-RAD, RAD],
      }),
      sample: () => [],
      confidenceLevelOf: () => 0,
      ...distribution,
    },
    alternatives: [],
    residuals: [0.001, -0.007].map((value, index) => ({
      index,
      epoch,
      site: 'HILL',
      kind: 'range',
      value,
      sigma: 0.002,
    })),
    warnings: ['mind the gap'],
    ...changes,
  };
}

describe('a JSON line', () => {
  it('has the keys and units of the contract', () => {
    const near = (value: number) => expect.closeTo(value, 4);
    expect(
      JSON.parse(writeJsonLine(solution({ alternatives: [state] }), { samples: [state] })),
    ).toMatchObject({
      track: '17',
      status: 'ok',
      method: 'gauss',
      epoch: '2025-03-14T21:05:30.000Z',
      frame: 'GCRF',
      state: numbers,
      covariance,
      elements: { a_km: near(8000), e: near(0.1), i_deg: near(30), raan_deg: near(90), u_deg: near(0) },
      confidence: 0.99,
      bounds: { a_km: [7990.0009, null], i_deg: [near(29), near(31)], u_deg: [-1, 1] },
      samples: [numbers],
      alternatives: [{ state: numbers, elements: { a_km: near(8000) } }],
      warnings: ['mind the gap'],
      residuals: [
        {
          site: 'HILL',
          kind: 'range',
          unit: 'm',
          count: 2,
          mean: near(-3),
          rms: near(5),
          max: near(7),
          rms_sigmas: near(2.5),
        },
      ],
      format_version: 1,
    });
  });

  it('holds only track, status and error for a failure', () => {
    expect(writeJsonLine({ track: '17', status: 'failed', error: 'why' }, { file: 'a.csv' })).toBe(
      '{"track":"17","status":"failed","error":"why"}\n',
    );
  });
});

describe('a summary', () => {
  it('shows the orbit, bounds rounded outwards, residuals and warnings', () => {
    const lines = writeSummary(solution()).replace(/ +/g, ' ').split('\n');
    expect(lines).toEqual(
      expect.arrayContaining([
        'Track 17: ok, method gauss',
        'Elements estimate 99% low 99% high',
        ' semi-major axis (km) 8000.000 7990.000 open',
        ' eccentricity 0.100000 0.090000 0.110001',
        ' perigee height (km) 821.9',
        ' period (min) 118.68',
        ' 1 sigma 2.000 2.000 2.000 2.000000 2.000000 2.000000',
        ' HILL range (m) 2 -3.00 5.00 7.00 2.50',
        'Warning: mind the gap',
      ]),
    );
  });

  it('says first that a track is weak, and gives a hyperbola no period', () => {
    const text = writeSummary(
      solution({ status: 'weak' }, { state: stateFromArray([7000, 0, 0, 0, 12, 1]) }),
    );
    expect(text).toMatch(/^Track 17: weak \(read the warnings before using it\)/);
    expect(text).not.toMatch(/period|apogee|NaN/);
  });
});

it('keeps names as text', () => {
  const track = 'a\n\x1b[2J\u2028\u202e"';
  const [line, summary] = [writeJsonLine, writeSummary].map((write) => write(solution({ track })));
  expect(JSON.parse(line).track).toBe(track);
  expect(line).toMatch(/^[ -~]+\n$/);
  expect(summary).toMatch(/^Track [ -~]+: ok/);
});

it.each([writeJsonLine, writeSummary])('refuses a number that is not finite (%#)', (write) => {
  const { bounds } = solution().distribution;
  expect(() => write(solution({}, { covariance: () => [[NaN]] }))).toThrow('covariance is not finite');
  expect(() => write(solution({}, { bounds: () => ({ ...bounds(), a: [NaN, 1] }) }))).toThrow(
    'bound is not finite',
  );
});
