import type { Epoch, OrbitDistribution, Solution } from '@iod/astro';
import { OrbitCloud } from '../cloud/orbit-cloud.js';
import { requireOption } from '../errors.js';
import { orUndefined } from '../numerics/or-undefined.js';
import { OrbitSet } from '../orbit-set/orbit-set.js';
import type { Finding } from '../solving/findings.js';
import { cloudFindings } from './cloud-findings.js';
import { propagationFindings } from './findings.js';
import { Journey } from './journey.js';
import { checkPropagation, propagateSet, type PropagateOptions } from './propagate-set.js';
import type { PropagatedModel } from './propagated-model.js';

const LOST = 'Other orbits that fit hit the Earth during propagation, and are left out';

/** A solution that may have been propagated. */
export interface PropagatedSolution<D extends OrbitDistribution = OrbitSet> extends Solution {
  readonly distribution: D;
  /** If it was, its status and warnings from before. Of one propagation's, only the loss of an orbit carries over. */
  readonly determined?: Pick<Solution, 'status' | 'warnings'>;
}

/**
 * A solution at another epoch, as by {@link propagateSet} or {@link OrbitCloud.propagate},
 * with its alternatives. It warns, and may become
 * `'weak'`, if a limit is reached, the set falls or circles the orbit, or the forces left out matter.
 */
export function propagateSolution<D extends OrbitDistribution>(
  solution: PropagatedSolution<D>,
  epoch: Epoch,
  options: PropagateOptions = {},
): PropagatedSolution<D> {
  requireOption(Array.isArray(solution?.alternatives), 'The solution', 'the answer of a method', solution);
  const { determined = { status: solution.status, warnings: solution.warnings } } = solution;
  const before = requireMovable(solution.distribution, 'propagate');
  const { distribution, journey, findings, hasLostRival } =
    before instanceof OrbitCloud ? moveCloud(before, epoch, options) : moveSet(before, epoch, options);
  const step = new Journey(before.epoch, [journey.last]);
  const alternatives = solution.alternatives.flatMap((state) => orUndefined(() => step.forward(state)) ?? []);
  // They do not come back, so this warning stays with the solution.
  const hasLost = alternatives.length < solution.alternatives.length || hasLostRival;
  const warnings = [
    ...determined.warnings,
    ...(hasLost && !determined.warnings.includes(LOST) ? [LOST] : []),
  ];
  return {
    ...solution,
    status: findings.some(({ doubt }) => doubt > 0) ? 'weak' : determined.status,
    distribution: distribution as D,
    alternatives,
    warnings: [...warnings, ...findings.map(({ warning }) => warning)],
    determined: { ...determined, warnings },
  };
}

/** The distribution, if it is of a kind that can be saved and propagated. */
export function requireMovable(distribution: OrbitDistribution, verb: string): OrbitSet | OrbitCloud {
  const isKnown = distribution instanceof OrbitSet || distribution instanceof OrbitCloud;
  const name = `The distribution of a solution to ${verb}`;
  requireOption(isKnown, name, 'an OrbitSet or an OrbitCloud', distribution);
  return distribution as OrbitSet | OrbitCloud;
}

interface Moved {
  readonly distribution: OrbitDistribution;
  readonly journey: Journey;
  readonly findings: readonly Finding[];
  readonly hasLostRival: boolean;
}

function moveSet(before: OrbitSet, epoch: Epoch, options: PropagateOptions): Moved {
  const distribution = propagateSet(before, epoch, options);
  const model = distribution.model as PropagatedModel;
  const hasLostRival = distribution.rivals.length < before.rivals.length;
  return {
    distribution,
    journey: model.journey,
    findings: propagationFindings(distribution, model),
    hasLostRival,
  };
}

function moveCloud(before: OrbitCloud, epoch: Epoch, options: PropagateOptions): Moved {
  checkPropagation(epoch, options);
  const distribution = before.propagate(epoch, options.dynamics);
  const journey = distribution.journey as Journey;
  return { distribution, journey, findings: cloudFindings(distribution), hasLostRival: false };
}
