import type { Command } from 'commander';
import { seed, wholeNumber } from './values.js';

/** The flags that ask for draws from each result, parsed. */
export interface SampleFlags {
  readonly samples?: number;
  readonly seed?: number;
}

const MAX_SAMPLES = 100_000;

export function addSampleFlags(command: Command): void {
  command
    .option('--samples <count>', 'also list this many equally likely states', wholeNumber(1, MAX_SAMPLES))
    .option('--seed <number>', 'of the samples (default: 0)', seed);
}
