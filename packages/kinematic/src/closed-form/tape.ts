// In floats a generic formula spends most of its time making `Real`s. So we run it once on values that note each
// operation, and from then on repeat the notes on an array of plain numbers.

import type { Real } from '@iod/da';

const [ADD, SUB, MUL, DIV, POW, SQRT] = [0, 1, 2, 3, 4, 5];

function perform(operation: number, a: number, b: number): number {
  if (operation === MUL) return a * b;
  if (operation === ADD) return a + b;
  if (operation === SUB) return a - b;
  if (operation === DIV) return a / b;
  return operation === POW ? a ** b : Math.sqrt(a);
}

/**
 * A formula of arithmetic, `pow` and `sqrt` as a function of plain numbers, with the same rounding. It always takes
 * the branches that it took for `example`. The array that it returns is overwritten by the next call.
 */
export function record(
  formula: (inputs: readonly Real[]) => readonly Real[],
  example: readonly number[],
): (inputs: readonly number[]) => Float64Array {
  const values: number[] = [];
  const notes: number[] = [];
  class Noted {
    readonly order = 0;
    readonly value: number;
    readonly slot: number;
    constructor(value: number) {
      this.value = value;
      this.slot = values.push(value) - 1;
    }
    add = (other: Noted | number): Noted => note(ADD, this, other);
    sub = (other: Noted | number): Noted => note(SUB, this, other);
    mul = (other: Noted | number): Noted => note(MUL, this, other);
    div = (other: Noted | number): Noted => note(DIV, this, other);
    pow = (other: Noted | number): Noted => note(POW, this, other);
    sqrt = (): Noted => note(SQRT, this, this);
    square = (): Noted => note(MUL, this, this);
    reciprocal = (): Noted => note(DIV, new Noted(1), this);
    valueOf = (): number => this.value;
  }
  function note(operation: number, a: Noted, other: Noted | number): Noted {
    const b = typeof other === 'number' ? new Noted(other) : other;
    const result = new Noted(perform(operation, a.value, b.value));
    notes.push(operation, a.slot, b.slot, result.slot);
    return result;
  }
  const results = formula(example.map((value) => new Noted(value) as unknown as Real)) as unknown as Noted[];
  const [tape, slots] = [Int32Array.from(notes), Float64Array.from(values)];
  const [places, outputs] = [Int32Array.from(results, ({ slot }) => slot), new Float64Array(results.length)];
  return (inputs) => {
    for (let n = 0; n < inputs.length; n++) slots[n] = inputs[n];
    for (let n = 0; n < tape.length; n += 4)
      slots[tape[n + 3]] = perform(tape[n], slots[tape[n + 1]], slots[tape[n + 2]]);
    for (let n = 0; n < places.length; n++) outputs[n] = slots[places[n]];
    return outputs;
  };
}
