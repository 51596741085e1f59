import { DEGREE, type EarthOrientation, stateFromArray } from '@iod/astro';
import { readOrbits } from '@iod/formats';
import type { Target } from '@iod/simulate';
import { UsageError } from '../exit.js';
import { readInput } from '../io/input.js';
import type { SimulateFlags } from './command.js';

async function loadOrbits(
  path: string,
  earthOrientation?: EarthOrientation,
): Promise<{ targets: Target[]; warnings: readonly string[] }> {
  const { file, bytes } = await readInput(path);
  const { orbits, warnings } = readOrbits(bytes, { file, earthOrientation });
  const targets = orbits.map(({ id, meanElements, state, epoch }) =>
    meanElements ? { id, meanElements } : { id, state, epoch },
  );
  return { targets, warnings };
}

/** The targets that the flags give, if they give any. */
export async function loadTargets(
  { elements = [], state = [], orbits = [], tle = [], epoch }: SimulateFlags,
  earthOrientation?: EarthOrientation,
): Promise<{ targets?: Target[]; warnings: string[] }> {
  if (epoch && elements.length + state.length === 0) {
    throw new UsageError('--epoch belongs to --elements or --state; for the first sample, pass --start');
  }
  const files = [];
  for (const path of [...orbits, ...tle]) files.push(await loadOrbits(path, earthOrientation));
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
