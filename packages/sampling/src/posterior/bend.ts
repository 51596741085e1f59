// A range or range rate depends on the square of the speed across the sight. When rough angles leave that speed
// vague, the orbits of one slice lie on an arc, which no Gaussian follows.

import type { FitProblem } from '@iod/fit/internal';
import { isAngle, skyAt } from '@iod/solvers/internal';
import { costOf, sliceOf, tangentAt } from './landscape.js';
import type { Survey } from './survey.js';

const REACH = 3;
const DIRECTIONS = [
  [0, 0, 1, 0],
  [0, 0, 0, 1],
  [0, 0, Math.SQRT1_2, Math.SQRT1_2],
];

/** By how many sigmas the measurements leave a straight line, three sigmas across a crest's slice. */
export function bendOf({ landscape, crests }: Survey): number {
  const data = { ...landscape, priors: [] };
  const near = crests.filter(({ misfit }) => misfit < crests[0].misfit + REACH ** 2);
  const excesses = near.flatMap(({ tangent, rate, logRange }) => {
    const slice = sliceOf(tangent, rate, logRange);
    return DIRECTIONS.map((direction) => {
      const [ahead, behind] = [REACH, -REACH].map((sigmas) => {
        const there = tangentAt(data, [
          ...skyAt(
            slice,
            direction.map((x) => x * sigmas),
          ),
          rate,
          logRange,
        ]);
        return there ? costOf(there) - slice.misfit - REACH ** 2 : 0;
      });
      return (ahead + behind) / 2;
    });
  });
  return Math.sqrt(Math.max(0, ...excesses));
}

/** The problem with larger sigmas for all but its angles, or undefined if it has only angles. */
export function withLooserRanges(problem: FitProblem, factor: number): FitProblem | undefined {
  const { measurements } = problem;
  if (measurements.every(({ kind }) => isAngle(kind))) return undefined;
  return problem.withSigmas(measurements.map(({ kind, sigma }) => (isAngle(kind) ? sigma : sigma * factor)));
}
