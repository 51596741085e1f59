import {
  stateFromArray,
  stateToArray,
  type ElementBounds,
  type Epoch,
  type OrbitDistribution,
  type State,
} from '@iod/astro';
import type { SplitMap } from '@iod/da';
import { requireInteger, requireOption } from '../errors.js';
import { seededNormals } from '../numerics/normal-points.js';
import {
  defaultTolerances,
  elementFormula,
  EQUINOCTIAL_PERIODS,
  linearTolerances,
  type ElementSystem,
} from './conversions.js';
import { momentsAbout, openCovariance } from './covariance.js';
import { boundsOf, rangesByPatch, UNKNOWN_RANGES, type ElementRanges } from './element-ranges.js';
import { expandOver, expandState, spansRegion, stateTolerance, type StateFormula } from './expansion.js';
import { reaches, type OrbitModel } from './model.js';
import { setSettingsFor, type OrbitSetOptions, type SetSettings, type StateTolerance } from './options.js';
import { joinTurns } from './turns.js';

const MAX_SAMPLES = 1_000_000;
const MAX_REDRAWS = 12;

/**
 * An orbit and its uncertainty, as split polynomials from six variables δ to the state (GCRF, km and km/s).
 * The confidence region is |δ| ≤ 1, and `reach`·δ is standard normal. Work is done when first asked for.
 */
export class OrbitSet implements OrbitDistribution {
  readonly epoch: Epoch;
  /** The estimate, at δ = 0. */
  readonly state: State;
  /** The probability of the region. */
  readonly confidence: number;
  /** How many sigmas a δ of 1 is: 4.10 for the ball at 99%. */
  readonly reach: number;
  /** The truncation error that a converged patch is held to. */
  readonly tolerance: StateTolerance;
  /** The solution in floats, as a function of `reach`·δ. */
  readonly model: OrbitModel;
  readonly #options: OrbitSetOptions;
  readonly #settings: SetSettings;
  #rivals: readonly OrbitSet[] = [];
  #map?: SplitMap;
  #ranges?: readonly ElementRanges[];

  constructor(model: OrbitModel, options: OrbitSetOptions = {}) {
    this.#options = options;
    this.#settings = setSettingsFor(options);
    this.epoch = model.epoch;
    this.state = model.state;
    this.confidence = this.#settings.confidence;
    this.reach = this.#settings.region.reach;
    this.tolerance = stateTolerance(model, options.tolerance);
    this.model = model;
  }

  /** Other orbits that the data allow equally. Bounds, covariance, samples and levels take them in. */
  get rivals(): readonly OrbitSet[] {
    return this.#rivals;
  }

  /** The options that it was made with. */
  get options(): OrbitSetOptions {
    return this.#options;
  }

