import { EARTH_MU, type State } from '@iod/astro';
import { SolveError } from '../errors.js';
import { sumOfSquares } from '../numerics/matrices.js';
import { chartCoordinates, logVolume, stateOnChart, type SightChart } from './chart.js';
import { marginWithin, type OrbitLimits } from './limits.js';
import {
  areaAt,
  crossSpeedSigma,
  locateIn,
  placeIn,
  skyAt,
  skyVariables,
  sliceAt,
  type CloudPatch,
  type Slice,
} from './patch.js';

/** A density of orbits: a surface over range and range rate, with a Gaussian thickness. @hidden */
export interface SheetShape {
  readonly chart: SightChart;
  readonly limits: OrbitLimits;
  readonly patches: readonly CloudPatch[];
}

/** A point of the surface. */
export interface Spot {
  readonly patch: CloudPatch;
  readonly u: number;
  readonly v: number;
  readonly slice: Slice;
  /** The orbit at the slice's centre. */
  readonly state: State;
  /** Of the probability in a unit of u and v, up to a constant, and before the limits. */
  readonly logMass: number;
  /** Negative if hardly any of the slice is within the limits. */
  readonly margin: number;
}

/** A square of a patch's grid. Its first corner has the least u and v, and its last the greatest. */
export interface Cell {
  readonly corners: readonly Spot[];
  /** Its side, in u and v. */
  readonly size: number;
}

const CELLS_IN_ALL = 1200;
const CELLS_A_SIDE = [8, 24];
/** A margin moves by up to about this many times the relative sigma of the velocity, at three sigmas. */
const MARGIN_SLACK = 10;

/** Evaluates a `SheetShape`, and lays a grid on it. */
export class Sheet {
  readonly shape: SheetShape;
  /** Those that may hold orbits within the limits. */
  readonly cells: readonly Cell[];

  constructor(shape: SheetShape) {
    this.shape = shape;
    const even = Math.round(Math.sqrt(CELLS_IN_ALL / shape.patches.length));
    const count = Math.min(CELLS_A_SIDE[1], Math.max(CELLS_A_SIDE[0], even));
    this.cells = shape.patches.flatMap((patch) => this.#cellsOf(patch, count));
    if (this.cells.length === 0) throw emptyCloud();
  }

  spotAt(patch: CloudPatch, u: number, v: number): Spot {
    const slice = sliceAt(patch, u, v);
    const [rate, logRange] = placeIn(patch, u, v);
    const state = stateOnChart(this.shape.chart, [...slice.centre, rate, logRange]);
    const circularSpeed = Math.sqrt(EARTH_MU / Math.sqrt(sumOfSquares(state.position)));
    const slack = (MARGIN_SLACK * crossSpeedSigma(slice, logRange)) / circularSpeed;
    const logMass = logVolume(logRange, slice.root) + Math.log(areaAt(patch, u)) - slice.misfit / 2;
    return { patch, u, v, slice, state, logMass, margin: marginWithin(this.shape.limits, state) + slack };
  }

  /** The orbit of a spot's slice at four standard-normal variables. */
  stateAt({ patch, u, v, slice }: Spot, variables: readonly number[]): State {
    return stateOnChart(this.shape.chart, [...skyAt(slice, variables), ...placeIn(patch, u, v)]);
  }

  admits(state: State): boolean {
    return marginWithin(this.shape.limits, state) > 0;
  }

  /** −2 ln of the Cartesian density, up to a constant. It is infinite off the patches and beyond the limits. */
  misfitOf(state: State): number {
    const at = chartCoordinates(this.shape.chart, state);
    if (!at || !this.admits(state)) return Infinity;
    return this.shape.patches.reduce((least, patch) => {
      const place = locateIn(patch, at[4], at[5]);
      if (!place) return least;
      const slice = sliceAt(patch, ...place);
      return Math.min(least, slice.misfit + sumOfSquares(skyVariables(slice, at)));
    }, Infinity);
  }

  #cellsOf(patch: CloudPatch, count: number): Cell[] {
    const size = 2 / count;
    const ticks = Array.from({ length: count + 1 }, (_, n) => n * size - 1);
    const spots = ticks.map((u) => ticks.map((v) => this.spotAt(patch, u, v)));
    const cells: Cell[] = [];
    for (let i = 0; i < count; i++) {
      for (let j = 0; j < count; j++) {
        const corners = [spots[i][j], spots[i][j + 1], spots[i + 1][j], spots[i + 1][j + 1]];
        const margins = corners.map(({ margin }) => margin);
        // The limits may leave a tip between the corners.
        const mayHold = 1.5 * Math.max(...margins) - 0.5 * Math.min(...margins) > 0;
        if (mayHold && corners.every(({ logMass }) => Number.isFinite(logMass)))
          cells.push({ corners, size });
      }
    }
    return cells;
  }
}

export function emptyCloud(): SolveError {
  return new SolveError('no-solution', 'None of the orbits that fit is within the limits of the prior');
}
