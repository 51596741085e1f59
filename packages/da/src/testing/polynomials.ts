import seedrandom from 'seedrandom';
import { expect, inject } from 'vitest';
import type { Algebra, Backend, Taylor, Term } from '@iod/da';

/** Both kinds of kernel, except in a browser run, which names the one that its content policy allows. */
export const BACKENDS: Backend[] = inject('backend') ? [inject('backend')] : ['wasm', 'reference'];

export function allExponents(variables: number, order: number): number[][] {
  if (variables === 0) return [[]];
  return Array.from({ length: order + 1 }, (_, first) =>
    allExponents(variables - 1, order - first).map((rest) => [first, ...rest]),
  ).flat();
}

export const degreeOf = (exponents: readonly number[]) => exponents.reduce((a, b) => a + b, 0);

interface Shape {
  constant?: number;
  /** The chance that a term is present. */
  density?: number;
  /** Only these variables occur. */
  variables?: number[];
  /** Each degree is this much smaller than the one before. */
  decay?: number;
}

export function randomPolynomial(da: Algebra, seed: string | number, shape: Shape = {}): Taylor {
  const { constant = 1.5, density = 1, variables, decay = 0.3 } = shape;
  const random = seedrandom(String(seed));
  return da.fromTerms(
    allExponents(da.variables, da.order)
      .filter((exponents) => !variables || exponents.every((power, v) => !power || variables.includes(v)))
      .filter((exponents) => degreeOf(exponents) === 0 || random() < density)
      .map((exponents): Term => {
        const degree = degreeOf(exponents);
        return [exponents, degree === 0 ? constant : (2 * random() - 1) * decay ** degree];
      }),
  );
}

/** A dense map with a well-conditioned linear part. */
export function randomComponents(da: Algebra, seed: string | number, constant = 0): Taylor[] {
  return da.identity().map((x, v) => x.add(randomPolynomial(da, `${seed} ${v}`, { constant, decay: 0.15 })));
}

/** The schoolbook product, which shares no code with the kernels. */
export function multiplyTerms(a: readonly Term[], b: readonly Term[], order: number): Term[] {
  const sums = new Map<string, [number[], number]>();
  const right = b.map(([exponents, value]) => ({ exponents, value, degree: degreeOf(exponents) }));
  for (const [left, factor] of a) {
    const room = order - degreeOf(left);
    for (const { exponents, value, degree } of right) {
      if (degree > room) continue;
      const product = left.map((power, v) => power + exponents[v]);
      const key = product.join();
      if (!sums.has(key)) sums.set(key, [product, 0]);
      sums.get(key)![1] += factor * value;
    }
  }
  return [...sums.values()];
}

/** Each degree must agree to `tolerance` of its own largest expected coefficient, or of `floor` if that is more. */
export function expectClose(actual: Taylor, wanted: Taylor | readonly Term[], tolerance = 1e-12, floor = 0) {
  const reference = Array.isArray(wanted) ? actual.algebra.fromTerms(wanted) : (wanted as Taylor);
  const sizes = reference.norms('max');
  const misses = actual.sub(reference.moveTo(actual.algebra)).norms('max');
  misses.forEach((miss, degree) =>
    expect(miss, `degree ${degree}`).toBeLessThanOrEqual(tolerance * Math.max(sizes[degree], floor)),
  );
}
