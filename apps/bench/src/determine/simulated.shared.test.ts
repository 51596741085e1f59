// A part of each set. `pnpm bench accuracy` runs them whole. The limits are the targets for the whole sets, with
// two standard errors of a sample of this size where chance matters.

import { describe, expect, it } from 'vitest';
import { ARC_CLASSES, radiusShare, runSet, summarise } from './simulated.js';

describe('the simulated sets', () => {
  it.each([
    ['doppler-k2', 9, 5.5],
    ['doppler-k10', 9, 27],
    ['radar', 2, Infinity],
  ] as const)(
    '%s is solved at the Cramér-Rao bound, with tight bounds that hold',
    (name, stride, aError) => {
      const trials = runSet(name, stride);
      const summary = summarise(trials);
      const chance = 2 / Math.sqrt(trials.length);
      expect(summary.answered).toBeGreaterThanOrEqual(0.995);
      // Each track counts alike here, since a few of the shortest would rule a plain RMS of so few.
      for (const key of ['position', 'velocity'] as const) {
        const ratios = trials.map(({ answer, bound }) => answer.error[key] / bound[key]);
        expect(Math.hypot(...ratios) / Math.sqrt(ratios.length)).toBeLessThan(1.15);
      }
      expect(summary.aError).toBeLessThan(aError * (1 + 2 * chance));
      expect(summary.inRegion).toBeGreaterThan(0.99 - 0.1 * chance - 1 / trials.length);
      expect(summary.halfWidth).toBeLessThan(5.5);
    },
    120_000,
  );

  it('is at the bound on the shortest passes at the highest noise, all of them', () => {
    const summary = summarise(
      runSet('doppler-k10', 1, ({ arcOverPeriod }) => arcOverPeriod < ARC_CLASSES[0]),
    );
    expect(summary.positionRatio).toBeLessThan(1.15);
    expect(summary.velocityRatio).toBeLessThan(1.15);
    expect(summary.inRegion).toBeGreaterThanOrEqual(0.97);
  }, 120_000);

  it('calls no optical track weak whose position the data fix', () => {
    const isNearLimit = (truth) => radiusShare(truth) > 0.003 && radiusShare(truth) < 0.005;
    const { count, weak } = summarise(runSet('optical', 1, isNearLimit));
    expect(count).toBeGreaterThan(5);
    expect(weak).toBe(0);
  }, 120_000);

  it('answers optical tracks with bounds that hold, and calls only poor ones weak', () => {
    const { answered, inBounds, needlesslyWeak } = summarise(runSet('optical', 10));
    expect(answered).toBe(1);
    expect(inBounds).toBeGreaterThanOrEqual(0.96);
    expect(needlesslyWeak).toBe(0);
  }, 120_000);
});
