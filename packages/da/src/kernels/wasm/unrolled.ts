/**
 * Straight-line products, one function a degree, with every index a constant.
 *
 * A product of two polynomials stores the pairs (xᵢ, yᵢ) and (yⱼ, xⱼ). One f64x2 multiplication then gives
 * both cross terms xᵢyⱼ and yᵢxⱼ, which belong to the same coefficient.
 */
import type { Monomials } from '../monomials.js';
import { call, F64, f64, f64x2, flatten, I32, i32, times, V128, when } from './assembler.js';
import type { Code, Lanes, Local, WasmFunction } from './assembler.js';

/** Byte addresses of the two arrays of pairs, each indexed by monomial. */
export interface PairArrays {
  readonly straight: number;
  readonly swapped: number;
}

/** out, α, z, β, x, y as in `Kernels`, with byte addresses. */
const DEGREE_PARAMETERS = [I32, F64, I32, F64, I32, I32];
const ORIGIN = i32.constant(0);
/** The linear terms take part in the most products. x64 has registers for about this many of them. */
const HELD_IN_REGISTERS = 8;

interface Pair {
  readonly i: number;
  readonly j: number;
}

/** A monomial is read many times, and its code is assembled once. */
function remember(read: (monomial: number) => Code): (monomial: number) => Code {
  const known = new Map<number, Code>();
  return (monomial) => {
    let code = known.get(monomial);
    if (!code) known.set(monomial, (code = flatten(read(monomial))));
    return code;
  };
}

/** For each monomial of a degree, the pairs i ≤ j of non-constant monomials whose product it is. */
function factorPairs(monomials: Monomials, degree: number): Pair[][] {
  const { start, products } = monomials;
  const pairs = times(start[degree + 1] - start[degree], (): Pair[] => []);
  for (let p = 1; 2 * p <= degree; p++) {
    for (let i = start[p]; i < start[p + 1]; i++) {
      for (let j = Math.max(i, start[degree - p]); j < start[degree - p + 1]; j++) {
        pairs[products.index[products.row[i] + j] - start[degree]].push({ i, j });
      }
    }
  }
  return pairs;
}

function sum(lanes: Lanes, terms: readonly Code[]): Code {
  return terms.length === 0 ? lanes.zero : terms.reduce((total, term) => lanes.add(total, term));
}

function heldLocals(monomials: Monomials, degree: number, make: () => Local): Local[] {
  return times(degree > 1 ? Math.min(monomials.variables, HELD_IN_REGISTERS) : 0, make);
}

