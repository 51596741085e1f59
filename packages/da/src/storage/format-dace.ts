/** Writes the text of DACE 2, which DACE reads back by fixed columns. */
import { expected } from '../checks.js';
import { ArgumentError } from '../errors.js';
import { TaylorMap } from '../maps/taylor-map.js';
import { liftAll } from '../taylor/members.js';
import { Taylor } from '../taylor/taylor.js';
import type { Term } from '../taylor/terms.js';

export const HEADING = '     I  COEFFICIENT              ORDER EXPONENTS';
export const ALL_ZERO = '        ALL COEFFICIENTS ZERO';
const RULE = '-'.repeat(48);

/** What fits DACE's columns and its lines of 139 characters. */
const LIMITS = { variables: 34, exponent: 99, terms: 999_999 };

function checkFits(what: keyof typeof LIMITS, count: number): void {
  if (count <= LIMITS[what]) return;
  const most = what === 'exponent' ? `an exponent of ${LIMITS[what]}` : `${LIMITS[what]} ${what}`;
  throw new ArgumentError('formatDace', count, `DACE's text holds at most ${most}, not ${count}`);
}

const column = (value: number | string, width: number): string => String(value).padStart(width);

function formatTerm([exponents, coefficient]: Term, index: number): string {
  checkFits('exponent', Math.max(...exponents));
  // As C prints it, with two digits or more in the exponent.
  const digits = coefficient.toExponential(16).replace(/(e[+-])(\d)$/, '$10$2');
  const degree = exponents.reduce((sum, exponent) => sum + exponent);
  const powers = exponents.map((exponent) => column(exponent, 3)).join('');
  return `${column(index + 1, 6)}${column(digits, 26)}${column(degree, 4)} ${powers}`;
}

function formatPolynomial(polynomial: Taylor): string {
  checkFits('variables', polynomial.algebra.variables);
  const terms = polynomial.terms();
  checkFits('terms', terms.length);
  return [terms.length > 0 ? HEADING : ALL_ZERO, ...terms.map(formatTerm), RULE, ''].join('\n');
}

/**
 * A polynomial as DACE prints a `DA`, or a map or an array as it prints an `AlgebraicVector<DA>`. No digit is lost.
 * @throws {@link ArgumentError} past the format's limits: 34 variables, an exponent of 99, 999,999 terms.
 */
export function formatDace(value: Taylor | TaylorMap | readonly Taylor[]): string {
  if (value instanceof Taylor) return formatPolynomial(value);
  if (!(value instanceof TaylorMap || Array.isArray(value)))
    throw expected('formatDace', 'a Taylor, an array of them or a TaylorMap', value);
  const components = value instanceof TaylorMap ? value.components : liftAll('formatDace', value);
  const blocks = components.map((component) => `${formatPolynomial(component)}\n`);
  return `[[[ ${blocks.length} vector\n${blocks.join('')}]]]\n`;
}
