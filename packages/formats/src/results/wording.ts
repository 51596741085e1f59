import type { Solution } from '@iod/astro';
import type { Provenance } from './result.js';

export const WEAK_NOTICE =
  'WEAK: the data do not fix this orbit, or contradict it. The true orbit may be far from it.';

/** The name is all that some programs show of an orbit, so a weak one is marked there. */
export function markedName({ track, status }: Solution): string {
  return status === 'weak' ? `WEAK ${track}` : track;
}

/** The settings on one line, as `name=value`. */
export function settingsText({ settings }: Provenance): string {
  return Object.entries(settings)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => {
      const isWord = typeof value === 'string' && /^\S+$/.test(value);
      return `${name}=${isWord ? value : JSON.stringify(value)}`;
    })
    .join(' ');
}
