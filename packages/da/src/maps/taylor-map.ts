import type { BoundOptions, Range } from '../bounds/bound.js';
import { ArgumentError } from '../errors.js';
import {
  mapMoments,
  type InputDistributions,
  type MapMoments,
  type MomentOptions,
} from '../moments/moments.js';
import { componentsFromJson, componentsToJson, type TaylorMapJson } from '../storage/json.js';
import type { Algebra } from '../taylor/algebra.js';
import { evaluateAll } from '../taylor/evaluate.js';
import { liftAll } from '../taylor/members.js';
import type { Coefficients } from '../taylor/polynomial.js';
import type { Taylor } from '../taylor/taylor.js';
import { composeAll } from './compose.js';
import { evaluateMany } from './evaluate-many.js';
import { solveImplicit } from './invert.js';

/** An immutable vector of polynomials of one algebra: a map from δ to its components. */
export class TaylorMap {
  /** The algebra of the components. */
  readonly algebra: Algebra;
  /** One polynomial an output. */
  readonly components: readonly Taylor[];
  readonly #coefficients: readonly Coefficients[];

  /** Numbers may stand for constants, beside at least one polynomial. */
  constructor(components: readonly (Taylor | number)[]) {
    this.components = Object.freeze(liftAll('TaylorMap', components));
    this.algebra = this.components[0].algebra;
    this.#coefficients = this.components.map(({ coefficients }) => coefficients);
  }

  /** The constant parts: the outputs at δ = 0. */
  constants(): number[] {
    return this.components.map(({ value }) => value);
  }

  /** The outputs at δ. */
  evaluate(delta: ArrayLike<number>): number[] {
    return evaluateAll(this.algebra.monomials, this.#coefficients, delta);
  }

  /** The outputs at many δ, several times faster than one by one. Points and results lie one after another. */
  evaluateMany(deltas: Float64Array): Float64Array {
    return evaluateMany(this.algebra.arithmetic.space, this.#coefficients, deltas);
  }

  /** The first derivatives at δ, which is 0 unless given: a row an output, a column a variable. */
  jacobian(delta?: ArrayLike<number>): number[][] {
    return this.components.map((component) => component.gradient(delta));
  }

  /** This map with the components of `inner`, one a variable, standing in for its δ. */
  compose(inner: TaylorMap | readonly (Taylor | number)[]): TaylorMap {
    return new TaylorMap(composeAll(this.algebra, this.components, inner));
  }

  /**
   * The map that takes the deviation of the outputs from their constant parts, and returns δ.
   * @throws {@link SingularMapError} if the linear part is singular in every choice of units.
   */
  invert(): TaylorMap {
    const { algebra, components } = this;
    if (components.length !== algebra.variables) {
      const shape = `${components.length} components in ${algebra.variables} variables`;
      throw new ArgumentError(
        'invert',
        components.length,
        `the map must be square, not ${shape}; see partialInvert`,
      );
    }
    return new TaylorMap(solveImplicit('invert', algebra, components, [...components.keys()], 'free'));
  }

  /**
   * Inverts in some variables, one a component, and keeps the others as parameters. The result takes the
   * deviation of component k in place of variable `unknowns[k]`, and returns every δ.
   */
  partialInvert(unknowns: readonly number[]): TaylorMap {
    return new TaylorMap(solveImplicit('partialInvert', this.algebra, this.components, unknowns, 'free'));
  }

  /**
   * Solves parametric implicit equations: the δ named in `unknowns`, in that order, as functions of the other δ
   * that keep every component at its constant part. For f(x, p) = 0, expand f about a root first.
   */
  solveFor(unknowns: readonly number[]): TaylorMap {
    const solution = solveImplicit('solveFor', this.algebra, this.components, unknowns, 'zero');
    return new TaylorMap(Array.from(unknowns, (v) => solution[v]));
  }

  /** The derivative of each component in one variable: see {@link Taylor.derivative}. */
  derivative(variable: number): TaylorMap {
    return new TaylorMap(this.components.map((component) => component.derivative(variable)));
  }

  /** The integral of each component in one variable: see {@link Taylor.antiderivative}. */
  antiderivative(variable: number): TaylorMap {
    return new TaylorMap(this.components.map((component) => component.antiderivative(variable)));
  }

  /** Only the terms of degree `highest` and below, and of degree `lowest` and above. */
  truncate(highest: number, lowest = 0): TaylorMap {
    return new TaylorMap(this.components.map((component) => component.truncate(highest, lowest)));
  }

  /** Partial evaluation: one variable takes a value, and the others stay. */
  fixVariable(variable: number, value: number): TaylorMap {
    return new TaylorMap(this.components.map((component) => component.fixVariable(variable, value)));
  }

  /** The same map in another algebra: see {@link Taylor.moveTo}. */
  moveTo(algebra: Algebra, variables?: readonly (number | null)[]): TaylorMap {
    return new TaylorMap(this.components.map((component) => component.moveTo(algebra, variables)));
  }

  /** The exact mean, covariance, skewness and kurtosis when the δ are standard normal or uniform on [−1, 1]. */
  moments(inputs: InputDistributions, options?: MomentOptions): MapMoments {
    return mapMoments(this.components, inputs, options);
  }

  /** A bound of each component: see {@link Taylor.bound}. */
  bounds(options?: BoundOptions): Range[] {
    return this.components.map((component) => component.bound(options));
  }

  /** What `JSON.stringify` writes. It keeps every bit. */
  toJSON(): TaylorMapJson {
    return componentsToJson(this.components);
  }

  /** Reads JSON text or its parsed value, into `algebra` or else a new one. Bad data is a `FormatError`. */
  static fromJSON(json: unknown, algebra?: Algebra): TaylorMap {
    return new TaylorMap(componentsFromJson(json, algebra));
  }
}
