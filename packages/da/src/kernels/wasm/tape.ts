import { TAPE_RECORD } from '../kernels.js';
import { advance, f64, F64, f64x2, i32, I32, loopWhile, times, V128, when } from './assembler.js';
import type { Code, Lanes, Local, WasmFunction } from './assembler.js';

/** `Kernels.runTape` for polynomials of `size` coefficients. Its arguments are addresses. */
export function tapeKernel(size: number): WasmFunction {
  return {
    name: 'run',
    parameters: [I32, I32, I32],
    body([record, end, base], declare) {
      const [out, a, b] = times(3, () => declare(I32));
      const [alpha, beta, constant] = times(3, () => declare(F64));
      const [alphas, betas] = times(2, () => declare(V128));
      const field = (n: number): Code => f64.load(record.get, 8 * n);
      const sum = ({ load, add, mul }: Lanes, x: Local, y: Local, index: number): Code =>
        add(mul(x.get, load(a.get, 8 * index)), mul(y.get, load(b.get, 8 * index)));
      return loopWhile(
        i32.below(record.get, end.get),
        [out, a, b].map((slot, n) =>
          slot.set(i32.add(base.get, i32.mul(i32.truncate(field(n)), i32.constant(8)))),
        ),
        alpha.set(field(3)),
        beta.set(field(4)),
        constant.set(f64.add(sum(f64, alpha, beta, 0), field(5))),
        when(
          f64.differs(alpha.get, alpha.get),
          alpha.set(f64.load(b.get)),
          beta.set(f64.load(a.get)),
          constant.set(f64.mul(alpha.get, beta.get)),
        ),
        f64.store(out.get, 0, constant.get),
        alphas.set(f64x2.splat(alpha.get)),
        betas.set(f64x2.splat(beta.get)),
        times((size - 1) >> 1, (n) => f64x2.store(out.get, 8 + 16 * n, sum(f64x2, alphas, betas, 1 + 2 * n))),
        size % 2 === 0 ? f64.store(out.get, 8 * (size - 1), sum(f64, alpha, beta, size - 1)) : [],
        advance(record, 8 * TAPE_RECORD),
      );
    },
  };
}