function productOfDegree(monomials: Monomials, degree: number, arrays: PairArrays): WasmFunction {
  const { start } = monomials;
  return {
    parameters: DEGREE_PARAMETERS,
    body([out, alpha, z, beta, x, y], declare) {
      const [alphas, betas, edge, left, right] = times(5, () => declare(V128));
      const held = heldLocals(monomials, degree, () => declare(V128));

      // Two monomials at a time. One past the end is read and stored, but never used.
      const pack = (
        from: number,
        to: number,
        target: number,
        read: (source: Code) => Code,
        a: Local,
        b: Local,
      ): Code =>
        times(Math.ceil((to - from) / 2), (step) => {
          const m = from + 2 * step;
          return [
            left.set(read(f64x2.load(a.get, 8 * m))),
            right.set(read(f64x2.load(b.get, 8 * m))),
            f64x2.store(ORIGIN, target + 16 * m, f64x2.firsts(left.get, right.get)),
            f64x2.store(ORIGIN, target + 16 * m + 16, f64x2.seconds(left.get, right.get)),
          ];
        });
      const straight = (i: number): Code => f64x2.load(ORIGIN, arrays.straight + 16 * i);
      const swapped = (j: number, read = f64x2.load): Code => read(ORIGIN, arrays.swapped + 16 * j);
      const [lefts, rights] = [remember((i) => held[i - 1]?.get ?? straight(i)), remember(swapped)];
      const term = ({ i, j }: Pair): Code =>
        f64x2.mul(lefts(i), i === j ? swapped(j, f64x2.loadFirst) : rights(j));

      const pairs = factorPairs(monomials, degree);
      const twoCoefficients = (k: number): Code => {
        const offset = 8 * (start[degree] + k);
        const isLone = k + 1 === pairs.length;
        const read = isLone ? f64x2.loadFirst : f64x2.load;
        const ends = f64x2.add(
          f64x2.mul(alphas.get, read(z.get, offset)),
          f64x2.mul(edge.get, read(x.get, offset)),
        );
        const middle = f64x2.add(f64x2.firsts(left.get, right.get), f64x2.seconds(left.get, right.get));
        const total = degree === 1 ? ends : f64x2.add(ends, middle);
        return [
          left.set(sum(f64x2, pairs[k].map(term))),
          isLone ? [] : right.set(sum(f64x2, pairs[k + 1].map(term))),
          isLone ? f64.store(out.get, offset, f64x2.lane(total, 0)) : f64x2.store(out.get, offset, total),
        ];
      };

      return [
        alphas.set(f64x2.splat(alpha.get)),
        betas.set(f64x2.splat(beta.get)),
        edge.set(f64x2.mul(betas.get, f64x2.loadSplat(y.get))),
        pack(1, start[(degree >> 1) + 1], arrays.straight, (source) => f64x2.mul(betas.get, source), x, y),
        pack(start[(degree + 1) >> 1], start[degree], arrays.swapped, (source) => source, y, x),
        held.map((register, v) => register.set(straight(v + 1))),
        times(Math.ceil(pairs.length / 2), (step) => twoCoefficients(2 * step)),
      ];
    },
  };
}

function squareOfDegree(monomials: Monomials, degree: number): WasmFunction {
  return {
    parameters: DEGREE_PARAMETERS,
    body([out, alpha, z, beta, x], declare) {
      const twiceBeta = declare(F64);
      const held = heldLocals(monomials, degree, () => declare(F64));
      const coefficient = remember((i) => held[i - 1]?.get ?? f64.load(x.get, 8 * i));
      const term = ({ i, j }: Pair): Code => {
        const product = f64.mul(coefficient(i), coefficient(j));
        return i === j ? f64.mul(product, f64.constant(0.5)) : product;
      };
      return [
        twiceBeta.set(f64.add(beta.get, beta.get)),
        held.map((register, v) => register.set(f64.load(x.get, 8 * (v + 1)))),
        factorPairs(monomials, degree).map((pairs, k) => {
          const offset = 8 * (monomials.start[degree] + k);
          const middle = f64.mul(twiceBeta.get, sum(f64, pairs.map(term)));
          return f64.store(out.get, offset, f64.add(middle, f64.mul(alpha.get, f64.load(z.get, offset))));
        }),
      ];
    },
  };
}

/** Adds `run(from, to, …)`, which does a range of degrees in one call from JavaScript. */
function withDispatcher(degrees: WasmFunction[]): WasmFunction[] {
  const run: WasmFunction = {
    name: 'run',
    parameters: [I32, I32, ...DEGREE_PARAMETERS],
    body: ([from, to, ...rest]) =>
      degrees.map((_, index) => {
        const degree = i32.constant(index + 1);
        const isWanted = i32.and(i32.atMost(from.get, degree), i32.atMost(degree, to.get));
        return when(isWanted, call(index, ...rest.map((parameter) => parameter.get)));
      }),
  };
  return [...degrees, run];
}

export function unrolledProduct(monomials: Monomials, topDegree: number, arrays: PairArrays): WasmFunction[] {
  return withDispatcher(times(topDegree, (index) => productOfDegree(monomials, index + 1, arrays)));
}

export function unrolledSquare(monomials: Monomials, topDegree: number): WasmFunction[] {
  return withDispatcher(times(topDegree, (index) => squareOfDegree(monomials, index + 1)));
}
