import { requireOption } from '@iod/solvers/internal';

/** Throws unless `given` is an object whose every set key is one of `keys`. */
export function requireKeys(name: string, given: object, keys: readonly string[]): void {
  requireOption(typeof given === 'object' && given !== null, name, 'an object', given);
  for (const [key, value] of Object.entries(given)) {
    const isKnown = value === undefined || keys.includes(key);
    requireOption(isKnown, `${name}: a key`, `one of ${keys.join(', ')}`, key);
  }
}
