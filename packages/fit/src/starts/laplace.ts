// Laplace's conditional equations: F·r₀ + G·v₀ lies on every line of sight (Tao et al., equation 8).

import {
  cross,
  lineOfSight,
  propagateKepler,
  realVector,
  stateFromArray,
  stateToArray,
  unit,
  vectorValue,
  type State,
} from '@iod/astro';
import { anglePair, difference, inner, orUndefined, unitsOf, type Sighting } from '@iod/solvers/internal';
import { Matrix, QrDecomposition } from 'ml-matrix';
import type { FitProblem, TimedState } from '../problem/problem.js';

/** Where the improved Laplace iteration ended. */
interface LaplaceIterate extends TimedState {
  readonly iterations: number;
  readonly converged: boolean;
}

const MAX_ITERATIONS = 500;
// As a share of the orbit's size.
const SETTLED = 1e-7;

/** The sightings that give a line of sight. */
export function directedSightings({ parts }: FitProblem): Sighting[] {
  return parts.sightings.filter(({ observation }) => anglePair(observation));
}

/**
 * The state at `seconds` from uniform motion along the lines of sight (Tao et al., equation 10), or undefined with
 * fewer than three of them. From one site it falls near the observer, and is a poor start for a high orbit.
 */
export function linearStart(problem: FitProblem, seconds = problem.middle): TimedState | undefined {
  const state = conditionalSolver(problem, seconds)?.((time) => [1, time]);
  return state && { state, seconds };
}

/**
 * The conditional equations solved unweighted, again and again, with the two-body F and G of the last solution.
 * Undefined with fewer than three lines of sight, or if an iterate has no orbit.
 * @param start By default the linear start at the problem's epoch.
 */
export function iterateLaplace(
  problem: FitProblem,
  start = linearStart(problem, 0),
): LaplaceIterate | undefined {
  const solve = start && conditionalSolver(problem, start.seconds);
  if (!solve) return undefined;
  let { state } = start;
  for (let iterations = 1; ; iterations++) {
    const last = state;
    const next = orUndefined(() => solve(lagrangeCoefficients(last)));
    if (!next) return undefined;
    const units = unitsOf(next);
    const change = difference(stateToArray(next), stateToArray(last));
    const converged = change.every((value, n) => Math.abs(value) <= SETTLED * units[n]);
    state = next;
    if (converged || iterations === MAX_ITERATIONS)
      return { state, seconds: start.seconds, iterations, converged };
  }
}

type Coefficients = (time: number) => readonly [f: number, g: number];

function conditionalSolver(
  problem: FitProblem,
  seconds: number,
): ((coefficients: Coefficients) => State | undefined) | undefined {
  const sightings = directedSightings(problem);
  if (sightings.length < 3) return undefined;
  // Two normals of each sight give the same sum of squares as the paper's three equations.
  const lines = sightings.map(({ observation, observer, seconds: time }) => {
    const sight = realVector(lineOfSight(observation, observer));
    const across = unit(cross(sight, Math.abs(sight[2].value) < 0.5 ? [0, 0, 1] : [1, 0, 0]));
    const normals = [across, cross(sight, across)].map(vectorValue);
    return { time: time - seconds, normals, site: observer.receiver.position };
  });
  const sides = Matrix.columnVector(
    lines.flatMap(({ normals, site }) => normals.map((normal) => inner(normal, site))),
  );
  const design = new Matrix(sides.rows, 6);
  return (coefficients) => {
    lines.forEach(({ time, normals }, n) => {
      const [f, g] = coefficients(time);
      normals.forEach((normal, k) =>
        normal.forEach((x, axis) => design.set(2 * n + k, axis, f * x).set(2 * n + k, axis + 3, g * x)),
      );
    });
    const qr = new QrDecomposition(design);
    const solution = qr.isFullRank() ? qr.solve(sides).to1DArray() : [NaN];
    return solution.every(Number.isFinite) ? stateFromArray(solution) : undefined;
  };
}

/** The two-body F and G, for which the position after a time is F·r₀ + G·v₀. */
function lagrangeCoefficients(state: State): Coefficients {
  const { position: r, velocity: v } = state;
  const [rr, rv, vv] = [inner(r, r), inner(r, v), inner(v, v)];
  const area = rr * vv - rv * rv;
  return (time) => {
    const later = propagateKepler(state, time).position;
    const [alongR, alongV] = [inner(later, r), inner(later, v)];
    return [(alongR * vv - alongV * rv) / area, (alongV * rr - alongR * rv) / area];
  };
}
