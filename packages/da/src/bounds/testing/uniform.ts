import seedrandom from 'seedrandom';

/** A repeatable stream of numbers between −1 and 1. */
export function uniformStream(seed: number): () => number {
  const random = seedrandom(String(seed));
  return () => 2 * random() - 1;
}
