import { AUTO } from './auto.js';
import { CLASSICAL_METHODS } from './classical.js';
import { EXPANSION_METHODS } from './expansions.js';
import { FIT_METHODS } from './fit.js';
import { KINEMATIC_METHODS } from './kinematic.js';
import type { Method } from './method.js';
import { SAMPLING_METHODS } from './sampling.js';

/** Every value of `--method`, in the order of the help. */
export const METHODS: readonly Method[] = [
  AUTO,
  ...FIT_METHODS,
  ...SAMPLING_METHODS,
  ...EXPANSION_METHODS,
  ...KINEMATIC_METHODS,
  ...CLASSICAL_METHODS,
];

export function methodNamed(name: string): Method {
  const method = METHODS.find((candidate) => candidate.name === name);
  if (!method) throw new RangeError(`No method is named ${name}`);
  return method;
}
