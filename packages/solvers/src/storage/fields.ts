import { IodError } from '@iod/astro';
import { DaError } from '@iod/da';

/** A saved solution that cannot be read. The message names the place in it. */
export class StorageError extends IodError {
  override readonly name: string = 'StorageError';
}

function describe(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** A value read from JSON, which knows its place for the sake of errors. */
export class Field {
  readonly value: unknown;
  readonly #place: string;

  constructor(value: unknown, place = '') {
    this.value = value;
    this.#place = place;
  }

  misfit(expected: string): StorageError {
    return new StorageError(
      `${this.#place || 'The result'}: expected ${expected}, got ${describe(this.value)}`,
    );
  }

  get(key: string): Field {
    const { value } = this;
    if (typeof value !== 'object' || value === null || Array.isArray(value)) throw this.misfit('an object');
    return new Field((value as Record<string, unknown>)[key], this.#place ? `${this.#place}.${key}` : key);
  }

  /** Undefined if the key was left out. */
  optional(): Field | undefined {
    return this.value === undefined ? undefined : this;
  }

  list(fewest = 0, most = Infinity): Field[] {
    const { value } = this;
    if (Array.isArray(value) && value.length >= fewest && value.length <= most)
      return Array.from(value, (entry, n) => new Field(entry, `${this.#place}[${n}]`));
    const size = fewest === most ? ` of ${most}` : most < Infinity ? ` of ${fewest} to ${most}` : '';
    throw this.misfit(`a list${size}`);
  }

  text(): string {
    if (typeof this.value === 'string') return this.value;
    throw this.misfit('a text');
  }

  number(): number {
    if (Number.isFinite(this.value)) return this.value as number;
    throw this.misfit('a finite number');
  }

  oneOf<const T>(choices: readonly T[], note = ''): T {
    if (choices.includes(this.value as T)) return this.value as T;
    throw this.misfit(choices.map((choice) => JSON.stringify(choice)).join(' or ') + note);
  }

  /** Six numbers. */
  vector(): number[] {
    return this.list(6, 6).map((entry) => entry.number());
  }

  /** Six rows of six. */
  matrix(): number[][] {
    return this.list(6, 6).map((row) => row.vector());
  }

  /** The result of another reader, whose objection is then given this place. */
  readBy<T>(read: (value: unknown) => T): T {
    try {
      return read(this.value);
    } catch (error) {
      if (error instanceof StorageError || !(error instanceof IodError || error instanceof DaError))
        throw error;
      throw new StorageError(`${this.#place}: ${error.message}`);
    }
  }
}
