import { IodError } from '@iod/astro';

/** Throws at a key that is not one of `keys`, so that a misspelt option is not ignored. */
export function checkOptions(options: object, keys: readonly string[]): void {
  const unknown = Object.keys(options).find((key) => !keys.includes(key));
  if (unknown !== undefined)
    throw new IodError(`Unknown option "${unknown}"; the options are ${keys.join(', ')}`);
}
