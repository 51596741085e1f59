import type { Epoch, Solution } from '@iod/astro';
import { requireOption } from '../errors.js';
import { orUndefined } from '../numerics/or-undefined.js';
import type { OrbitSetSolution } from '../solving/solve-track.js';
import { propagationFindings } from './findings.js';
import { Journey } from './journey.js';
import { propagateSet, type PropagateOptions } from './propagate-set.js';
import type { PropagatedModel } from './propagated-model.js';

/** A solution that may have been propagated. */
export interface PropagatedSolution extends OrbitSetSolution {
  /** If it was, its status and warnings from before. Those of one propagation do not carry over to the next. */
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
  if (alternatives.length < solution.alternatives.length || distribution.rivals.length < before.rivals.length)
    findings.push({
      doubt: 0,
      warning: 'Other orbits that fit, but hit the Earth by this time, are left out',
    });
  return {
    ...solution,
    status: findings.some(({ doubt }) => doubt > 0) ? 'weak' : determined.status,
    distribution,
    alternatives,
    warnings: [...determined.warnings, ...findings.map(({ warning }) => warning)],
    determined,
  };
}
