import { Matrix } from 'ml-matrix';
import { affine, decompose, inverseOf, matrixOf, sumOfSquares, times } from '../numerics/matrices.js';
import { orUndefined } from '../numerics/or-undefined.js';
import type { OrbitModel } from '../orbit-set/model.js';
import { forceErrors } from './force-errors.js';
import type { Evidence } from './evidence.js';
import { jacobianOf, linearise } from './linearise.js';
import type { Root } from './method.js';
import { atEpoch } from './perturbed-root.js';
import { sensorErrors } from './sensor-errors.js';
import { unitsOf } from './shooting.js';
import { observedValues, predictedValues, type Orbit } from './sightings.js';

/** A root as a function of six standard-normal variables. */
export interface MeasuredModel extends OrbitModel {
  /** By how many sigmas the root misses the observed values. */
  readonly miss: number;
  /** The estimate at the first chosen sighting. */
  readonly orbit: Orbit;
  /** Whole revolutions from the first chosen sighting to the last. */
  readonly revolutions: number;
  /** False if the forces that the root omits are too large to be allowed for. */
  readonly allowsForForces: boolean;
}

/**
 * The measurements are values + L z, where L Lᵀ is the covariance of all their errors, times `widening`².
 * Any rotation of z serves as well, and we take the one in which the first variable moves the state most:
 * nearly all the splitting then falls on that one.
 */
export function measuredModel(root: Root, { chosen, settings }: Evidence, widening = 1): MeasuredModel {
  const { noise } = settings;
  const sightings = linearise(chosen, root.orbit, noise);
  const sigmas = sightings.flatMap((sighting) => sighting.sigmas);
  const orbit = atEpoch(root.orbit);
  const { state, motion } = orbit;
  const forces = forceErrors(sightings, orbit, settings);
  const { processing } = root;
  const random = processing ? matrixOf(processing.errors(widening)).divRowVector(sigmas) : Matrix.eye(6);
  const sources = new Matrix([
    ...random.to2DArray(),
    ...sensorErrors(sightings, settings),
    ...(forces ?? []),
  ]);
  const axes = processing?.axes && matrixOf(processing.axes).divColumnVector(sigmas);
  const factor = (axes ? marginalFactor(sources, axes) : fullFactor(sources)).mul(widening);

  // An open set has no use for exact derivatives, which are dear far from the track.
  const response = inverseOf(jacobianOf(sightings, forces ? orbit : { state, seconds: 0 })).mmul(factor);
  const relative = response.clone().divColumnVector(unitsOf(state));
  const rotation = axes ? Matrix.eye(6) : decompose(relative).rightSingularVectors;
  const rotated = factor.mmul(rotation);
  const toVariables = inverseOf(rotated).divRowVector(sigmas).to2DArray();
  const toValues = rotated.mulColumnVector(sigmas).to2DArray();

  const valuesAt = (z: readonly number[]): number[] => times(toValues, z).map((x, n) => x + root.values[n]);
  const variablesFor = (values: readonly number[]): number[] =>
    times(
      toVariables,
      values.map((value, n) => value - root.values[n]),
    );
  const miss = Math.hypot(...variablesFor(processing?.observed ?? observedValues(chosen)));
  return {
    epoch: settings.epoch,
    dynamics: settings.dynamics,
    state,
    miss,
    orbit: root.orbit,
    revolutions: root.revolutions,
    isIncomplete: miss > 0 || forces === undefined,
    jacobian: response.mmul(rotation).to2DArray(),
    allowsForForces: forces !== undefined,
    measurements: {
      names: chosen.flatMap(({ index, kinds }) => kinds.map((kind) => ({ index, kind }))),
      valuesAt,
    },
    solve: (z) => root.solve(valuesAt(z), 0),
    expand: (z) => root.expand(affine(toValues, z, root.values), 0),
    variablesOf: (other) =>
      orUndefined(() => variablesFor(predictedValues(chosen, { state: other, seconds: 0, motion }))),
  };
}

/** L, from a row for each source of error. */
export function fullFactor(sources: Matrix): Matrix {
  const { rightSingularVectors, diagonal } = decompose(sources);
  return rightSingularVectors.mulRowVector(diagonal);
}

/** Each axis times the sigma along it. Correlation is dropped, which cannot lower a box's probability (Šidák). */
function marginalFactor(sources: Matrix, axes: Matrix): Matrix {
  const along = inverseOf(axes).mmul(sources.transpose()).to2DArray();
  return axes.clone().mulRowVector(along.map((errors) => Math.sqrt(sumOfSquares(errors))));
}
