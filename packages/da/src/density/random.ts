import seedrandom from 'seedrandom';
import { expected } from '../checks.js';

/** A seeded stream of random numbers. */
export interface RandomSource {
  /** In [0, 1). */
  uniform(): number;
  /** Standard normal. */
  normal(): number;
}

export function seededSource(operation: string, seed: number): RandomSource {
  if (!Number.isFinite(seed)) throw expected(operation, 'a finite seed', seed);
  const uniform = seedrandom.xor4096(`density ${seed}`).double;
  let spare: number | undefined;
  // The Box-Muller transform gives two at a time.
  const normal = (): number => {
    const kept = spare;
    spare = undefined;
    if (kept !== undefined) return kept;
    const [radius, angle] = [Math.sqrt(-2 * Math.log(1 - uniform())), 2 * Math.PI * uniform()];
    spare = radius * Math.sin(angle);
    return radius * Math.cos(angle);
  };
  return { uniform, normal };
}
