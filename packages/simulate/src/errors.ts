import { IodError } from '@iod/astro';

/** A sensor, target or scenario that cannot be simulated. */
export class SimulationError extends IodError {
  override readonly name: string = 'SimulationError';
}

export function checkRange(name: string, value: number, low: number, high: number, unit = ''): number {
  if (typeof value === 'number' && value >= low && value <= high) return value;
  throw new SimulationError(`${name} must be from ${low} to ${high}${unit && ` ${unit}`}, not ${value}`);
}

export function checkCount(name: string, value: number, high: number): number {
  if (Number.isInteger(value) && value >= 1 && value <= high) return value;
  throw new SimulationError(`${name} must be a whole number from 1 to ${high}, not ${value}`);
}

/** A misspelt key would otherwise be ignored without a word. */
export function checkKeys(name: string, given: object, keys: readonly string[]): void {
  if (typeof given !== 'object' || given === null)
    throw new SimulationError(`The ${name} must be an object, not ${given}`);
  for (const [key, value] of Object.entries(given))
    if (value !== undefined) checkChoice(`A key of the ${name}`, key, keys);
}

export function checkChoice<T extends string>(name: string, value: T, choices: readonly T[]): T {
  if (choices.includes(value)) return value;
  throw new SimulationError(`${name} must be one of ${choices.join(', ')}, not ${value}`);
}
