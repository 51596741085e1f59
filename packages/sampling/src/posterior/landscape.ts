import { cross, realVector, unit, vectorValue, type State, type Vec3 } from '@iod/astro';
import type { Taylor } from '@iod/da';
import type { Prior } from '@iod/fit';
import {
  chartState,
  orUndefined,
  sixVariables,
  skyAt,
  stateOnChart,
  sumOfSquares,
  type OrbitLimits,
  type Rows,
  type SightChart,
  type Sighting,
  type Slice,
} from '@iod/solvers/internal';
import type { Lineariser } from './compress.js';
import { sightOf } from './passes.js';
import { triangleOf } from './triangle.js';

/** The places of range rate and log range among the chart's coordinates, and of the residuals in a triangle. */
export const [RATE, LOG_RANGE, RESIDUAL] = [4, 5, 6];

/** The misfit of the data and the smooth priors, as a function of a chart's coordinates. */
export interface Landscape {
  readonly chart: SightChart;
  readonly limits: OrbitLimits;
  readonly lineariser: Lineariser;
  readonly priors: readonly Prior[];
  /** The measurements' sigmas count as this many times larger. */
  readonly excess: number;
  /** The time from the chart's to a later or earlier sighting in nearly the same direction, s, or else 0. */
  readonly lapse: number;
  /** A last step that is this share of the residuals' length is taken on trust. */
  readonly laxity: number;
}

/** The landscape to first order about a point. */
export interface Tangent {
  readonly at: readonly number[];
  /** Of the six coordinates and the residuals, as by `triangleOf`. */
  readonly triangle: Rows;
}

const MAX_ITERATIONS = 12;
const MAX_HALVINGS = 3;
/** A last step of this many sigmas is taken on trust. */
const LINEAR_SIGMAS = 1;

export function chartOn(sighting: Sighting): SightChart {
  const sight = sightOf(sighting);
  const aside: Vec3 = Math.abs(sight[2]) < 0.9 ? [0, 0, 1] : [1, 0, 0];
  const first = unit(cross(realVector(aside), sight));
  const { position, velocity } = sighting.observer.receiver;
  const second = cross(realVector(sight), first);
  return { origin: { position, velocity }, axes: [vectorValue(first), vectorValue(second), sight] };
}

/** Undefined where the orbit cannot be followed over the track. */
export function tangentAt(landscape: Landscape, at: readonly number[]): Tangent | undefined {
  if (!at.every(Number.isFinite)) return undefined;
  const { lineariser, excess } = landscape;
  return tangentFrom(landscape, at, (state) => {
    const { columns, residuals } = lineariser(state, 6);
    return [...columns, residuals].map((column) => column.map((x) => x / excess));
  });
}

/** From a tangent of the data alone, the slice at another rate with the priors taken in exactly. */
export function sliceUnderPriors(landscape: Landscape, data: Tangent, rate: number): Slice | undefined {
  const logRange = data.at[LOG_RANGE];
  const at = bestAt(data, rate, logRange);
  const moved = data.triangle.map((row) =>
    row.with(
      RESIDUAL,
      at.reduce((left, x, n) => left - row[n] * (x - data.at[n]), row[RESIDUAL]),
    ),
  );
  const tangent = tangentFrom(landscape, at, () => moved.map((_, k) => moved.map((row) => row[k])));
  return tangent && sliceOf(tangent, rate, logRange);
}

function tangentFrom(
  { chart, priors }: Landscape,
  at: readonly number[],
  dataColumns: (state: State<Taylor>) => Rows,
): Tangent | undefined {
  const triangle = orUndefined(() => {
    const state = chartState(chart, sixVariables(1).identity([...at]));
    const expected = priors.flatMap((prior) => prior.residuals(state));
    const priorRows = expected.map((residual) => [...residual.gradient(), -residual.value]);
    return triangleOf(dataColumns(state).map((column, k) => [...column, ...priorRows.map((row) => row[k])]));
  });
  const isSound = triangle?.every((row, n) => row.every(Number.isFinite) && (n >= RATE || row[n] > 0));
  return triangle && isSound ? { at, triangle } : undefined;
}

/** The best orbits of a range rate and log range, as far as the tangent can tell. */
export function sliceOf({ at, triangle }: Tangent, rate: number, logRange: number): Slice {
  const [byRate, byRange] = [rate - at[RATE], logRange - at[LOG_RANGE]];
  const left = triangle.map((row) => row[RESIDUAL] - row[RATE] * byRate - row[LOG_RANGE] * byRange);
  const root = triangle.slice(0, RATE).map((row) => row.slice(0, RATE));
  const centre = skyAt({ misfit: 0, centre: at.slice(0, RATE), root }, left);
  return { misfit: sumOfSquares(left.slice(RATE)), centre, root };
}

/** The coordinates of the centre of that slice. */
export function bestAt(tangent: Tangent, rate: number, logRange: number): number[] {
  return [...sliceOf(tangent, rate, logRange).centre, rate, logRange];
}

export function stateOf({ chart }: Landscape, tangent: Tangent, rate: number): State {
  return stateOnChart(chart, bestAt(tangent, rate, tangent.at[LOG_RANGE]));
}

export function costOf({ triangle }: Tangent): number {
  return sumOfSquares(triangle.map((row) => row[RESIDUAL]));
}

/**
 * Gauss-Newton steps at a fixed range, until the tangent describes the best orbit there.
 * @param rateFor The range rate to go to. Without it the rate is fixed too.
 */
export function settle(
  landscape: Landscape,
  start: readonly number[],
  rateFor?: (tangent: Tangent) => number,
): Tangent | undefined {
  let tangent = tangentAt(landscape, start);
  for (let iteration = 0; tangent && iteration < MAX_ITERATIONS; iteration++) {
    const { at, triangle }: Tangent = tangent;
    const rate = rateFor?.(tangent) ?? at[RATE];
    const step = bestAt(tangent, rate, at[LOG_RANGE]).map((x, n) => x - at[n]);
    const sigmas = Math.hypot(...triangle.map((row) => step.reduce((sum, x, n) => sum + x * row[n], 0)));
    const cost = costOf(tangent);
    // Where the data say nothing of the rate, a long step in it is no sigmas at all.
    if (sigmas < Math.max(LINEAR_SIGMAS, landscape.laxity * Math.sqrt(cost)) && Math.abs(step[RATE]) < 0.5)
      return tangent;
    // A limit may push the rate uphill, and a step along a bent valley leaves it until the next one.
    const allowed = 4 * Math.max(cost, sliceOf(tangent, rate, at[LOG_RANGE]).misfit) + 1e6;
    tangent = undefined;
    for (let halvings = 0; !tangent && halvings <= MAX_HALVINGS; halvings++) {
      const next = tangentAt(
        landscape,
        at.map((x, n) => x + step[n] / 2 ** halvings),
      );
      if (next && costOf(next) < allowed) tangent = next;
    }
  }
  return undefined;
}
