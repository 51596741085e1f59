import { stateFromArray } from '@iod/astro';
import { describe, expect, it } from 'vitest';
import { writeJsonLine, writeSummary } from '../index.js';
import { covariance, epoch, numbers, RAD, solution, state } from './testing/solution.js';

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

describe('what a fit adds', () => {
  const [kept, wild] = solution().residuals;
  const fitted = solution({
    residuals: [kept, { ...wild, isOutlier: true }],
    estimatedSigmas: [{ kind: 'angle', sigma: RAD / 1800, freedom: 14 }],
    startedFrom: 'gauss',
  });
  const comparison = { id: '5', name: 'VANGUARD', confidenceLevel: 0.9951, isHeld: false, warnings: ['old'] };
  const comparisons = [{ ...comparison, positionDifference: 12.34, velocityDifference: 0.005 }];

  it('is in the JSON line, with outliers kept out of the statistics', () => {
    expect(JSON.parse(writeJsonLine(fitted, { comparisons }))).toMatchObject({
      residuals: [{ count: 1, max: 1, rms_sigmas: 0.5 }],
      outliers: [
        { time: epoch.toISOString(), site: 'HILL', kind: 'range', unit: 'm', residual: -7, sigmas: -3.5 },
      ],
      estimated_sigmas: [
        { kind: 'angle', unit: 'arcsec', sigma: expect.closeTo(2, 9), degrees_of_freedom: 14 },
      ],
      started_from: 'gauss',
      comparisons: [{ id: '5', held: false, confidence_level: 0.9951, position_difference_km: 12.34 }],
    });
  });

  it('is in the summary', () => {
    const text = writeSummary(fitted, { comparisons }).replace(/ +/g, ' ');
    expect(text).toContain('Z HILL range (m) -7.00 -3.5\n');
    expect(text).toContain('all sites angle (arcsec) 2.00 14\n');
    expect(text).toContain('5, VANGUARD\n OUTSIDE the 99% region (at 99.51%)\n 12.3 km and 5.00 m/s from');
  });
});
