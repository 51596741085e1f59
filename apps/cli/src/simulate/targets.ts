import { DEGREE, IodError, stateFromArray } from '@iod/astro';
import { readText } from '@iod/formats';
import { readTles, type Target } from '@iod/simulate';
import { UsageError } from '../exit.js';
import { readInput } from '../io/input.js';
import type { SimulateFlags } from './command.js';

async function loadTles(path: string): Promise<{ targets: Target[]; warnings: string[] }> {
  const { file, bytes } = await readInput(path);
  const decoded = readText(bytes, { file });
  try {
    const { targets, warnings } = readTles(decoded.text);
    return { targets, warnings: [...decoded.warnings, ...warnings.map((warning) => `${file}: ${warning}`)] };
  } catch (error) {
    throw error instanceof IodError ? new UsageError(`${file}: ${error.message}`) : error;
  }
}

/** The targets that the flags give, if they give any. */
export async function loadTargets({
  elements = [],
  state = [],
  tle = [],
  epoch,
}: SimulateFlags): Promise<{ targets?: Target[]; warnings: string[] }> {
  if (epoch && elements.length + state.length === 0) {
    throw new UsageError('--epoch belongs to --elements or --state; for the first sample, pass --start');
  }
  const files = [];
  for (const path of tle) files.push(await loadTles(path));
  const targets = [
    ...elements.map(([a, e, ...angles], index) => {
      const [i, raan, argp, nu] = angles.map((angle) => angle * DEGREE);
      return { id: `elements-${index + 1}`, epoch, elements: { a, e, i, raan, argp, nu } };
    }),
    ...state.map((numbers, index) => ({ id: `state-${index + 1}`, epoch, state: stateFromArray(numbers) })),
    ...files.flatMap((file) => file.targets),
  ];
  return {
    targets: targets.length > 0 ? targets : undefined,
    warnings: files.flatMap((file) => file.warnings),
  };
}
