// The density about one root of the measurements.

import { stateToArray, type State } from '@iod/astro';
import { determinant, gaussianDensity, MappedDensity, TaylorMap, type InputDensity } from '@iod/da';
import { requireOption, SolveError } from '../errors.js';
import { sixVariables } from '../numerics/algebras.js';
import { AXES, times, type Rows } from '../numerics/matrices.js';
import { orUndefined } from '../numerics/or-undefined.js';
import { expanderOf } from '../orbit-set/expansion.js';
import { reaches, slopesOf, type OrbitModel } from '../orbit-set/model.js';
import { setSettingsFor } from '../orbit-set/options.js';
import type { OrbitSet } from '../orbit-set/orbit-set.js';
import { PropagatedModel } from '../propagation/propagated-model.js';
import type { Chart } from './coordinates.js';
import type { OrbitDensityOptions } from './options.js';
import { splitInto } from './split.js';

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
    // Propagation is one to one, so the rest of the work is done where the set began, which is much cheaper.
    const start = model instanceof PropagatedModel ? model.startOf(state) : { model, state, turn: AXES };
    const own = start?.model.variablesOf(start.state);
    if (!start || !own) return -Infinity;
    const logInput = density.logDensity(times(fromVariables, times(start.turn, own)));
    requireOption(logInput < Infinity, 'The log density of the input', 'a number or -Infinity', logInput);
    if (logInput === -Infinity || !reaches(start.model, own, start.state)) return -Infinity;
    const local = orUndefined(() => {
      const first = start.model.expand(sixVariables(1).identity(own));
      const changesVolume = model instanceof PropagatedModel && !model.journey.keepsVolume;
      return first && changesVolume ? model.journey.forward(first) : first;
    });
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
    const map = split
      ? splitInto(this.#chart, set.model, { ...settings, region, order }, relativeTolerance)
      : new TaylorMap(exact(sixVariables(order).identity()));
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
  return { density: input, fromVariables: slopesOf(measurements).slopes };
}

/** The radius, in the model's variables, of the ball that holds the inputs at about the set's confidence. */
function reachOf({ density, fromVariables }: Source, { confidence, reach }: OrbitSet): number {
  const scale = fromVariables.map((row) => row.map((entry) => entry * reach));
  const identity = new TaylorMap(sixVariables(1).identity(undefined, reach));
  const pilot = new MappedDensity(identity, density, { scale }).sample(PILOT_DRAWS);
  const radii = Float64Array.from({ length: PILOT_DRAWS }, (_, n) => Math.hypot(...pilot.output(n))).sort();
  return radii[Math.floor(confidence * PILOT_DRAWS)] || reach;
}
