/** Turns the steps of a trace into instructions on as few slots as their lifetimes allow. */
import type { Slot } from '../kernels/kernels.js';
import type { Workspace } from '../kernels/workspace.js';
import { MUL } from '../operations/binary.js';
import { runBinary, runUnary } from '../operations/operation.js';
import { multiply } from '../operations/recurrences.js';
import type { Taylor } from '../taylor/taylor.js';
import { fuse, isSumOrProduct, type PlacedStep } from './first-order.js';
import type { Step } from './trace.js';

/** Slots are counted from `base`, wherever the stack then is. */
type Instruction = (base: Slot, inputs: readonly (Taylor | number)[]) => void;

export interface Program {
  readonly slots: number;
  readonly instructions: readonly Instruction[];
  readonly outputs: readonly Slot[];
}

/** An input may be a mere number, such as a step size. Looking costs a dense operand one comparison. */
function multiplyAny(space: Workspace, out: Slot, a: Slot, b: Slot): void {
  if (space.isConstant(a)) space.scale(out, space.constantAt(a), b);
  else if (space.isConstant(b)) space.scale(out, space.constantAt(b), a);
  else multiply(space, out, a, b);
}

function instructionFor(space: Workspace, { step, out, operands: [a, b] }: PlacedStep): Instruction {
  const { kernels, size } = space;
  switch (step.kind) {
    case 'input':
      return (base, inputs) => {
        const input = inputs[step.index];
        if (typeof input === 'number') space.fill(base + out, input);
        else space.write(base + out, input.coefficients);
      };
    case 'constant':
      return (base) => space.write(base + out, step.polynomial.coefficients);
    case 'linear':
      return (base) => {
        kernels.combine(size, base + out, step.alpha, base + a, step.beta, base + b);
        if (step.offset !== undefined) kernels.heap[base + out] += step.offset;
      };
    case 'unary':
      return (base) => runUnary(space, step.operation, base + out, base + a);
    case 'binary':
      if (step.operation === MUL) return (base) => multiplyAny(space, base + out, base + a, base + b);
      return (base) => runBinary(space, step.operation, base + out, base + a, base + b);
  }
}

function instructionsFor(space: Workspace, placed: readonly PlacedStep[]): Instruction[] {
  const instructions: Instruction[] = [];
  for (let n = 0; n < placed.length;) {
    const first = n;
    while (space.order === 1 && n < placed.length && isSumOrProduct(placed[n])) n++;
    instructions.push(n > first ? fuse(space, placed.slice(first, n)) : instructionFor(space, placed[n++]));
  }
  return instructions;
}

/** The last step that reads each step: infinite for an output, and −1 for one that nothing needs. */
function lastUses(steps: readonly Step[], outputs: readonly number[]): number[] {
  const lastUse = steps.map(() => -1);
  for (const output of outputs) lastUse[output] = Infinity;
  for (let n = steps.length - 1; n >= 0; n--) {
    if (lastUse[n] >= 0)
      for (const operand of steps[n].operands) lastUse[operand] = Math.max(lastUse[operand], n);
  }
  return lastUse;
}

export function schedule(space: Workspace, steps: readonly Step[], outputs: readonly number[]): Program {
  const lastUse = lastUses(steps, outputs);
  const slotOf: Slot[] = [];
  const free: Slot[] = [];
  const placed: PlacedStep[] = [];
  let slots = 0;
  steps.forEach((step, n) => {
    if (lastUse[n] < 0) return;
    const operands: readonly number[] = step.operands;
    const dying = [...new Set(operands)]
      .filter((operand) => lastUse[operand] === n)
      .map((operand) => slotOf[operand]);
    // Only a linear step may write over its own operand.
    if (step.kind === 'linear') free.push(...dying);
    slotOf[n] = free.pop() ?? slots++ * space.stride;
    if (step.kind !== 'linear') free.push(...dying);
    placed.push({ step, out: slotOf[n], operands: operands.map((operand) => slotOf[operand]) });
  });
  const instructions = instructionsFor(space, placed);
  return { slots, instructions, outputs: outputs.map((output) => slotOf[output]) };
}
