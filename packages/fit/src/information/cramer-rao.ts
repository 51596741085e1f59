import {
  MEASUREMENT_KINDS,
  stateFromArray,
  stateToArray,
  type MeasurementKind,
  type Observation,
  type State,
} from '@iod/astro';
import { SolveError, type ElementSystem, type SolveOptions, type StateFormula } from '@iod/solvers';
import {
  affine,
  checkKeys,
  elementFormula,
  inverseOf,
  matrixOf,
  requireOption,
  SENSOR_KEYS,
  sixVariables,
  unitsOf,
  varied,
} from '@iod/solvers/internal';
import { checkState } from '../checks.js';
import { combination, factorsOf, outerSum, sigmaAxes } from '../estimate/factors.js';
import { lineariseWith } from '../estimate/fit-orbit.js';
import { checkPriors, type Prior } from '../priors/priors.js';
import { FitProblem } from '../problem/problem.js';
import { withSharedErrors } from '../problem/shared-errors.js';

/** An observation that is yet to be made. */
export interface PlannedObservation extends Pick<Observation, 'epoch' | 'site' | 'transmitter'> {
  /** What will be measured. */
  readonly kinds: readonly MeasurementKind[];
}

/** Observations, made or planned. A `Track` is one. The measured values of a track are not used. */
export interface Plan {
  readonly observations: readonly (Observation | PlannedObservation)[];
}

/** The sensor and the coordinates of a bound. The state given with them holds at `epoch`. */
export interface InformationOptions extends Omit<
  SolveOptions,
  'confidence' | 'order' | 'tolerance' | 'limits'
> {
  /**
   * `'cartesian'` (the default) is x, y, z, vx, vy, vz; `'keplerian'` is a, e, i, raan, argp, nu; `'equinoctial'` is
   * p, f, g, h, k, L; all in km, s and rad. Or any formula of the state.
   */
  readonly coordinates?: 'cartesian' | ElementSystem | StateFormula;
  /** Their information is added. A limit has none. */
  readonly priors?: readonly Prior[];
}

/** The least covariance that an unbiased estimate can have. */
export interface CramerRaoBound {
  /** In the order and the units of the `coordinates`. */
  readonly covariance: number[][];
  /** The square roots of its diagonal. */
  readonly sigma: number[];
}

// Below this ratio of the weakest direction to the strongest, round-off decides the bound.
const SINGULAR = 1e-13;

/** The Fisher information that observations of an orbit hold about its six elements. It may be singular. */
export function fisherMatrix(plan: Plan, state: State, options: InformationOptions): number[][] {
  const columns = columnsOf(plan, state, options);
  const slopes = formulaOf(state, options)(varied(state)).map((element) => element.gradient());
  requireOption(slopes.length === 6, 'The coordinates of a Fisher matrix', 'six', slopes.length);
  const toState = inverseOf(matrixOf(slopes)).transpose().to2DArray();
  const inElements = toState.map((step) => combination(columns, step));
  return outerSum(inElements[0].map((_, row) => inElements.map((column) => column[row])));
}

/** The inverse of `fisherMatrix`, found without squaring the condition. Throws `SolveError` if there is none. */
export function cramerRaoBound(plan: Plan, state: State, options: InformationOptions): CramerRaoBound {
  const columns = columnsOf(plan, state, options);
  const factors = columns[0].length >= 6 ? factorsOf(columns, unitsOf(state)) : undefined;
  if (!factors || factors.strengths[5] < SINGULAR * factors.strengths[0])
    throw new SolveError(
      'too-few-observations',
      'These observations do not fix all six elements, so there is no bound',
    );
  const axes = matrixOf(sigmaAxes(factors)).transpose().to2DArray();
  const spread = stateFromArray(affine(axes, sixVariables(1).identity(), stateToArray(state)));
  const slopes = formulaOf(state, options)(spread).map((element) => element.gradient());
  const covariance = outerSum(axes.map((_, k) => slopes.map((row) => row[k])));
  return { covariance, sigma: covariance.map((row, n) => Math.sqrt(row[n])) };
}

function formulaOf(state: State, { coordinates = 'cartesian' }: InformationOptions): StateFormula {
  if (typeof coordinates === 'function') return coordinates;
  return coordinates === 'cartesian' ? stateToArray : elementFormula(coordinates, state);
}

function columnsOf(plan: Plan, state: State, options: InformationOptions): readonly (readonly number[])[] {
  checkKeys(options, [...SENSOR_KEYS, 'coordinates', 'priors']);
  checkState('state', state);
  const { priors = [] } = options;
  checkPriors(priors);
  const orbit = { state, seconds: 0 };
  const problem = withSharedErrors(plannedProblem(plan, state, options), orbit);
  return lineariseWith(
    problem,
    orbit,
    priors.filter(({ isLimit }) => !isLimit),
  ).columns;
}

/** The problem of the measurements that the orbit would give without noise. A sigma on the sky depends on them. */
function plannedProblem({ observations }: Plan, state: State, options: SolveOptions): FitProblem {
  requireOption(Array.isArray(observations), 'The plan', 'a track or { observations }', observations);
  const blank = observations.map(({ epoch, site, transmitter, ...rest }) => {
    const kinds = 'kinds' in rest ? rest.kinds : MEASUREMENT_KINDS.filter((kind) => rest[kind] !== undefined);
    const isValid = Array.isArray(kinds) && kinds.every((kind) => MEASUREMENT_KINDS.includes(kind));
    requireOption(isValid, `The kinds at ${epoch}`, `a list from ${MEASUREMENT_KINDS.join(', ')}`, kinds);
    return {
      epoch,
      site,
      transmitter,
      ...Object.fromEntries(kinds.map((kind: MeasurementKind) => [kind, 1])),
    };
  });
  const geometry = FitProblem.of({ id: 'plan', observations: blank }, options);
  const offsets = geometry.offsets({ state, seconds: 0 });
  const ideal = geometry.parts.sightings.map(({ observation }) => ({ ...observation }));
  geometry.measurements.forEach(
    ({ index, kind, observed }, n) => (ideal[index][kind] = observed - offsets[n]),
  );
  return FitProblem.of({ id: 'plan', observations: ideal }, options);
}
