import { type Solution, stateToArray } from '@iod/astro';
import type { TwoWayConvention } from '@iod/formats';
import { SolveError } from '@iod/solvers';
import { isLasting } from '@iod/solvers/internal';
import { UsageError } from '../exit.js';

const CONVENTIONS = ['round-trip', 'half'] as const;
const MEANINGS = { 'round-trip': 'the whole path of the signal', half: 'half the path of the signal' };
/** A reading whose residuals are this many times the other's, and beyond the noise, is not believed. */
const MISFIT_RATIO = 2;

/** The residuals' root mean square in sigmas, and at least 1, since a fit below the noise is no better for it. */
function misfit({ residuals }: Solution): number {
  const squares = residuals.flatMap(({ value, sigma }) => (sigma ? [(value / sigma) ** 2] : []));
  return Math.max(1, Math.sqrt(squares.reduce((sum, square) => sum + square, 0) / squares.length));
}

function isSatellite({ status, distribution }: Solution): boolean {
  return status === 'ok' && isLasting(distribution.state);
}

interface Candidate {
  readonly convention: TwoWayConvention;
  readonly solution: Solution;
}

/** A method that uses angles alone finds one orbit either way, and that orbit shows which reading is right. */
function nearerToSharedOrbit([first, second]: readonly Candidate[]): Candidate | undefined {
  if (!second) return undefined;
  const [a, b] = [first, second].map(({ solution }) => stateToArray(solution.distribution.state));
  if (a.some((value, index) => value !== b[index])) return undefined;
  const distance = ({ solution }: Candidate): number =>
    solution.residuals.reduce((sum, { value }) => sum + Math.abs(value), 0);
  return distance(first) <= distance(second) ? first : second;
}

function onlySatellite(candidates: readonly Candidate[]): Candidate | undefined {
  const best = Math.min(...candidates.map(({ solution }) => misfit(solution)));
  const believed = candidates.filter(
    ({ solution }) => isSatellite(solution) && misfit(solution) < MISFIT_RATIO * best,
  );
  return believed.length === 1 ? believed[0] : undefined;
}

/**
 * Solves a TDM's track that may hold round trips or their halves. The wrong reading doubles or halves the speed,
 * which nearly always leaves no satellite. Unless the data settle it so, the user must.
 */
export function solveEitherWay(solve: (convention: TwoWayConvention) => Solution): Solution {
  const doubts: Partial<Record<TwoWayConvention, string>> = {};
  const solved = CONVENTIONS.flatMap((convention) => {
    try {
      const solution = solve(convention);
      if (solution.status === 'weak') doubts[convention] = solution.warnings[0];
      return [{ convention, solution }];
    } catch (error) {
      if (!(error instanceof SolveError && error.reason === 'no-solution')) throw error;
      doubts[convention] = error.message;
      return [];
    }
  });
  const believed = nearerToSharedOrbit(solved) ?? onlySatellite(solved);
  if (!believed) {
    // If neither reading works, the fault may lie elsewhere.
    const cause =
      doubts.half && doubts['round-trip'] ? `. Read as the whole path: ${doubts['round-trip']}` : '';
    throw new UsageError(
      'the TDM does not say whether its two-way data are the whole path of the signal or half of it, and the ' +
        `orbits do not settle it; pass --two-way round-trip or --two-way half${cause}`,
    );
  }
  const { convention, solution } = believed;
  const warning =
    `Took the two-way data as ${MEANINGS[convention]}, since the other reading does not fit; ` +
    `pass --two-way ${convention} to confirm it`;
  return { ...solution, warnings: [warning, ...solution.warnings] };
}
