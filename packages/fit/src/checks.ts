import { stateToArray, type State } from '@iod/astro';
import { requireOption } from '@iod/solvers/internal';

export function checkState(name: string, state: State): void {
  const components =
    Array.isArray(state?.position) && Array.isArray(state.velocity) ? stateToArray(state) : [];
  const isValid = components.length === 6 && components.every(Number.isFinite);
  requireOption(isValid, name, '{ position, velocity } of three finite numbers each', JSON.stringify(state));
}
