import type { Epoch, Solution } from '@iod/astro';
import { requireOption } from '../errors.js';
import { orUndefined } from '../numerics/or-undefined.js';
import type { OrbitSetSolution } from '../solving/solve-track.js';
import { propagationFindings } from './findings.js';
import { Journey } from './journey.js';
import { propagateSet, type PropagateOptions } from './propagate-set.js';
import type { PropagatedModel } from './propagated-model.js';

const LOST = 'Other orbits that fit hit the Earth during propagation, and are left out';

/** A solution that may have been propagated. */
export interface PropagatedSolution extends OrbitSetSolution {
  /** If it was, its status and warnings from before. Of one propagation's, only the loss of an orbit carries over. */
  readonly determined?: Pick<Solution, 'status' | 'warnings'>;
}

/**
 * A solution at another epoch, as by {@link propagateSet}, with its alternatives. It warns, and may become
 * `'weak'`, if a limit is reached, the set falls or circles the orbit, or the forces left out matter.
 */
export function propagateSolution(
  solution: PropagatedSolution,
  epoch: Epoch,
  options: PropagateOptions = {},
): PropagatedSolution {
  requireOption(Array.isArray(solution?.alternatives), 'The solution', 'the answer of a method', solution);
  const { distribution: before, determined = { status: solution.status, warnings: solution.warnings } } =
    solution;
  const distribution = propagateSet(before, epoch, options);
  const model = distribution.model as PropagatedModel;
  const step = new Journey(before.epoch, [model.journey.last]);
  const alternatives = solution.alternatives.flatMap((state) => orUndefined(() => step.forward(state)) ?? []);
  const findings = propagationFindings(distribution, model);
  // They do not come back, so this warning stays with the solution.
  const hasLost =
    alternatives.length < solution.alternatives.length || distribution.rivals.length < before.rivals.length;
  const warnings = [
    ...determined.warnings,
    ...(hasLost && !determined.warnings.includes(LOST) ? [LOST] : []),
  ];
  return {
    ...solution,
    status: findings.some(({ doubt }) => doubt > 0) ? 'weak' : determined.status,
    distribution,
    alternatives,
    warnings: [...warnings, ...findings.map(({ warning }) => warning)],
    determined: { ...determined, warnings },
  };
}
