import { Algebra, AlgebraMismatchError, AlgebraSizeError, ArgumentError, DomainError } from '@iod/da';
import { determinant, SingularMapError, solveLinear, type Taylor } from '@iod/da';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BACKENDS, expectClose, randomPolynomial } from '../testing/polynomials.js';

const square = <T>(n: number, entry: (i: number, j: number) => T) =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));

/** Exact while the coefficients are small whole numbers. */
const byCofactors = (a: Taylor[][]): Taylor =>
  a.length === 1
    ? a[0][0]
    : a[0]
        .map((entry, j) =>
          entry.mul(byCofactors(a.slice(1).map((row) => row.toSpliced(j, 1)))).mul((-1) ** j),
        )
        .reduce((sum, term) => sum.add(term));

const list = <T>(n: number, item: fc.Arbitrary<T>) => fc.array(item, { minLength: n, maxLength: n });
const small = fc.oneof(fc.constant(0), fc.integer({ min: -4, max: 4 }));
const unit = fc.integer({ min: -25, max: 25 }).map((power) => 10 ** power);
/** Whole-number matrices with many zeros, and a unit for each row and column. */
const problems = fc.integer({ min: 1, max: 5 }).chain((n) =>
  fc.record({
    a: list(n, list(n, list(3, small))),
    x: list(n, list(3, small)),
    rows: list(n, unit),
    columns: list(n, unit),
  }),
);

describe.each(BACKENDS)('matrices of polynomials, %s', (backend) => {
  const da = new Algebra({ variables: 2, order: 4, backend });
  const [x, y] = da.identity();
  const affine = ([c, a, b]: number[]) => x.mul(a).add(y.mul(b)).add(c);

  it('finds the determinant and the solution in any units, singular or not', () => {
    fc.assert(
      fc.property(problems, ({ rows, columns, ...problem }) => {
        const a = problem.a.map((row) => row.map(affine));
        const scaled = a.map((row, i) => row.map((entry, j) => entry.mul(rows[i] * columns[j])));
        const wanted = byCofactors(a);
        const size = Math.max(1, ...wanted.norms());
        expectClose(
          determinant(scaled).div([...rows, ...columns].reduce((p, q) => p * q)),
          wanted,
          1e-12,
          size,
        );

        const solution = problem.x.map(affine);
        const right = a.map((row, i) =>
          row.reduce((sum, entry, j) => sum.add(entry.mul(solution[j])), da.constant(0)).mul(rows[i]),
        );
        if (wanted.value === 0)
          return void expect(() => solveLinear(scaled, right)).toThrow(SingularMapError);
        // Round-off in the data grows with each degree as the series of 1 ÷ determinant does.
        const growth = Math.max(...wanted.div(wanted.value).reciprocal().norms(), 4 ** da.order);
        solveLinear(scaled, right).forEach((found, j) =>
          expectClose(found.mul(columns[j]), solution[j], 1e-11, growth),
        );
      }),
      { seed: 3, numRuns: 400 },
    );
  });

  it.each([0, 1e-300, 1e-17, 1e-6])('does not divide by a constant part of %d', (tiny) => {
    const a = square(3, (i, j) => randomPolynomial(da, `${i} ${j}`, { constant: tiny * (i === j ? 2 : 1) }));
    expectClose(determinant(a), byCofactors(a), 1e-13, 0.01);
  });

  it.each([7, 20])('gives the characteristic polynomial of a chain of %i, at a root too', (n) => {
    // With 2·cos θ on the diagonal and 1 beside it, the determinant is sin((n + 1)θ) ÷ sin θ.
    for (const centre of [1, Math.PI / (n + 1)]) {
      const angle = x.mul(0.1).add(centre);
      const chain = square(n, (i, j) => (i === j ? angle.cos().mul(2) : Number(Math.abs(i - j) === 1)));
      expectClose(
        determinant(chain),
        angle
          .mul(n + 1)
          .sin()
          .div(angle.sin()),
        1e-12,
        1,
      );
    }
  });

  it('knows that a large block with no constant part vanishes', () => {
    expect(String(determinant(square(30, (i, j) => (i === j ? x : y))))).toBe('0');
    expect(String(determinant(square(30, (i, j) => (i !== j ? 0 : i < 4 ? x : 1))))).toBe('d0^4');
  });

  it('inverts a rotation, given the identity', () => {
    const [sin, cos] = x.add(Math.PI / 2).sincos();
    const rotation = [
      [cos, sin.neg()],
      [sin, cos],
    ];
    const inverse = solveLinear(
      rotation,
      square(2, (i, j) => Number(i === j)),
    );
    inverse.forEach((row, i) => row.forEach((entry, j) => expectClose(entry, rotation[j][i], 1e-15, 1)));
  });
});

describe('matrices', () => {
  it("keeps the digits of Hilbert's matrix, in floats", () => {
    const hilbert = square(6, (i, j) => 1 / (i + j + 1));
    expect(determinant(hilbert).value * 186313420339200000).toBeCloseTo(1, 8);
    const column = [36, -630, 3360, -7560, 7560, -2772];
    solveLinear(hilbert, [1, 0, 0, 0, 0, 0]).forEach(({ value }, i) =>
      expect(value / column[i]).toBeCloseTo(1, 8),
    );
  });

  it('does not overflow on the way', () => {
    const diagonal = [1e300, 1e300, 1e-300, 1e-300];
    expect(determinant(square(4, (i, j) => (i === j ? diagonal[i] : 0))).value).toBeCloseTo(1, 14);
    expect(() => determinant(square(2, (i, j) => (i === j ? 1e300 : 0)))).toThrow(DomainError);
  });

  it('refuses what is not a square matrix of one kind', () => {
    const [a, b] = [1, 2].map(() => new Algebra({ variables: 1, order: 20 }).variable(0));
    expect(() => determinant([])).toThrow(ArgumentError);
    expect(() => determinant([[1, 2], [3]])).toThrow(/row 1/);
    expect(() => determinant([[NaN]])).toThrow(DomainError);
    expect(() => determinant([['1' as never]])).toThrow(ArgumentError);
    expect(() => solveLinear([[a]], [b])).toThrow(AlgebraMismatchError);
    expect(() => solveLinear([[1]], [1, 2])).toThrow(ArgumentError);
    expect(() => determinant(square(201, () => 1))).toThrow(AlgebraSizeError);
    expect(() => determinant(square(15, () => a))).toThrow(AlgebraSizeError);
  });
});
