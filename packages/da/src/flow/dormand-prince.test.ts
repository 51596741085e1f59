import { describe, expect, it } from 'vitest';
import { TABLEAU } from './dormand-prince.js';

const dot = (a: readonly number[], b: readonly number[]) => a.reduce((sum, x, i) => sum + x * b[i], 0);

/** Butcher's rooted trees. Each is a smaller tree with one more branch, no earlier in the list than its last. */
function rootedTrees(most: number) {
  const trees = [{ order: 1, density: 1, weights: TABLEAU.nodes.map(() => 1), lastBranch: 0 }];
  for (let order = 2; order <= most; order++) {
    const smaller = trees.slice();
    for (const trunk of smaller) {
      smaller.forEach((branch, index) => {
        if (trunk.order + branch.order !== order || index < trunk.lastBranch) return;
        const weights = TABLEAU.stages.map((row, s) => trunk.weights[s] * dot(row, branch.weights));
        const density = (trunk.density / trunk.order) * branch.density * order;
        trees.push({ order, density, weights, lastBranch: index });
      });
    }
  }
  return trees;
}

const worstMiss = (weights: number[], order: number) =>
  Math.max(...rootedTrees(order).map((tree) => Math.abs(dot(weights, tree.weights) - 1 / tree.density)));

describe('the Dormand-Prince tableau', () => {
  it('has nodes that are the sums of its rows', () => {
    TABLEAU.stages.forEach((row, s) =>
      expect(Math.abs(row.reduce((a, b) => a + b, 0) - TABLEAU.nodes[s])).toBeLessThan(4e-15),
    );
  });

  it('meets the 200 conditions of order 8, and its estimate the 85 of order 7 only', () => {
    expect([7, 8].map((order) => rootedTrees(order).length)).toEqual([85, 200]);
    expect(worstMiss(TABLEAU.eighth, 8)).toBeLessThan(2e-15);
    expect(worstMiss(TABLEAU.seventh, 7)).toBeLessThan(2e-15);
    expect(worstMiss(TABLEAU.seventh, 8)).toBeGreaterThan(1e-6);
  });
});
