// Laplace's conditional equations: F·r₀ + G·v₀ lies on every line of sight (Tao et al., equation 8).

import {
  cross,
  dot,
  lineOfSight,
  propagateKepler,
  realVector,
  stateFromArray,
  stateToArray,
  vectorValue,
  type State,
  type Vec3,
} from '@iod/astro';
import { anglePair, difference, orUndefined, unitsOf, type Sighting } from '@iod/solvers';
import { combination, factorsOf } from '../estimate/factors.js';
import type { FitProblem, TimedState } from '../problem/problem.js';
import { inner } from '../problem/whitening.js';

/** Where the improved Laplace iteration ended. */
export interface LaplaceOrbit extends TimedState {
  readonly iterations: number;
  readonly converged: boolean;
}

const MAX_ITERATIONS = 500;
// As a share of the orbit's size.
const SETTLED = 1e-9;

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
 * The improved Laplace method, Tao et al.'s baseline: the conditional equations solved unweighted, again and again,
 * with the two-body F and G of the last solution. It is biased, and may settle on the observer's own motion.
 * Undefined with fewer than three lines of sight, or if an iterate has no orbit.
 * @param start By default the linear start at the problem's epoch.
 */
export function improvedLaplace(
  problem: FitProblem,
  start = linearStart(problem, 0),
): LaplaceOrbit | undefined {
  const solve = start && conditionalSolver(problem, start.seconds);
  if (!solve) return undefined;
  let { state } = start;
  for (let iterations = 1; ; iterations++) {
    const last = state;
    const next = orUndefined(() => solve((time) => lagrangeCoefficients(last, time)));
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
  const axes: Vec3[] = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  const lines = sightings.map(({ observation, observer, seconds: time }) => {
    const sight = realVector(lineOfSight(observation, observer));
    const normals = axes.map((axis) => vectorValue(cross(sight, axis)));
    return { time: time - seconds, normals, site: observer.receiver.position };
  });
  const sides = lines.flatMap(({ normals, site }) => normals.map((normal) => inner(normal, site)));
  const rate = 1 / (problem.span || 1);
  return (coefficients) => {
    const rows = lines.flatMap(({ time, normals }) => {
      const [f, g] = coefficients(time);
      return normals.map((normal) => [...normal.map((x) => f * x), ...normal.map((x) => g * x)]);
    });
    if (!rows.flat().every(Number.isFinite)) return undefined;
    const columns = rows[0].map((_, k) => rows.map((row) => row[k]));
    const { images, strengths, axes: steps } = factorsOf(columns, [1, 1, 1, rate, rate, rate]);
    const solution = combination(
      steps,
      images.map((image, k) => inner(image, sides) / strengths[k]),
    );
    return solution.every(Number.isFinite) ? stateFromArray(solution) : undefined;
  };
}

/** The F and G for which the position after `time` is F·r₀ + G·v₀. */
function lagrangeCoefficients(state: State, time: number): [number, number] {
  const [position, velocity] = [realVector(state.position), realVector(state.velocity)];
  const later = realVector(propagateKepler(state, time).position);
  const momentum = cross(position, velocity);
  const share = (area: typeof momentum): number => dot(area, momentum).div(dot(momentum, momentum)).value;
  return [share(cross(later, velocity)), share(cross(position, later))];
}
