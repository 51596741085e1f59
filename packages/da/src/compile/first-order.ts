/** At order 1 a call to a kernel costs more than its arithmetic, so a run of sums and products is one call. */
import type { Slot } from '../kernels/kernels.js';
import type { Workspace } from '../kernels/workspace.js';
import { MUL } from '../operations/binary.js';
import type { Step } from './trace.js';

/** A step with its slots, counted from the base of the program. */
export interface PlacedStep {
  readonly step: Step;
  readonly out: Slot;
  readonly operands: readonly Slot[];
}

export function isSumOrProduct({ step }: PlacedStep): boolean {
  return step.kind === 'linear' || (step.kind === 'binary' && step.operation === MUL);
}

/** One instruction for neighbouring sums and products. */
export function fuse(space: Workspace, run: readonly PlacedStep[]): (base: Slot) => void {
  const tape = Float64Array.from(
    run.flatMap(({ step, out, operands }) => [
      out,
      ...operands,
      // Adding −0 changes nothing, not even the sign of a zero.
      ...(step.kind === 'linear' ? [step.alpha, step.beta, step.offset ?? -0] : [NaN, 0, 0]),
    ]),
  );
  const { kernels } = space;
  return (base) => {
    const { top } = space;
    kernels.reserve(top + tape.length);
    kernels.heap.set(tape, top);
    kernels.runTape(top, top + tape.length, base);
  };
}
