/** Whether a patch is accurate enough, and which way to split it if not. */
import { minimiseSeparable } from '../bounds/separable.js';
import { formWithin, type Box, type Ellipsoid, type Form } from '../bounds/region.js';
import type { Monomials } from '../kernels/monomials.js';
import { degreeNorms, estimateNextDegree } from '../taylor/norms.js';
import type { Coefficients } from '../taylor/polynomial.js';
import type { Taylor } from '../taylor/taylor.js';

/** A judgement of a patch. */
export interface Verdict {
  /** The worst error ÷ tolerance. At most 1 has converged. */
  readonly excess: number;
  /** What halving each variable would gain, in any one unit. */
  readonly gains: () => number[];
}

/** Judges the outputs on a patch. `ball` is the part of the domain that matters. */
export type Criterion = (outputs: readonly Taylor[], box: Box, ball: Ellipsoid | undefined) => Verdict;

const multinomialTables = new WeakMap<Monomials, Float64Array>();

/** k! ÷ α! for each monomial δᵅ of degree k. */
function multinomials(monomials: Monomials): Float64Array {
  let table = multinomialTables.get(monomials);
  if (table) return table;
  const { size, parent, last, degree } = monomials;
  multinomialTables.set(monomials, (table = new Float64Array(size).fill(1)));
  for (let m = 1; m < size; m++) table[m] = (table[parent[m]] * degree[m]) / monomials.exponentOf(m, last[m]);
  return table;
}

/** By Cauchy-Schwarz, a degree k is at most √(Σ c²·α!/k!)·|δ|ᵏ. Away from a box's corners that beats Σ|c|. */
function sizesWithin(monomials: Monomials, coefficients: Coefficients, radius: number): number[] {
  const weights = multinomials(monomials);
  return degreeNorms(monomials, coefficients, 'sum').map((sum, d) => {
    let squares = 0;
    for (let m = monomials.start[d]; m < monomials.start[d + 1]; m++)
      squares += (coefficients[m] / sum) ** 2 / weights[m];
    return sum === 0 ? 0 : sum * Math.min(1, Math.sqrt(squares) * radius ** d);
  });
}

/** How far from the patch's centre its part within the ball reaches. */
function farthestReach(form: Form): number {
  return Math.sqrt(
    Math.abs(
      minimiseSeparable({ slope: form.scale.map(() => 0), curvature: form.scale.map(() => -1) }, form).low,
    ),
  );
}

/** The share of the top two degrees that halving each variable removes. The terms cut off are taken to be alike. */
export function sharesRemoved(monomials: Monomials, coefficients: Coefficients): number[] {
  const { start, order, size, parent, last, degree, variables } = monomials;
  const sizes = degreeNorms(monomials, coefficients, 'sum');
  const ratio =
    order > 2 && sizes[order - 2] > 0 ? Math.min(1, Math.sqrt(sizes[order] / sizes[order - 2])) : 1;
  const removed = new Array<number>(variables).fill(0);
  let total = 0;
  for (let m = start[order > 2 ? order - 1 : order]; m < size; m++) {
    const weight = Math.abs(coefficients[m]) * (degree[m] < order && ratio > 0 ? ratio : 1);
    total += weight;
    for (let k = m, part = weight / 2; k > 0; k = parent[k]) {
      removed[last[k]] += part;
      part = last[parent[k]] === last[k] ? part / 2 : weight / 2;
    }
  }
  return removed.map((part) => part / total || 0);
}

/** The estimated truncation error of each output against its own tolerance. */
export function truncationCriterion(tolerances: (outputs: number) => readonly number[]): Criterion {
  return (outputs, box, ball) => {
    const { monomials } = outputs[0].algebra;
    const radius = ball && farthestReach(formWithin(box, ball));
    const excesses = tolerances(outputs.length).map((tolerance, i) => {
      const { coefficients } = outputs[i];
      return (
        estimateNextDegree(radius ? sizesWithin(monomials, coefficients, radius) : outputs[i].norms()) /
        tolerance
      );
    });
    const excess = Math.max(...excesses);
    const gains = (): number[] => {
      const sums = new Array<number>(monomials.variables).fill(0);
      excesses.forEach((own, i) => {
        if (own <= 1) return;
        const weight = own === excess ? 1 : own / excess;
        sharesRemoved(monomials, outputs[i].coefficients).forEach((share, v) => (sums[v] += weight * share));
      });
      return sums;
    };
    return { excess, gains };
  };
}

/**
 * The nonlinearity index of LOADS (Losacco, Fossà and Armellin): the Frobenius norm of how far the Jacobian's
 * first-order expansion can stray over the patch, over that of the Jacobian at its centre. The Jacobian is in the
 * whole domain's δ, so a variable does not weigh less for having been halved.
 */
export function nonlinearityCriterion(threshold: number): Criterion {
  return (outputs, { halfWidth }) => {
    const centre = outputs.flatMap((output) => output.gradient().map((slope, j) => slope / halfWidth[j]));
    // Row (i, j) holds the slopes of ∂output_i/∂δ_j across the patch.
    const slopes = outputs.flatMap((output) =>
      output.hessian().map((row, j) => row.map((slope) => slope / halfWidth[j])),
    );
    const length = (entries: number[]): number => entries.reduce((sum, entry) => Math.hypot(sum, entry), 0);
    const stray = length(slopes.map((row) => row.reduce((sum, slope) => sum + Math.abs(slope), 0)));
    return {
      excess: stray === 0 ? 0 : stray / length(centre) / threshold,
      gains: () => slopes[0].map((_, v) => length(slopes.map((row) => row[v]))),
    };
  };
}
