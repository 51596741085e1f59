/** Composition by Horner's rule over the tree of monomials. */
import { checkLength } from '../checks.js';
import type { Slot } from '../kernels/kernels.js';
import type { Workspace } from '../kernels/workspace.js';
import type { Algebra } from '../taylor/algebra.js';
import { recentre } from '../taylor/evaluate.js';
import { liftAll } from '../taylor/members.js';
import type { Coefficients } from '../taylor/polynomial.js';
import { Taylor } from '../taylor/taylor.js';

/**
 * Substitutes slots for the variables, ignoring their constant parts.
 *
 * The sum below a monomial m is H(m) = c(m) + Σ inner_v·H(m·v). It will be multiplied by degree(m) factors
 * that have no constant part, so only its lowest degrees are needed: the deep, numerous nodes are the cheap ones.
 */
export class Horner {
  readonly #space: Workspace;
  readonly #inner: readonly Slot[];
  /** A slot for each depth. */
  readonly #sums: Slot;

  /** Takes slots from the stack, which the caller frees. */
  constructor(space: Workspace, inner: readonly Slot[]) {
    this.#space = space;
    this.#inner = inner;
    this.#sums = space.push(space.order + 1);
  }

  /** Writes the degrees `from` to `to` of the composition, and its constant part. */
  run(outer: Coefficients, out: Slot, from: number, to: number): void {
    if (this.#sum(outer, 0, out, from, to)) return;
    const { start } = this.#space.monomials;
    this.#space.kernels.heap.fill(0, out + start[from], out + start[to + 1]);
  }

  /** H(monomial) into `out`. If it is only a constant, writes just that and returns false. */
  #sum(outer: Coefficients, monomial: number, out: Slot, from: number, to: number): boolean {
    const { kernels, monomials, stride } = this.#space;
    const { heap } = kernels;
    const { variables, last, timesVariable, start } = monomials;
    heap[out] = outer[monomial];
    if (to === 0) return false;
    const child = this.#sums + (to - 1) * stride;
    let kept = 0;
    for (let v = last[monomial]; v < variables; v++) {
      const inner = this.#inner[v];
      const next = timesVariable[monomial * variables + v];
      const z = kept ? out : inner;
      if (to > 1 && this.#sum(outer, next, child, 1, to - 1)) {
        kernels.convolve(from, to, out, kept, z, 1, inner, child);
      } else if (outer[next] !== 0) {
        const first = start[from];
        kernels.combine(start[to + 1] - first, out + first, kept, z + first, outer[next], inner + first);
      } else continue;
      kept = 1;
    }
    return kept === 1;
  }
}

export function composeAll(
  algebra: Algebra,
  outer: readonly Taylor[],
  inner: readonly (Taylor | number)[] | { readonly components: readonly Taylor[] },
): Taylor[] {
  const { arithmetic, monomials, order } = algebra;
  const { space } = arithmetic;
  const given = (inner as { components?: Taylor[] })?.components ?? (inner as Taylor[]);
  const components = liftAll('compose', given, algebra);
  checkLength('compose', 'inner polynomials, one a variable', components, algebra.variables);
  const constants = components.map(({ value }) => value);
  const centre = constants.some((value) => value !== 0) ? constants : undefined;
  return space.withStack(() => {
    const slots = components.map((component) => {
      const slot = space.push();
      space.write(slot, component.coefficients);
      return slot;
    });
    const horner = new Horner(space, slots);
    const out = space.push();
    return outer.map(({ coefficients }) => {
      horner.run(recentre('compose', monomials, coefficients, centre), out, 1, order);
      return new Taylor(algebra, arithmetic.collect('compose', out));
    });
  });
}
