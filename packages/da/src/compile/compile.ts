import { checkFinite, checkInteger, checkLength, expected } from '../checks.js';
import type { Algebra } from '../taylor/algebra.js';
import { checkMember, Taylor } from '../taylor/taylor.js';
import { schedule } from './program.js';
import { Trace, type Traced } from './trace.js';

/** A formula to trace. A function that is generic in `T extends Scalar<T>` is one. */
export type Formula = (inputs: Traced[]) => readonly (Traced | Taylor | number)[];

/** A traced formula. It agrees with the same formula run step by step, to round-off. */
export type CompiledFormula = (inputs: readonly (Taylor | number)[]) => Taylor[];

const MAX_INPUTS = 100_000;

export function compileFormula(algebra: Algebra, count: number, formula: Formula): CompiledFormula {
  checkInteger('compile', 'the number of inputs', count, 1, MAX_INPUTS);
  if (typeof formula !== 'function') throw expected('compile', 'a function', formula);
  const trace = new Trace(algebra);
  const results = formula(Array.from({ length: count }, (_, index) => trace.input(index)));
  if (!Array.isArray(results)) throw expected('compile', 'the formula to return an array', results);
  const outputs = Array.from(results, (result) => trace.adopt('compile', result).settle());
  trace.close();

  const { arithmetic } = algebra;
  const { space } = arithmetic;
  const program = schedule(space, trace.steps, outputs);
  const name = 'compiled formula';
  return (inputs) => {
    checkLength(name, 'inputs', inputs, count);
    for (const input of inputs)
      if (typeof input === 'number') checkFinite(name, input);
      else checkMember(name, algebra, input);
    return space.withStack(() => {
      const base = space.push(program.slots);
      for (const instruction of program.instructions) instruction(base, inputs);
      return program.outputs.map((slot) => new Taylor(algebra, arithmetic.collect(name, base + slot)));
    });
  };
}
