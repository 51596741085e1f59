import { Algebra, ArgumentError, formatDace, FormatError, parseDace, TaylorMap } from '@iod/da';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const RULE = '-'.repeat(48);
const SCALAR = `     I  COEFFICIENT              ORDER EXPONENTS
     1    2.5000000000000000e+00   0   0  0
     2  -1.0000000000000000e-300  12  10  2
${RULE}
`;
const ZERO = `        ALL COEFFICIENTS ZERO\n${RULE}\n`;
const VECTOR = `[[[ 2 vector\n${ZERO}\n${SCALAR}\n]]]\n`;

const da = new Algebra({ variables: 2, order: 12 });
const polynomial = da.fromTerms([
  [[0, 0], 2.5],
  [[10, 2], -1e-300],
]);

describe("DACE's text", () => {
  it('is written in its columns', () => {
    expect(formatDace(polynomial)).toBe(SCALAR);
    expect(formatDace(new TaylorMap([da.constant(0), polynomial]))).toBe(VECTOR);
  });

  it('is read with or without an algebra', () => {
    expect(parseDace(VECTOR + SCALAR).map(String)).toEqual(['0', String(polynomial), String(polynomial)]);
    expect(parseDace(SCALAR)[0].algebra).toMatchObject({ variables: 2, order: 12 });
    expect(String(parseDace(ZERO, da)[0].add(polynomial))).toBe(String(polynomial));
    expect(parseDace(SCALAR, new Algebra({ variables: 3, order: 13 }))[0].coefficient([10, 2, 0])).toBe(
      -1e-300,
    );
  });

  it('is read as editors save it', () => {
    const saved = `\uFEFF${VECTOR.replaceAll('\n', ' \r\n').replace(/ {2,}/g, '\t').replaceAll('e+', 'E+').trimEnd()}`;
    expect(parseDace(saved, da)[1].terms()).toEqual(polynomial.terms());
  });

  it('keeps every bit of every term', () => {
    const term = fc.tuple(
      fc.tuple(fc.nat(6), fc.nat(6)),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
    );
    fc.assert(
      fc.property(fc.uniqueArray(term, { selector: ([exponents]) => exponents.join() }), (terms) => {
        const original = da.fromTerms(terms);
        expect(parseDace(formatDace(original), da)[0].terms()).toEqual(original.terms());
      }),
      { seed: 7 },
    );
  });

  it('is refused when cut short at any line', () => {
    const lines = VECTOR.trimEnd().split('\n');
    lines.forEach((_, count) =>
      expect(() => parseDace(lines.slice(0, count).join('\n'), da)).toThrow(FormatError),
    );
  });

  it.each([
    [SCALAR.replace('2.5000000000000000e+00', 'nan'), 'line 2: expected a finite coefficient'],
    [SCALAR.replace('2.5000000000000000e+00', '0x10'), 'line 2: expected a finite coefficient'],
    [SCALAR.replace('     2 ', '     3 '), 'line 3: expected term 2'],
    [SCALAR.replace('10  2', '10  1'), 'line 3: the exponents sum to 11'],
    [SCALAR.replace('10  2', '10  2  0'), 'line 3: expected 2 exponents'],
    [SCALAR.replace('12  10  2', '0 0 0'), 'line 3: the same exponents stand on line 2'],
    [SCALAR.replace('12  10  2', '999999999 999999999 0'), 'line 3: 2 variables at order 999999999'],
    [SCALAR.replace('12  10  2', '200 200 0') + ZERO.repeat(2000), 'the limit is 33554432'],
    [VECTOR.replace('2 vector', '1 vector'), 'line 5: expected "]]]"'],
    [VECTOR.replace('2 vector', '999999999999 vector'), 'line 10: expected "I COEFFICIENT'],
    [`${SCALAR}more`, 'line 5'],
    [ZERO, 'give an Algebra'],
  ])('names the line that is wrong, case %#', (text, message) => {
    expect(() => parseDace(text)).toThrow(FormatError);
    expect(() => parseDace(text)).toThrow(message);
  });

  it('drops no term to fit an algebra', () => {
    expect(() => parseDace(SCALAR, new Algebra({ variables: 2, order: 4 }))).toThrow(
      /line 3: a term of order 12/,
    );
    expect(() => parseDace(SCALAR, new Algebra({ variables: 1, order: 12 }))).toThrow(
      /line 3: .* more variables/,
    );
  });

  it('is not written where DACE would misread it', () => {
    expect(() => formatDace(new Algebra({ variables: 35, order: 1 }).variable(0))).toThrow(ArgumentError);
    expect(() => formatDace(new Algebra({ variables: 1, order: 100 }).variable(0).pow(100))).toThrow(
      ArgumentError,
    );
  });
});
