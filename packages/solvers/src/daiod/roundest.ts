// Noise can remove the root of a short arc, or put it far away. The roundest orbit that passes near the six
// measurements then shows whether the data still allow an ordinary one.

import { eccentricityVector, stateFromArray, stateToArray, type Noise } from '@iod/astro';
import { Matrix, solve } from 'ml-matrix';
import { sixVariables } from '../numerics/algebras.js';
import { sumOfSquares } from '../numerics/matrices.js';
import { orUndefined } from '../numerics/or-undefined.js';
import { jacobianOf, linearise } from '../solving/linearise.js';
import type { Orbit, Sighting } from '../solving/sightings.js';

// An eccentricity of this much costs as much as a miss of one sigma.
const ECCENTRICITY_SIGMA = 0.02;
const MAX_STEPS = 8;
// In sigmas squared.
const SETTLED = 1e-3;

/** Gauss-Newton steps from `start` on the misses and the eccentricity vector together. */
export function roundestNear(ends: readonly Sighting[], start: Orbit, noise: Noise): Orbit | undefined {
  return orUndefined(() => {
    let orbit = start;
    for (let count = 0; count < MAX_STEPS; count++) {
      const vector = stateToArray(orbit.state);
      const sightings = linearise(ends, orbit, noise);
      const shape = eccentricityVector(stateFromArray(sixVariables(1).identity(vector))).map((part) =>
        part.div(ECCENTRICITY_SIGMA),
      );
      const design = new Matrix([
        ...jacobianOf(sightings, orbit).to2DArray(),
        ...shape.map((part) => part.gradient()),
      ]);
      const misses = [
        ...sightings.flatMap(({ residuals }) => residuals),
        ...shape.map(({ value }) => -value),
      ];
      const step = solve(design, Matrix.columnVector(misses), true);
      const moved = vector.map((x, n) => x + step.get(n, 0));
      if (!moved.every(Number.isFinite)) return undefined;
      orbit = { state: stateFromArray(moved), seconds: orbit.seconds };
      if (sumOfSquares(design.mmul(step).to1DArray()) < SETTLED) return orbit;
    }
    return undefined;
  });
}
