// A root leaves large residuals in the other observations even when all is well. So we judge each by the
// least-squares orbit that it leads to, and by the side on which that lies. The estimate is not corrected.

import { stateFromArray, stateToArray, stateValue, vectorValue, type State } from '@iod/astro';
import { real } from '@iod/da';
import {
  excessOf,
  forceErrors,
  jacobianOf,
  linearise,
  orUndefined,
  sensorErrors,
  sumOfSquares,
  type Evidence,
} from '@iod/solvers/internal';
import { Matrix, QrDecomposition, solve } from 'ml-matrix';
import { rightwardSpeed, SIDES, type Side } from '../closed-form/velocity-circle.js';
import { ORIGIN, type Branch } from './branch.js';
import { omittedForces } from './errors.js';

/** What the other observations say of the roots. */
export interface Verdict {
  /** Those that they allow, the likelier first. */
  readonly sides: readonly Side[];
  /** How many times too small the sigmas are; 1 unless chance cannot explain the residuals. */
  readonly excess: number;
}

interface Fit {
  readonly state: State;
  readonly chiSquare: number;
  readonly excess: number;
  /** The speed to the right, in its own sigmas. */
  readonly rightward: number;
}

const MAX_CORRECTIONS = 10;
// A correction that changes χ² by less than this, and this share of it, is the last.
const [SETTLED, SETTLED_SHARE] = [0.1, 1e-3];
// The sigmas are wrong by at least this much if no orbit comes near the observations.
const LOST_EXCESS = 100;

export function askNeighbours(branches: readonly Branch[], evidence: Evidence): Verdict {
  if (evidence.others.length === 0) return { sides: SIDES, excess: 1 };
  const fits = branches.flatMap((branch) => fitFrom(branch, evidence) ?? []);
  if (fits.length === 0) return { sides: SIDES, excess: LOST_EXCESS };
  const best = fits.reduce((a, b) => (b.chiSquare < a.chiSquare ? b : a));
  // A fit on one side reaches the other at the cost of crossing zero.
  const costOf = (side: Side): number =>
    Math.min(...fits.map(({ chiSquare, rightward }) => chiSquare + Math.min(0, side * rightward) ** 2));
  const limit = best.chiSquare + (evidence.settings.reach * best.excess) ** 2;
  const sides = SIDES.filter((side) => costOf(side) <= limit).sort((a, b) => costOf(a) - costOf(b));
  return { sides, excess: best.excess };
}

function fitFrom(branch: Branch, evidence: Evidence): Fit | undefined {
  // At the fold itself the derivatives cannot tell the sides apart.
  const start =
    branch.regime === 'folded' ? stateValue(branch.stateAt(ORIGIN.with(0, 1).map(real))) : branch.state;
  const fits: Fit[] = [];
  while (fits.length < MAX_CORRECTIONS) {
    const last = fits.at(-1);
    const fit = orUndefined(() => correct(last?.state ?? start, branch, evidence));
    if (!fit || !Number.isFinite(fit.chiSquare)) break;
    if (last && Math.abs(fit.chiSquare - last.chiSquare) < SETTLED + SETTLED_SHARE * fit.chiSquare)
      return fit;
    fits.push(fit);
  }
  // One that does not settle gets the benefit of the doubt on its own side.
  const [least] = fits.sort((a, b) => a.chiSquare - b.chiSquare);
  return least && { ...least, rightward: branch.side * Math.abs(least.rightward) };
}

/** One linear correction. Its unknowns are the errors that many measurements share, and last the state. */
function correct(state: State, { circle }: Branch, { chosen, others, settings }: Evidence): Fit | undefined {
  const orbit = { state, seconds: chosen[0].seconds, motion: settings.motion };
  const all = linearise([...chosen, ...others], orbit, settings.noise);
  const shared = [
    ...sensorErrors(all, settings),
    ...(forceErrors(all, orbit, settings) ?? []),
    ...(settings.motion ? omittedForces(all) : []),
  ];
  const jacobian = jacobianOf(all, orbit);
  const [count, first] = [jacobian.rows, shared.length];
  const design = Matrix.zeros(count + first, first + 6).setSubMatrix(jacobian, 0, first);
  shared.forEach((column, k) => {
    column.forEach((value, row) => design.set(row, k, value));
    design.set(count + k, k, 1);
  });
  const qr = new QrDecomposition(design);
  if (!qr.isFullRank()) return undefined;
  const residuals = Matrix.columnVector([
    ...all.flatMap((sighting) => sighting.residuals),
    ...shared.map(() => 0),
  ]);
  const correction = qr.solve(residuals);
  const remaining = residuals.sub(design.mmul(correction)).to1DArray();
  const chiSquare = sumOfSquares(remaining);
  const corrected = stateFromArray(stateToArray(state).map((x, n) => x + correction.get(first + n, 0)));

  // The last corner of R is the square root of the information on the state.
  const root = qr.upperTriangularMatrix.subMatrix(first, first + 5, first, first + 5);
  const spread = solve(root.transpose(), Matrix.columnVector([0, 0, 0, ...vectorValue(circle.right)]));
  return {
    state: corrected,
    chiSquare,
    // One wild value among the chosen six hides in the sum, but it moves the estimate.
    excess: Math.max(excessOf(chiSquare, count - 6), excessOf(sumOfSquares(remaining.slice(0, 6)), 6)),
    rightward: rightwardSpeed(circle, corrected.velocity) / spread.norm(),
  };
}
