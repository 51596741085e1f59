// The density about one root of the measurements.

import { stateToArray, type State } from '@iod/astro';
import {
  determinant,
  gaussianDensity,
  MappedDensity,
  TaylorMap,
  type InputDensity,
  type SplitMap,
} from '@iod/da';
import { requireOption, SolveError } from '../errors.js';
import { sixVariables } from '../numerics/algebras.js';
import { times, type Rows } from '../numerics/matrices.js';
import { orUndefined } from '../numerics/or-undefined.js';
import { linearTolerances } from '../orbit-set/conversions.js';
import { expanderOf, expandOver } from '../orbit-set/expansion.js';
import { reaches, type OrbitModel } from '../orbit-set/model.js';
import { setSettingsFor } from '../orbit-set/options.js';
import type { OrbitSet } from '../orbit-set/orbit-set.js';
import type { Chart } from './coordinates.js';
import type { OrbitDensityOptions } from './options.js';
import { joinTurns } from './turns.js';

const AXES = [0, 1, 2, 3, 4, 5].map((v) => [0, 1, 2, 3, 4, 5].map((k) => Number(k === v)));
const PILOT_DRAWS = 2000;

/** What the inputs of a density are, and their density. */
interface Source {
  readonly density: InputDensity;
  /** The inputs, from the model's variables. */
  readonly fromVariables: Rows;
}

/** One root's share of an orbit density. */
export class Branch {
  readonly #set: OrbitSet;
  readonly #chart: Chart;
  readonly #options: OrbitDensityOptions;
  readonly #source: Source;
  #mapped?: MappedDensity;

  constructor(set: OrbitSet, chart: Chart, options: OrbitDensityOptions) {
    this.#set = set;
    this.#chart = chart;
    this.#options = { ...options };
    this.#source = sourceOf(set.model, options.input);
  }

  /** From the inputs to the chart's basis. */
  get mapped(): MappedDensity {
    return (this.#mapped ??= this.#expand());
  }

  /** The log density per unit volume of x, y, z, vx, vy, vz, from the solver and not from polynomials. */
  logDensityOf(state: State): number {
    const { model } = this.#set;
    const { density, fromVariables } = this.#source;
    const variables = model.variablesOf(state);
    if (!variables) return -Infinity;
    const logInput = density.logDensity(times(fromVariables, variables));
    requireOption(logInput < Infinity, 'The log density of the input', 'a number or -Infinity', logInput);
    if (logInput === -Infinity || !reaches(model, variables, state)) return -Infinity;
    const local = orUndefined(() => model.expand(sixVariables(1).identity(variables)));
    if (!local) return -Infinity;
    const logVolume = (rows: Rows): number => Math.log(Math.abs(determinant(rows).value));
    return logInput + logVolume(fromVariables) - logVolume(stateToArray(local).map((x) => x.gradient()));
  }

  #expand(): MappedDensity {
    const set = this.#set;
    const { formula, periods } = this.#chart;
    const { input, method, split = true, limits, relativeTolerance } = this.#options;
    const reach = input ? reachOf(this.#source, set) : set.reach;
    const settings = setSettingsFor({ ...set.options, limits: { ...set.options.limits, ...limits } });
    const order = this.#options.order ?? settings.order;
    const region = { ...settings.region, reach, ...(input && { ball: { radius: 1 } }) };
    const exact = expanderOf(set.model, reach, formula);
    const splitMap = (): SplitMap => {
      const { centre, tolerances } = linearTolerances(set.model, formula, relativeTolerance);
      const map = expandOver(set.model, { ...settings, region, order }, formula, tolerances);
      return joinTurns(map, periods, centre);
    };
    const map = split ? splitMap() : new TaylorMap(exact(sixVariables(order).identity()));
    const scale = this.#source.fromVariables.map((row) => row.map((entry) => entry * reach));
    return new MappedDensity(map, this.#source.density, { scale, method, periods, ...(split && { exact }) });
  }
}

function sourceOf({ measurements }: OrbitModel, input: InputDensity | undefined): Source {
  if (!input) return { density: gaussianDensity({ sigma: [1, 1, 1, 1, 1, 1] }), fromVariables: AXES };
  requireOption(
    typeof input.logDensity === 'function',
    'input',
    'an object with a logDensity function',
    input,
  );
  if (!measurements)
    throw new SolveError('invalid-option', 'This set names no measurements, so it takes no input density');
  const centre = measurements.valuesAt([0, 0, 0, 0, 0, 0]);
  const ends = AXES.map((axis) => measurements.valuesAt(axis));
  return { density: input, fromVariables: centre.map((value, n) => ends.map((end) => end[n] - value)) };
}

/** The radius, in the model's variables, of the ball that holds the inputs at about the set's confidence. */
function reachOf({ density, fromVariables }: Source, { confidence, reach }: OrbitSet): number {
  const scale = fromVariables.map((row) => row.map((entry) => entry * reach));
  const identity = new TaylorMap(sixVariables(1).identity(undefined, reach));
  const pilot = new MappedDensity(identity, density, { scale }).sample(PILOT_DRAWS);
  const radii = Float64Array.from({ length: PILOT_DRAWS }, (_, n) => Math.hypot(...pilot.output(n))).sort();
  return radii[Math.floor(confidence * PILOT_DRAWS)] || reach;
}
