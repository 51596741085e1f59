/** Reads values of unknown shape. `place` is the path to a value, such as `components[2][7]`. */
import { describe } from '../checks.js';
import { AlgebraSizeError, FormatError } from '../errors.js';
import { Algebra } from '../taylor/algebra.js';

export type Fields = Readonly<Record<string, unknown>>;

export function misfit(place: string, wanted: string, value: unknown): FormatError {
  return new FormatError('fromJSON', place, `${place}: expected ${wanted}, got ${describe(value)}`);
}

export function readObject(place: string, value: unknown): Fields {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as Fields;
  throw misfit(place, 'an object', value);
}

export function readString(place: string, value: unknown): string {
  if (typeof value === 'string') return value;
  throw misfit(place, 'a string', value);
}

export function readInteger(place: string, value: unknown, low: number, high: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= low && value <= high) return value;
  throw misfit(place, `a whole number from ${low} to ${high}`, value);
}

/** An array of this length, or of any length but 0. */
export function readArray(place: string, value: unknown, length?: number): readonly unknown[] {
  if (Array.isArray(value) && (length === undefined ? value.length > 0 : value.length === length))
    return value;
  throw misfit(place, `an array of ${length ?? 'one or more'}`, value);
}

/** A finite number. `JSON.stringify` drops the sign of −0, so that one is a string. */
export type StoredNumber = number | '-0';

export function writeNumbers(values: ArrayLike<number>): StoredNumber[] {
  return Array.from(values, (value) => (Object.is(value, -0) ? '-0' : value));
}

export function readNumbers(place: string, value: unknown, length: number): number[] {
  return Array.from(readArray(place, value, length), (entry, i) => {
    if (entry === '-0') return -0;
    if (Number.isFinite(entry)) return entry as number;
    throw misfit(`${place}[${i}]`, 'a finite number', entry);
  });
}

/** An algebra of the size that stored data ask for. A size past the limits is a fault of the data. */
export function algebraOfSize(operation: string, place: string, variables: number, order: number): Algebra {
  try {
    return new Algebra({ variables, order });
  } catch (error) {
    if (!(error instanceof AlgebraSizeError)) throw error;
    throw new FormatError(operation, place, `${place}: ${error.message.replace(`${error.operation}: `, '')}`);
  }
}