  /** This set with these rivals, which hold at the same epoch and have none of their own. */
  withRivals(rivals: readonly OrbitSet[]): OrbitSet {
    const set = new OrbitSet(this.model, this.#options);
    [set.#map, set.#ranges, set.#rivals] = [this.#map, this.#ranges, rivals];
    return set;
  }

  /** The polynomials from δ to x, y, z, vx, vy, vz, with each patch's status. */
  get map(): SplitMap {
    return (this.#map ??= this.model.map ?? this.#split());
  }

  /** False if part of the region has no orbit, or the polynomials diverge there. The bounds are then open. */
  get isBounded(): boolean {
    return this.#members.every((member) => !member.#ownRanges().includes(UNKNOWN_RANGES));
  }

  /**
   * The state at δ, or undefined if no orbit has those measurements. It comes from the polynomials where they
   * meet the tolerance, and from solving in floats elsewhere.
   */
  evaluate(delta: readonly number[]): State | undefined {
    const isPoint = delta?.length === 6 && delta.every(Number.isFinite);
    requireOption(isPoint, 'delta', 'six finite numbers', delta);
    const isCovered =
      this.#settings.region.normOf(delta) <= 1 && this.map.locate(delta).status === 'converged';
    return isCovered
      ? stateFromArray(this.map.evaluate(delta))
      : this.model.solve(delta.map((x) => x * this.reach));
  }

  /** The range of each element over the region, with the estimated truncation error added. */
  bounds(): ElementBounds {
    const parts = this.isBounded ? this.#members.flatMap((member) => member.#ownRanges()) : [UNKNOWN_RANGES];
    return boundsOf(parts, this.state);
  }

  /**
   * The 6×6 second moments about the estimate, nonlinear terms included. With open bounds there are none, and
   * this is a diagonal matrix on the scale of the orbit itself.
   */
  covariance(): number[][] {
    const members = this.#members;
    if (!this.isBounded) return openCovariance(members.map(({ model }) => model));
    return members
      .map(({ map, reach }) => momentsAbout(stateToArray(this.state), map, reach))
      .reduce((sum, moments) => sum.add(moments))
      .div(members.length)
      .to2DArray();
  }

  /** Up to a million draws from the whole distribution, not only the region. One with no orbit is drawn again. */
  sample(count: number, seed = 0): State[] {
    requireInteger('The number of samples', count, 0, MAX_SAMPLES);
    requireOption(Number.isFinite(seed), 'seed', 'a finite number', seed);
    const draw = seededNormals(seed);
    const members = this.#members;
    return Array.from({ length: count }, (_, n) => {
      const member = members[n % members.length];
      for (let attempt = 0; attempt < 2 * MAX_REDRAWS; attempt++) {
        // Where almost no draw has an orbit, the later ones close in on the estimate.
        const shrink = 2 ** -Math.max(0, attempt - MAX_REDRAWS);
        const state = member.#stateFor(draw().map((x) => x * shrink));
        if (state) return state;
      }
      return member.state;
    });
  }

  /** The lowest confidence whose region holds `state`: 0 at the estimate, towards 1 far from it. */
  confidenceLevelOf(state: State): number {
    requireOption(Boolean(state?.position && state.velocity), 'state', '{ position, velocity }', state);
    requireOption(stateToArray(state).every(Number.isFinite), 'state', 'finite', stateToArray(state));
    const { region } = this.#settings;
    const levels = this.#members.map(({ model }) => {
      const variables = model.variablesOf(state);
      const level = variables ? region.probabilityWithin(region.normOf(variables)) : 1;
      // Another root has the same measurements. Only open bounds leave room for it.
      return variables && level < 1 && (reaches(model, variables, state) || !this.isBounded) ? level : 1;
    });
    return Math.min(...levels);
  }

  /**
   * The set in other elements, or any formula of the state, as polynomials of the same δ, split anew.
   * `'equinoctial'` gives p, f, g, h, k, L, in the form that `toEquinoctial` picks for the estimate. `'keplerian'`
   * gives a, e, i, raan, argp, nu, which do not converge near e = 0 or i = 0. Both are in km and rad.
   * @param tolerance In each output's unit. By default a thousandth of its standard deviation.
   */
  convert(to: ElementSystem | StateFormula, tolerance?: number | readonly number[]): SplitMap {
    const formula = typeof to === 'function' ? to : elementFormula(to, this.state);
    if (to === 'equinoctial') {
      const { centre, tolerances } = linearTolerances(this.model, formula);
      const map = expandOver(this.model, this.#settings, formula, tolerance ?? tolerances);
      return joinTurns(map, EQUINOCTIAL_PERIODS, centre);
    }
    return expandOver(
      this.model,
      this.#settings,
      formula,
      tolerance ?? defaultTolerances(this.model, formula),
    );
  }

  get #members(): OrbitSet[] {
    return [this, ...this.rivals];
  }

  #split(): SplitMap {
    const { model } = this;
    const settings = this.#settings;
    const maxPatches = !model.isIncomplete && spansRegion(model, settings) ? settings.limits.maxPatches : 1;
    return expandState(model, { ...settings, limits: { ...settings.limits, maxPatches } }, this.tolerance);
  }

  #ownRanges(): readonly ElementRanges[] {
    return (this.#ranges ??= (this.model.isIncomplete ? undefined : rangesByPatch(this.map)) ?? [
      UNKNOWN_RANGES,
    ]);
  }

  #stateFor(variables: readonly number[]): State | undefined {
    const { model } = this;
    if (model.isIncomplete) return model.solve(variables);
    return model.draw ? model.draw(variables, this) : this.evaluate(variables.map((x) => x / this.reach));
  }
}
