import { IodError, OrbitError } from '../errors.js';
import type { Epoch } from '../time/epoch.js';

/** A force model, a spacecraft or a gravity field that is malformed. */
export class DynamicsError extends IodError {
  override readonly name: string = 'DynamicsError';
}

/** An orbit reaches the ground before the time asked for. */
export class ImpactError extends OrbitError {
  override readonly name: string = 'ImpactError';
  /** When it does, to a few seconds. */
  readonly epoch: Epoch;

  constructor(epoch: Epoch) {
    super(`The orbit hits the Earth at about ${epoch.toISOString().slice(0, 19)}Z`);
    this.epoch = epoch;
  }
}

/** Throws unless `isValid`. */
export function requireThat(isValid: boolean, name: string, expected: string, found: unknown): void {
  if (isValid) return;
  const isObject = typeof found === 'object' && found !== null;
  const text = isObject ? (Array.isArray(found) ? `a list of ${found.length}` : 'an object') : String(found);
  throw new DynamicsError(`${name} must be ${expected}, not ${text.slice(0, 40)}`);
}

export function requireWithin(name: string, value: unknown, [low, high]: readonly number[], unit = ''): void {
  const isValid = typeof value === 'number' && value >= low && value <= high;
  requireThat(isValid, name, `a number from ${low} to ${high}${unit}`, value);
}

/** An object with no keys but these, so that a misspelt one is not passed over. */
export function requireRecord(
  name: string,
  value: unknown,
  keys: readonly string[],
): Record<string, unknown> {
  requireThat(typeof value === 'object' && value !== null && !Array.isArray(value), name, 'an object', value);
  for (const key of Object.keys(value as object))
    requireThat(keys.includes(key), `${name}'s keys`, `among ${keys.join(', ')}`, key);
  return value as Record<string, unknown>;
}
