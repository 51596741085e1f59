import { ArgumentError, DomainError } from './errors.js';

/** A short account of any value, for an error message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return `an object (${value.constructor?.name ?? 'plain'})`;
  return String(value);
}

export function expected(operation: string, wanted: string, value: unknown): ArgumentError {
  return new ArgumentError(operation, value, `expected ${wanted}, got ${describe(value)}`);
}

export function checkFinite(operation: string, value: number): number {
  if (Number.isFinite(value)) return value;
  if (typeof value !== 'number') throw expected(operation, 'a number', value);
  throw new DomainError(operation, value, `expected a finite number, got ${value}`);
}

export function checkInteger(
  operation: string,
  name: string,
  value: number,
  low = -Infinity,
  high = Infinity,
): number {
  if (Number.isInteger(value) && value >= low && value <= high) return value;
  const range = high < Infinity ? ` from ${low} to ${high}` : low > -Infinity ? ` of at least ${low}` : '';
  throw expected(operation, `${name} to be a whole number${range}`, value);
}

export function checkLength(
  operation: string,
  name: string,
  values: ArrayLike<unknown>,
  length: number,
): void {
  if (typeof values !== 'object' || values?.length !== length)
    throw expected(operation, `${length} ${name}`, values);
}

/** Checks for one finite number a variable. */
export function checkPoint(operation: string, point: ArrayLike<number>, variables: number): void {
  checkLength(operation, 'numbers, one a variable', point, variables);
  for (let i = 0; i < variables; i++) checkFinite(operation, point[i]);
}

/** Spreads an option that is either one number for all or one number each. */
export function oneEach(
  operation: string,
  name: string,
  option: number | readonly number[],
  count: number,
): readonly number[] {
  if (typeof option === 'number') return new Array<number>(count).fill(option);
  checkLength(operation, `values of ${name} (or one number for all)`, option, count);
  return option;
}

/** Refuses anything but an object with only these keys: a misspelt `centre` would silently move a region. */
export function checkKeys(operation: string, what: string, options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || !options || Array.isArray(options))
    throw expected(operation, `${what} as an object, { ${known.join(', ')} }`, options);
  for (const key of Object.keys(options)) {
    if (known.includes(key)) continue;
    const problem = `unknown key ${describe(key)} in ${what}; the keys are ${known.join(', ')}`;
    throw new ArgumentError(operation, key, problem);
  }
}
