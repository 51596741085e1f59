import { FormatError, type Place } from './format-error.js';
import { quote } from './printable.js';

/** A number in a file: what messages call it, and the values it may take (inclusive, in the file's unit). */
export interface NumberField {
  readonly name: string;
  readonly min?: number;
  readonly max?: number;
}

// Stricter than Number(), which takes "", "0x10" and "Infinity". D is Fortran's exponent.
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)([ed][+-]?\d+)?$/i;

function hint(text: string): string {
  if (/^(nan|n\/?a|#n\/a|null|none|-+)$/i.test(text)) return '; leave out a value that was not measured';
  if (/\d,\d|^\d{1,3}( \d{3})+(\.\d*)?$/.test(text))
    return '; write a decimal point and no thousands separator';
  return '';
}

/** Reads a decimal number and checks its range. `written` is what the file has, if `text` was tidied. */
export function readNumber(text: string, field: NumberField, place: Place, written = text): number {
  const { name, min = -Infinity, max = Infinity } = field;
  const plain = text.replace(/^\u2212/, '-');
  const value = DECIMAL.test(plain) ? Number(plain.replace(/d/i, 'e')) : NaN;
  if (!Number.isFinite(value)) {
    throw new FormatError(place, `expected a number for ${name}, found ${quote(written)}${hint(written)}`);
  }
  if (value < min || value > max) {
    const range = max === Infinity ? `of at least ${min}` : `from ${min} to ${max}`;
    throw new FormatError(place, `expected ${name} ${range}, found ${quote(text)}`);
  }
  return value;
}
