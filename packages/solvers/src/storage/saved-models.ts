// A file holds no solver, so its polynomials stand in for one.

import { stateFromArray, stateToArray, type State } from '@iod/astro';
import { gaussianDensity, MappedDensity, real, type SplitMap } from '@iod/da';
import { orUndefined } from '../numerics/or-undefined.js';
import type { OrbitModel } from '../orbit-set/model.js';
import { composePatch, evaluatePatch, patchFor } from '../orbit-set/patches.js';

/** What every saved model has. */
export type Estimate = Pick<OrbitModel, 'epoch' | 'state' | 'jacobian' | 'dynamics' | 'measurements'>;

/** A model that is only a list of orbits. */
export interface DrawnModel extends OrbitModel {
  readonly draws: readonly State[];
}

export function modelFromMap(estimate: Estimate, map: SplitMap, reach: number): OrbitModel {
  let inverse: MappedDensity | undefined;
  return {
    ...estimate,
    map,
    solve(variables) {
      const delta = variables.map((x) => x / reach);
      const values = orUndefined(() => evaluatePatch(patchFor(map, delta), delta));
      return values && stateFromArray(values);
    },
    expand(variables) {
      const delta = variables.map((x) => x.div(reach));
      const centre = delta.map(({ value }) => value);
      const outputs = composePatch(patchFor(map, centre), delta);
      return outputs && stateFromArray(outputs);
    },
    variablesOf: (state) =>
      orUndefined(() => {
        inverse ??= new MappedDensity(map, gaussianDensity({ sigma: [1, 1, 1, 1, 1, 1] }), { scale: reach });
        return inverse.inputsOf(stateToArray(state))[0];
      }),
  };
}

/** An open set. The first variable picks one of the draws, and no state can be ruled out. */
export function modelFromDraws(estimate: Estimate, draws: readonly State[]): DrawnModel {
  return {
    ...estimate,
    draws,
    isIncomplete: true,
    solve(variables) {
      if (variables.every((x) => x === 0)) return estimate.state;
      const quantile = (1 + real(variables[0] / Math.SQRT2).erf().value) / 2;
      return draws[Math.min(draws.length - 1, Math.floor(quantile * draws.length))];
    },
    expand: () => undefined,
    variablesOf: () => [0, 0, 0, 0, 0, 0],
  };
}
