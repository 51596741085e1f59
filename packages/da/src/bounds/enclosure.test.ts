import { Algebra, type BoundOptions, type Taylor, type Term } from '@iod/da';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { allExponents, degreeOf } from '../testing/polynomials.js';
import { uniformStream } from './testing/uniform.js';

const SHAPES = [
  [1, 0],
  [3, 0],
  [1, 1],
  [4, 1],
  [1, 2],
  [3, 2],
  [6, 2],
  [1, 9],
  [2, 5],
  [3, 4],
  [6, 4],
];
const algebras = SHAPES.map(([variables, order]) => new Algebra({ variables, order }));
const REGIONS = ['domain', 'box', 'flat box', 'ball', 'ellipsoid', 'both', 'flat both'] as const;

interface Region {
  options: BoundOptions;
  /** Draws a point of the region, often on its edge. */
  draw: () => number[];
  holds: (point: number[]) => boolean;
}

function randomRegion(
  kind: (typeof REGIONS)[number],
  variables: number,
  size: number,
  uniform: () => number,
): Region {
  const each = (make: (v: number) => number) => Array.from({ length: variables }, (_, v) => make(v));
  const isPlain = kind === 'domain' || kind === 'ball';
  const centre = each(() => (isPlain ? 0 : size * uniform()));
  const radii = each(() => (kind === 'ball' ? size : size * 10 ** uniform()));
  const halfWidth = each(() =>
    kind === 'domain' ? 1 : kind.startsWith('flat') && uniform() > 0 ? 0 : size * Math.abs(uniform()),
  );
  const hasBall = /ball|ellipsoid|both/.test(kind);
  const hasBox = kind !== 'ball' && kind !== 'ellipsoid';
  // The two regions share the point `shared`.
  const shared = each(
    (v) => centre[v] + (kind.endsWith('both') ? (radii[v] * uniform()) / Math.sqrt(variables) : 0),
  );
  const box = { centre: each((v) => shared[v] + (hasBall ? halfWidth[v] * uniform() : 0)), halfWidth };
  const form = (point: number[]) => Math.hypot(...each((v) => (point[v] - centre[v]) / radii[v]));
  const draw = () => {
    const step = each((v) =>
      hasBox
        ? box.centre[v] + halfWidth[v] * Math.max(-1, Math.min(1, 2 * uniform())) - shared[v]
        : 2 * radii[v] * uniform(),
    );
    const at = (share: number) => each((v) => shared[v] + share * step[v]);
    let inside = hasBall && form(at(1)) > 1 ? 0 : 1;
    for (let bit = 0.5; inside < 1 && bit > 1e-6; bit /= 2) if (form(at(inside + bit)) <= 1) inside += bit;
    return at(inside);
  };
  return {
    options:
      kind === 'domain'
        ? {}
        : { box: hasBox ? box : undefined, ball: hasBall ? { centre, radius: radii } : undefined },
    draw,
    holds: (point) =>
      (!hasBall || form(point) <= 1 + 1e-9) &&
      (!hasBox || point.every((x, v) => Math.abs(x - box.centre[v]) <= halfWidth[v] + 1e-12 * size)),
  };
}

function randomPolynomial(algebra: Algebra, scale: number, uniform: () => number): Taylor {
  const decay = 10 ** (1.5 * uniform() - 1);
  const density = uniform() + 0.5;
  const isWhole = uniform() > 0.5;
  const terms = allExponents(algebra.variables, algebra.order).map((exponents): Term => {
    const degree = degreeOf(exponents);
    const size = isWhole
      ? Math.round(2 * uniform())
      : degree === 0
        ? 10 ** (6 * uniform())
        : decay ** degree * uniform();
    return [exponents, uniform() < density ? scale * size : 0];
  });
  return algebra.fromTerms(terms);
}

describe.each(REGIONS)('a bound over %s', (kind) => {
  it('encloses the polynomial, narrows with effort and names points that it reaches', () => {
    const property = fc.property(
      fc.constantFrom(...algebras),
      fc.constantFrom(1, 1, 1e-310, 1e-250, 1e-160, 1e160, 1e250),
      fc.constantFrom(1, 1, 1e-9, 1e3),
      fc.noBias(fc.integer()),
      (algebra, scale, size, seed) => {
        const uniform = uniformStream(seed);
        const polynomial = randomPolynomial(algebra, scale, uniform);
        const { options, draw, holds } = randomRegion(kind, algebra.variables, size, uniform);
        const results = (['terms', 'quadratic', 'tight'] as const).map((effort) =>
          polynomial.extremes({ ...options, effort, gap: 1e-6, maxBoxes: 30 }),
        );
        const extremePoints = results.flatMap(({ lowestAt, highestAt }) => [lowestAt, highestAt]);
        expect(extremePoints.every(holds)).toBe(true);

        // The extreme points are rounded, and so may lie a few last digits outside.
        const values = Array.from({ length: 60 }, () => polynomial.evaluate(draw()));
        const extremeValues = extremePoints.map((point) => polynomial.evaluate(point));
        const [termsLow, termsHigh] = results[0].bound;
        const rounding =
          1e-11 * (termsHigh - termsLow) +
          1e-13 * Math.abs(termsLow) +
          (scale < 1e-300 ? 1e-320 * Math.max(1, 30 * size) ** algebra.order : 0);
        results.forEach(({ bound: [low, high], reached }, n) => {
          expect(low).toBeLessThanOrEqual(Math.min(...values));
          expect(high).toBeGreaterThanOrEqual(Math.max(...values));
          expect(low).toBeLessThanOrEqual(Math.min(...extremeValues) + rounding);
          expect(high).toBeGreaterThanOrEqual(Math.max(...extremeValues) - rounding);
          expect(Math.abs(reached[0] - extremeValues[2 * n])).toBeLessThanOrEqual(100 * rounding);
          expect(Math.abs(reached[1] - extremeValues[2 * n + 1])).toBeLessThanOrEqual(100 * rounding);
          if (n === 0) return;
          expect(low).toBeGreaterThanOrEqual(results[n - 1].bound[0]);
          expect(high).toBeLessThanOrEqual(results[n - 1].bound[1]);
        });
      },
    );
    // In these, a value rounds to just beyond the exact sum of the terms.
    const ninth = algebras.find(({ order }) => order === 9)!;
    fc.assert(property, {
      seed: 1,
      numRuns: 200,
      examples: [
        [ninth, 1e-250, 1, 559951593],
        [ninth, 1e160, 1, -1508080077],
      ],
    });
  });
});

describe("the effort 'terms'", () => {
  it("follows DACE's rule: ±|c| for a term with an odd exponent, and 0 to c for any other", () => {
    const property = fc.property(fc.constantFrom(...algebras), fc.noBias(fc.integer()), (algebra, seed) => {
      const polynomial = randomPolynomial(algebra, 1, uniformStream(seed));
      let [low, high] = [polynomial.value, polynomial.value];
      for (const [exponents, c] of polynomial.sub(polynomial.value).terms()) {
        const isOdd = exponents.some((power) => power % 2 === 1);
        low += isOdd ? -Math.abs(c) : Math.min(0, c);
        high += isOdd ? Math.abs(c) : Math.max(0, c);
      }
      const bound = polynomial.bound({ effort: 'terms' });
      const rounding = 1e-13 * (Math.abs(low) + Math.abs(high));
      expect(Math.abs(bound[0] - low)).toBeLessThanOrEqual(rounding);
      expect(Math.abs(bound[1] - high)).toBeLessThanOrEqual(rounding);
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
  });
});
