/** Loops that serve an algebra of any size: linear combinations, and products driven by the index table. */
import { advance, F64, f64, f64x2, I32, i32, loopWhile, times, V128, when } from './assembler.js';
import type { Code, Lanes, Local, WasmFunction } from './assembler.js';

/** Repeats `item` until `pointer` reaches `end`, `width` items a turn for as long as that many are left. */
export function sweep(
  end: Local,
  width: number,
  pointers: readonly [Local, number][],
  item: (index: number) => Code,
): Code {
  const [pointer, stride] = pointers[0];
  return loopWhile(
    i32.below(i32.add(pointer.get, i32.constant(width * stride - 1)), end.get),
    times(width, item),
    pointers.map(([moving, bytes]) => advance(moving, width * bytes)),
  );
}

const endOf = (pointer: Local, count: Local, stride: number): Code =>
  i32.add(pointer.get, i32.mul(count.get, i32.constant(stride)));

export const combine: WasmFunction = {
  name: 'combine',
  parameters: [I32, I32, F64, I32, F64, I32],
  body([count, out, alpha, x, beta, y], declare) {
    const [end, alphas, betas] = [declare(I32), declare(V128), declare(V128)];
    const pass = (lanes: Lanes, width: number, a: Local, b: Local): Code =>
      sweep(
        end,
        width,
        [out, x, y].map((pointer) => [pointer, lanes.bytes]),
        (k) => {
          const scaled = (factor: Local, source: Local): Code =>
            lanes.mul(factor.get, lanes.load(source.get, k * lanes.bytes));
          return lanes.store(out.get, k * lanes.bytes, lanes.add(scaled(a, x), scaled(b, y)));
        },
      );
    return [
      end.set(endOf(out, count, 8)),
      alphas.set(f64x2.splat(alpha.get)),
      betas.set(f64x2.splat(beta.get)),
      pass(f64x2, 4, alphas, betas),
      pass(f64x2, 1, alphas, betas),
      pass(f64, 1, alpha, beta),
    ];
  },
};

/** out = (x₀, y₀), (x₁, y₁), … */
const interleave: WasmFunction = {
  name: 'interleave',
  parameters: [I32, I32, I32, I32],
  body([count, out, x, y], declare) {
    const end = declare(I32);
    return [
      end.set(endOf(out, count, 16)),
      sweep(
        end,
        1,
        [
          [out, 16],
          [x, 8],
          [y, 8],
        ],
        () => f64x2.store(out.get, 0, f64x2.firsts(f64x2.loadFirst(x.get), f64x2.loadFirst(y.get))),
      ),
    ];
  },
};

/** out += β·(both lanes of sums), and clears the sums for the next use. */
const drain: WasmFunction = {
  name: 'drain',
  parameters: [I32, I32, F64, I32],
  body([count, out, beta, sums], declare) {
    const end = declare(I32);
    const total = f64.add(f64.load(sums.get), f64.load(sums.get, 8));
    return [
      end.set(endOf(out, count, 8)),
      sweep(
        end,
        1,
        [
          [out, 8],
          [sums, 16],
        ],
        () => [
          f64.store(out.get, 0, f64.add(f64.load(out.get), f64.mul(beta.get, total))),
          f64x2.store(sums.get, 0, f64x2.zero),
        ],
      ),
    ];
  },
};

/**
 * sums[table[i][j]] += left[i]·right[j]. The table holds addresses, and zero rows are skipped.
 * With `shrink` = 1 the block is a degree times itself: each row starts on the diagonal, which counts half.
 */
function block(name: string, lanes: Lanes): WasmFunction {
  return {
    name,
    parameters: [I32, I32, I32, I32, I32, I32, I32],
    body([rows, left, columns, right, table, rowBytes, shrink], declare) {
      const [leftEnd, rightEnd, column, entry, target] = times(5, () => declare(I32));
      const factor = declare(lanes.type);
      const pointers: [Local, number][] = [
        [column, lanes.bytes],
        [entry, 4],
      ];
      const accumulate = (k: number, weight: Code): Code => [
        target.set(i32.load(entry.get, 4 * k)),
        lanes.store(
          target.get,
          0,
          lanes.add(lanes.load(target.get), lanes.mul(weight, lanes.load(column.get, k * lanes.bytes))),
        ),
      ];
      return [
        leftEnd.set(endOf(left, rows, lanes.bytes)),
        rightEnd.set(endOf(right, columns, lanes.bytes)),
        sweep(leftEnd, 1, [[left, lanes.bytes]], () => [
          factor.set(lanes.load(left.get)),
          when(
            lanes.isNonZero(factor.get),
            column.set(right.get),
            entry.set(table.get),
            when(
              shrink.get,
              accumulate(0, lanes.mul(factor.get, lanes.splat(f64.constant(0.5)))),
              pointers.map(([pointer, bytes]) => advance(pointer, bytes)),
            ),
            [8, 1].map((width) => sweep(rightEnd, width, pointers, (k) => accumulate(k, factor.get))),
          ),
          right.set(endOf(right, shrink, lanes.bytes)),
          table.set(i32.add(endOf(table, shrink, 4), rowBytes.get)),
        ]),
      ];
    },
  };
}

type Block = (
  rows: number,
  left: number,
  columns: number,
  right: number,
  table: number,
  rowBytes: number,
  shrink: number,
) => void;

export interface LoopedProduct {
  interleave(count: number, out: number, x: number, y: number): void;
  drain(count: number, out: number, beta: number, sums: number): void;
  pairBlock: Block;
  singleBlock: Block;
}

export function loopedProduct(): WasmFunction[] {
  return [interleave, drain, block('pairBlock', f64x2), block('singleBlock', f64)];
}
