import { Epoch, FrameTransform, IodError } from '@iod/astro';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findPasses, readTles, SimulationError } from '../index.js';
import { expectNear, site } from '../testing/scene.js';
import { tleEpoch, tleMotion } from './tle.js';

// The first test case of Vallado, Crawford, Hujsak and Kelso, "Revisiting Spacetrack Report #3".
const FIRST = '1 00005U 58002B   00179.78495062  .00000023  00000-0  28098-4 0  4753';
const SECOND = '2 00005  34.2682 348.7242 1859667 331.7664  19.3264 10.82419157413667';
const TEXT = `${FIRST}\n${SECOND}\n`;
const target = { id: '5', tle: [FIRST, SECOND] as const };
const sensor = { kind: 'range-radar', site } as const;

test('the epoch is read in UTC', () => {
  expectNear([tleEpoch(target.tle).secondsSince(Epoch.parse('2000-06-27T18:50:19.733568Z'))], [0], 1e-6);
});

test("a TLE gives the paper's TEME state after 360 minutes, turned to the GCRF", () => {
  const epoch = tleEpoch(target.tle).plus(360 * 60);
  const teme = new FrameTransform({ from: 'GCRF', to: 'TEME', epoch }).state(tleMotion(target.tle, epoch)(0));
  expectNear(teme.position, [-7154.03120202, -3783.17682504, -3536.19412294], 1e-6);
  expectNear(teme.velocity, [4.741887409, -4.151817765, -2.093935425], 1e-8);
});

test("a scenario starts at the TLE's epoch, and each pass where SGP4 has the object", () => {
  const { passes } = findPasses({ sensor, targets: [target] });
  expect(passes.length).toBeGreaterThan(1);
  for (const { epoch, state } of passes) {
    expect(epoch.secondsSince(Epoch.parse('2000-06-27T18:50:19Z')) % 5).toBe(0);
    expectNear(state.position, tleMotion(target.tle, epoch)(0).position, 0.001);
  }
});

test('an old TLE warns, and one over a year old is refused', () => {
  const after = (days: number) =>
    findPasses({ sensor, targets: [target], start: tleEpoch(target.tle).plus(days * 86_400) });
  expect(after(40).warnings).toEqual([expect.stringContaining('The TLE of 5 is 40 days from the start')]);
  expect(() => after(400)).toThrow(/more than 366 days/);
});

test('a target that decays keeps its earlier passes', () => {
  const tle = [
    FIRST.replace(' 28098-4', ' 30000-1'),
    '2 00005  64.2682 348.7242 0009667 331.7664  19.3264 15.82419157413667',
  ] as const;
  const { passes, warnings } = findPasses({ sensor, targets: [{ id: 'A', tle }], duration: 20 * 86_400 });
  expect(passes.length).toBeGreaterThan(0);
  expect(warnings).toEqual([expect.stringMatching(/Target A is lost. Its orbit .* at 2000-0[67]/)]);
});

describe('readTles', () => {
  test.each([
    ['two lines', TEXT],
    ['a name', `VANGUARD 1\n${TEXT}`],
    ['a name that starts like a line', `1 KUNS-PF\n${TEXT}`],
    ['a byte-order mark, CRLF, blank lines and indents', `\uFEFF  ${FIRST}  \r\n\r\n\t${SECOND}`],
    ['no-break spaces', TEXT.replaceAll(' ', '\u00A0')],
  ])('reads %s', (_, text) => expect(readTles(text)).toEqual({ targets: [target], warnings: [] }));

  test.each([
    [`${FIRST}\n`, /Line 1: line 1 of a TLE is without/],
    [`${SECOND}\n`, /Line 1: line 2 of a TLE is without/],
    [TEXT.replaceAll(/ +/g, ' '), /line 1 has 63 characters/],
    [TEXT.replace('2 00005', '2 00006'), /different objects, 5 and 6/],
    [TEXT.replace(' 34.2682', '234.2682'), /no inclination: "234.2682"/],
    [TEXT.replace('10.824', '10,824'), /no mean motion/],
    [TEXT.replace('00179.', '00000.'), /no day of the year/],
    [TEXT.replace('-4 0 ', '-4 4 '), /ephemeris type/],
  ])('leaves out a faulty set and keeps the next (%#)', (faulty, reason) => {
    expect(readTles(faulty + TEXT)).toEqual({ targets: [target], warnings: [expect.stringMatching(reason)] });
    expect(() => readTles(faulty)).toThrow(reason);
  });

  test('warns of a wrong checksum', () => {
    const { targets, warnings } = readTles(TEXT.replace('34.2682', '35.2682'));
    expect(targets).toHaveLength(1);
    expect(warnings).toEqual([expect.stringContaining('checksum')]);
  });

  test('refuses a text with no TLE', () => expect(() => readTles('a,b\n1,2')).toThrow(SimulationError));

  test('any one wrong character gives a finite state or a clear error', () => {
    const property = fc.property(fc.nat(TEXT.length - 1), fc.constantFrom(...'0159 -+.eX\n'), (at, mark) => {
      let components;
      try {
        const [{ tle }] = readTles(TEXT.slice(0, at) + mark + TEXT.slice(at + 1)).targets;
        components = Object.values(tleMotion(tle, tleEpoch(tle))(600)).flat();
      } catch (error) {
        return error instanceof IodError;
      }
      return components.every(Number.isFinite);
    });
    fc.assert(property, { seed: 1, numRuns: 1500 });
  });
});
