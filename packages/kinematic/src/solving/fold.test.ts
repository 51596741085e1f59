import { real } from '@iod/da';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unfold } from './fold.js';

test('unfolding inverts, and never puts a turn much farther out than the measurement does', () => {
  const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
  const property = fc.property(between(-4, 7), between(0, 4), between(1e-6, 0.1), (margin, turn, sigma) => {
    const unfolding = unfold(margin * sigma, sigma);
    const variable = unfolding.variableOf(turn * Math.sqrt(sigma));
    expect(unfolding.turnAt(real(variable)).value / Math.sqrt(sigma)).toBeCloseTo(turn, 9);
    expect(variable ** 2).toBeLessThan((turn ** 2 - margin) ** 2 + 0.6);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
