import { stateToArray } from '@iod/astro';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { splitLine } from '../csv/records.js';
import {
  EPHEMERIS_FORMATS,
  joinResults,
  readOrbits,
  RESULT_FORMATS,
  type ResultFormat,
  type TrackResult,
  writeEphemeris,
  writeResult,
} from '../index.js';
import { formatOfPath } from '../internal.js';
import { decode } from '../text/decode.js';
import { findElements, parseXml } from '../xml/parse.js';
import { covariance, epoch, numbers, solution, state } from './testing/solution.js';

const provenance = {
  version: 'iod 9',
  settings: { method: 'gauss', 'no-bias': true },
  created: '2025-04-01T00:00:00Z',
};
const FAILED = { track: 'lost', status: 'failed', error: '=1+1, "too" few' } as const;

function file(format: ResultFormat, ...results: TrackResult[]) {
  const joiner = joinResults(format);
  const parts = results.map((result) => joiner.add(writeResult(format, result, { provenance }).text));
  return parts.join('') + joiner.end();
}

describe.each(['opm', 'opm-xml'] as const)('%s', (format) => {
  it('is read back with its state and covariance, past a failure', () => {
    const full = numbers.map((_, i) => numbers.map((_, j) => 1e-9 / (1 + i + j)));
    const text = file(format, solution({}, { covariance: () => full }), FAILED, solution({ track: 'B' }));
    const { orbits, warnings } = readOrbits(text);
    expect([orbits.map(({ id }) => id), warnings]).toEqual([['17', 'B'], []]);
    expect(orbits[0].epoch.equals(epoch)).toBe(true);
    stateToArray(orbits[0].state).forEach((value, n) => expect(value).toBeCloseTo(numbers[n], 12));
    orbits[0].covariance?.flat().forEach((value, n) => expect(value / full.flat()[n]).toBeCloseTo(1, 14));
    expect(orbits[1].covariance).toEqual(covariance);
  });

  it('keeps any name and warning as text', () => {
    const marks = fc.constantFrom(
      ...'<>&"\n\r\0=[] é\uffff\ud800',
      ']]>',
      '&lt;',
      '\nX = 1\n',
      'x'.repeat(300),
    );
    fc.assert(
      fc.property(fc.string({ unit: marks }), (track) => {
        const text = file(format, solution({ track, warnings: [track] }));
        const { orbits } = readOrbits(text);
        expect([orbits.length, orbits[0].state.position[1]]).toEqual([1, 7200]);
        if (/^[ -~é]{1,200}$/.test(track) && track.trim()) expect(orbits[0].id).toBe(track.trim());
        if (format === 'opm') expect(text).not.toMatch(/.{255}/);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  it('has no elements of an open orbit', () => {
    const open = solution({}, { state: { ...state, velocity: [-11, 0, 1] } });
    expect([open, solution()].map((each) => file(format, each).includes('SEMI_MAJOR'))).toEqual([
      false,
      true,
    ]);
  });
});

it('writes the keywords of an OPM in the order of the standard', () => {
  const keywords = file('opm', solution()).match(/^\w+(?= =)/gm) ?? [];
  expect(keywords.slice(0, 26).join(' ')).toBe(
    'CCSDS_OPM_VERS CREATION_DATE ORIGINATOR OBJECT_NAME OBJECT_ID CENTER_NAME REF_FRAME TIME_SYSTEM EPOCH X Y Z ' +
      'X_DOT Y_DOT Z_DOT SEMI_MAJOR_AXIS ECCENTRICITY INCLINATION RA_OF_ASC_NODE ARG_OF_PERICENTER TRUE_ANOMALY GM ' +
      'COV_REF_FRAME CX_X CY_X CY_Y',
  );
});

it('gives XML the root of one message, or of several', () => {
  const root = (...results: TrackResult[]) => parseXml(decode(file('opm-xml', ...results))).name;
  expect([root(FAILED), root(FAILED, solution()), root(solution(), solution(), solution())]).toEqual([
    'ndm',
    'opm',
    'ndm',
  ]);
});

it.each(RESULT_FORMATS)('marks a weak result in %s, and no other', (format) => {
  expect(file(format, solution({ status: 'weak' }))).toMatch(/weak/i);
  expect(file(format, solution())).not.toMatch(/weak/i);
});

it.each(['opm', 'opm-xml', 'tle'] as const)('warns in reading a weak %s', (format) => {
  expect(readOrbits(file(format, solution({ status: 'weak' }))).warnings).toEqual([
    expect.stringContaining('marked weak'),
  ]);
});

it.each(['json', 'csv', 'opm', 'opm-xml'] as const)('carries the version and settings in %s', (format) => {
  expect(file(format, solution())).toMatch(/iod 9.*method\W+gauss.*no-bias/);
});

it('writes a row of CSV for a failure too, and no formula', () => {
  const lines = file('csv', solution({ track: '@SUM(A1)' }), FAILED)
    .trimEnd()
    .split('\n');
  const [header, ...rows] = lines.map((line) => splitLine(line, ',', 1).cells);
  const [good, bad] = rows.map((row) => Object.fromEntries(row.map((cell, n) => [header[n], cell])));
  expect(rows.map(({ length }) => length)).toEqual([header.length, header.length]);
  expect(good).toMatchObject({
    track: "'@SUM(A1)",
    y_km: '7200',
    a_km_high: 'open',
    u_deg_low: '-1',
    error: '',
  });
  expect([+good.sigma_position_km, +good.rms_sigmas]).toEqual([Math.sqrt(12), 2.5]);
  expect(bad).toMatchObject({ status: 'failed', error: `'${FAILED.error}`, x_km: '' });
});

describe('an ephemeris', () => {
  const states = [0, 60].map((seconds) => ({ epoch: epoch.plus(seconds), state }));
  const ephemeris = { states, distributions: [solution().distribution] };

  it('has rows of states, then the lower triangle', () => {
    const text = writeEphemeris('oem', solution(), ephemeris);
    expect(text).toMatch(/STOP_TIME = 2025-03-14T21:06:30.000\n.*\nINTERPOLATION_DEGREE = 1\nMETA_STOP\n/);
    expect(text).toMatch(
      /\n2025-03-14T21:06:30.000 0.0 7200.0( \S+){4}\nCOVARIANCE_START\nEPOCH = .*\n.*\n4.0\n0.0 4.0\n/,
    );
  });

  it('has the same in XML', () => {
    const [data] = findElements(parseXml(decode(writeEphemeris('oem-xml', solution(), ephemeris))), 'data');
    expect(data.children.map(({ name, children }) => `${name} ${children.length}`)).toEqual([
      'stateVector 7',
      'stateVector 7',
      'covarianceMatrix 23',
    ]);
  });

  it.each(EPHEMERIS_FORMATS)('in %s is marked if weak, and must be in order', (format) => {
    expect(writeEphemeris(format, solution({ status: 'weak' }), ephemeris)).toMatch(/OBJECT_NAME\W+WEAK 17/);
    expect(() => writeEphemeris(format, solution(), { ...ephemeris, states: states.toReversed() })).toThrow(
      'in order',
    );
  });
});

it('tells a format from the name of a file', () => {
  const paths = ['a.TLE', 'a.xml', 'a.jsonl', 'a.csv.out', undefined];
  expect(paths.map((path) => formatOfPath(path, RESULT_FORMATS))).toEqual([
    'tle',
    'opm-xml',
    'json',
    undefined,
    undefined,
  ]);
  expect(() => formatOfPath('a.oem.xml', RESULT_FORMATS)).toThrow('stands for the format oem-xml');
});
