// An orbit through six noisy measurements leaves large residuals in the others, even when all is well.
// So we judge what remains of them after a least-squares correction. The estimate itself is not corrected.

import { Matrix, QrDecomposition } from 'ml-matrix';
import { rareChiSquare } from '../numerics/chi-square.js';
import { inverseOf, sumOfSquares } from '../numerics/matrices.js';
import { orUndefined } from '../numerics/or-undefined.js';
import type { Evidence } from './evidence.js';
import { forceErrors } from './force-errors.js';
import { jacobianOf, linearise } from './linearise.js';
import type { Root } from './method.js';
import { perturbed } from './perturbed-root.js';
import { sensorErrors } from './sensor-errors.js';
import type { Orbit } from './sightings.js';

/** How well a track agrees with a root. */
export interface Agreement {
  readonly chiSquare: number;
  /** How many times too small the sigmas are; 1 unless chance cannot explain the residuals. */
  readonly excess: number;
}

const MAX_CORRECTIONS = 6;

// A search may ask before the ranking does. An orbit belongs to one root of one evidence.
const agreements = new WeakMap<Orbit, Agreement>();

/** A two-body root is judged by its counterpart in the dynamics of the solve. */
export function agreementWith(given: Root, evidence: Evidence): Agreement {
  const root = perturbed(given, evidence);
  const agreement = agreements.get(root.orbit) ?? bestAgreement(root, evidence);
  agreements.set(root.orbit, agreement);
  return agreement;
}

function bestAgreement(root: Root, evidence: Evidence): Agreement {
  if (evidence.others.length === 0) return { chiSquare: 0, excess: 1 };
  const { seconds } = root.orbit;
  let best: Agreement = { chiSquare: Infinity, excess: Infinity };
  let values = root.values;
  let state: Orbit['state'] | undefined = root.orbit.state;
  for (let count = 0; state && count < MAX_CORRECTIONS; count++) {
    const orbit: Orbit = { ...root.orbit, state };
    const fit = orUndefined(() => correct(orbit, evidence));
    if (!fit || !(fit.chiSquare < best.chiSquare)) break;
    const hasSettled = fit.excess === 1 || fit.chiSquare > 0.9 * best.chiSquare;
    best = { chiSquare: fit.chiSquare, excess: fit.excess };
    if (hasSettled) break;
    values = values.map((value, n) => value + fit.shift[n]);
    state = root.solve(values, seconds);
  }
  return best;
}

/** One linear correction. Its unknowns are the six chosen measurements and the errors that many share. */
function correct(orbit: Orbit, { chosen, others, settings }: Evidence): Agreement & { shift: number[] } {
  const all = linearise([...chosen, ...others], orbit, settings.noise);
  const sigmas = all.flatMap((sighting) => sighting.sigmas);
  const shared = [...sensorErrors(all, settings), ...(forceErrors(all, orbit, settings) ?? [])];
  const jacobian = jacobianOf(all, orbit);
  const design = Matrix.zeros(sigmas.length + shared.length, 6 + shared.length);
  design.setSubMatrix(jacobian.mmul(inverseOf(jacobian.subMatrix(0, 5, 0, 5))), 0, 0);
  shared.forEach((column, k) => {
    column.forEach((value, row) => design.set(row, 6 + k, value));
    design.set(sigmas.length + k, 6 + k, 1);
  });
  const residuals = Matrix.columnVector([
    ...all.flatMap((sighting) => sighting.residuals),
    ...shared.map(() => 0),
  ]);
  const correction = new QrDecomposition(design).solve(residuals);
  const remaining = residuals.sub(design.mmul(correction)).to1DArray();

  // One wild value among the chosen six hides in the sum over a long track, but it moves the estimate.
  const chiSquare = sumOfSquares(remaining);
  const excess = Math.max(
    excessOf(chiSquare, sigmas.length - 6),
    excessOf(sumOfSquares(remaining.slice(0, 6)), 6),
  );
  return { chiSquare, excess, shift: sigmas.slice(0, 6).map((sigma, n) => sigma * correction.get(n, 0)) };
}

export function excessOf(chiSquare: number, freedom: number): number {
  return chiSquare <= rareChiSquare(freedom) ? 1 : Math.sqrt(chiSquare / freedom);
}
