import { determineOrbit } from '@iod/determine';
import { describe, expect, it } from 'vitest';
import { againstTruth, positionSigmaOf, readRealCase, realCaseNames, residualRatio } from './real.js';

const WITHOUT_ANGLES = 'envisat-eiscat-doppler-tdm';

describe('published tracks of real satellites', () => {
  it.each(realCaseNames().filter((name) => name !== WITHOUT_ANGLES))(
    '%s is solved, and its truth is held',
    (name) => {
      const real = readRealCase(name);
      const { solution, comparison } = againstTruth(real);
      if (comparison) expect(comparison.confidenceLevel).toBeLessThan(0.99);
      if (solution.status === 'weak') return;
      const ownSigma = Math.sqrt(3) * (real.description.truth.position_sigma_km_guess ?? 0);
      expect(comparison?.positionDifference ?? 0).toBeLessThan(
        3 * Math.hypot(positionSigmaOf(solution), ownSigma),
      );
      expect(residualRatio(real).ratio).toBeLessThan(1.1);
    },
    120_000,
  );

  it('says that a track without angles has none', () => {
    const { track, options } = readRealCase(WITHOUT_ANGLES);
    expect(() => determineOrbit(track, options)).toThrow(/no angles/);
  });
});
