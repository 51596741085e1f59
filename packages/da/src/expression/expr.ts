/** Runs formulas. Their text only ever picks among the methods in `FUNCTIONS`: it is never run as JavaScript. */
import { checkFinite, checkLength, describe, expected } from '../checks.js';
import { DomainError } from '../errors.js';
import { real, Real } from '../scalar/real.js';
import { Scalar } from '../scalar/scalar.js';
import type { Algebra } from '../taylor/algebra.js';
import { checkMember, Taylor } from '../taylor/taylor.js';
import { CONSTANTS, FUNCTIONS, type Signature } from './functions.js';
import { parse, type Parsed } from './parse.js';
import { faultAt } from './tokens.js';

/** The values that a formula's names stand for. They hide the constant `pi`. */
export type NamedValues<T> = Readonly<Record<string, T | number>>;

/** Numbers stay numbers as long as they can, so that `x^(1/2)` has a plain exponent. */
type Operand = number | Scalar<unknown>;

const parsedTemplates = new WeakMap<readonly string[], Parsed>();

function parseTemplate(template: TemplateStringsArray): Parsed {
  let parsed = parsedTemplates.get(template);
  if (!parsed) parsedTemplates.set(template, (parsed = parse(template.raw)));
  return parsed;
}

function call(signature: Signature, operands: readonly Operand[]): Operand {
  const { method, parameter } = signature;
  const sample = operands.find((operand) => typeof operand !== 'number');
  const [first, ...rest] = parameter === 0 ? operands.toReversed() : operands;
  if (sample && typeof first === 'number' && (method === 'add' || method === 'mul'))
    return sample[method](first) as Operand;
  const receiver = typeof first !== 'number' ? first : sample ? sample.constant(first) : real(first);
  const result = (receiver as Record<string, (...rest: Operand[]) => Scalar<unknown>>)[method](...rest);
  if (sample) return result;
  if (Number.isFinite(result.value)) return result.value;
  throw new DomainError(method, first, `it has no finite value at ${operands.join(', ')}`);
}

function run(
  { source, steps }: Parsed,
  slots: readonly unknown[],
  names: object,
  algebra?: Algebra,
): Operand {
  const checked = (what: string, value: unknown): Operand => {
    if (typeof value === 'number') return checkFinite('expr', value);
    if (algebra && value instanceof Taylor) return checkMember('expr', algebra, value);
    if (value instanceof Scalar && !(algebra && value instanceof Real)) return value;
    throw expected('expr', `${what} to be a number or a ${algebra ? 'Taylor' : 'Scalar'}`, value);
  };
  const named = (name: string, at: number): Operand => {
    if (Object.hasOwn(names, name)) return checked(name, (names as Record<string, unknown>)[name]);
    const constant = CONSTANTS.get(name);
    if (constant !== undefined) return constant;
    throw faultAt(
      source,
      at,
      FUNCTIONS.has(name) ? `${name} needs its arguments in brackets` : `${describe(name)} has no value`,
    );
  };
  const stack: Operand[] = [];
  for (const step of steps) {
    if (step.kind === 'number') stack.push(step.value);
    else if (step.kind === 'slot')
      stack.push(checked(`value ${step.index + 1} of the template`, slots[step.index]));
    else if (step.kind === 'name') stack.push(named(step.name, step.at));
    else {
      const operands = stack.splice(-step.count);
      const { method, parameter } = step.signature;
      if (parameter !== undefined && typeof operands[parameter] !== 'number')
        throw faultAt(source, step.at, `argument ${parameter + 1} of ${method} must be a plain number`);
      stack.push(call(step.signature, operands));
    }
  }
  return stack[0];
}

/** Runs either form of `expr`. A result that is a number takes the kind of the values given, or of `algebra`. */
export function evaluateFormula(
  formula: TemplateStringsArray | string,
  rest: readonly unknown[],
  algebra?: Algebra,
): unknown {
  let result: Operand;
  let given = rest;
  if (typeof formula === 'string') {
    const [names = {}] = rest;
    if (typeof names !== 'object' || !names || Array.isArray(names) || names instanceof Scalar)
      throw expected('expr', 'named values such as { x, y }', names);
    [result, given] = [run(parse([formula]), [], names, algebra), Object.values(names)];
  } else {
    if (!Array.isArray(formula?.raw)) throw expected('expr', 'a template or a string', formula);
    checkLength('expr', 'values, one a slot', rest, formula.raw.length - 1);
    result = run(parseTemplate(formula), rest, {}, algebra);
  }
  if (typeof result !== 'number') return result;
  return (algebra ?? given.find((value) => value instanceof Scalar) ?? real(0)).constant(result);
}

/** A formula on numbers. Read the result with `.value`. */
export function expr(template: TemplateStringsArray, ...values: number[]): Real;
/** A formula in a string, on numbers. */
export function expr(formula: string, values?: NamedValues<never>): Real;
/**
 * A formula on values of any one kind, for code that is generic in `Scalar<T>`.
 * See {@link Algebra.expr} for the syntax.
 */
export function expr<T extends Scalar<T>>(template: TemplateStringsArray, ...values: (T | number)[]): T;
/** A formula in a string, with a value for each of its names. */
export function expr<T extends Scalar<T>>(formula: string, values?: NamedValues<T>): T;
export function expr(formula: TemplateStringsArray | string, ...rest: unknown[]): unknown {
  return evaluateFormula(formula, rest);
}
