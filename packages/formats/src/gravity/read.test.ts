import { EGM96, truncateGravityField } from '@iod/astro';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FormatError, readGravityField } from '../index.js';

const rows = EGM96.cosine.flatMap((orders, n) =>
  orders.map((c, m) => ` ${n} ${m} ${c.toExponential()} ${EGM96.sine[n][m].toExponential()} 1e-10 1e-10`),
);
const egm = rows.join('\n');
const icgem = `A model. Its
radius is given below.
product_type gravity_field
earth_gravity_constant 0.3986004418E+15
radius 0.6378137E+07
max_degree 8
norm fully_normalized
key L M C S sigma C sigma S
end_of_head ======
${rows.map((row) => `gfc${row}`).join('\n')}`;

test.each<[string, string | Uint8Array]>([
  ['as it is', egm],
  ['without degrees 0 and 1', rows.slice(3).join('\n')],
  ['in any order, with remarks', `# EGM96\n\n${rows.toReversed().join('\r\n')}\r\n`],
  ["with Fortran's exponents and tabs", egm.replaceAll('e', 'D').replaceAll(' ', '\t')],
  ['without sigmas', egm.replaceAll(' 1e-10 1e-10', '')],
  ['in UTF-16', Buffer.from(`\ufeff${egm}`, 'utf16le')],
])('reads an EGM file %s', (_, input) => {
  expect(readGravityField(input)).toEqual(EGM96);
});

test("takes an ICGEM file's own constants, and stops at the degree asked for", () => {
  expect(readGravityField(icgem)).toEqual({ ...EGM96, mu: 398600.4418, radius: 6378.137 });
  expect(readGravityField(egm, { degree: 3 })).toEqual(truncateGravityField(EGM96, 3));
});

test('keeps 21 degrees of a larger file unless told otherwise', () => {
  const more = Array.from({ length: 22 }, (_, k) =>
    Array.from({ length: k + 10 }, (_, m) => `${k + 9} ${m} 1e-9 0`),
  );
  const text = [egm, ...more.flat()].join('\n');
  expect(readGravityField(text).cosine).toHaveLength(22);
  expect(readGravityField(text, { degree: 30 }).cosine[30][30]).toBe(1e-9);
});

test.each<[string, RegExp, number?]>([
  ['# nothing', /found none/],
  ['time,ra_deg', /line 1: expected a degree/],
  [rows.slice(0, -1).join('\n'), /degree 8, order 8 is missing/],
  [icgem.split('\n').slice(0, -9).join('\n'), /degree 8, order 0 is missing/],
  [`${egm}\n9 0 1e-8`, /line 46: expected a degree/],
  [`${egm}\n${rows[7]}`, /line 46: degree 3, order 1 is given twice/],
  [`${egm}\n3 4 0 0`, /order of at most the degree 3/],
  [rows.with(3, '2 0 -1.0826e-3 0').join('\n'), /line 4: .*fully normalised/],
  [rows.with(5, '2 2 2.439 -1.4').join('\n'), /line 6: expected C from/],
  [rows.with(5, '2 2 NaN 0').join('\n'), /line 6: expected a number/],
  [icgem.replace('fully_normalized', 'unnormalized'), /line 7: expected fully_normalized/],
  [icgem.replace('0.3986004418E+15', '4.9028e12'), /line 4: expected earth_gravity_constant/],
  [icgem.replace('max_degree 8', ''), /expected max_degree/],
  [`${icgem}\ntrnd 2 0 1e-11 0 0 0`, /time-variable/],
  [egm, /ends at 8/, 9],
  [egm, /from 2 to 120/, 121],
])('refuses bad file %#', (text, message, degree) => {
  const read = () => readGravityField(text, { file: 'field.txt', degree });
  expect(read).toThrow(FormatError);
  expect(read).toThrow(message);
});

test('a damaged file gives a finite field or a FormatError', () => {
  const damage = fc.tuple(fc.constantFrom(egm, icgem), fc.nat(egm.length), fc.nat(30), fc.string());
  const property = fc.property(damage, ([text, at, cut, added]) => {
    try {
      const { cosine, sine } = readGravityField(text.slice(0, at) + added + text.slice(at + cut));
      return [...cosine, ...sine].flat().every(Number.isFinite);
    } catch (error) {
      return error instanceof FormatError;
    }
  });
  fc.assert(property, { seed: 96, numRuns: 300 });
});
