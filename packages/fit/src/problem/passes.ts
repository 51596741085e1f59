import { PASS_GAP } from '@iod/solvers/internal';
import type { FitProblem } from './problem.js';

/** The problem of each pass, in order of time. A silence of more than `gap` seconds ends a pass. */
export function passesOf(problem: FitProblem, gap = PASS_GAP): FitProblem[] {
  const times = problem.parts.sightings.map(({ seconds }) => seconds);
  const starts = times.filter((time, n) => n === 0 || time - times[n - 1] > gap);
  return starts.map((start, n) =>
    problem.only(({ seconds }) => seconds >= start && seconds < (starts[n + 1] ?? Infinity)),
  );
}
