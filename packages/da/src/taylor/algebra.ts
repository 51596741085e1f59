import { checkFinite, checkInteger, checkKeys, checkPoint, expected, oneEach } from '../checks.js';
import { compileFormula, type CompiledFormula, type Formula } from '../compile/compile.js';
import type { Traced } from '../compile/trace.js';
import { AlgebraSizeError } from '../errors.js';
import { evaluateFormula, type NamedValues } from '../expression/expr.js';
import type { Backend } from '../kernels/kernels.js';
import { countMonomials, type Monomials } from '../kernels/monomials.js';
import { workspaceFor } from '../kernels/workspace.js';
import { Arithmetic } from './arithmetic.js';
import { Taylor } from './taylor.js';
import { addTerms, type Term } from './terms.js';

/** The shape of an algebra. */
export interface AlgebraOptions {
  /** How many independent variables δ there are: 1 to 1,000. */
  readonly variables: number;
  /** The highest total degree that is kept: 0 to 500. */
  readonly order: number;
  /** `'wasm'` by default, which falls back on `'reference'` where WebAssembly with SIMD is not allowed. */
  readonly backend?: Backend;
}

/** Past these, one value takes over 8 MB or the table of products over 500 MB. */
const LIMITS = { variables: 1000, degrees: 500, coefficients: 2 ** 20, 'multiplications a product': 2.5e8 };

function checkSize(variables: number, order: number): void {
  const refuseOver = (what: keyof typeof LIMITS, count: number): void => {
    if (count <= LIMITS[what]) return;
    const need = `${variables} variables at order ${order} need ${count} ${what}`;
    throw new AlgebraSizeError('Algebra', count, `${need}; the limit is ${LIMITS[what]}`);
  };
  refuseOver('variables', variables);
  refuseOver('degrees', order);
  refuseOver('coefficients', countMonomials(variables, order));
  refuseOver('multiplications a product', countMonomials(2 * variables, order));
}

/**
 * Polynomials in some variables δ, truncated at one order. Algebras share no state that a caller can see.
 * Values of two algebras do not mix, even if the shapes are equal: their δ need not mean the same.
 */
export class Algebra {
  /** How many independent variables there are. They are counted from 0. */
  readonly variables: number;
  /** The highest total degree that is kept. */
  readonly order: number;
  /** The kernels in use. */
  readonly backend: Backend;
  readonly #arithmetic: Arithmetic;

  constructor(options: AlgebraOptions) {
    checkKeys('Algebra', 'the options', options, ['variables', 'order', 'backend']);
    const { variables, order, backend = 'wasm' } = options;
    this.variables = checkInteger('Algebra', 'variables', variables, 1);
    this.order = checkInteger('Algebra', 'order', order, 0);
    if (backend !== 'wasm' && backend !== 'reference')
      throw expected('Algebra', "the backend 'wasm' or 'reference'", backend);
    checkSize(variables, order);
    this.#arithmetic = new Arithmetic(workspaceFor(variables, order, backend));
    this.backend = this.#arithmetic.space.kernels.backend;
  }

  /** @internal */
  get arithmetic(): Arithmetic {
    return this.#arithmetic;
  }

  /** @internal */
  get monomials(): Monomials {
    return this.#arithmetic.space.monomials;
  }

  /** How many coefficients a polynomial has. */
  get size(): number {
    return this.#arithmetic.space.size;
  }

  /** The constant polynomial. */
  constant(value: number): Taylor {
    return new Taylor(this, this.#arithmetic.affine(checkFinite('constant', value)));
  }

  /** centre + scale·δ, for the variable with this index. */
  variable(index: number, centre = 0, scale = 1): Taylor {
    checkInteger('variable', 'the index', index, 0, this.variables - 1);
    return new Taylor(
      this,
      this.#arithmetic.affine(checkFinite('variable', centre), index, checkFinite('variable', scale)),
    );
  }

  /** centre[i] + scales[i]·δᵢ for every variable. The centre is 0 and the scales are 1 unless given. */
  identity(centre?: ArrayLike<number>, scales: number | readonly number[] = 1): Taylor[] {
    if (centre !== undefined) checkPoint('identity', centre, this.variables);
    const widths = oneEach('identity', 'scales', scales, this.variables);
    checkPoint('identity', widths, this.variables);
    return Array.from(widths, (scale, v) => this.variable(v, centre?.[v], scale));
  }

  /** The sum of terms, each `[exponents, coefficient]`. Terms above the order are dropped. */
  fromTerms(terms: Iterable<Term>): Taylor {
    return this.build('fromTerms', (coefficients) => addTerms(this.monomials, coefficients, terms));
  }

  /**
   * Traces a formula once, and returns a function that runs it on polynomials with no copies between its steps.
   * The formula cannot branch on its inputs' values. Polynomials that it closes over become constants of it.
   */
  compile(inputs: number, formula: Formula): CompiledFormula {
    return compileFormula(this, inputs, formula);
  }

  /**
   * A readable formula: `` da.expr`sqrt(${x}^2 + ${y}^2)` ``. Its text is parsed once, and never run as JavaScript.
   *
   * It has `+ - * / ^` (or `**`), brackets, `pi` and the functions of {@link Scalar}. `-x^2` is −(x²), and `^`
   * groups from the right. The order comes first in `besselJ(n, x)`, `polygamma(n, x)` and `stumpff(k, x)`, and
   * last in `root(x, n)`. A formula may have 100,000 characters and nest 200 deep.
   * @throws {@link FormatError} with the column, in which each `${…}` counts as one character.
   */
  expr(template: TemplateStringsArray, ...values: (Taylor | number)[]): Taylor;
  /** A formula in a string, with a value for each of its names: `da.expr('x^2 + y', { x, y })`. */
  expr(formula: string, values?: NamedValues<Taylor>): Taylor;
  /** A formula within `compile`. */
  expr(template: TemplateStringsArray, ...values: (Traced | Taylor | number)[]): Traced;
  /** A formula in a string, within `compile`. */
  expr(formula: string, values: NamedValues<Traced | Taylor>): Traced;
  expr(formula: TemplateStringsArray | string, ...rest: unknown[]): unknown {
    return evaluateFormula(formula, rest, this);
  }

  /** @internal A polynomial whose coefficients `fill` writes over zeros. */
  build(operation: string, fill: (coefficients: number[]) => void): Taylor {
    const coefficients = this.#arithmetic.space.zeros();
    fill(coefficients);
    return new Taylor(this, this.#arithmetic.adopt(operation, coefficients));
  }
}
