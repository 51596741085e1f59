import { stateToArray, type OrbitDistribution, type State } from '@iod/astro';
import { requireOption } from '@iod/solvers/internal';

export function requireDistribution(distribution: OrbitDistribution): void {
  const isOne = typeof distribution?.sample === 'function';
  requireOption(isOne, 'The distribution', "an OrbitDistribution, such as a solution's", distribution);
}

export function requireState(state: State): void {
  const isOne = state?.position?.length === 3 && state.velocity?.length === 3;
  requireOption(isOne, 'state', '{ position, velocity }', state);
  requireOption(stateToArray(state).every(Number.isFinite), 'state', 'finite', stateToArray(state));
}
