import type { Command } from 'commander';
import { wholeNumber } from './values.js';

const MAX_JOBS = 64;

export function addJobsFlag(command: Command): void {
  command.option(
    '--jobs <count>',
    'tracks worked on at once (default: one for each processor)',
    wholeNumber(1, MAX_JOBS),
  );
}
