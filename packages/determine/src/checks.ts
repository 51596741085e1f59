import { stateToArray, type OrbitDistribution, type State } from '@iod/astro';
import { requireChoice, requireOption } from '@iod/solvers/internal';

/** Throws unless `options` is an object with no other keys than these. */
export function requireKeys(name: string, options: object, keys: readonly string[]): void {
  requireOption(typeof options === 'object' && options !== null, `The ${name}`, 'an object', options);
  for (const key of Object.keys(options)) requireChoice(`A key of the ${name}`, key, keys);
}

export function requireDistribution(distribution: OrbitDistribution): void {
  const isOne = typeof distribution?.sample === 'function';
  requireOption(isOne, 'The distribution', "an OrbitDistribution, such as a solution's", distribution);
}

export function requireState(state: State): void {
  const isOne = state?.position?.length === 3 && state.velocity?.length === 3;
  requireOption(isOne, 'state', '{ position, velocity }', state);
  requireOption(stateToArray(state).every(Number.isFinite), 'state', 'finite', stateToArray(state));
}
