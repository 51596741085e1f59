import { checkLength, checkPoint, expected, oneEach } from '../checks.js';
import { ArgumentError } from '../errors.js';
import { determinant } from '../matrices/determinant.js';
import { invertLinear } from '../matrices/linear-inverse.js';
import type { Taylor } from '../taylor/taylor.js';
import { combine, times, type Rows } from '../matrices/products.js';
import { markovChain } from './chain.js';
import { diagonal, type InputDensity } from './inputs.js';
import type { RandomSource } from './random.js';

/** What the δ of a map stand for: the inputs are x = centre + scale·δ, as in {@link Algebra.identity}. */
export interface InputPlacement {
  /** Zeros by default. */
  readonly centre?: readonly number[];
  /** One number for all, one each, or a matrix with a row for each input. 1 by default. */
  readonly scale?: number | readonly number[] | Rows;
}

const isMatrix = (scale: InputPlacement['scale']): scale is Rows =>
  Array.isArray(scale) && Array.isArray(scale[0]);

/** A density of inputs x, seen as a density of δ. */
export class PlacedInput {
  readonly #input: InputDensity;
  readonly #centre: readonly number[];
  readonly #matrix: Rows;
  readonly #inverse: Rows;
  /** The logarithm of |det ∂x/∂δ|. */
  readonly #logVolume: number;

  constructor(operation: string, input: InputDensity, variables: number, placement: InputPlacement) {
    if (typeof input?.logDensity !== 'function')
      throw expected(operation, 'an input density, with a logDensity function', input);
    const { centre = new Array<number>(variables).fill(0), scale = 1 } = placement;
    const matrix = isMatrix(scale) ? scale : diagonal([...oneEach(operation, 'scale', scale, variables)]);
    checkLength(operation, 'rows of scale', matrix, variables);
    for (const row of [centre, ...matrix]) checkPoint(operation, row, variables);
    this.#input = input;
    this.#centre = Array.from(centre);
    this.#matrix = matrix.map((row) => Array.from(row));
    this.#inverse = invertLinear(operation, 'the scale', this.#matrix);
    this.#logVolume = logAbsDeterminant(this.#matrix);
    this.logDensityOf(this.#centre);
  }

  inputAt(delta: ArrayLike<number>): number[] {
    return times(this.#matrix, delta).map((offset, v) => this.#centre[v] + offset);
  }

  deltaOf(x: ArrayLike<number>): number[] {
    const offset = this.#centre.map((middle, v) => x[v] - middle);
    return times(this.#inverse, offset);
  }

  /** The log density of δ, at the δ that stands for x. */
  logDensityOf(x: readonly number[]): number {
    const value = this.#input.logDensity(x);
    if (typeof value === 'number' && value < Infinity) return value + this.#logVolume;
    throw expected('logDensity', `a number or -Infinity from the input density at [${x.join(', ')}]`, value);
  }

  /** The density of δ as a polynomial. */
  expand(delta: readonly Taylor[]): Taylor {
    if (typeof this.#input.expand !== 'function')
      throw new ArgumentError('density', undefined, 'the full method needs an input density with `expand`');
    const x = combine(this.#matrix, delta).map((offset, v) => offset.add(this.#centre[v]));
    return this.#input.expand(x).mul(Math.exp(this.#logVolume));
  }

  /** A function that returns the next draw of x each time that it is called. */
  draws(random: RandomSource): () => readonly number[] {
    const variables = this.#centre.length;
    const draw = this.#input.draw?.bind(this.#input);
    if (!draw) {
      const next = markovChain((delta) => this.logDensityOf(this.inputAt(delta)), variables, random);
      return () => this.inputAt(next());
    }
    return () => {
      const x = draw(random);
      checkPoint('draw', x, variables);
      return x;
    };
  }
}

/** Rows are brought to size 1 first, so that no choice of units overflows. */
export function logAbsDeterminant(matrix: Rows): number {
  const sizes = matrix.map((row) => Math.hypot(...row) || 1);
  const { value } = determinant(matrix.map((row, i) => row.map((entry) => entry / sizes[i])));
  return sizes.reduce((sum, size) => sum + Math.log(size), Math.log(Math.abs(value)));
}
