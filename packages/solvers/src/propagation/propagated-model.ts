import { EARTH_RADIUS, stateFromArray, type Dynamics, type Epoch, type State } from '@iod/astro';
import type { SplitMap, Taylor } from '@iod/da';
import { affine, matrixOf, times, type Rows } from '../numerics/matrices.js';
import { orUndefined } from '../numerics/or-undefined.js';
import type { OrbitModel, SetMeasurements } from '../orbit-set/model.js';
import { setSettingsFor, type SetSettings } from '../orbit-set/options.js';
import type { OrbitSet } from '../orbit-set/orbit-set.js';
import { evaluatePatch, patchFor } from '../orbit-set/patches.js';
import { atlasOf, type Atlas } from './atlas.js';
import type { Journey } from './journey.js';
import { lowestOrbit } from './perigee.js';
import { shapeSigma } from './spread.js';

/** What a propagated model is made of. */
export interface Propagation extends Pick<OrbitModel, 'state' | 'jacobian' | 'map'> {
  /** The set where it was determined. Its rivals are not used. */
  readonly origin: OrbitSet;
  readonly journey: Journey;
  /** The orthogonal matrix that takes this model's variables to the origin's. */
  readonly rotation: Rows;
  /** The truncation error allowed in the flow, as a share of the orbit's size. */
  readonly accuracy: number;
  /** The most patches that the flow is integrated on. */
  readonly maxFlows: number;
}

/** Up to this work, in revolutions under `'j2'`, a patch that the atlas cannot serve is integrated on its own. */
const CHEAP_WORK = 3;
/** Draws this many times the size of the region out still come from polynomials. */
const EXTRAPOLATION = 1.25;
/** The flow's share of the truncation error. */
const FLOW_SHARE = 0.5;
const COARSEST_SIGMAS = 0.25;
/** No splitting covers a region that partly falls, and to integrate polynomials through re-entry takes minutes. */
const FALLING: Atlas = { expand: () => undefined };
/** km. The last descent takes minutes, and an orbit that is this low is on it. */
const FALLING_RADIUS = EARTH_RADIUS + 70;
const ZEROS = [0, 0, 0, 0, 0, 0];

/** A model and then a journey. However often a set is propagated, it starts from its origin. */
export class PropagatedModel implements OrbitModel {
  readonly epoch: Epoch;
  readonly state: State;
  readonly jacobian: Rows;
  readonly dynamics: Dynamics;
  readonly measurements?: SetMeasurements;
  readonly isIncomplete?: boolean;
  readonly map?: SplitMap;
  readonly origin: OrbitSet;
  readonly journey: Journey;
  readonly rotation: Rows;
  readonly accuracy: number;
  readonly maxFlows: number;
  readonly #turn: Rows;
  readonly #work: number;
  readonly #atlases = new Map<string, Atlas>();
  /** A saved open set gives the same few states again and again. */
  readonly #ends = new WeakMap<State, State | undefined>();

  constructor({ origin, journey, rotation, state, jacobian, map, accuracy, maxFlows }: Propagation) {
    const { measurements, isIncomplete } = origin.model;
    this.epoch = journey.last.to;
    this.dynamics = journey.last.dynamics;
    this.state = state;
    this.jacobian = jacobian;
    this.map = map;
    this.isIncomplete = isIncomplete;
    this.measurements = measurements && {
      names: measurements.names,
      valuesAt: (variables) => measurements.valuesAt(times(rotation, variables)),
    };
    this.origin = origin;
    this.journey = journey;
    this.rotation = rotation;
    this.accuracy = accuracy;
    this.maxFlows = maxFlows;
    this.#turn = matrixOf(rotation).transpose().to2DArray();
    this.#work = journey.workFor(origin.state);
  }

  /** The error that `expanderOver` itself may have, as a share of the orbit's size. */
  get flowError(): number {
    return this.#work === 0 ? 0 : this.accuracy;
  }

  /** Whether a flow integrated so far fell short of the accuracy. */
  get isFlowCoarse(): boolean {
    return [...this.#atlases.values()].some(({ isCoarse }) => isCoarse);
  }

  solve(variables: readonly number[]): State | undefined {
    return this.#endOf(this.origin.model.solve(times(this.rotation, variables)));
  }

  expand(variables: readonly Taylor[]): State<Taylor> | undefined {
    const start = this.origin.model.expand(affine(this.rotation, variables, ZEROS));
    // Steps held to 1e-10 err by about 1e-7 of the orbit in a day, and are twice as quick as the default.
    const stepTolerance = Math.min(1e-10, Math.max(1e-12, this.accuracy / 1e3 / (1 + this.#work)));
    return start && this.journey.forward(start, stepTolerance);
  }

  variablesOf(state: State): number[] | undefined {
    const start = this.startOf(state);
    const variables = start?.model.variablesOf(start.state);
    return variables && times(this.#turn, variables);
  }

  /** Where a state was at the origin's epoch, that set's model, and the matrix from its variables to these. */
  startOf(state: State): { model: OrbitModel; state: State; turn: Rows } | undefined {
    const start = orUndefined(() => this.journey.backward(state));
    return start && { model: this.origin.model, state: start, turn: this.#turn };
  }

  expanderOver(settings: SetSettings): OrbitModel['expand'] {
    if (this.#work === 0) return (variables) => this.expand(variables);
    // Elements need no higher order than the origin has, and integrating at one is several times dearer.
    const { order } = setSettingsFor(this.origin.options);
    const key = JSON.stringify(settings.region);
    const limits = {
      accuracy: FLOW_SHARE * this.accuracy,
      coarsest: COARSEST_SIGMAS * shapeSigma(this.origin.model),
      maxPatches: this.maxFlows,
    };
    const atlas =
      this.#atlases.get(key) ??
      (this.#fallsWithin(settings.region.reach) ? FALLING : atlasOf(this, { ...settings, order }, limits));
    this.#atlases.set(key, atlas);
    const isCheap = this.#work <= CHEAP_WORK && settings.order <= order && atlas !== FALLING;
    return (variables) => atlas.expand(variables) ?? (isCheap ? this.expand(variables) : undefined);
  }

  /** Two-body motion is exact and quick. Any other is integrated only where the polynomials do not serve. */
  draw(variables: readonly number[], set: { readonly map: SplitMap }): State | undefined {
    const { origin } = this;
    const delta = variables.map((x) => x / origin.reach);
    if (this.#work > 0) {
      const { map } = set;
      const patch = patchFor(map, delta);
      const size = map.ball ? Math.hypot(...delta) : Math.max(...delta.map(Math.abs));
      const values = patch.status === 'converged' && size <= EXTRAPOLATION && evaluatePatch(patch, delta);
      if (values) return stateFromArray(values);
    }
    return this.#endOf(origin.evaluate(times(this.rotation, delta)));
  }

  #fallsWithin(sigmas: number): boolean {
    if (this.journey.keepsVolume) return false;
    const end = this.#endOf(lowestOrbit(this.origin, sigmas));
    return !end || Math.hypot(...end.position) < FALLING_RADIUS;
  }

  #endOf(start: State | undefined): State | undefined {
    if (!start) return undefined;
    if (this.#ends.has(start)) return this.#ends.get(start);
    const end = orUndefined(() => this.journey.forward(start));
    if (this.isIncomplete) this.#ends.set(start, end);
    return end;
  }
}
