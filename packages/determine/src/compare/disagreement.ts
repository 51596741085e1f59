// If a distribution and a reference are of one object, some state is near both. The least sum of its two squared
// distances, in sigmas, is χ² with six degrees of freedom.

import { stateFromArray, stateToArray, type OrbitDistribution, type State } from '@iod/astro';
import { OrbitSet } from '@iod/solvers';
import {
  ballRadius,
  inverseOf,
  matrixOf,
  orUndefined,
  seededNormals,
  sumOfSquares,
  unitsOf,
} from '@iod/solvers/internal';
import { Matrix, QrDecomposition } from 'ml-matrix';

type Variables = (state: State) => number[] | undefined;
type Cost = (point: readonly number[]) => number;

const MAX_STEPS = 25;
// Of the orbit's size, for derivatives.
const NUDGE = 1e-8;
const [DRAWS, POPULATION, GENERATIONS] = [1000, 24, 80];
// Beyond this a level has too few digits to give a distance.
const HIGHEST_LEVEL = 1 - 1e-12;

/** That least sum, or Infinity if no state is near both. A search that falls short errs on the high side. */
export function leastDisagreement(
  distribution: OrbitDistribution,
  centre: State,
  ofReference: Variables,
): number {
  const cost: Cost = (point) => {
    const state = stateFromArray(point);
    const variables = orUndefined(() => ofReference(state));
    const level = variables ? distribution.confidenceLevelOf(state) : 1;
    if (!variables || level > HIGHEST_LEVEL) return Infinity;
    return (level > 0 ? ballRadius(level) ** 2 : 0) + sumOfSquares(variables);
  };
  if (distribution instanceof OrbitSet) {
    const meetings = [distribution, ...distribution.rivals].flatMap(({ model }) =>
      [model.state, centre].map((start) =>
        descend(start, [(state) => model.variablesOf(state), ofReference]),
      ),
    );
    return Math.min(...meetings.map(cost));
  }
  const distance = (state: State): number =>
    sumOfSquares(orUndefined(() => ofReference(state)) ?? [Infinity]);
  const nearest = distribution
    .sample(DRAWS, 0)
    .map((state) => ({ state, distance: distance(state) }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, POPULATION - 1);
  const population = nearest.map(({ state }) => stateToArray(state));
  return evolve(
    [...population, stateToArray(centre), ...localMeeting(population, centre, ofReference)],
    cost,
  );
}

/** Gauss-Newton on the sum of the squares of all the variables. */
function descend(start: State, parts: readonly Variables[]): number[] {
  const units = unitsOf(start);
  const misfitAt = (point: readonly number[]): number[] | undefined => {
    const each = parts.map((part) => orUndefined(() => part(stateFromArray(point))));
    const all = each.flatMap((values) => values ?? NaN);
    return all.every(Number.isFinite) ? all : undefined;
  };
  let point: number[] = stateToArray(start);
  let misfit = misfitAt(point);
  for (let count = 0; misfit && count < MAX_STEPS; count++) {
    const [from, here] = [point, misfit];
    const nudged = units.map((unit, n) => misfitAt(from.with(n, from[n] + NUDGE * unit)));
    if (!nudged.every((values) => values !== undefined)) break;
    const slopes = matrixOf(nudged).subRowVector(here).div(NUDGE).transpose();
    const solver = new QrDecomposition(slopes);
    if (!solver.isFullRank()) break;
    const step = solver.solve(Matrix.columnVector(here)).to1DArray();
    for (let share = 1; share > 1e-3 && point === from; share /= 2) {
      const next = from.map((x, n) => x - share * step[n] * units[n]);
      const there = misfitAt(next);
      if (there && sumOfSquares(there) < sumOfSquares(here)) [point, misfit] = [next, there];
    }
    if (sumOfSquares(here) - sumOfSquares(misfit) < 1e-4) break;
  }
  return point;
}

/** Where the reference meets the normal distribution that fits the draws nearest to it. */
function localMeeting(draws: readonly number[][], centre: State, ofReference: Variables): number[][] {
  const points = matrixOf(draws);
  const mean = points.mean('column');
  const spread = new QrDecomposition(points.subRowVector(mean).div(Math.sqrt(draws.length)));
  if (!spread.isFullRank()) return [];
  const whitening = inverseOf(spread.upperTriangularMatrix);
  const ofDraws: Variables = (state) =>
    Matrix.rowVector(stateToArray(state)).subRowVector(mean).mmul(whitening).to1DArray();
  return [descend(centre, [ofDraws, ofReference])];
}

/** Differential evolution. Its steps are differences of members, so they follow a thin, bent distribution. */
function evolve(population: readonly number[][], cost: Cost): number {
  const draw = seededNormals(0);
  const members = population.map((point) => ({ point, cost: cost(point) }));
  const pick = (normal: number): number[] =>
    members[Math.floor(Math.abs(normal) * 1e6) % members.length].point;
  for (let generation = 0; generation < GENERATIONS; generation++) {
    members.sort((a, b) => (a.cost < b.cost ? -1 : Number(a.cost > b.cost)));
    if (members[members.length - 1].cost - members[0].cost < 0.05) break;
    const best = members[0].point;
    members.forEach((member, place) => {
      const [first, second, size] = draw();
      const [a, b, share] = [pick(first), pick(second), 0.6 + 0.2 * size];
      const point = member.point.map((x, n) => x + share * (best[n] - x + a[n] - b[n]));
      const trial = { point, cost: cost(point) };
      if (trial.cost < member.cost) members[place] = trial;
    });
  }
  return Math.min(...members.map((member) => member.cost));
}
