import { checkDynamics, EGM96, MAX_GRAVITY_DEGREE, type GravityField } from '@iod/astro';
import { decode, type SourceOptions } from '../text/decode.js';
import { atPlace, FormatError, type Place } from '../text/format-error.js';
import { readNumber } from '../text/number.js';
import { quote } from '../text/printable.js';

/** How to read a file of gravity coefficients. */
export interface GravityFileOptions extends SourceOptions {
  /** The degree and order to keep, from 2 to `MAX_GRAVITY_DEGREE`. By default the file's own, up to 21. */
  readonly degree?: number;
}

/** C̄ and S̄ by degree and order. */
type Coefficients = (readonly [number, number])[][];

// The work grows with the square of the degree, and published files go beyond 2,000.
const DEFAULT_DEGREE = 21;
const EXPECTED = 'expected a degree, an order and the coefficients C and S';
// Every model of the Earth has C̄₂₀ to far better than this share, and its other terms under this size.
const [C20_SHARE, LARGEST_OTHER] = [0.01, 1e-5];

/**
 * Reads the Earth's gravity field from an ICGEM file (`.gfc`) without time-variable terms, or from the rows
 * "n m C S" of an EGM file, which are taken to have EGM96's μ and radius. The coefficients must be fully
 * normalised, and complete from degree 2. Throws `FormatError`.
 */
export function readGravityField(input: string | Uint8Array, options: GravityFileOptions = {}): GravityField {
  const { file, lines } = decode(input, options);
  const { degree: wanted } = options;
  if (wanted !== undefined && !(Number.isInteger(wanted) && wanted >= 2 && wanted <= MAX_GRAVITY_DEGREE))
    throw new FormatError(
      { file },
      `the degree to read must be from 2 to ${MAX_GRAVITY_DEGREE}, not ${wanted}`,
    );
  const start = lines.findIndex((text) => /^\s*end_of_head/i.test(text)) + 1;
  const header = start > 0 ? readHeader(lines.slice(0, start), file) : undefined;

  const found: Coefficients = [];
  let highest = header?.degree ?? 0;
  for (let index = start; index < lines.length; index++) {
    if (/^\s*(#|$)/.test(lines[index])) continue;
    const place = { file, line: index + 1 };
    const [n, m, words] = splitRow(lines[index], place);
    highest = Math.max(highest, n);
    if (n < 2 || n > (wanted ?? DEFAULT_DEGREE)) continue;
    if ((found[n] ??= [])[m]) throw new FormatError(place, `degree ${n}, order ${m} is given twice`);
    found[n][m] = readPair(n, m, words, place);
  }
  if (found.length === 0) throw new FormatError({ file }, `${EXPECTED} from degree 2 up, found none`);
  const degree = wanted ?? Math.min(highest, DEFAULT_DEGREE);
  if (degree > highest)
    throw new FormatError({ file }, `expected degree ${degree}, but the file ends at ${highest}`);

  const table = (part: 0 | 1): number[][] =>
    Array.from({ length: degree + 1 }, (_, n) =>
      Array.from({ length: n + 1 }, (_, m) => {
        if (n < 2) return n === 0 && part === 0 ? 1 : 0;
        if (found[n]?.[m]) return found[n][m][part];
        throw new FormatError({ file }, `degree ${n}, order ${m} is missing; is the file cut short?`);
      }),
    );
  const { mu, radius } = header ?? EGM96;
  const gravity = { mu, radius, cosine: table(0), sine: table(1) };
  atPlace({ file }, () => checkDynamics({ model: 'full', gravity }));
  return gravity;
}

function readHeader(lines: readonly string[], file: string): { mu: number; radius: number; degree: number } {
  const entry = (key: string): { text: string; place: Place } | undefined => {
    // Free text may come before the keys, so the last line of this form is the one.
    const pattern = new RegExp(`^\\s*${key}\\s+(\\S+)`, 'i');
    const index = lines.findLastIndex((text) => pattern.test(text));
    const text = pattern.exec(lines[index] ?? '')?.[1];
    return text === undefined ? undefined : { text, place: { file, line: index + 1 } };
  };
  const number = (key: string, unit: string, min: number, max: number): number => {
    const found = entry(key);
    if (!found) throw new FormatError({ file }, `expected ${key} in the header`);
    return readNumber(found.text, { name: key + unit, min, max }, found.place);
  };
  const norm = entry('norm');
  if (norm && norm.text.toLowerCase() !== 'fully_normalized')
    throw new FormatError(norm.place, `expected fully_normalized coefficients, found ${quote(norm.text)}`);
  return {
    mu: number('earth_gravity_constant', ' (m³/s²)', 3.98e14, 3.99e14) / 1e9,
    radius: number('radius', ' (m)', 6.3e6, 6.4e6) / 1000,
    degree: number('max_degree', '', 2, Infinity),
  };
}

function splitRow(text: string, place: Place): [degree: number, order: number, rest: string[]] {
  const words = text.trim().split(/\s+/);
  if (/^(gfct|dot|trnd|acos|asin)$/i.test(words[0]))
    throw new FormatError(place, `time-variable terms (${words[0]}) are not read; use a static model`);
  const [n, m, ...rest] = words[0].toLowerCase() === 'gfc' ? words.slice(1) : words;
  // C and S come alone, or with one or two pairs of sigmas. Any other count is a row cut short.
  if (![2, 4, 6].includes(rest.length) || !/^\d+$/.test(n) || !/^\d+$/.test(m))
    throw new FormatError(place, `${EXPECTED}, found ${quote(text)}`);
  if (+m > +n) throw new FormatError(place, `expected an order of at most the degree ${n}, found ${m}`);
  return [+n, +m, rest];
}

function readPair(n: number, m: number, [c, s]: readonly string[], place: Place): [number, number] {
  const small = (text: string, name: string): number =>
    readNumber(text, { name, min: -LARGEST_OTHER, max: LARGEST_OTHER }, place);
  if (n !== 2 || m !== 0) return [small(c, 'C'), small(s, 'S')];
  const [c20, usual] = [readNumber(c, { name: 'C' }, place), EGM96.cosine[2][0]];
  if (Math.abs(c20 / usual - 1) <= C20_SHARE) return [c20, small(s, 'S')];
  const expected = `expected the Earth's fully normalised C of degree 2, order 0, about ${usual.toExponential(3)}`;
  throw new FormatError(place, `${expected}, found ${quote(c)}`);
}
