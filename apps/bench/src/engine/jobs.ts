/** The work that every engine is given, and how ours does it through its public API. */
import { Algebra, TaylorMap, type Backend, type Scalar, type Taylor, type Term } from '@iod/da';
import seedrandom from 'seedrandom';

export type Work =
  | 'add'
  | 'mul'
  | 'mul-fresh'
  | 'div'
  | 'sqrt'
  | 'exp'
  | 'sin'
  | 'compose'
  | 'invert'
  | 'rk4'
  | 'rk4-eager'
  | 'evaluate';

export interface Job {
  readonly work: Work;
  readonly variables: number;
  readonly order: number;
  /** Each lists every monomial, in one order. Results are compared in that order. */
  readonly operands: readonly (readonly Term[])[];
  readonly points: Float64Array;
}

export const RK4 = { steps: 100, stepSize: 0.02 };
export const POINTS = 100_000;
/** An inclined ellipse, in units that make μ = 1. */
const ORBIT = [1, 0.1, -0.2, -0.1, 0.95, 0.4];

function allExponents(variables: number, order: number): number[][] {
  if (variables === 0) return [[]];
  return Array.from({ length: order + 1 }, (_, first) =>
    allExponents(variables - 1, order - first).map((rest) => [first, ...rest]),
  ).flat();
}

/** Seeded operands in which no coefficient is zero, but for the constant parts of maps. */
export function makeJob(work: Work, variables: number, order: number): Job {
  const random = seedrandom(`${variables} ${order}`);
  const monomials = allExponents(variables, order);
  const dense = (constant: number, decay: number, diagonal = -1): Term[] =>
    monomials.map((exponents) => {
      const degree = exponents.reduce((a, b) => a + b);
      const lead = degree === 1 && exponents[diagonal] === 1 ? 1 : 0;
      return [exponents, degree === 0 ? constant : lead + (2 * random() - 1) * decay ** degree];
    });
  const map = (): Term[][] => Array.from({ length: variables }, (_, v) => dense(0, 0.2, v));
  const operands = (): Term[][] => {
    if (work === 'compose') return [...map(), ...map()];
    if (work === 'invert' || work === 'evaluate') return map();
    return work.startsWith('rk4') ? ORBIT.map((x) => dense(x, 0.01)) : [dense(1.5, 0.3), dense(2.5, 0.3)];
  };
  const points = Float64Array.from(
    { length: work === 'evaluate' ? POINTS * variables : 0 },
    () => 2 * random() - 1,
  );
  return { work, variables, order, operands: operands(), points };
}

function twoBody<T extends Scalar<T>>([x, y, z, ...velocity]: readonly T[]): T[] {
  const pull = x.square().add(y.square()).add(z.square()).pow(-1.5).neg();
  return [...velocity, x.mul(pull), y.mul(pull), z.mul(pull)];
}

function rk4Step<T extends Scalar<T>>(state: readonly T[]): T[] {
  const h = RK4.stepSize;
  const stage = (slope: T[], length: number): T[] =>
    twoBody(state.map((x, i) => x.add(slope[i].mul(length))));
  const k1 = twoBody(state);
  const k2 = stage(k1, h / 2);
  const k3 = stage(k2, h / 2);
  const k4 = stage(k3, h);
  return state.map((x, i) =>
    x.add(
      k1[i]
        .add(k4[i])
        .add(k2[i].add(k3[i]).mul(2))
        .mul(h / 6),
    ),
  );
}

export type Result = Taylor | TaylorMap | Taylor[] | Float64Array;

export function prepare({ work, variables, order, operands, points }: Job, backend: Backend): () => Result {
  const da = new Algebra({ variables, order, backend });
  const all = operands.map((terms) => da.fromTerms(terms));
  const [a, b] = all;
  const map = new TaylorMap(all.slice(0, variables));
  switch (work) {
    case 'add':
      return () => a.add(b);
    case 'mul':
      return () => a.mul(b);
    case 'mul-fresh': {
      // The engine keeps its latest operands in the kernels' memory. These have always dropped out.
      const pairs = Array.from({ length: 8 }, () => operands.map((terms) => da.fromTerms(terms)));
      let turn = 0;
      return () => {
        const pair = pairs[turn++ % pairs.length];
        return pair[0].mul(pair[1]);
      };
    }
    case 'div':
      return () => a.div(b);
    case 'sqrt':
      return () => a.sqrt();
    case 'exp':
      return () => a.exp();
    case 'sin':
      return () => a.sin();
    case 'compose': {
      const inner = new TaylorMap(all.slice(variables));
      return () => map.compose(inner);
    }
    case 'invert':
      return () => map.invert();
    case 'evaluate':
      return () => map.evaluateMany(points);
    case 'rk4':
    case 'rk4-eager': {
      const step = work === 'rk4' ? da.compile(6, rk4Step) : rk4Step<Taylor>;
      return () => {
        let state = all;
        for (let n = 0; n < RK4.steps; n++) state = step(state);
        return state;
      };
    }
  }
}

/** A result as the drivers print theirs. */
export function flatten(result: Result, { operands }: Job): number[] {
  if (result instanceof Float64Array) return Array.from(result);
  const components = result instanceof TaylorMap ? result.components : [result].flat();
  return components.flatMap((component) =>
    operands[0].map(([exponents]) => component.coefficient(exponents)),
  );
}
