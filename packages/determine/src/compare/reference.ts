import {
  EARTH_RADIUS,
  Epoch,
  OrbitError,
  Propagator,
  stateToArray,
  realState,
  toEquinoctial,
  type Dynamics,
  type EarthOrientation,
  type State,
} from '@iod/astro';
import { SECONDS_PER_DAY, wrapAngle } from '@iod/astro/internal';
import type { Scalar } from '@iod/da';
import {
  decompose,
  matrixOf,
  orUndefined,
  requireOption,
  times,
  unitsOf,
  varied,
  type Rows,
} from '@iod/solvers/internal';
import { EigenvalueDecomposition } from 'ml-matrix';
import { requireState } from '../checks.js';
import { driftErrors, roundErrors } from '../motion.js';

/** An orbit known from elsewhere, with its own error. Given neither kind of error, it is taken as exact. */
export interface ReferenceOrbit {
  readonly epoch: Epoch;
  /** GCRF, km and km/s. */
  readonly state: State;
  /** 6×6, of x, y, z, vx, vy, vz. */
  readonly covariance?: Rows;
  /** 1σ on each axis, km, and that times the mean motion in velocity. It adds to `covariance`. */
  readonly positionSigma?: number;
}

/** A reference at another epoch. */
export interface MovedReference {
  readonly state: State;
  /** 1σ along its worst axis of position, of which `drift` is from the omitted forces, km. */
  readonly sigma: number;
  readonly drift: number;
  /** A state's offset from it, as six variables that are standard normal for the truth. Absent if it is exact. */
  readonly variablesOf?: (state: State) => number[];
}

// A covariance that was printed to a few digits is this far from symmetric and positive, in correlation.
const ROUNDING = 1e-3;
// No axis of a reference's error is taken as thinner than this share of the widest.
const THINNEST = 1e-7;

/**
 * A rule of thumb for the error of a TLE, 1σ on each axis, km: 1 km for each Earth radius of its distance from the
 * centre, and 2 km for each day from its epoch.
 */
export function tleSigma(state: State, ageSeconds: number): number {
  return Math.hypot(...state.position) / EARTH_RADIUS + (2 * Math.abs(ageSeconds)) / SECONDS_PER_DAY;
}

export function moveReference(
  reference: ReferenceOrbit,
  epoch: Epoch,
  dynamics: Dynamics,
  earthOrientation?: EarthOrientation,
): MovedReference {
  requireReference(reference);
  const own = errorsOf(reference);
  const seconds = epoch.secondsSince(reference.epoch);
  const propagator = new Propagator(dynamics, reference.epoch, earthOrientation);
  const state = propagator.propagate(reference.state, seconds);
  const moved =
    own.length > 0 ? orUndefined(() => propagator.propagate(varied(reference.state), seconds)) : undefined;
  if (own.length > 0 && !moved) throw new OrbitError(`The orbit to compare cannot be followed to ${epoch}`);
  const transition = moved ? stateToArray(moved).map((x) => x.gradient()) : [];
  const drifts = driftErrors(state, seconds, dynamics);
  const errors = [...own.map((error) => times(transition, error)), ...drifts];
  if (errors.length === 0) return { state, sigma: 0, drift: 0 };
  return { state, sigma: widest(errors), drift: widest(drifts), variablesOf: whitening(state, errors) };
}

function widest(errors: Rows): number {
  return errors.length === 0 ? 0 : decompose(matrixOf(errors.map((error) => error.slice(0, 3)))).norm2;
}

export function requireReference(reference: ReferenceOrbit): void {
  requireOption(
    reference?.epoch instanceof Epoch,
    'The epoch of the orbit to compare',
    'an Epoch',
    reference?.epoch,
  );
  const { state, positionSigma = 0 } = reference;
  requireState(state);
  const isSigma = Number.isFinite(positionSigma) && positionSigma >= 0;
  requireOption(isSigma, 'positionSigma', 'zero or a positive number', positionSigma);
}

/** Independent errors, as columns. */
function errorsOf({ state, covariance, positionSigma = 0 }: ReferenceOrbit): number[][] {
  const errors = [...(covariance ? columnsOf(covariance) : []), ...roundErrors(state, positionSigma)];
  return errors.filter((error) => error.some((x) => x !== 0));
}

function columnsOf(covariance: Rows): number[][] {
  const isSquare =
    covariance.length === 6 && covariance.every((row) => row?.length === 6 && row.every(Number.isFinite));
  requireOption(isSquare, 'covariance', '6×6 finite numbers', JSON.stringify(covariance));
  const sizes = covariance.map((row, n) => Math.sqrt(Math.abs(row[n])) || 1);
  const correlation = matrixOf(covariance).divRowVector(sizes).divColumnVector(sizes);
  const skew = correlation.clone().sub(correlation.transpose()).abs().max();
  const symmetric = correlation.clone().add(correlation.transpose()).div(2);
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(symmetric, {
    assumeSymmetric: true,
  });
  const isValid = skew <= ROUNDING && realEigenvalues.every((value) => value >= -ROUNDING);
  requireOption(isValid, 'covariance', 'symmetric, with no negative variance', JSON.stringify(covariance));
  return realEigenvalues.map((value, n) =>
    eigenvectorMatrix.getColumn(n).map((x, k) => x * sizes[k] * Math.sqrt(Math.abs(value))),
  );
}

/** An error that has stretched along the orbit is bent in position, but still normal in equinoctial elements. */
function whitening(centre: State, errors: Rows): (state: State) => number[] {
  const own = orUndefined(() => toEquinoctial(centre));
  const units = unitsOf(centre);
  const coordinates = <T extends Scalar<T>>(state: State<T>): T[] => {
    if (!own) return stateToArray(state).map((x, n) => x.div(units[n]));
    const { p, f, g, h, k, L } = toEquinoctial(state, undefined, own.form);
    return [p.div(own.p), f, g, h, k, wrapAngle(L, own.L)];
  };
  const linear = coordinates(varied(centre));
  const slopes = linear.map((x) => x.gradient());
  const columns = [...errors.map((error) => times(slopes, error)), ...roundErrors(centre, 0)];
  const { rightSingularVectors, diagonal } = decompose(matrixOf(columns));
  const sigmas = diagonal.map((sigma) => Math.max(sigma, THINNEST * diagonal[0]));
  const rows = rightSingularVectors.divRowVector(sigmas).transpose().to2DArray();
  return (state) =>
    times(
      rows,
      coordinates(realState(state)).map(({ value }, n) => value - linear[n].value),
    );
}
