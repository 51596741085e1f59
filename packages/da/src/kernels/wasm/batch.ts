/** Polynomials at many points: the monomials at a block of points, then their sums as a matrix product. */
import { BATCH_MULTIPLE as BLOCK_POINTS, strideOf } from '../kernels.js';
import type { Monomials } from '../monomials.js';
import { advance, f64, f64x2, I32, i32, loopWhile, times, V128 } from './assembler.js';
import type { Code, WasmFunction } from './assembler.js';
import type { Runtime } from './runtime.js';

/** Two points fill the lanes of a vector. */
const VECTORS = BLOCK_POINTS / 2;
const BLOCK_BYTES = 8 * BLOCK_POINTS;
/** The sums of this many polynomials stay in registers. */
const GROUP = 3;

/** values[m] = values[parent]·values[variable]. The table holds those two addresses for each m past degree 1. */
function monomialsAtBlock({ variables, size }: Monomials): WasmFunction {
  return {
    name: 'monomials',
    parameters: [I32, I32, I32],
    body([values, table, points], declare) {
      const [end, parent, variable] = times(3, () => declare(I32));
      const coordinate = (point: number, v: number): Code =>
        f64.load(points.get, 8 * (point * variables + v));
      return [
        end.set(i32.add(values.get, i32.constant(size * BLOCK_BYTES))),
        times(Math.min(variables, size - 1), (v) =>
          times(BLOCK_POINTS, (k) => f64.store(values.get, (1 + v) * BLOCK_BYTES + 8 * k, coordinate(k, v))),
        ),
        advance(values, (1 + variables) * BLOCK_BYTES),
        loopWhile(
          i32.below(values.get, end.get),
          parent.set(i32.load(table.get)),
          variable.set(i32.load(table.get, 4)),
          times(VECTORS, (k) =>
            f64x2.store(
              values.get,
              16 * k,
              f64x2.mul(f64x2.load(parent.get, 16 * k), f64x2.load(variable.get, 16 * k)),
            ),
          ),
          advance(values, BLOCK_BYTES),
          advance(table, 8),
        ),
      ];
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
  const { variables, size, parent, last } = monomials;
  const stride = strideOf(size);
  const exports = runtime.load<Exports>([
    monomialsAtBlock(monomials),
    ...times(GROUP, (k) => sumsOfGroup(monomials, stride, k + 1)),
  ]);
  const sums = times(GROUP, (k) => exports[`sums${k + 1}`]);
  const fillMonomials = exports.monomials;
  return (count, out, points, outputs, coefficients, values) => {
    const table = values + size * BLOCK_BYTES;
    const addresses = new Int32Array(runtime.buffer, table, 2 * size);
    for (let m = 1 + variables, at = 0; m < size; m++) {
      addresses[at++] = values + parent[m] * BLOCK_BYTES;
      addresses[at++] = values + (1 + last[m]) * BLOCK_BYTES;
    }
    for (let n = 0; n < count; n += BLOCK_POINTS) {
      fillMonomials(values, table, points + 8 * n * variables);
      for (let i = 0; i < outputs; i += GROUP) {
        const sum = sums[Math.min(GROUP, outputs - i) - 1];
        sum(values, coefficients + 8 * stride * i, out + 8 * (n * outputs + i), 8 * outputs);
      }
    }
  };
}
