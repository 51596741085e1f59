import { OrbitError, TrackError } from '@iod/astro';
import { DomainError } from '@iod/da';

/** The result, or undefined if a trial orbit left a formula's domain. */
export function orUndefined<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof OrbitError || error instanceof TrackError || error instanceof DomainError)
      return undefined;
    throw error;
  }
}
