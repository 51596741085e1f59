import type { Job } from './jobs.js';

/** Engines sum in different orders, so they agree only to round-off. */
export const AGREEMENT = 1e-10;

/** The worst difference between two results, against the largest number of the same degree. */
export function disagreement(job: Job, ours: readonly number[], theirs: readonly number[]): number {
  if (ours.length !== theirs.length) return Infinity;
  const degrees =
    job.work === 'evaluate' ? [0] : job.operands[0].map(([exponents]) => exponents.reduce((a, b) => a + b));
  const [sizes, misses] = [0, 0].map(() => new Array<number>(job.order + 1).fill(0));
  ours.forEach((value, k) => {
    const degree = degrees[k % degrees.length];
    sizes[degree] = Math.max(sizes[degree], Math.abs(value));
    misses[degree] = Math.max(misses[degree], Math.abs(value - theirs[k]));
  });
  // A degree that is empty in ours, such as the constant part of an inverse, is compared absolutely.
  const worst = Math.max(...misses.map((miss, degree) => miss / (sizes[degree] || 1)));
  return Number.isNaN(worst) ? Infinity : worst;
}
