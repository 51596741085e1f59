/** Reads the text of DACE 2 by words, not by columns, so that it survives editors and mail. */
import { describe, expected } from '../checks.js';
import { FormatError } from '../errors.js';
import { Algebra } from '../taylor/algebra.js';
import type { Taylor } from '../taylor/taylor.js';
import type { Term } from '../taylor/terms.js';
import { algebraOfSize } from './fields.js';
import { ALL_ZERO, HEADING } from './format-dace.js';

/** The text lists no zeros, so a short one could otherwise ask for any amount of memory. */
const MAX_COEFFICIENTS = 2 ** 25;

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const WHOLE = /^\d{1,9}$/;
const RULE = /^-{31,}$/;

interface Line {
  readonly number: number;
  /** Trimmed, with single spaces. Empty only at the end of the text. */
  readonly text: string;
}

interface Row {
  readonly line: Line;
  readonly exponents: readonly number[];
  readonly degree: number;
  readonly coefficient: number;
}

const squeeze = (text: string): string => text.trim().replace(/\s+/g, ' ');

const fault = ({ number }: Line, problem: string): FormatError =>
  new FormatError('parseDace', `line ${number}`, `line ${number}: ${problem}`);

const unexpected = (line: Line, wanted: string): FormatError =>
  fault(line, `expected ${wanted}, got ${line.text ? describe(line.text) : 'the end of the text'}`);

/** Hands out the lines that are not blank. */
function lineReader(text: string): () => Line {
  const lines = text.split(/\r\n?|\n/);
  let read = 0;
  return () => {
    while (read < lines.length) {
      const line = squeeze(lines[read++]);
      if (line) return { number: read, text: line };
    }
    return { number: read, text: '' };
  };
}

function readRow(line: Line, index: number): Row {
  const [count, digits, order, ...powers] = line.text.split(' ');
  if (powers.length === 0 || ![count, order, ...powers].every((word) => WHOLE.test(word)))
    throw unexpected(line, 'a term or the closing rule');
  const coefficient = DECIMAL.test(digits) ? Number(digits) : NaN;
  if (!Number.isFinite(coefficient))
    throw fault(line, `expected a finite coefficient, got ${describe(digits)}`);
  if (Number(count) !== index) throw fault(line, `expected term ${index}, got term ${count}`);
  const exponents = powers.map(Number);
  const degree = exponents.reduce((sum, exponent) => sum + exponent);
  if (degree !== Number(order))
    throw fault(line, `the exponents sum to ${degree}, but the order is ${order}`);
  return { line, exponents, degree, coefficient };
}

function readBlock(first: Line, next: () => Line): Row[] {
  const isZero = first.text === squeeze(ALL_ZERO);
  if (!isZero && first.text !== squeeze(HEADING)) throw unexpected(first, `"${squeeze(HEADING)}"`);
  const rows = new Map<string, Row>();
  for (let line = next(); !RULE.test(line.text); line = next()) {
    if (isZero) throw unexpected(line, 'the closing rule');
    const row = readRow(line, rows.size + 1);
    const twin = rows.get(row.exponents.join());
    if (twin) throw fault(line, `the same exponents stand on line ${twin.line.number}`);
    rows.set(row.exponents.join(), row);
  }
  return [...rows.values()];
}

function readBlocks(next: () => Line): Row[][] {
  const blocks: Row[][] = [];
  let line = next();
  do {
    const vector = /^\[\[\[ (\d+) vector$/.exec(line.text);
    if (!vector) blocks.push(readBlock(line, next));
    else {
      for (let left = Number(vector[1]); left > 0; left--) blocks.push(readBlock(next(), next));
      if ((line = next()).text !== ']]]') throw unexpected(line, `"]]]" after ${vector[1]} polynomials`);
    }
    line = next();
  } while (line.text);
  return blocks;
}

function smallestAlgebra(rows: readonly Row[]): Algebra {
  if (rows.length === 0)
    throw new FormatError(
      'parseDace',
      'line 1',
      'the text has no term to show its variables; give an Algebra',
    );
  const { line, exponents, degree } = rows.reduce((top, row) => (row.degree > top.degree ? row : top));
  return algebraOfSize('parseDace', `line ${line.number}`, exponents.length, degree);
}

function termIn({ variables, order }: Algebra, { line, exponents, degree, coefficient }: Row): Term {
  if (degree > order)
    throw fault(
      line,
      `a term of order ${degree} in an algebra of order ${order}; give none, then use moveTo`,
    );
  if (exponents.some((exponent, v) => exponent > 0 && v >= variables))
    throw fault(line, `the term needs more variables than the algebra's ${variables}`);
  return [Array.from({ length: variables }, (_, v) => exponents[v] ?? 0), coefficient];
}

/**
 * Every polynomial in a text that DACE printed, from `DA` or `AlgebraicVector<DA>` values, in order.
 * @param algebra Where to put them. The text does not state its order, so without this they get a new algebra
 * whose order is the highest degree present.
 * @throws {@link FormatError} with the line, or if the polynomials would hold over 2²⁵ coefficients in all.
 */
export function parseDace(text: string, algebra?: Algebra): Taylor[] {
  if (typeof text !== 'string') throw expected('parseDace', 'a string', text);
  if (algebra !== undefined && !(algebra instanceof Algebra))
    throw expected('parseDace', 'an Algebra', algebra);
  const blocks = readBlocks(lineReader(text));
  const rows = blocks.flat();
  const ragged = rows.find(({ exponents }) => exponents.length !== rows[0].exponents.length);
  if (ragged) throw unexpected(ragged.line, `${rows[0].exponents.length} exponents, as on the first term`);
  const target = algebra ?? smallestAlgebra(rows);
  const total = blocks.length * target.size;
  if (total > MAX_COEFFICIENTS) {
    const problem = `${blocks.length} polynomials need ${total} coefficients; the limit is ${MAX_COEFFICIENTS}`;
    throw new FormatError('parseDace', 'the whole text', problem);
  }
  return blocks.map((block) => target.fromTerms(block.map((row) => termIn(target, row))));
}
