import { DEGREE, Epoch, FrameTransform } from '@iod/astro';
import { expect, test } from 'vitest';
import { findPasses } from '../index.js';
import { expectNear, site } from '../testing/scene.js';
import { motionOf } from './target.js';

const PER_DAY = (2 * Math.PI) / 86_400;
// The first test case of Vallado, Crawford, Hujsak and Kelso, "Revisiting Spacetrack Report #3".
const meanElements = {
  epoch: Epoch.parse('2000-06-27T18:50:19.733568Z'),
  meanMotion: 10.82419157 * PER_DAY,
  e: 0.1859667,
  i: 34.2682 * DEGREE,
  raan: 348.7242 * DEGREE,
  argp: 331.7664 * DEGREE,
  meanAnomaly: 19.3264 * DEGREE,
  bstar: 0.28098e-4,
};
const target = { id: '5', meanElements };
const sensor = { kind: 'range-radar', site } as const;

test("a TLE gives the paper's TEME state after 360 minutes, turned to the GCRF", () => {
  const epoch = meanElements.epoch.plus(360 * 60);
  const teme = new FrameTransform({ from: 'GCRF', to: 'TEME', epoch }).state(
    motionOf(target, epoch, 'j2')(0),
  );
  expectNear(teme.position, [-7154.03120202, -3783.17682504, -3536.19412294], 1e-6);
  expectNear(teme.velocity, [4.741887409, -4.151817765, -2.093935425], 1e-8);
});

test("a scenario starts at the TLE's epoch, and each pass where SGP4 has the object", () => {
  const { passes } = findPasses({ sensor, targets: [target] });
  expect(passes.length).toBeGreaterThan(1);
  for (const { epoch, state } of passes) {
    expect(epoch.secondsSince(Epoch.parse('2000-06-27T18:50:19Z')) % 5).toBe(0);
    expectNear(state.position, motionOf(target, epoch, 'j2')(0).position, 0.001);
  }
});

test('an old TLE warns, and one over a year old is refused', () => {
  const after = (days: number) =>
    findPasses({ sensor, targets: [target], start: meanElements.epoch.plus(days * 86_400) });
  expect(after(40).warnings).toEqual([expect.stringContaining('The TLE of 5 is 40 days from the start')]);
  expect(() => after(400)).toThrow(/more than 366 days/);
});

test('a target that decays keeps its earlier passes', () => {
  const low = {
    ...meanElements,
    bstar: 0.03,
    i: 64.2682 * DEGREE,
    e: 0.0009667,
    meanMotion: 15.82419157 * PER_DAY,
  };
  const targets = [{ id: 'A', meanElements: low }];
  const { passes, warnings } = findPasses({ sensor, targets, duration: 20 * 86_400 });
  expect(passes.length).toBeGreaterThan(0);
  expect(warnings).toEqual([expect.stringMatching(/Target A is lost. Its orbit .* at 2000-0[67]/)]);
});
