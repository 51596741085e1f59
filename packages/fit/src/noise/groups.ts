// Measurements that are taken to share one sigma, and what a fit's residuals say of it.

import type { EstimatedSigma } from '@iod/astro';
import { isAngle, sumOfSquares } from '@iod/solvers/internal';
import type { Fit } from '../estimate/fit-orbit.js';
import type { FitProblem, Measurement } from '../problem/problem.js';

/** One kind of measurement, from one site or from several that have too few of their own. */
export interface NoiseGroup {
  readonly kind: EstimatedSigma['kind'];
  readonly sites: readonly string[];
  readonly rows: readonly number[];
  readonly isProvisional: boolean;
}

/** For each row, in its sigmas: what neither the orbit nor the shared errors explain. */
export interface Leftovers {
  readonly values: readonly number[];
  /** The variance that each value should have, from 0 to 1. Together they are the degrees of freedom. */
  readonly variances: readonly number[];
}

/** Leftovers summed over a group. */
export interface Scatter {
  readonly chiSquare: number;
  readonly freedom: number;
}

// A site with fewer measurements of a kind does not get a sigma of its own.
const FEWEST_ROWS = 12;
// For white noise the ratio of the two variances is 1. It strays more, the fewer the second differences.
const SMOOTH = { fewest: 5, ratio: 3, chance: 30 };

export function familyOf({ kind }: Pick<Measurement, 'kind'>): EstimatedSigma['kind'] {
  return isAngle(kind) ? 'angle' : kind;
}

export function groupsOf({ measurements }: FitProblem): NoiseGroup[] {
  const rowsBy = (rows: readonly number[], keyOf: (measurement: Measurement) => string): number[][] => {
    const lists = new Map<string, number[]>();
    for (const row of rows)
      if (!lists.get(keyOf(measurements[row]))?.push(row)) lists.set(keyOf(measurements[row]), [row]);
    return [...lists.values()];
  };
  const families = rowsBy([...measurements.keys()], (each) => `${familyOf(each)} ${each.isProvisional}`);
  return families.flatMap((family) => {
    const bySite = rowsBy(family, ({ site }) => site).sort((a, b) => b.length - a.length);
    const own = bySite.filter((rows) => rows.length >= FEWEST_ROWS);
    const pool = bySite.slice(own.length).flat();
    if (pool.length > 0) own.push(pool.length < FEWEST_ROWS ? [...(own.pop() ?? []), ...pool] : pool);
    return own.map((rows) => ({
      kind: familyOf(measurements[rows[0]]),
      sites: [...new Set(rows.map((row) => measurements[row].site))],
      rows,
      isProvisional: measurements[rows[0]].isProvisional ?? false,
    }));
  });
}

export function leftoversOf({ problem, linearisation, factors }: Fit): Leftovers {
  const { whitening, measurements } = problem;
  const unwhiten = (white: readonly number[]): number[] =>
    whitening.applyTransposed(white.slice(0, measurements.length));
  const sigmas = measurements.map(({ sigma }) => (sigma < Infinity ? sigma : 0));
  const absorbed = factors.images.map(unwhiten);
  return {
    values: unwhiten(linearisation.residuals).map((value, n) => value * sigmas[n]),
    variances: whitening.precisions().map(
      (precision, n) =>
        Math.max(
          0,
          absorbed.reduce((left, row) => left - row[n] ** 2, precision),
        ) *
        sigmas[n] ** 2,
    ),
  };
}

export function scatterOf({ rows }: NoiseGroup, { values, variances }: Leftovers): Scatter {
  return {
    chiSquare: rows.reduce((sum, row) => sum + values[row] ** 2, 0),
    freedom: rows.reduce((sum, row) => sum + variances[row], 0),
  };
}

/** The correlation of each leftover with the last of its site and kind, or 0 if it is slight or may be chance. */
export function persistenceOf(
  { rows }: NoiseGroup,
  { measurements }: FitProblem,
  { values }: Leftovers,
): number {
  const last = new Map<string, number>();
  let [products, squares] = [0, 0];
  for (const row of rows) {
    const series = `${measurements[row].kind} ${measurements[row].site}`;
    products += values[row] * (last.get(series) ?? 0);
    squares += values[row] ** 2;
    last.set(series, values[row]);
  }
  const correlation = products / squares;
  return correlation > Math.max(0.5, 4 / Math.sqrt(rows.length)) ? correlation : 0;
}

/** Whether a group's leftovers are far larger than their changes from one to the next allow, so that they are no noise. */
export function isSmooth({ rows }: NoiseGroup, { measurements }: FitProblem, { values }: Leftovers): boolean {
  const latest = new Map<string, number[]>();
  const kept = rows.filter((row) => measurements[row].sigma < Infinity);
  const bends = kept.flatMap((row) => {
    const series = `${measurements[row].kind} ${measurements[row].site}`;
    const three = [...(latest.get(series) ?? []).slice(-2), values[row]];
    latest.set(series, three);
    return three.length < 3 ? [] : three[0] - 2 * three[1] + three[2];
  });
  const spread = sumOfSquares(kept.map((row) => values[row])) / kept.length;
  const roughness = sumOfSquares(bends) / (6 * bends.length);
  return bends.length >= SMOOTH.fewest && spread > (SMOOTH.ratio + SMOOTH.chance / bends.length) * roughness;
}
