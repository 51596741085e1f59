import { stateFromArray, stateToArray } from '@iod/astro';
import type { SplitMap } from '@iod/da';
import { sixVariables } from '../numerics/algebras.js';
import { affine, inverseOf, matrixOf } from '../numerics/matrices.js';
import { linearTolerances } from '../orbit-set/conversions.js';
import { expandOver } from '../orbit-set/expansion.js';
import type { OrbitModel } from '../orbit-set/model.js';
import type { SetSettings } from '../orbit-set/options.js';
import { joinTurns } from '../orbit-set/turns.js';
import { PropagatedModel } from '../propagation/propagated-model.js';
import type { Chart } from './coordinates.js';

/** A share of the sigma that an output has when the other five are known. */
const THIN_SHARE = 0.1;
const MOST_THIN_PATCHES = 64;

/**
 * The chart's basis as split polynomials. A set is far thinner across than its outputs' sigmas show, and a point
 * beside it has another density. So by default they are held to that thickness too, if few patches can do it.
 */
export function splitInto(chart: Chart, model: OrbitModel, settings: SetSettings, share?: number): SplitMap {
  const { centre, tolerances } = linearTolerances(model, chart.formula, share);
  const floor = model instanceof PropagatedModel ? model.flowError : 0;
  const reachable = tolerances.map((tolerance, n) => Math.max(tolerance, floor * chart.sizes[n]));
  const splitFor = (wanted: readonly number[], maxPatches: number): SplitMap =>
    expandOver(model, { ...settings, limits: { ...settings.limits, maxPatches } }, chart.formula, wanted);
  const { maxPatches } = settings.limits;
  const thin = conditionalSigmas(chart, model).map((sigma, n) =>
    Math.min(THIN_SHARE * sigma || Infinity, tolerances[n]),
  );
  const fine = share === undefined ? splitFor(thin, Math.min(maxPatches, MOST_THIN_PATCHES)) : undefined;
  return joinTurns(fine?.converged ? fine : splitFor(reachable, maxPatches), chart.periods, centre);
}

function conditionalSigmas({ formula }: Chart, { jacobian, state }: OrbitModel): number[] {
  const outputs = formula(stateFromArray(affine(jacobian, sixVariables(1).identity(), stateToArray(state))));
  const byVariable = matrixOf(outputs.map((output) => output.gradient())).transpose();
  return inverseOf(byVariable)
    .to2DArray()
    .map((row) => 1 / Math.hypot(...row));
}
