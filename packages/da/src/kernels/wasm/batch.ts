/** Polynomials at many points: the monomials at a block of points, then their sums as a matrix product. */
import { BATCH_MULTIPLE as BLOCK_POINTS, strideOf } from '../kernels.js';
import { countMonomials, type Monomials } from '../monomials.js';
import { advance, call, f64, f64x2, I32, i32, loopWhile, times, V128 } from './assembler.js';
import type { Code, Local, WasmFunction } from './assembler.js';
import { sweep } from './looped.js';
import type { Runtime } from './runtime.js';

/** Two points fill the lanes of a vector. */
const VECTORS = BLOCK_POINTS / 2;
const BLOCK_BYTES = 8 * BLOCK_POINTS;
/** The sums of this many polynomials stay in registers. */
const GROUP = 2;

/** The values from `out` to `end` are those from `source` on, times the one at `variable`. */
const timesVariable: WasmFunction = {
  parameters: [I32, I32, I32, I32],
  body([out, end, source, variable], declare) {
    const factors = times(VECTORS, () => declare(V128));
    const product = (m: number): Code =>
      factors.map((factor, k) => {
        const offset = m * BLOCK_BYTES + 16 * k;
        return f64x2.store(out.get, offset, f64x2.mul(factor.get, f64x2.load(source.get, offset)));
      });
    const pointers = [out, source].map((pointer): [Local, number] => [pointer, BLOCK_BYTES]);
    return [
      factors.map((factor, k) => factor.set(f64x2.load(variable.get, 16 * k))),
      [2, 1].map((width) => sweep(end, width, pointers, product)),
    ];
  },
};

/**
 * In dictionary order, the monomials of a degree whose first variable is v lie together. They are v times
 * the last so many of the degree below. Calls `timesVariable` as function 0.
 */
function monomialsAtBlock({ variables, order, start }: Monomials): WasmFunction {
  return {
    name: 'monomials',
    parameters: [I32, I32],
    body([values, points]) {
      const at = (m: number): Code => i32.add(values.get, i32.constant(m * BLOCK_BYTES));
      const coordinate = (point: number, v: number): Code =>
        f64.load(points.get, 8 * (point * variables + v));
      const code = times(order > 0 ? variables : 0, (v): Code =>
        times(BLOCK_POINTS, (k) => f64.store(values.get, (1 + v) * BLOCK_BYTES + 8 * k, coordinate(k, v))),
      );
      for (let d = 2, next = 1 + variables; d <= order; d++) {
        for (let v = 0; v < variables; v++) {
          const count = countMonomials(variables - v - 1, d - 1);
          code.push(call(0, at(next), at((next += count)), at(start[d] - count), at(1 + v)));
        }
      }
      return code;
    },
  };
}

/** Sums from the highest degree down, so that the small terms are not lost against the constant part. */
function sumsOfGroup({ size }: Monomials, stride: number, outputs: number): WasmFunction {
  return {
    name: `sums${outputs}`,
    parameters: [I32, I32, I32, I32],
    body([values, coefficients, out, rowBytes], declare) {
      const sums = times(outputs, () => times(VECTORS, () => declare(V128)));
      const [factor, value] = [declare(V128), declare(I32)];
      const held = times(VECTORS, () => declare(V128));
      return [
        value.set(i32.add(values.get, i32.constant((size - 1) * BLOCK_BYTES))),
        advance(coefficients, 8 * (size - 1)),
        // One monomial a turn: V8 would make the loads of several first, and run out of registers.
        loopWhile(
          i32.below(values.get, value.get),
          held.map((register, k) => register.set(f64x2.load(value.get, 16 * k))),
          sums.map((vectors, i) => [
            factor.set(f64x2.loadSplat(coefficients.get, 8 * stride * i)),
            vectors.map((sum, k) => sum.set(f64x2.add(sum.get, f64x2.mul(factor.get, held[k].get)))),
          ]),
          advance(value, -BLOCK_BYTES),
          advance(coefficients, -8),
        ),
        times(BLOCK_POINTS, (k) => [
          sums.map((vectors, i) =>
            f64.store(
              out.get,
              8 * i,
              f64.add(f64x2.lane(vectors[k >> 1].get, k & 1), f64.load(coefficients.get, 8 * stride * i)),
            ),
          ),
          out.set(i32.add(out.get, rowBytes.get)),
        ]),
      ];
    },
  };
}

type Exports = Record<string, (...addresses: number[]) => void>;

/** As `Kernels.evaluate`, with byte addresses. */
export type BatchKernel = (
  count: number,
  out: number,
  points: number,
  outputs: number,
  coefficients: number,
  scratch: number,
) => void;

export function loadBatchKernel(runtime: Runtime, monomials: Monomials): BatchKernel {
  const { variables, size } = monomials;
  const stride = strideOf(size);
  const exports = runtime.load<Exports>([
    timesVariable,
    monomialsAtBlock(monomials),
    ...times(GROUP, (k) => sumsOfGroup(monomials, stride, k + 1)),
  ]);
  const sums = times(GROUP, (k) => exports[`sums${k + 1}`]);
  const fillMonomials = exports.monomials;
  return (count, out, points, outputs, coefficients, values) => {
    for (let n = 0; n < count; n += BLOCK_POINTS) {
      fillMonomials(values, points + 8 * n * variables);
      for (let i = 0; i < outputs; i += GROUP) {
        const sum = sums[Math.min(GROUP, outputs - i) - 1];
        sum(values, coefficients + 8 * stride * i, out + 8 * (n * outputs + i), 8 * outputs);
      }
    }
  };
}
