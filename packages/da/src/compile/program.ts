/** Turns the steps of a trace into instructions on as few slots as their lifetimes allow. */
import type { Slot } from '../kernels/kernels.js';
import type { Workspace } from '../kernels/workspace.js';
import { MUL } from '../operations/binary.js';
import { runBinary, runUnary } from '../operations/operation.js';
import { multiply } from '../operations/recurrences.js';
import type { Taylor } from '../taylor/taylor.js';
import type { Step } from './trace.js';

/** Slots are counted from `base`, wherever the stack then is. */
type Instruction = (base: Slot, inputs: readonly Taylor[]) => void;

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

function instructionFor(space: Workspace, step: Step, out: Slot, [a, b]: readonly Slot[]): Instruction {
  const { kernels, size } = space;
  switch (step.kind) {
    case 'input':
      return (base, inputs) => space.write(base + out, inputs[step.index].coefficients);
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
  const instructions: Instruction[] = [];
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
    instructions.push(
      instructionFor(
        space,
        step,
        slotOf[n],
        operands.map((operand) => slotOf[operand]),
      ),
    );
  });
  return { slots, instructions, outputs: outputs.map((output) => slotOf[output]) };
}
