import seedrandom from 'seedrandom';
import { SimulationError } from './errors.js';

/** A seeded stream. Each purpose has its own, so that changing one setting leaves the other draws alone. */
export class Random {
  private readonly next: () => number;

  constructor(seed: number, purpose: string) {
    if (!Number.isFinite(seed)) throw new SimulationError(`The seed must be a finite number, not ${seed}`);
    this.next = seedrandom(JSON.stringify([seed, purpose]));
  }

  /** In [low, high). */
  uniform(low = 0, high = 1): number {
    return low + (high - low) * this.next();
  }

  /** From 0 to count − 1. */
  index(count: number): number {
    return Math.floor(count * this.next());
  }

  /** Standard normal, by the Box-Muller transform. */
  normal(): number {
    return Math.sqrt(-2 * Math.log(1 - this.next())) * Math.cos(2 * Math.PI * this.next());
  }

  shuffled<T>(items: readonly T[]): T[] {
    return items
      .map((item) => ({ item, key: this.next() }))
      .sort((a, b) => a.key - b.key)
      .map(({ item }) => item);
  }
}
